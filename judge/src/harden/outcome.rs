//! What hardening found.

use nile_gen::Request;
use nile_problem::{Instance, Subtask, Verdict};

use crate::JudgeError;

/// The tests to add to a suite, and what they do to each solution.
#[derive(Debug)]
pub struct Hardening {
    /// None of them is needless.
    pub tests: Vec<HardTest>,
    /// One for each solution given, in order.
    pub solutions: Vec<Hardened>,
}

/// An input that takes a subtask away from a solution.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HardTest {
    /// It is shrunk, unless it is for time or memory: then it would fail by less.
    pub instance: Instance,
    /// What made it, before any shrinking.
    pub origin: Request,
}

/// What became of one solution.
#[derive(Debug, Default)]
pub struct Hardened {
    /// By subtask.
    pub losses: Vec<LostSubtask>,
    /// About subtasks that it keeps. There is one at most for each reason and subtask.
    pub doubts: Vec<Doubt>,
    /// Each subtask that it had passed, and how many inputs of it were tried.
    pub tried: Vec<(Subtask, usize)>,
    /// Why its search ended early. It may then lose more than is known.
    pub error: Option<JudgeError>,
}

/// A subtask that a solution passed, and fails with the new tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LostSubtask {
    pub subtask: Subtask,
    /// The verdict on `test`.
    pub verdict: Verdict,
    /// A place in [`Hardening::tests`].
    pub test: usize,
}

/// An input that troubles a solution, and is not fit to be a test.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Doubt {
    /// Why not.
    pub reason: DoubtReason,
    /// The subtask that was searched.
    pub subtask: Subtask,
    /// What makes the input.
    pub request: Request,
}

/// Why an input is not fit to be a test.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DoubtReason {
    /// The solution's time on it is [marginal](nile_problem::Limits::is_marginal).
    MarginalTime,
    /// The solution fails it, but the time of another, at this place among those given, is marginal.
    MarginalForAnother(usize),
    /// The solution fails it, but its family is aimed at a library.
    AimedAtALibrary,
    /// The solution failed it once, and then passed.
    NotRepeated,
}

impl Hardened {
    pub(super) fn doubt(&mut self, reason: DoubtReason, subtask: Subtask, request: &Request) {
        if !self.doubts.iter().any(|known| (known.reason, known.subtask) == (reason, subtask)) {
            self.doubts.push(Doubt { reason, subtask, request: request.clone() });
        }
    }

    /// An interruption is nobody's error, and the caller learns of it anyway.
    pub(super) fn stop_at(&mut self, error: JudgeError) {
        if !matches!(error, JudgeError::Interrupted(_)) {
            self.error.get_or_insert(error);
        }
    }

    pub(super) fn drop_settled_doubts(&mut self) {
        self.doubts.retain(|doubt| self.losses.iter().all(|loss| loss.subtask != doubt.subtask));
        self.doubts.sort_by_key(|doubt| (doubt.reason, doubt.subtask));
    }
}
