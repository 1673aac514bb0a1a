//! What the experiments can find out. Text from a solution is not yet escaped.

use nile_checker::mistakes::Mistake;
use nile_problem::Subtask;
use serde::{Deserialize, Serialize};

use crate::RuntimeFault;

/// What one experiment has shown, with its evidence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, strum::EnumCount)]
pub enum Fact {
    /// A solution with this mistake gives the same answers.
    WrongIdea {
        mistake: Mistake,
        fit: ModelFit,
        holds_in: Vec<Subtask>,
    },
    /// It gives what 32 bits leave of the answer.
    Wrapped {
        exact: i64,
        found: i64,
    },
    /// When all costs are multiplied by one number, its answers do not grow with them.
    WrapsWhenScaled,
    /// It gives this total, and is right with small costs.
    Negative(i64),
    Faulty(RuntimeFault, Effect),
    /// The output for `q` queries has more than the answers. If those are not right, the grader's
    /// count shows it.
    DebugOutput {
        has_right_answers: bool,
        q: usize,
        start: String,
    },
    /// What Python's `input` is given, it prints.
    Prompt(String),
    /// The right values are there, and the output starts like this.
    WrongFormat {
        form: OutputForm,
        start: String,
    },
    /// With `%lld` the answers come out whole.
    NarrowPrintf {
        is_for_windows: bool,
    },
    /// It has `count` values for an input of these sizes. A function returned them, or a program
    /// printed them.
    WrongCount {
        n: usize,
        q: usize,
        count: usize,
        is_returned: bool,
        rule: Option<CountRule>,
    },
    /// The names are as in the source. If it reads a file, no name may be enough alone.
    NamedFiles {
        reads_a_file: bool,
        input: Option<String>,
        output: Option<String>,
    },
    /// `is_right` tells whether the function is right on small inputs once `main` is gone.
    LeftoverMain {
        does: MainDoes,
        is_right: bool,
    },
    /// On so many inputs it is right once the rows are sorted. Its source may have a sort all the same.
    NeedsSortedRows {
        inputs: usize,
        has_a_sort: bool,
    },
    /// For `d` it gives the `right` answer alone, and another among other queries, or when it is the
    /// only D and comes again.
    QueriesInterfere {
        d: u32,
        right: i64,
        found: i64,
        is_asked_twice: bool,
    },
    /// It is right once any of these is taken away, and has passed so many other small inputs.
    OnlyAtLimit {
        needed: Vec<Extreme>,
        crashes: bool,
        passed: usize,
    },
    /// It is right with `passing` queries or artifacts, and not with `failing`. With queries, it
    /// may be their product with `n` that matters.
    FromSize {
        is_about_q: bool,
        passing: usize,
        failing: usize,
        crashes: bool,
        n: Option<usize>,
    },
    /// Every answer on so many inputs follows it.
    FixedFormula {
        formula: FixedAnswer,
        inputs: usize,
    },
    /// Its total, or else what that has above the sum of B, stays at `value` when the costs change.
    Ceiling {
        value: i64,
        is_of_the_total: bool,
    },
    /// On so many inputs, every wrong answer is the cost of boats that break it.
    IllegalBoats {
        rule: BrokenRule,
        inputs: usize,
    },
    /// Each further artifact multiplies its time by `factor`, so it can get to about N = `reach`.
    Exponential {
        factor: f64,
        n: usize,
        seconds: f64,
        reach: usize,
    },
    /// It was measured on parts of `test`, or of the input. Without a `law` it grows faster than
    /// N^3.
    Growth {
        gauge: Gauge,
        test: Option<String>,
        measured: UsageAtSize,
        law: Option<GrowthLaw>,
    },
    /// What it takes on two parts of `test`, or of the input, where no formula holds.
    Readings {
        gauge: Gauge,
        test: Option<String>,
        smaller: UsageAtSize,
        larger: UsageAtSize,
        limit: f64,
    },
    /// It does not finish even with these sizes.
    NeverEnds {
        n: usize,
        q: usize,
    },
    /// It needs more than the limit even with these sizes.
    AlwaysTooLarge {
        n: usize,
        q: usize,
        limit_mib: f64,
    },
    /// It is quick at `last`, and not with these sizes, which are hardly larger.
    SuddenlySlow {
        last: UsageAtSize,
        n: usize,
        q: usize,
        is_small: bool,
    },
    /// Without its writes to standard error it needs only so long.
    SlowStandardError {
        seconds: f64,
    },
    /// The line that it was on when it ran out of time.
    StoppedAt(usize),
    Lead(Lead),
    Slip(Box<Slip>),
}

/// A small change with which it wins a subtask, and loses none.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Slip {
    pub kind: SlipKind,
    pub line: usize,
    /// The code around the change.
    pub before: String,
    pub after: String,
    /// Of the subtasks that were lost by a wrong answer or a crash. The time ran out before all tests
    /// of the `untried` had been run.
    pub gained: Vec<Subtask>,
    pub untried: Vec<Subtask>,
    pub over_a_limit: Vec<Subtask>,
    pub still_wrong: Vec<Subtask>,
    /// All that have such a change, with this one.
    pub lines: Vec<usize>,
    /// Whether the time ran out while another line looked as good.
    pub may_have_others: bool,
    /// Whether all those lines win only subtasks with fixed weights or costs, and leave others wrong.
    pub is_in_doubt: bool,
    /// The lines with code that no longer runs. If there are any, the change only hides the mistake.
    pub switched_off: Vec<usize>,
}

/// The likeliest comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum SlipKind {
    /// A declaration hides another.
    Hiding,
    /// A constant is too small.
    Small,
    /// A type is too narrow.
    Narrow,
    /// An operator, or a word such as `min`.
    Sign,
    OffByOne,
    /// A statement is too much.
    Needless,
    Name,
    /// Two statements stand in the wrong order.
    Order,
    /// A term is wrong, missing or too much, or a name is wrong in several places.
    Formula,
}

/// How well a solution with some wrong ideas fits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ModelFit {
    pub inputs: usize,
    pub has_several_mistakes: bool,
    /// Whether it also has right code for some subtasks.
    pub has_separate_code: bool,
    pub overflows: bool,
}

/// What comes of a [`RuntimeFault`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Effect {
    /// It crashes, or breaks a limit.
    Stops,
    /// A total is spoilt.
    Overflow,
    /// C++ goes on, with wrong answers.
    Undefined,
    /// The same in another language.
    Unnoticed,
    EndsAThread,
    Caught,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum OutputForm {
    /// With brackets or commas.
    List,
    /// With a decimal point or an exponent.
    Decimal,
    /// With nothing between the answers.
    Joined,
}

/// What all results of the wrong length have in common.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CountRule {
    /// The function is declared with this result, which has 32-bit numbers.
    NarrowResult(String),
    SometimesEmpty,
    AlwaysEmpty,
    OneForEachArtifact,
    TwiceAsMany,
    OneForEachDifferentD,
    /// The function prints its answers, and returns none.
    PrintsInstead,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum MainDoes {
    NotAnswer,
    PrintNothing,
    PrintTheSame,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Extreme {
    OneArtifact,
    LargestWeight,
    LargestD,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum FixedAnswer {
    Constant(i64),
    SumOfA,
    SumOfB,
    /// Some values of N, each with its answer.
    ByN(Vec<(usize, i64)>),
}

/// A rule of the task that some boats break.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum BrokenRule {
    TooFarApart,
    NoPartner,
    Unpaid,
    PaidTwice,
}

/// What is measured: seconds or MiB.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Gauge {
    Time,
    Memory,
}

/// What an input of these sizes takes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct UsageAtSize {
    pub n: usize,
    pub q: usize,
    pub amount: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct GrowthLaw {
    /// Such as `N^2 × Q`.
    pub formula: String,
    /// For the largest tests. `None` if the formula keeps even those within the limit.
    pub estimate: Option<UsageAtSize>,
    pub limit: f64,
}

/// What wrong answers have in common. It is no cause, but all of it was seen.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, strum::EnumCount)]
pub enum Lead {
    TooHighAndTooLow,
    TooHigh,
    TooLow,
    /// With small costs in the same order, it is right.
    NeedsLargeCosts,
    NeedsEqualWeights,
    OnlyLargeWeights,
    /// It passes `subtask` with this change, and the time ran out before the others were repeated.
    UnprovedChange {
        line: usize,
        before: String,
        after: String,
        subtask: Subtask,
    },
}
