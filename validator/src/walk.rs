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

/// The files with an input's name at any depth, in order of name. If `root` is a file, it is the only input.
pub fn find_inputs(root: &Path) -> Result<Vec<PathBuf>, WalkError> {
    let mut inputs = find_files(root)?;
    inputs.retain(|path| path == root || has_input_name(path));
    if inputs.is_empty() { Err(WalkError::NoInputs(root.to_owned())) } else { Ok(inputs) }
}

/// Whether the file is named `*.in` or, as CMS has them, `input*.txt`.
pub fn has_input_name(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    name.ends_with(".in") || (name.starts_with("input") && name.ends_with(".txt"))
}

/// Every file at any depth, in order of name, passing over hidden files and folders.
pub fn find_files(root: &Path) -> Result<Vec<PathBuf>, WalkError> {
    let is_hidden = |name: &OsStr| name.as_encoded_bytes().starts_with(b".");
    let walk = WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter();
    let mut files = Vec::new();
    for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_hidden(entry.file_name())) {
        let entry = entry.map_err(|error| {
            let cause = error.io_error().map_or_else(|| error.to_string(), ToString::to_string);
            WalkError::Unreadable(error.path().unwrap_or(root).to_owned(), cause)
        })?;
        if entry.file_type().is_file() {
            files.push(entry.into_path());
        }
    }
    Ok(files)
}
