//! Finds the inputs in a folder.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use nile_problem::escape;
use walkdir::WalkDir;

/// Why a folder gave no list of inputs.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum WalkError {
    /// This path cannot be listed, for this reason.
    #[error("{}: cannot be read: {}", escape::path(.0), escape::line(.1))]
    Unreadable(PathBuf, String),
    /// This folder holds no input.
    #[error("{}: holds no inputs (files named *.in or input*.txt)", escape::path(.0))]
    NoInputs(PathBuf),
}

/// The files named `*.in` or, as CMS has them, `input*.txt`, at any depth and in order of name.
/// Hidden files and folders are passed over. If `root` is a file, it is the only input whatever its name.
pub fn find_inputs(root: &Path) -> Result<Vec<PathBuf>, WalkError> {
    let is_hidden = |name: &OsStr| name.as_encoded_bytes().starts_with(b".");
    let walk = WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter();
    let mut inputs = Vec::new();
    for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_hidden(entry.file_name())) {
        let entry = entry.map_err(|error| {
            let cause = error.io_error().map_or_else(|| error.to_string(), ToString::to_string);
            WalkError::Unreadable(error.path().unwrap_or(root).to_owned(), cause)
        })?;
        let name = entry.file_name().to_string_lossy().to_ascii_lowercase();
        let is_input = name.ends_with(".in") || (name.starts_with("input") && name.ends_with(".txt"));
        if (entry.file_type().is_file() && is_input) || (entry.depth() == 0 && !entry.file_type().is_dir()) {
            inputs.push(entry.into_path());
        }
    }
    if inputs.is_empty() { Err(WalkError::NoInputs(root.to_owned())) } else { Ok(inputs) }
}
