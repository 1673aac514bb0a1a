//! Executions become a score.
//!
//! The [`Schedule`] shares the submissions among the workers. Each submission has a queue of tests,
//! which knows what may be skipped. When that is done, its executions are added up to a
//! [`Judgement`]. Those that are saved from an earlier call enter the queue as finished.

mod judgement;
mod points;
mod queue;
mod schedule;
mod selection;
#[cfg(test)]
mod tests;

pub use judgement::{Decision, Failure, Judgement, SubtaskResult, TestResult};
pub(crate) use schedule::Schedule;
pub use selection::{Selection, Skipping};
