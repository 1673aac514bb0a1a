//! Private folders for files that last as long as one command.

use std::path::{Path, PathBuf};
use std::{env, io};

use nile_problem::escape;
use tempfile::TempDir;

/// The user's temporary folder cannot be used.
#[derive(Debug, thiserror::Error)]
#[error(
    "the temporary folder {} cannot be used: {}; set {} to another folder",
    escape::path(.path), escape::cause(.cause), Self::VARIABLE
)]
pub struct TemporaryFolderError {
    pub path: PathBuf,
    pub cause: io::Error,
}

impl TemporaryFolderError {
    /// The one that names the folder.
    pub const VARIABLE: &str = if cfg!(windows) { "TMP" } else { "TMPDIR" };

    /// About the [`temporary_folder`].
    pub fn new(cause: io::Error) -> Self {
        Self { path: temporary_folder(), cause }
    }
}

/// The user's temporary folder. An empty `TMPDIR` counts as none, as it does for other programs.
pub fn temporary_folder() -> PathBuf {
    let folder = env::temp_dir();
    if folder.as_os_str().is_empty() { "/tmp".into() } else { folder }
}

/// A new folder in `parent` that only this user can open. `parent` stands for the
/// [`temporary_folder`].
pub fn private_folder(parent: &Path, prefix: &str) -> Result<TempDir, TemporaryFolderError> {
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    builder.prefix(prefix).tempdir_in(parent).map_err(TemporaryFolderError::new)
}

/// With its parents, unless they are there. Only this user can open it.
pub fn create_private_folder(folder: &Path) -> io::Result<()> {
    let mut builder = std::fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}
