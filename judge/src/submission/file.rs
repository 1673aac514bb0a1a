//! One solution's file, and its language.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use nile_problem::escape::Printable;
use nile_problem::{Language, language_by_name, text};
use nile_suite::IoError;

use super::native;
use crate::JudgeError;

/// Enough for a `#!` line.
const START_BYTES: u64 = 256;

/// A file in a language that the judge knows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Submission {
    pub(crate) path: PathBuf,
    /// `None` for a program or a script that the system runs directly.
    pub(crate) language: Option<Language>,
}

impl Submission {
    /// Goes by the extension, or else by whether the file starts as a program or a script does.
    pub fn open(path: &Path) -> Result<Self, JudgeError> {
        let unknown = || JudgeError::UnknownLanguage(path.to_owned());
        if !fs::metadata(path).map_err(IoError::at(path))?.is_file() {
            return Err(unknown());
        }
        let language = match language_by_name(path) {
            Some((language, _)) => Some(language),
            None if native::is_program(path) => None,
            None => match interpreter_of(path).map_err(IoError::at(path))?.as_deref() {
                // That asks for the user's Python, wherever it is installed.
                Some("/usr/bin/env python" | "/usr/bin/env python3") => Some(Language::Python),
                Some(_) if cfg!(unix) => None,
                _ => return Err(unknown()),
            },
        };
        Ok(Self { path: path.to_owned(), language })
    }

    /// The file.
    pub fn path(&self) -> &Path {
        &self.path
    }

    pub(crate) fn own_name(&self) -> Printable {
        Printable::new(self.path.file_name().unwrap_or_default().to_string_lossy())
    }

    pub(crate) fn text(&self) -> Result<Vec<u8>, IoError> {
        File::open(&self.path).and_then(text::read_text).map_err(IoError::at(&self.path))
    }
}

/// The words of a script's `#!` line, with single spaces.
fn interpreter_of(path: &Path) -> io::Result<Option<String>> {
    let start = text::read_text(File::open(path)?.take(START_BYTES))?;
    let start = String::from_utf8_lossy(&start);
    let line = start.lines().next().and_then(|line| line.strip_prefix("#!"));
    Ok(line.map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")))
}
