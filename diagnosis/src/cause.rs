//! The reasons that can be given for a failure.

use nile_checker::mistakes::Mistake;
use nile_judge::Line;
use nile_problem::{Subtask, Verdict};
use serde::{Deserialize, Serialize};

use crate::{Fact, RuntimeFault};

/// A kind of mistake.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    strum::IntoStaticStr,
    strum::VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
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
    /// With a small change of one line it wins a subtask.
    Slip,
}

impl CauseId {
    /// The name for programs, such as `neighbours-only`. It never changes.
    pub fn code(self) -> &'static str {
        self.into()
    }

    /// The kind that a wrong idea is filed under.
    pub fn of_idea(mistake: Mistake) -> Self {
        use Mistake::*;
        match mistake {
            EqualWeights | WeightsByPosition | WeightsByRank => Self::IgnoresWeights,
            UnitCosts | AloneFromShared | SharedFromAlone => Self::AssumesUnitCosts,
            NeighboursOnly => Self::NeighboursOnly,
            LeavesOutAny => Self::LeavesOutAny,
            GreedyFromLightest | GreedyFromHeaviest | GreedyWithoutSorting => Self::GreedyPairing,
            Strict | StrictJoins | StrictSkips => Self::StrictComparison,
            RisingQueries | FallingQueries => Self::SortedQueries,
        }
    }

    /// Whether it tells only when or how a solution fails, so that a [`Self::Slip`] takes its place.
    pub fn is_a_symptom(self) -> bool {
        matches!(
            self,
            Self::FixedFormula | Self::QueriesInterfere | Self::OnlyAtSize | Self::OnlyAtLimit
        )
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
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cause {
    pub id: CauseId,
    /// That of its example.
    pub verdict: Verdict,
    /// What is wrong, and how that is known.
    pub fact: Fact,
    /// What other experiments have seen of the same mistake.
    pub more_facts: Vec<Fact>,
    /// The place in the submission's own file, if the experiment shows one.
    pub line: Option<Line>,
    /// The lost subtasks in which it was seen to spoil an input.
    pub subtasks: Vec<Subtask>,
}

/// A fault that a build with checks has found, but that is not known to cost anything.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AlsoSeen {
    pub id: CauseId,
    pub fault: RuntimeFault,
    /// Whether it happens on inputs that the solution gets right too.
    pub is_on_passed_inputs: bool,
    /// The place in the submission's own file.
    pub line: Line,
}
