//! Why a suite cannot be built or used.

use std::io;
use std::path::{Path, PathBuf};

use nile_problem::text::FileError;
use nile_problem::{Language, escape};

use crate::finder::WalkError;
use crate::line_error::{ErrorInLine, LineError};
use crate::{Interrupted, WriteError};

/// What is wrong with one test.
#[derive(Debug, thiserror::Error)]
pub enum BrokenTest {
    #[error(transparent)]
    Unreadable(#[from] FileError),
    #[error("{}: is listed in suite.json, but its answer file is missing", escape::path(.0))]
    NoAnswers(PathBuf),
    #[error("{}: the answer to query {query} (D = {d}) is {given}, but the least cost is {least}", escape::path(.path))]
    WrongAnswer { path: PathBuf, query: usize, d: u32, given: i64, least: i64 },
    #[error("{}: does not match its checksum in suite.json", escape::path(.0))]
    Checksum(PathBuf),
    #[error("{}: is listed in suite.json, but missing", escape::path(.0))]
    Missing(PathBuf),
    #[error("{}: is not listed in suite.json", escape::path(.0))]
    Unlisted(PathBuf),
    #[error("{}: suite.json gives it other subtasks than it fits", escape::path(.0))]
    WrongSubtasks(PathBuf),
    #[error("{}: holds the same input as {}", escape::path(.0), escape::line(.1))]
    Duplicate(PathBuf, String),
    #[error("{}: the solver's methods disagree on it, which is a fault in this toolkit", escape::path(.0))]
    MethodsDisagree(PathBuf),
    #[error("{}: changed after the suite was loaded", escape::path(.0))]
    Changed(PathBuf),
}

const NAMED_LOSSES: usize = 30;

/// A file of an earlier suite that no build could bring back.
#[derive(Debug, thiserror::Error)]
pub enum LostFile {
    #[error("{}: was changed after the suite was built", escape::path(.0))]
    Edited(PathBuf),
    #[error("{}: is yours, and no other copy of it is known", escape::path(.0))]
    OnlyCopy(PathBuf),
}

/// Why there is no suite.
#[derive(Debug, thiserror::Error)]
pub enum SuiteError {
    #[error("{}", escape::line(&.0.to_string()))]
    Io(#[from] io::Error),
    #[error(transparent)]
    Unreadable(#[from] FileError),
    #[error(transparent)]
    NotWritten(#[from] WriteError),
    #[error(transparent)]
    Walk(#[from] WalkError),
    #[error("broken test: {0}")]
    Broken(BrokenTest),
    #[error("{}: {}", escape::path(.0), escape::line(.1))]
    Manifest(PathBuf, String),
    #[error("{}: is not a folder", escape::path(.0))]
    NotAFolder(PathBuf),
    #[error("{}: is no part of a suite that was built here; move it away or choose another folder", escape::path(.0))]
    InTheWay(PathBuf),
    #[error("{} and {} have different contests; give one of these folders as the suite", escape::path(.0), escape::path(.1))]
    TwoContests(PathBuf, PathBuf),
    #[error("{}: another build is writing to this folder", escape::path(.0))]
    Busy(PathBuf),
    #[error(
        "the test name {0} is a prefix of {1}, which judging systems confuse; rename one of the \
         files"
    )]
    PrefixName(String, String),
    #[error("{}: line {line}: {mistake}", escape::path(.path))]
    InFile { path: PathBuf, line: usize, mistake: LineError },
    #[error("{}: holds no solution in any of {}", escape::path(.0), Language::all_names())]
    NoSolutions(PathBuf),
    #[error(
        "{}: has no Verdicts line; add one with an entry for each of the seven subtasks, such as \
         `{} Verdicts: AC AC AC AC AC TLE TLE`",
        escape::path(.0), .1.comment_sign()
    )]
    NoVerdicts(PathBuf, Language),
    #[error(
        "{}: is no folder with en.md, bg.md, en.pdf or bg.pdf; `nile statement` writes our text into \
         one, to start from",
        escape::path(.0)
    )]
    NoStatements(PathBuf),
    #[error("{path}: a statement must not be empty, or larger than {1} MiB", path = escape::path(.0))]
    StatementSize(PathBuf, u64),
    #[error("{}: is not a complete PDF file", escape::path(.0))]
    NotAPdf(PathBuf),
    #[error("{}: would get the same name in the suite as {}; rename one of them", escape::path(.0), escape::path(.1))]
    SameName(PathBuf, PathBuf),
    #[error(
        "a new build would lose these files:\n{}\nTo keep one, copy it into the folder of your own \
         tests, solutions or statements, which the contest file or --extra must name. If you do not need it, \
         remove it. Then build again",
        escape::block(&Vec::from_iter(.0.iter().map(|loss| format!("  {loss}"))).join("\n"), NAMED_LOSSES)
    )]
    WouldLose(Vec<LostFile>),
    #[error(
        "{}: has a contest of its own, which this build would replace with the IOI's; add \
         --contest {}, or choose another folder with --out",
        escape::path(.folder), .file.as_deref().map_or("with its contest file".into(), escape::path)
    )]
    OwnContest { folder: PathBuf, file: Option<PathBuf> },
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
    #[error(
        "max-tests = {asked} is too small, and the least that works is {least}. Your own tests and \
         the sample always stay. Further tests must keep your own solutions, and those for a \
         single subtask, from points that they do not deserve"
    )]
    TooFewTests { asked: usize, least: usize },
}

impl SuiteError {
    /// For `map_err`.
    pub(crate) fn in_file(path: &Path) -> impl FnOnce(ErrorInLine) -> Self {
        move |(line, mistake)| Self::InFile { path: path.to_owned(), line, mistake }
    }
}

impl From<BrokenTest> for SuiteError {
    fn from(broken: BrokenTest) -> Self {
        Self::Broken(broken)
    }
}
