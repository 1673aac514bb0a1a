//! One solution's file, and its language.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use nile_problem::escape::Printable;
use nile_problem::text::FileError;
use nile_problem::{Language, language_by_name, text};

use super::native;
use crate::JudgeError;

/// Enough for a `#!` line.
const START_BYTES: u64 = 256;
/// No solution is larger, and a copy of such a file could fill the disk.
const MOST_COPIED_BYTES: u64 = 256 << 20;

/// A file in a language that the judge knows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Submission {
    pub(crate) path: PathBuf,
    /// `None` for a program or a script that the system runs directly.
    pub(crate) language: Option<Language>,
    /// Is read in place of the user's file, which may change while a class is judged.
    pub(crate) copy: Option<PathBuf>,
}

impl Submission {
    /// Goes by the extension, or else by whether the file starts as a program or a script does.
    pub fn open(path: &Path) -> Result<Self, JudgeError> {
        let unknown = || JudgeError::UnknownLanguage(path.to_owned());
        if !fs::metadata(path).map_err(FileError::at(path))?.is_file() {
            return Err(unknown());
        }
        let language = match language_by_name(path) {
            Some((language, _)) => Some(language),
            None if native::is_program(path) => None,
            None => match interpreter_of(path).map_err(FileError::at(path))?.as_deref() {
                // That asks for the user's Python, wherever it is installed.
                Some("/usr/bin/env python" | "/usr/bin/env python3") => Some(Language::Python),
                Some(_) if cfg!(unix) => None,
                _ => return Err(unknown()),
            },
        };
        Ok(Self { path: path.to_owned(), language, copy: None })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub(crate) fn own_name(&self) -> Printable {
        Printable::new(self.path.file_name().unwrap_or_default().to_string_lossy())
    }

    /// The same submission with a `copy` of its file as it is now. If that cannot be made, the
    /// cause shows when the file is compiled.
    pub(crate) fn copied_to(&self, copy: PathBuf) -> Self {
        let fits = fs::metadata(&self.path).is_ok_and(|file| file.len() <= MOST_COPIED_BYTES);
        let is_copied = fits && self.write_to(&copy).is_ok();
        Self { copy: is_copied.then_some(copy), ..self.clone() }
    }

    /// Where its bytes are read from.
    pub(crate) fn file(&self) -> &Path {
        self.copy.as_deref().unwrap_or(&self.path)
    }

    /// Not with `fs::copy`, which would keep a read-only file read-only.
    pub(crate) fn write_to(&self, new_file: &Path) -> io::Result<()> {
        io::copy(&mut fs_err::File::open(self.file())?, &mut fs_err::File::create_new(new_file)?)
            .map(drop)
    }

    pub(crate) fn text(&self) -> Result<Vec<u8>, FileError> {
        File::open(self.file()).and_then(text::read_text).map_err(FileError::at(&self.path))
    }
}

/// The words of a script's `#!` line, with single spaces.
pub(crate) fn interpreter_of(path: &Path) -> io::Result<Option<String>> {
    let start = text::read_text(File::open(path)?.take(START_BYTES))?;
    let start = String::from_utf8_lossy(&start);
    let line = start.lines().next().and_then(|line| line.strip_prefix("#!"));
    Ok(line.map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")))
}
