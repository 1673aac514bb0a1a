//! Compiles, confines, runs, scores and stress-tests solutions to Nile (IOI 2024). It can confine
//! them only on Linux.
//!
//! A [`Verdict`] is always the submission's doing. Whatever goes wrong with the tests, the compiler
//! or the machine is a [`JudgeError`] instead.

mod batch;
mod bench;
mod class;
mod error;
mod execute;
mod judge;
mod score;
mod settings;
mod stress;
mod subject;
mod submission;
mod toolchain;
mod verdict;

pub use batch::Batch;
pub use bench::{Bench, Conditions, Observation};
pub use class::{Found, Student, find_class, find_submissions};
pub use error::{CompileFailure, JudgeError};
pub use judge::Judge;
pub use nile_sandbox::{has_sandbox, reads_cpu_time, supervise};
pub use score::judgement::{Failure, Judgement, SubtaskResult, TestResult};
pub use score::selection::{Selection, Skipping};
pub use settings::{DEFAULT_CPP_FLAGS, Limits, MARGIN_PERCENT, Settings};
pub use stress::outcome::{Counterexample, StressOutcome, StressResult};
pub use stress::search::{Passes, Search};
pub use subject::Subject;
pub use submission::file::Submission;
pub use submission::source::{Line, Signature, Source};
pub use toolchain::{Build, Checks};
pub use verdict::Verdict;
