//! A source becomes a program.
//!
//! Each language has a file with its [`Definition`] and its [`Toolchain`](interface::Toolchain).
//! [`Toolchains`] sets that up when it is first needed, and tries it on a right program before a
//! submission is blamed for anything.

mod c;
mod cache;
mod cpp;
mod executable;
mod interface;
mod java;
mod python;
mod registry;
mod rust;
mod stack;
mod stamps;
mod tool;
mod trials;

pub(crate) use cache::{Cache, HeaderFor};
pub(crate) use interface::BuildInputs;
#[cfg(any(test, feature = "stand-in"))]
pub(crate) use interface::Toolchain;
pub use interface::{Checks, Definition, Switching};
use nile_problem::Language;
pub use registry::Build;
pub(crate) use registry::{SetUp, Toolchains, set_up_installed};

pub fn definition(language: Language) -> &'static Definition {
    match language {
        Language::Cpp => &cpp::DEFINITION,
        Language::C => &c::DEFINITION,
        Language::Java => &java::DEFINITION,
        Language::Python => &python::DEFINITION,
        Language::Rust => &rust::DEFINITION,
    }
}
