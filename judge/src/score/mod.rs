//! Executions become a score.

pub(crate) mod judgement;
pub(crate) mod points;
pub(crate) mod queue;
pub(crate) mod schedule;
pub(crate) mod selection;
