//! The five programs of the Nile toolkit: their arguments, output and exit statuses.
//!
//! They share this crate so that `nile` can write completions and manual pages for all five. Each
//! function reads the process's own arguments.

mod allocator;
mod arguments;
mod console;
mod files;

mod language;
mod nile;
mod signals;
mod tools;
mod unpacking;
mod watcher;

pub use nile::main as nile;
pub use tools::checker::main as checker;
pub use tools::generator::main as generator;
pub use tools::solver::main as solver;
pub use tools::validator::main as validator;
