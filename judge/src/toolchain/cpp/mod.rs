//! C++.

mod checks;
mod compiler;
mod flags;
mod grader;
mod installation;
mod preamble;
mod precompiled;
mod refusal;
mod standard;

pub(super) use compiler::set_up;
