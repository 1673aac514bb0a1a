//! The reasons that can be given for a failure.

use nile_judge::Line;
use nile_problem::{Subtask, Verdict};
use serde::{Deserialize, Serialize};

/// A kind of mistake.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum CauseId {
    /// A number outgrows 32 bits.
    Overflow,
    /// Artifacts share only if they differ by less than D.
    StrictComparison,
    /// The answers come in the order of the sorted queries.
    SortedQueries,
    /// No two artifacts pair across a third.
    NeighboursOnly,
    /// The answers fit weights that the input does not have.
    IgnoresWeights,
    /// The answers fit A = 2 and B = 1, or A − B = 1.
    AssumesUnitCosts,
    /// The cheapest artifact of a group goes alone, even where its neighbours cannot pair.
    LeavesOutAny,
    /// It is right once the rows are sorted by weight.
    NeedsSortedInput,
    /// It is right when each query is asked alone.
    QueriesInterfere,
    /// It is right once N = 1, the largest weight or the largest D is taken away.
    OnlyAtLimit,
    /// Other words or numbers stand among the answers.
    DebugOutput,
    /// There are more or fewer than Q answers.
    ResultLength,
    /// It uses a named file in place of a standard stream.
    FileIo,
    /// The file's own `main` keeps the grader from running.
    LeftoverMain,
    /// A crash, or undefined behaviour.
    Crash,
    /// Its time or memory grows too fast.
    Growth,
    /// It walks along the artifacts, and pairs two neighbours whenever they fit.
    GreedyPairing,
    /// The answers are a constant, the sum of A or of B, or depend on N alone.
    FixedFormula,
    /// The answers are the cost of boats that break a rule.
    IllegalBoats,
    /// It is right up to some N or Q, and wrong just above it.
    OnlyAtSize,
    /// The right values are printed in the wrong format.
    OutputFormat,
    /// It is fast enough once standard error costs nothing.
    StandardError,
}

impl CauseId {
    /// The name for programs, such as `neighbours-only`. It never changes.
    pub fn code(self) -> &'static str {
        self.names().0
    }

    /// A few words for people, such as `pairing only neighbours`.
    pub fn title(self) -> &'static str {
        self.names().1
    }

    pub(crate) fn title_for(self, verdict: Verdict) -> &'static str {
        match (self, verdict) {
            (Self::Crash, Verdict::RuntimeError) => "a crash",
            (Self::Crash, Verdict::WrongAnswer) => "undefined behaviour",
            (Self::Growth, Verdict::TimeLimit) => "too slow",
            (Self::Growth, _) => "too much memory",
            _ => self.title(),
        }
    }

    fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Overflow => ("overflow", "32-bit overflow"),
            Self::StrictComparison => ("strict-comparison", "< where <= is needed"),
            Self::SortedQueries => ("sorted-queries", "answers in the order of the sorted queries"),
            Self::NeighboursOnly => ("neighbours-only", "pairing only neighbours"),
            Self::IgnoresWeights => ("ignores-weights", "ignoring the weights"),
            Self::AssumesUnitCosts => ("assumes-unit-costs", "assuming unit costs"),
            Self::LeavesOutAny => ("leaves-out-any", "leaving out an artifact that must share"),
            Self::NeedsSortedInput => ("needs-sorted-input", "assuming that the rows are sorted"),
            Self::QueriesInterfere => ("queries-interfere", "one query disturbs another"),
            Self::OnlyAtLimit => ("only-at-limit", "a value at its limit"),
            Self::DebugOutput => ("debug-output", "debug text in the output"),
            Self::ResultLength => ("result-length", "the wrong number of answers"),
            Self::FileIo => ("file-io", "a named file for input or output"),
            Self::LeftoverMain => ("leftover-main", "a leftover main"),
            Self::Crash => ("crash", "a crash or undefined behaviour"),
            Self::Growth => ("growth", "too much time or memory"),
            Self::GreedyPairing => ("greedy-pairing", "pairing greedily"),
            Self::FixedFormula => ("fixed-formula", "answers from a fixed formula"),
            Self::IllegalBoats => ("illegal-boats", "boats that break a rule"),
            Self::OnlyAtSize => ("only-at-size", "a failure from some size on"),
            Self::OutputFormat => ("output-format", "the wrong format in the output"),
            Self::StandardError => ("standard-error", "too much text on standard error"),
        }
    }

    /// Whether it is a mistake in choosing the boats.
    pub(crate) fn is_about_boats(self) -> bool {
        use CauseId::*;

        let about_pairs = [StrictComparison, NeighboursOnly, LeavesOutAny, GreedyPairing];
        let others = [IgnoresWeights, AssumesUnitCosts, NeedsSortedInput, IllegalBoats];
        about_pairs.contains(&self) || others.contains(&self)
    }
}

/// What an experiment found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cause {
    pub id: CauseId,
    /// That of its kind, or one that is more exact.
    pub title: String,
    /// What is wrong and how that is known, in sentences on one line. It is safe to print.
    pub text: String,
    /// The place in the submission's own file, if the experiment shows one.
    pub line: Option<Line>,
    /// The lost subtasks in which it was seen to spoil an input.
    pub subtasks: Vec<Subtask>,
}

/// A fault that a build with checks has found, but that is not known to cost anything.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AlsoSeen {
    pub id: CauseId,
    /// What it is, in sentences on one line. It is safe to print.
    pub text: String,
    /// The place in the submission's own file.
    pub line: Line,
}
