//! Finds submissions and tells their language.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use nile_problem::{assets, escape, text};
use nile_suite::IoError;
use walkdir::WalkDir;

use crate::JudgeError;

/// Enough for a `#!` line.
const START_BYTES: u64 = 256;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Language {
    Cpp,
    Python,
    Rust,
    Executable,
}

/// A file in a language that the judge knows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Submission {
    pub(crate) path: PathBuf,
    pub(crate) language: Language,
}

impl Submission {
    /// Goes by the extension, or else by whether the file starts as a program or a script does.
    pub fn open(path: &Path) -> Result<Self, JudgeError> {
        let unknown = || JudgeError::UnknownLanguage(path.to_owned());
        if !fs::metadata(path).map_err(IoError::at(path))?.is_file() {
            return Err(unknown());
        }
        let extension = path.extension().unwrap_or_default().to_string_lossy();
        let language = match extension.to_ascii_lowercase().as_str() {
            // As for g++: `.C` is C++, and `.c` is not.
            "c" if extension == "C" => Language::Cpp,
            "cpp" | "cc" | "cxx" | "c++" => Language::Cpp,
            "py" => Language::Python,
            "rs" => Language::Rust,
            _ => {
                let start = File::open(path).and_then(|file| text::read_text(file.take(START_BYTES)));
                language_by_start(&start.map_err(IoError::at(path))?).ok_or_else(unknown)?
            }
        };
        Ok(Self { path: path.to_owned(), language })
    }

    /// The file.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The file's name, safe to print.
    pub(crate) fn own_name(&self) -> String {
        escape::line(&self.path.file_name().unwrap_or_default().to_string_lossy())
    }

    pub(crate) fn text(&self) -> Result<Vec<u8>, IoError> {
        File::open(&self.path).and_then(text::read_text).map_err(IoError::at(&self.path))
    }
}

fn language_by_start(start: &[u8]) -> Option<Language> {
    let text = String::from_utf8_lossy(start);
    let interpreter = text.lines().next()?.strip_prefix("#!").map(|line| line.split_whitespace().collect::<Vec<_>>());
    match interpreter.as_deref() {
        // That asks for the user's Python, wherever it is installed.
        Some(["/usr/bin/env", "python" | "python3"]) => Some(Language::Python),
        Some(_) => Some(Language::Executable),
        None => start.starts_with(b"\x7FELF").then_some(Language::Executable),
    }
}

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
