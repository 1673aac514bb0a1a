//! Compiles, confines, runs, scores and stress-tests solutions to Nile (IOI 2024).
//!
//! A [`Judge`] takes each [`Submission`] through a suite, and gives a [`Judgement`]. A verdict is
//! always the submission's doing. Whatever goes wrong with the tests, the compiler or the machine
//! is a [`JudgeError`] instead. Programs can be confined only on Linux.
//!
//! # From a file to a score
//!
//! 1. `submission/` tells the language of a file.
//! 2. [`Judge::prepare`] makes a [`Batch`], in which the submission is a [`Solution`]. `languages/`
//!    compiles it with the grader into a *program*.
//! 3. [`Batch::score`] hands it to `score/`, whose queue takes in the saved results, if there are
//!    any, and picks the next test that is worth running.
//! 4. `execute/` runs the program on that test. It gives an *execution*: the time, the memory, and
//!    the verdict from how the program ended and what it printed.
//! 5. When the queue is done, `score/` adds the executions up to a [`Judgement`]. If no test passed,
//!    the toolchain must first pass with a program that is known to be right.
//!
//! Three things may follow, and all run the program through `execute/` again. [`Solution::stress`]
//! searches for a failing input and shrinks it (`stress/`). [`harden()`] does so for every subtask
//! that a class has passed. A [`Runner`] runs any input for an experiment, also with an edited or a
//! checked [`Build`], and a [`Switchboard`] does so with thousands of edits in one build.

mod batch;
mod compile_error;
mod early_build;
mod error;
mod execute;
mod harden;
mod judge;

mod runner;

mod languages;
mod saved;
mod score;
mod settings;
mod solution;
#[cfg(any(test, feature = "stand-in"))]
#[doc(hidden)]
pub mod stand_in;
mod store;
mod stress;
mod submission;
mod switchboard;
mod verify;

pub use batch::Batch;
pub use compile_error::{CompileAdvice, CompileError, ErrorMeaning, Headline};
pub use error::{CompileFailure, JudgeError, ToolKind};
pub use execute::{Conditions, Rejection, RejectionCause, entries};
pub use harden::{Doubt, DoubtReason, HardTest, Hardened, Hardening, LostSubtask, harden};
pub use judge::Judge;
pub use languages::{Build, Checks, Definition, Switching, definition};
pub use nile_sandbox::{
    Crash, Ending, Role, crash_of, has_sandbox, reads_cpu_time, signal_name, supervise,
};
pub use runner::{Observation, Runner};
pub use score::{Decision, Failure, Judgement, Selection, Skipping, SubtaskResult, TestResult};
pub use settings::{DEFAULT_CPP_FLAGS, Settings};
pub use solution::Solution;
pub use stress::{Counterexample, Passes, Search, StressOutcome, StressResult};
pub use submission::{Line, Source, Submission, Token, TokenKind, native, pattern, tokens};
pub use switchboard::{Edit, EditedRun, Site, Switchboard};
pub use verify::{Misstated, Suggestion, Timing, Timings, Trial, Verification, size_rank};
