//! Which tests are run, and which are skipped.

use std::time::Duration;

use nile_problem::{Contest, Subtask};
use nile_suite::Test;

/// With N and Q up to this, even a slow solution takes no time worth saving.
const SMALL: usize = 5000;

/// Which tests are left out once all of their subtasks have failed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Skipping {
    /// All of them.
    #[default]
    All,
    /// Those with N or Q above 5000.
    Large,
    /// None.
    Nothing,
}

/// Which tests to run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    /// Only this subtask's.
    pub subtask: Option<Subtask>,
    pub skipping: Skipping,
}

impl Selection {
    /// The subtasks that are scored in `contest`.
    pub fn subtasks_in(self, contest: Contest) -> impl Iterator<Item = Subtask> {
        self.subtasks().filter(move |&subtask| contest.has(subtask))
    }

    /// The subtasks that are scored in a contest that has all of them.
    pub fn subtasks(self) -> impl Iterator<Item = Subtask> {
        Subtask::ALL
            .into_iter()
            .filter(move |&subtask| self.subtask.is_none_or(|only| only == subtask))
    }

    /// Whether `test` belongs to one of them.
    pub(crate) fn includes(self, test: &Test) -> bool {
        self.subtasks().any(|subtask| test.subtasks.contains(&subtask))
    }
}

/// What one submission is scored by.
#[derive(Clone, Copy, Debug)]
pub(super) struct Rules {
    pub(super) selection: Selection,
    pub(super) contest: Contest,
    pub(super) time_limit: Duration,
}

impl Rules {
    pub(super) fn subtasks(self) -> impl Iterator<Item = Subtask> {
        self.selection.subtasks_in(self.contest)
    }

    pub(super) fn skips(self, test: &Test, has_failed: impl Fn(Subtask) -> bool) -> bool {
        let is_moot =
            self.subtasks().all(|subtask| has_failed(subtask) || !test.subtasks.contains(&subtask));
        match self.selection.skipping {
            Skipping::All => is_moot,
            Skipping::Large => is_moot && test.n.max(test.q) > SMALL,
            Skipping::Nothing => false,
        }
    }
}
