//! C++.

mod compiler;
mod flags;
mod installation;
mod preamble;
mod precompiled;

pub(super) use compiler::set_up;
