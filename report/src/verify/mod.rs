//! `nile verify`, which speaks English only.

pub(crate) mod advice;
pub(crate) mod sentences;
pub mod terminal;
pub(crate) mod time_limit;
pub(crate) mod trial;

use nile_judge::Verification;
use nile_suite::archive::Origins;

/// A verification, and how the user knows the suite's files.
#[derive(Clone, Copy)]
pub struct Verified<'a> {
    /// The suite's, safe to print.
    pub name: &'a str,
    pub verification: &'a Verification,
    pub origins: &'a Origins,
}
