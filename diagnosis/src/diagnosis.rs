//! The result: one failing input for each distinct cause.

use nile_checker::BestBoats;
use nile_judge::Rejection;
use nile_problem::{Instance, Subtask, Verdict};
use nile_suite::Test;
use serde::{Deserialize, Serialize};

use crate::{AlsoSeen, Cause, CauseId, Fact, Lead, PaidBoats, fits_on_a_screen};

/// Why a solution fails.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagnosis {
    /// In the order in which to fix them: explosive growth, wrong answers and crashes, and then
    /// too much time or memory. Of each sort, those with a cause come first, and the dearest of them.
    pub faults: Vec<Fault>,
    /// In the order of their lines.
    pub also_seen: Vec<AlsoSeen>,
    /// Whether it comes from the [saved results](nile_judge::Settings::keep).
    pub is_reused: bool,
}

/// One way in which a solution fails.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fault {
    /// All that the example shows. It is empty if no experiment was conclusive.
    pub causes: Vec<Cause>,
    /// Those of all its causes. Without a cause, they are those that it spoils and that no cause
    /// costs, which may be none.
    pub subtasks: Vec<Subtask>,
    /// An input that shows it.
    pub example: Example,
    /// Without a cause, what its failures have in common.
    pub leads: Vec<Lead>,
    /// An input with more artifacts, if there is no cause, the example has only one, and others fail
    /// too.
    pub larger_example: Option<Example>,
}

/// An input that a solution fails on.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Example {
    /// Whether it was in the [`Evidence`](crate::Evidence). Any other input
    /// [fits on a screen](crate::fits_on_a_screen).
    pub is_given: bool,
    /// The test, if it is one.
    pub test: Option<Test>,
    /// The input, if it fits on a screen.
    pub input: Option<Instance>,
    /// A smaller input with the same verdict, if one was found but does not fit on a screen either.
    pub shrunk: Option<Instance>,
    /// It has no boats.
    pub rejection: Rejection,
    /// For the first wrong answer, where boats help.
    pub best_boats: Option<BestBoats>,
    /// Those that the wrong answer is the cost of, if they can be read from it.
    pub paid_boats: Option<PaidBoats>,
}

impl Diagnosis {
    pub fn causes(&self) -> impl Iterator<Item = &Cause> {
        self.faults.iter().flat_map(|fault| &fault.causes)
    }
}

impl Fault {
    /// Whether it is a wrong answer with no cause that tells what to change, or none that tells where.
    pub fn lacks_a_line(&self) -> bool {
        let is_vague = |cause: &Cause| {
            cause.line.is_none()
                && (cause.id.is_a_symptom()
                    || [CauseId::IllegalBoats, CauseId::Overflow].contains(&cause.id)
                    || matches!(cause.fact, Fact::NeedsSortedRows { has_a_sort: true, .. }))
        };
        self.example.rejection.verdict() == Verdict::WrongAnswer && self.causes.iter().all(is_vague)
    }
}

impl Example {
    /// It is given, and has no boats.
    pub(crate) fn new(input: &Instance, test: Option<&Test>, mut rejection: Rejection) -> Self {
        if let Some(mismatch) = rejection.mismatch_mut() {
            mismatch.boats = None;
        }
        let fits = fits_on_a_screen(input.artifacts().len(), input.queries().len());
        Self {
            is_given: true,
            test: test.cloned(),
            input: fits.then(|| input.clone()),
            shrunk: None,
            rejection,
            best_boats: None,
            paid_boats: None,
        }
    }
}
