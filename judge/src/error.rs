//! Failures that are not the contestant's.

use std::io;
use std::path::PathBuf;

use nile_problem::escape;
use nile_problem::text::FileError;
use nile_sandbox::SandboxError;
use nile_suite::archive::{ArchiveError, TemporaryFolderError};
use nile_suite::{BrokenTest, Interrupted, WriteError};

/// Why something could not be judged.
#[derive(Debug, thiserror::Error)]
pub enum JudgeError {
    #[error("{}", escape::line(&.0.to_string()))]
    Io(#[from] io::Error),
    #[error(transparent)]
    Unreadable(#[from] FileError),
    #[error(transparent)]
    NotWritten(#[from] WriteError),
    #[error("broken test: {0}")]
    BrokenTest(BrokenTest),
    #[error(
        "this system has no sandbox; add --no-sandbox, which is safe for your own code but not \
         for other people's"
    )]
    NotLinux,
    #[error(
        "this kernel cannot confine submissions ({0}); add --no-sandbox, which is safe for your \
         own code"
    )]
    CannotConfine(String),
    #[error("{}: submissions may read this folder, so tests cannot be kept in it", escape::path(.0))]
    TestsExposed(PathBuf),
    #[error("{}: is not C++ (.cpp, .cc, .cxx), Python (.py), Rust (.rs) or an executable", escape::path(.0))]
    UnknownLanguage(PathBuf),
    #[error("{}: is not a 64-bit program, so it cannot be confined", escape::path(.0))]
    ForeignProgram(PathBuf),
    #[error("{0}")]
    Toolchain(String),
    #[error("{}", escape::line(.0))]
    Machine(String),
    #[error("{0} could not be judged: {1}")]
    NotJudged(String, Box<JudgeError>),
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
    #[error(transparent)]
    Archive(#[from] ArchiveError),
    #[error(transparent)]
    NoTemporaryFolder(#[from] TemporaryFolderError),
    #[error("{}: submissions may read this folder, so results cannot be kept in it", escape::path(.0))]
    ResultsExposed(PathBuf),
}

impl From<BrokenTest> for JudgeError {
    fn from(broken: BrokenTest) -> Self {
        Self::BrokenTest(broken)
    }
}

impl From<SandboxError> for JudgeError {
    fn from(error: SandboxError) -> Self {
        match error {
            SandboxError::Unsupported => Self::NotLinux,
            SandboxError::CannotConfine(lack) => Self::CannotConfine(lack),

            SandboxError::Stopped => Interrupted.into(),
            SandboxError::NoSupervisor(..)
            | SandboxError::SupervisorLost(_)
            | SandboxError::CannotRun(_) => Self::Machine(error.to_string()),
        }
    }
}

/// Why there is no program.
#[derive(Debug)]
pub enum CompileFailure {
    /// The compiler's words on a source that it does not accept. They are safe to print.
    Refused(String),
    /// It is not the source's fault.
    Judge(JudgeError),
}

impl<E: Into<JudgeError>> From<E> for CompileFailure {
    fn from(error: E) -> Self {
        Self::Judge(error.into())
    }
}
