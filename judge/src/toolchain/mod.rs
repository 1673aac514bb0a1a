//! Turns a submission into a program.

pub(crate) mod cache;
mod cpp;
mod executable;
mod interface;
mod python;
mod registry;
mod rust;
mod stack;
mod tool;
mod trials;

pub use interface::Checks;
pub use registry::Build;
pub(crate) use registry::Toolchains;
