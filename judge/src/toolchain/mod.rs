//! Turns a submission into a program.

mod cpp;
mod executable;
mod interface;
mod python;
mod registry;
mod rust;
mod tool;
mod trials;

pub(crate) use executable::elf_headers;
pub use interface::Checks;
pub use registry::Build;
pub(crate) use registry::Toolchains;
