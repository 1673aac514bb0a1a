//! C++.

mod checks;
mod compiler;
mod flags;
mod installation;
mod kit;
mod preamble;
mod precompiled;
mod refusal;

pub(super) use compiler::set_up;
