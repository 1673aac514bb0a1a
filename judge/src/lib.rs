//! Compiles, confines, runs, scores and stress-tests solutions to Nile (IOI 2024). It runs them on Linux only.
//!
//! A [`Verdict`] is always the submission's doing. Whatever goes wrong with the tests, the compiler or the machine is a
//! [`JudgeError`] instead.
//!
//! # Processes
//!
//! Each worker thread keeps one *supervisor*: a small process, started from [`Settings::supervisor`], that calls
//! [`supervise`]. The worker sends it jobs down a pipe. For each job the supervisor forks, confines the child, watches its
//! time and memory, kills whatever is left, and sends back the outcome. Because the child forks from that small process,
//! the judge's own memory is never counted as the child's. And when the pipe closes, however the judge ended, the
//! supervisor kills the child.
//!
//! A submission reads from a file and writes to a file, so neither side can stall on a pipe.

mod error;
mod finding;
mod judge;
mod sandbox;
mod scoring;
mod settings;
mod shrink;
mod stress;
mod submission;
mod toolchain;
mod verdict;
mod worker;

pub use error::JudgeError;
pub use judge::Judge;
pub use sandbox::supervise;
pub use scoring::{Failure, Judgement, Selection, Skipping, SubtaskResult, TestResult};
pub use settings::{DEFAULT_CPP_FLAGS, Limits, Settings};
pub use stress::{Counterexample, Search, StressOutcome};
pub use submission::{Found, Submission, find_submissions};
pub use verdict::Verdict;
