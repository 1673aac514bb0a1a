//! The four small programs, which scripts call thousands of times.

pub(crate) mod checker;
pub(crate) mod generator;
pub(crate) mod solver;
mod testlib_logs;
pub(crate) mod validator;
