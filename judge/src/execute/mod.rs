//! A program and an input become an execution.
//!
//! There is one way to run a submission, [`Worker::execute`]. The caller names a [`Purpose`], and
//! that decides the limits and the cutoff. The [`Pool`] repeats a run that the machine or other runs
//! may have disturbed. A [`Machine`] starts the process, and tests put a closure in its place.

mod access;
mod complaints;
mod ending;
mod execution;
#[cfg(test)]
mod fault_tests;
mod machine;
mod pool;
mod program;
mod purpose;
mod rejection;
mod running_jobs;

mod scratch;
mod standard_error;
#[cfg(test)]
mod tests;
mod tools;
mod worker;
mod workspace;

pub use access::entries;
pub(crate) use access::{Access, is_header, open_folder_around, outside_system};
pub(crate) use complaints::{blame_the_source, blamed_line};
pub(crate) use execution::{Execution, Input, TestInput};
#[cfg(any(test, feature = "stand-in"))]
pub(crate) use machine::Launcher;
pub(crate) use machine::{Machine, ThisMachine};
pub(crate) use pool::Pool;
pub(crate) use program::{
    PROGRAM_NAME, Program, SOURCE_STEM, VirtualMachine, renamed, without_folder,
};
pub use purpose::Conditions;
#[cfg(any(test, feature = "stand-in"))]
pub(crate) use purpose::EDITS;
pub(crate) use purpose::Purpose;
pub use rejection::{Rejection, RejectionCause};
pub(crate) use tools::{COMPILER_LIMITS, ToolFailure};
pub(crate) use worker::Worker;
pub(crate) use workspace::Workspace;
