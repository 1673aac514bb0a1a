//! Why a package cannot be written.

use std::io;
use std::path::PathBuf;

use nile_judge::{JudgeError, Misstated};
use nile_problem::{Contest, Limits, Subtask, escape};
use nile_suite::{BrokenTest, Interrupted, SuiteError, WriteError};

use crate::format::Format;

/// Why there is no package.
#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error("{}", escape::line(&.0.to_string()))]
    Io(#[from] io::Error),
    #[error(transparent)]
    NotWritten(#[from] WriteError),
    #[error(transparent)]
    Solutions(#[from] SuiteError),
    #[error("broken test: {0}")]
    BrokenTest(BrokenTest),
    #[error("the suite has no test for subtask {}", Subtask::list(.0).replace(' ', ", "))]
    EmptySubtasks(Vec<Subtask>),
    #[error("{}: already exists; remove it or choose another path", escape::path(.0))]
    Exists(PathBuf),
    #[error(
        "a {0} package needs a full solution, and none is certain to pass with {1}; choose at \
         least {2}"
    )]
    LimitsTooLow(Format, Limits, Limits),
    #[error(
        "{}: this package needs symbolic links, which cannot be made here ({}); give --out a name that ends in .zip, since an archive can hold them",
        escape::path(.0), .1
    )]
    NoLinks(PathBuf, io::Error),
    #[error(transparent)]
    Judge(#[from] JudgeError),
    #[error("your solution {} does not compile:\n{}", escape::line(.0), .1)]
    DoesNotCompile(String, String),
    #[error(
        "{system} cannot build your full solution {}:\n{}\n{system} compiles with {}, and always adds \
         the grader. So write only the function, in that standard. Put a main of your own under \
         #ifdef LOCAL, and do not include grader.cpp",
        escape::line(.name), .words.trim_end(),
        [&[&*format!("-std={}", .format.cpp_standard())], .format.cpp_macros()].concat().join(" "),
        system = .format.system()
    )]
    ModelDoesNotBuild { format: Format, name: String, words: String },
    #[error(
        "with {} on {}, your solutions would not get the verdicts that they state:\n{}\nCorrect each \
         solution or its Verdicts line, and build the suite again",
        .contest.limits_in_words(), .format.system(),
        Vec::from_iter(.misjudged.iter().map(|(name, how)| format!("  {}: {how}", escape::line(name)))).join("\n")
    )]
    Misjudged { format: Format, contest: Contest, misjudged: Vec<(String, Misstated)> },
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
}
