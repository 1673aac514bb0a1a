//! What the user should know, although the work goes on.

use std::path::PathBuf;

use crate::finder::LeftOut;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    LeftOut(LeftOut),
    /// The names of the inputs that have no answer file.
    Unanswered(Vec<String>),
    /// The suite has the contest of this folder, which lies around its own or inside it.
    ContestOf(PathBuf),
    /// The compiler does not know the default standard of C++, and gets these flags in its place.
    OlderStandard(String),
    /// In this folder of saved results.
    DamagedResults(PathBuf),
    /// With the system's reason.
    UnsavedResults(PathBuf, String),
}

/// About the setter's own files.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BuildNote {
    /// It lies among the solutions.
    NotASource(PathBuf),
    /// So does this.
    Grader(PathBuf),
    /// The earlier suite had them.
    NotGiven(Vec<PathBuf>),
    /// `exclude` names this test, which the suite would not have had.
    NothingToWithdraw(String),
}
