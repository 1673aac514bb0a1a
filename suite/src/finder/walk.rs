//! Lists the files in a folder.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use nile_problem::escape;
use walkdir::WalkDir;

/// Why a folder gave no list of inputs.
#[derive(Debug, thiserror::Error)]
pub enum WalkError {
    /// This path cannot be listed, for this reason.
    #[error("{}: cannot be read: {}", escape::path(.0), escape::line(.1))]
    Unreadable(PathBuf, String),
    /// This folder holds no input.
    #[error("{}: holds no inputs; an input starts with a line with N, and then a line with W A B", escape::path(.0))]
    NoInputs(PathBuf),
}

/// Whether the file is named `*.in` or, as CMS has them, `input*.txt`.
pub(crate) fn has_input_name(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    name.ends_with(".in") || (name.starts_with("input") && name.ends_with(".txt"))
}

/// Every file at any depth, in order of name, passing over hidden files and folders.
pub(crate) fn find_files(root: &Path) -> Result<Vec<PathBuf>, WalkError> {
    walk(root)
        .map(|file| file.map_err(|(path, cause)| WalkError::Unreadable(path, cause)))
        .collect()
}

/// As [`find_files`], but it goes on past a path that cannot be listed, and gives that with the
/// cause.
pub(crate) fn walk(root: &Path) -> impl Iterator<Item = Result<PathBuf, (PathBuf, String)>> {
    let is_hidden = |name: &OsStr| name.as_encoded_bytes().starts_with(b".");
    let walk = WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter();
    walk.filter_entry(move |entry| entry.depth() == 0 || !is_hidden(entry.file_name())).filter_map(
        |entry| match entry {
            Ok(entry) => entry.file_type().is_file().then(|| Ok(entry.into_path())),
            Err(error) => {
                let cause = error.io_error().map_or_else(|| error.to_string(), ToString::to_string);
                Some(Err((error.path().unwrap_or(root).to_owned(), cause)))
            }
        },
    )
}
