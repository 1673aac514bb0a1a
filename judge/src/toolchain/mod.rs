//! Turns a submission into a program.

mod cpp;
mod executable;
mod interface;
mod python;
mod registry;
mod rust;
mod tool;
mod trials;

pub(crate) use registry::Toolchains;
