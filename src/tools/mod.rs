//! The four small programs, which scripts call thousands of times.

pub(crate) mod checker;
pub(crate) mod generator;
pub(crate) mod solver;
pub(crate) mod validator;
