//! C++.

mod checks;
mod compiler;
mod flags;
mod grader;
mod installation;
mod preamble;
mod precompiled;
mod refusal;

pub(super) use compiler::set_up;
