//! The files among the tests that are not used.

use std::path::PathBuf;

use nile_problem::text::{FormatError, Place};

use crate::archive::Skipped;

/// Files and folders that are no part of a test.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LeftOut(pub Vec<(PathBuf, Unused)>);

/// Why a file is no part of a test.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unused {
    NotAnInput,
    /// It is named like the inputs, or starts as one does.
    Invalid(Place, FormatError),
    /// With the system's reason.
    Unreadable(String),
    /// It is named like an answer, but its input is missing or has another answer.
    StrayAnswer,
    Archive,
    NotUnpacked(Skipped),
    /// A package tries its validators on it.
    ForValidators,
    /// Only the tests in this folder are read.
    Outside(PathBuf),
    FitsNoSubtask,
    /// It is the same input as the test of this name.
    SameAs(String),
    /// A folder with so many files, which all have one reason.
    Folder(usize, Box<Unused>),
}
