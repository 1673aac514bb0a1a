//! C++.

mod compiler;
mod flags;
mod installation;

pub(super) use compiler::set_up;
