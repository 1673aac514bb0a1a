//! Compiles, confines, runs, scores and stress-tests solutions to Nile (IOI 2024). It can confine
//! them only on Linux.
//!
//! A [`Verdict`] is always the submission's doing. Whatever goes wrong with the tests, the compiler
//! or the machine is a [`JudgeError`] instead.

mod access;
mod batch;
mod bench;
mod cache;
mod class;
mod ending;
mod error;
mod finding;
mod judge;
mod judgement;
mod native;
mod program;
mod run;
mod schedule;
mod scoring;
mod search;
mod selection;
mod settings;
mod sheet;
mod shrink;
mod source;
mod standard_error;
mod stress;
mod subject;
mod submission;
mod toolchain;
mod verdict;
mod worker;
mod workspace;

pub use batch::Batch;
pub use bench::{Bench, Conditions, Observation};
pub use class::{Found, Student, find_class, find_submissions};
pub use error::{CompileFailure, JudgeError};
pub use judge::Judge;
pub use judgement::{Failure, Judgement, SubtaskResult, TestResult};
pub use nile_sandbox::{has_sandbox, reads_cpu_time, supervise};
pub use search::{Passes, Search};
pub use selection::{Selection, Skipping};
pub use settings::{DEFAULT_CPP_FLAGS, Limits, MARGIN_PERCENT, Settings};
pub use source::{Line, Signature, Source};
pub use stress::{Counterexample, StressOutcome, StressResult};
pub use subject::Subject;
pub use submission::Submission;
pub use toolchain::{Build, Checks};
pub use verdict::Verdict;
