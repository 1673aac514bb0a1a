//! What can be wrong in a file that a setter writes.

use nile_problem::quantities::BadQuantity;
use nile_problem::{BadLocale, BadName, Contest, Language, Subtask, UnknownLanguage, escape};

/// Of a title or a heading.
pub(crate) const MOST_TITLE_LETTERS: usize = 200;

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
    UnknownKey { key: String, nearest: Option<&'static str>, known: &'static [String] },
    #[error("C++ has the contest's `time-limit`; write that, and give other languages their own")]
    CppTimeLimit,
    #[error("`locale` {0}")]
    Locale(#[from] BadLocale),
    #[error("`name` {0}")]
    Name(#[from] BadName),
    #[error("`style` must be \"program\" or \"function\"")]
    Style,
    #[error(
        "`languages` must list some of {}, such as [\"cpp\", \"python\"]",
        Language::listed(|language| format!("{:?}", language.key()))
    )]
    Languages,
    #[error(
        "a solution in {} must be a whole program; take that language out, or set style = \"program\"",
        .0.name()
    )]
    OnlyPrograms(Language),
    #[error(transparent)]
    UnknownLanguage(#[from] UnknownLanguage),
    #[error("`{0}` must be one line of text in quotes, with 1 to {MOST_TITLE_LETTERS} letters")]
    NotALine(&'static str),
    #[error("there is no statement in `{}`; `title` takes en and bg", escape::line(.0))]
    TitleLocale(String),
    #[error("`exclude` must list the names of tests in quotes, such as [\"138-medley\"]")]
    NotTestNames,
    #[error("there is no test `{}`; the nearest name is `{nearest}`", escape::line(.name))]
    UnknownTest { name: String, nearest: String },
    #[error(
        "`{0}` is the statement's example, which every package needs, so it cannot be withdrawn"
    )]
    WithdrawnSample(String),
    #[error(
        "without these tests, subtask {0} would have none; add a test for it, or leave it out of \
         [points]"
    )]
    EmptiedSubtask(Subtask),
    #[error("`{0}` must stand above the line [{1}]")]
    KeyInTable(String, &'static str),
    #[error("the points of subtask {0} must stand below a line [points]")]
    PointsAmongKeys(Subtask),
    #[error("`{0}` {1}")]
    Quantity(String, BadQuantity),
    #[error("`{0}` must be a path in quotes, such as \"my-{0}\"")]
    NotAPath(String),
    #[error(
        "`{0}` names {shown}, which does not exist{advice}",
        shown = escape::line(.1),
        advice = if .0 == "statement" { "; `nile statement` makes it, with our text to start from" } else { "" }
    )]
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
