//! Failures that are not the contestant's.

use std::io;
use std::path::PathBuf;

use nile_problem::escape::Excerpt;
use nile_problem::text::FileError;
use nile_problem::{Language, Verdict, escape};
use nile_sandbox::SandboxError;
use nile_suite::archive::{ArchiveError, TemporaryFolderError};
use nile_suite::{BrokenTest, Interrupted, WriteError};

use crate::CompileError;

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
    #[error(
        "{}: submissions may read this folder, so tests cannot be kept in it",
        escape::path(.0)
    )]
    TestsExposed(PathBuf),
    #[error(
        "{}: is not {} or an executable",
        escape::path(.0), Language::all_with_extensions()
    )]
    UnknownLanguage(PathBuf),
    #[error("{}: is not a 64-bit program, so it cannot be confined", escape::path(.0))]
    ForeignProgram(PathBuf),
    #[error("the {} `{}` was not found; install it or name another", .0, escape::path(.1))]
    ToolNotFound(ToolKind, PathBuf),
    #[error(
        "Java needs a JDK of version {0} or later, and there is none in JAVA_HOME or on PATH; install \
         one, such as Debian's default-jdk-headless"
    )]
    NoJdk(u32),
    #[error("{} does not work: {}", escape::path(.0), .1)]
    ToolBroken(PathBuf, Excerpt),
    #[error("the compiler fails even on code that is known to be right:\n{0}")]
    CompilerBroken(Excerpt),
    #[error(
        "the compiler does not know that standard of C++; install a newer one, or name no \
         standard, so that the judge takes the newest one that works:\n{0}"
    )]
    UnknownStandard(Excerpt),
    #[error("the compiler failed twice, and named no mistake in the source:\n{0}")]
    CompilerFailedTwice(Excerpt),
    #[error(
        "the tools for .{extension} files fail even on a program that is known to be right, \
         which gets {verdict}:\n{errors}"
    )]
    ToolsBroken { extension: &'static str, verdict: Verdict, errors: Excerpt },
    #[error(
        "the program filled its stack of {0} MiB, and this system cannot make that as large as \
         the memory limit; look for a recursion without end, or add --memory-limit {0} to get a \
         verdict"
    )]
    ShortStack(u64),
    #[error(
        "the program could not start a thread, and the machine allows too few processes and \
         threads; raise that limit (ulimit -u)"
    )]
    NoThreads,
    #[error(
        "the program cannot start, since something that it needs is missing or outside the \
         sandbox: {}",
        escape::line(.0)
    )]
    CannotStart(String),
    #[error(
        "the program cannot start, since its global arrays take nearly 2 GiB or more, and this \
         system cannot load that; make them smaller, or judge it on Linux"
    )]
    TooLargeToLoad,
    #[error("the machine ran out of memory before the limit was reached")]
    Starved,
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
    #[error(
        "{}: submissions may read this folder, so results cannot be kept in it",
        escape::path(.0)
    )]
    ResultsExposed(PathBuf),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ToolKind {
    #[error("{} compiler", .0.name())]
    Compiler(Language),
    #[error("{} interpreter", .0.name())]
    Interpreter(Language),
    /// One that comes with a compiler, such as `ar`.
    #[error("program")]
    Helper,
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
    /// The compiler does not accept the source.
    Refused(Box<CompileError>),
    /// It is not the source's fault.
    Judge(JudgeError),
}

impl<E: Into<JudgeError>> From<E> for CompileFailure {
    fn from(error: E) -> Self {
        Self::Judge(error.into())
    }
}
