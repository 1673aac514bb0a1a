//! A source becomes a program.
//!
//! Each language has a [`Toolchain`](interface::Toolchain). [`Toolchains`] sets it up when it is
//! first needed, and tries it on a right program before a submission is blamed for anything.

mod cache;
mod cpp;
mod executable;
mod interface;
mod python;
mod registry;
mod rust;
mod stack;
mod stamps;
mod tool;
mod trials;

pub(crate) use cache::{Cache, HeaderFor};
pub(crate) use interface::BuildInputs;
pub use interface::Checks;
#[cfg(any(test, feature = "stand-in"))]
pub(crate) use interface::Toolchain;
pub use registry::Build;
pub(crate) use registry::{SetUp, Toolchains, set_up_installed};
