//! Which tests are run, and which are skipped.

use nile_problem::Subtask;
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
    /// What to skip.
    pub skipping: Skipping,
}

impl Selection {
    /// The subtasks that are scored.
    pub fn subtasks(self) -> impl Iterator<Item = Subtask> {
        Subtask::ALL
            .into_iter()
            .filter(move |&subtask| self.subtask.is_none_or(|only| only == subtask))
    }

    /// Whether `test` belongs to one of them.
    pub fn includes(self, test: &Test) -> bool {
        self.subtasks().any(|subtask| test.subtasks.contains(&subtask))
    }

    pub(crate) fn skips(self, test: &Test, has_failed: impl Fn(Subtask) -> bool) -> bool {
        let is_moot =
            self.subtasks().all(|subtask| has_failed(subtask) || !test.subtasks.contains(&subtask));
        match self.skipping {
            Skipping::All => is_moot,
            Skipping::Large => is_moot && test.n.max(test.q) > SMALL,
            Skipping::Nothing => false,
        }
    }
}
