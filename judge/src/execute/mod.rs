//! A program and an input become an execution.

pub(crate) mod access;
pub(crate) mod ending;
pub(crate) mod execution;
pub(crate) mod program;
pub(crate) mod rejection;
pub(crate) mod standard_error;
pub(crate) mod worker;
pub(crate) mod workspace;
