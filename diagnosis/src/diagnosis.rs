//! The result: one failing input for each distinct cause.

use nile_judge::Verdict;
use nile_problem::{Instance, Subtask};
use nile_suite::Test;

use crate::Cause;

/// Why a solution fails.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnosis {
    /// Those with a cause first, and among them the one that costs the most points.
    pub faults: Vec<Fault>,
}

/// One way in which a solution fails.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// All that the example shows. It is empty if no experiment was conclusive.
    pub causes: Vec<Cause>,
    /// Those of all its causes; or without one, the subtasks of the failures that have the
    /// example's verdict and no cause.
    pub subtasks: Vec<Subtask>,
    /// An input that shows it.
    pub example: Example,
}

/// An input that a solution fails on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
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
    /// The verdict on it.
    pub verdict: Verdict,
    /// The checker's report, or how the program ended. It is safe to print.
    pub explanation: String,
}

impl Diagnosis {
    /// The causes of all its faults.
    pub fn causes(&self) -> impl Iterator<Item = &Cause> {
        self.faults.iter().flat_map(|fault| &fault.causes)
    }
}
