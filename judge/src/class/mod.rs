//! Finds the submissions among a class's files.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use nile_problem::assets;
use nile_suite::IoError;
use walkdir::WalkDir;

use crate::{JudgeError, Submission};

/// What [`find_submissions`] met.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Found {
    /// In the order given, and by name within a folder.
    pub submissions: Vec<Submission>,
    /// Files in folders that are not submissions, each with the reason.
    pub passed_over: Vec<(PathBuf, &'static str)>,
    /// Paths that should have been judged and cannot be.
    pub unusable: Vec<(PathBuf, JudgeError)>,
}

/// Takes files as they are, and walks folders past hidden files.
pub fn find_submissions(paths: &[PathBuf]) -> Found {
    let mut found = Found::default();
    for root in paths {
        let walk = WalkDir::new(root).sort_by_file_name().into_iter();
        for entry in
            walk.filter_entry(|entry| entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b"."))
        {
            match entry {
                Ok(entry) if entry.depth() > 0 && entry.path_is_symlink() && !stays_within(entry.path(), root) => {
                    // A student's link could point the compiler at any of the user's files.
                    found.passed_over.push((entry.into_path(), "a link that leads out of the folder"));
                }
                Ok(entry) if entry.path().is_dir() => {}
                Ok(entry) => found.add(entry.depth() > 0, entry.into_path()),
                Err(error) => {
                    let path = error.path().unwrap_or(root).to_owned();
                    let cause = error.into_io_error().unwrap_or_else(|| std::io::Error::other("a loop of links"));
                    found.unusable.push((path.clone(), IoError { path, cause }.into()));
                }
            }
        }
    }
    let mut seen = BTreeSet::new();
    found.submissions.retain(|submission| seen.insert(submission.path.clone()));
    found
}

impl Found {
    fn add(&mut self, is_in_folder: bool, path: PathBuf) {
        if is_in_folder && is_from_the_attachment(&path) {
            return self.passed_over.push((path, "part of the task's attachment"));
        }
        match Submission::open(&path) {
            Ok(submission) => self.submissions.push(submission),
            Err(JudgeError::UnknownLanguage(_)) if is_in_folder => {
                self.passed_over.push((path, "not C++, Python, Rust or an executable"));
            }
            Err(error) => self.unusable.push((path, error)),
        }
    }
}

/// A `grader.py` or `grader.rs` counts only if it is the one from `nile start`, since any other could be a solution.
fn is_from_the_attachment(path: &Path) -> bool {
    let is_unchanged =
        |(name, text): &(&str, &str)| path.ends_with(name) && fs::read(path).is_ok_and(|it| it == text.as_bytes());
    let mut graders = assets::PYTHON_FILES[1..].iter().chain(&assets::RUST_FILES[1..]);
    path.ends_with("grader.cpp") || path.ends_with("compile.sh") || graders.any(is_unchanged)
}

fn stays_within(link: &Path, folder: &Path) -> bool {
    matches!((link.canonicalize(), folder.canonicalize()), (Ok(target), Ok(folder)) if target.starts_with(&folder))
}
