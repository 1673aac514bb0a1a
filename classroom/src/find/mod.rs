//! Finds the submissions among a class's files, and accounts for every other file.
//!
//! `wrappers` finds the folder that is the class, and `walk` goes through it. `students` then says
//! whose each entry is, and `other_tasks` takes away what is not for Nile.

mod binary;
mod clutter;
mod found;
mod names;
mod other_tasks;
mod passed_over;
mod sites;
mod students;
#[cfg(test)]
mod tests;
mod walk;
mod wrappers;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

pub use found::{Class, Found};
use nile_problem::ShortName;
use nile_suite::archive::Archives;
pub use passed_over::PassedOver;
pub(crate) use students::Owners;
pub use students::Student;
use walk::Walk;

/// Takes files as they are, and walks folders and zip archives past hidden files and build clutter.
/// [`Archives::origins`] gives the name of each file for people.
///
/// `own` are the caller's files and folders, such as its tests and reports, which may lie among the
/// class's. `task` is the contest's name for Nile.
pub fn find_class(
    paths: &[PathBuf],
    own: &[&Path],
    task: ShortName,
    archives: &mut Archives,
) -> Found {
    let mut walk = Walk::new(archives, own, task);
    for path in paths {
        walk.add_given(path);
    }
    let mut found = walk.finish();
    // The arguments may overlap, and a file that is asked for by name is not passed over.
    let mut seen = BTreeSet::new();
    found.submissions.retain(|submission| seen.insert(submission.path().to_owned()));
    found.unusable.retain(|(path, _)| seen.insert(path.clone()));
    let mut reasons = BTreeSet::new();
    found.passed_over.retain(|(path, reason)| {
        // An archive may have held an earlier file of the same name.
        (!seen.contains(path) || !paths.contains(path)) && reasons.insert((path.clone(), *reason))
    });
    found
}
