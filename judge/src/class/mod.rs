//! Finds the submissions among a class's files, and accounts for every other file.

mod binary;
mod clutter;
mod found;
mod students;
mod walk;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use nile_archive::Archives;

pub use found::Found;
pub use students::Student;
use walk::Walk;

/// Takes files as they are, and walks folders past hidden files and build clutter.
pub fn find_submissions(paths: &[PathBuf]) -> Found {
    find(paths, Walk::new(None, &[]))
}

/// As [`find_submissions`], but a zip archive counts as a folder. [`Archives::origins`] names the
/// files from one.
///
/// `own` are the caller's files and folders, such as its tests and reports, which may lie among the
/// class's.
pub fn find_class(paths: &[PathBuf], own: &[&Path], archives: &mut Archives) -> Found {
    find(paths, Walk::new(Some(archives), own))
}

fn find(paths: &[PathBuf], mut walk: Walk) -> Found {
    paths.iter().for_each(|path| walk.add_given(path));
    let mut found = walk.finish();
    // The arguments may overlap, and a file that is asked for by name is not passed over.
    let mut seen = BTreeSet::new();
    found.submissions.retain(|submission| seen.insert(submission.path.clone()));
    found.unusable.retain(|(path, _)| seen.insert(path.clone()));
    let mut reasons = BTreeSet::new();
    found.passed_over.retain(|(path, reason)| {
        // An archive may have held an earlier file of the same name.
        (!seen.contains(path) || !paths.contains(path)) && reasons.insert((path.clone(), *reason))
    });
    found
}
