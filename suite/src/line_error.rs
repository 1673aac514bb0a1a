//! What can be wrong in a file that a setter writes.

use nile_problem::quantities::BadQuantity;
use nile_problem::{BadLocale, Contest, Subtask, escape};

/// What is wrong in a line of a contest file or of a solution.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LineError {
    #[error("this is not UTF-8 text; save the file as UTF-8")]
    NotUtf8,
    #[error(
        "`{}` is not valid TOML: {}{}",
        escape::block(.text, 1), escape::line(.cause),
        if .text.contains('\\') { "; write a path with / in place of \\" } else { "" }
    )]
    Syntax { text: String, cause: String },
    #[error(
        "there is no key `{}`{}. The keys are {}",
        escape::line(.key),
        .nearest.map(|key| format!("; the nearest known key is `{key}`")).unwrap_or_default(),
        .known.join(", ")
    )]
    UnknownKey { key: String, nearest: Option<&'static str>, known: &'static [&'static str] },
    #[error("`locale` {0}")]
    Locale(#[from] BadLocale),
    #[error("`{0}` must stand above the line [points]")]
    KeyAmongPoints(String),
    #[error("the points of subtask {0} must stand below a line [points]")]
    PointsAmongKeys(Subtask),
    #[error("`{0}` {1}")]
    Quantity(String, BadQuantity),
    #[error("`{0}` must be a path in quotes, such as \"my-{0}\"")]
    NotAPath(String),
    #[error("`{0}` names {shown}, which does not exist", shown = escape::line(.1))]
    NoSuchPath(String, String),
    #[error("[points] must be followed by a line for each subtask, such as `1 = 10`")]
    NoPoints,
    #[error(
        "there is no subtask `{}`; the keys under [points] are the numbers 1 to {}",
        escape::line(.0), Subtask::FULL
    )]
    UnknownSubtask(String),
    #[error("subtask {0} is listed twice")]
    RepeatedSubtask(Subtask),
    #[error(
        "the points of subtask {0} must be a whole number from 1 to {most}; to leave the subtask \
         out, remove its line",
        most = Contest::MOST_POINTS
    )]
    Points(Subtask),
    #[error(
        "a Verdicts line needs {all} entries, and this one has {0}; give one for each of the task's \
         subtasks, also for those that are not in the contest",
        all = Subtask::ALL.len()
    )]
    VerdictCount(usize),
    #[error(
        "`{}` is no verdict; write AC, WA, TLE, MLE, OLE or RE, or FAIL for any of them but AC",
        escape::line(.0)
    )]
    UnknownVerdict(String),
    #[error("this is a second Verdicts line, and a solution may have only one")]
    SecondVerdicts,
}

/// A mistake, with the number of its line.
pub(crate) type ErrorInLine = (usize, LineError);
