//! C++.

mod checks;
mod compiler;
mod dependencies;
mod fixes;
mod flags;
mod grader;
mod headline;
mod installation;
mod preamble;
mod precompiled;
mod refusal;
mod standard;

pub(super) use compiler::set_up;
