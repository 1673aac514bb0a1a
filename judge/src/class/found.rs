//! The result of a search for submissions.

use std::path::PathBuf;

use super::students::Student;
use crate::{JudgeError, Submission};

/// What [`find_class`](crate::find_class) met.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Found {
    /// In the order given, and by name within a folder.
    pub submissions: Vec<Submission>,
    /// Files and whole folders that are not submissions, each with the reason.
    pub passed_over: Vec<(PathBuf, &'static str)>,
    /// Paths that should have been judged and cannot be.
    pub unusable: Vec<(PathBuf, JudgeError)>,
    /// One for each file given, and for each file or folder at the top of a folder given. Build
    /// clutter is no student.
    pub students: Vec<Student>,
}
