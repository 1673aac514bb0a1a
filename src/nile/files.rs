//! Report files that the user names.

use std::fs::{self, OpenOptions};
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use nile_archive::leads_into_archive;
use nile_judge::Submission;
use nile_problem::escape;

/// Fails before the long work, and not after it, if `path` cannot take a report. A file that is
/// there stays as it is.
///
/// Gives the file's real place, unless it is a pipe or a device.
pub(super) fn prepare(path: &Path) -> anyhow::Result<Option<PathBuf>> {
    let name = || escape::path(path);
    // A forgotten argument, as in `--csv *.cpp`, must not cost a student's file.
    ensure!(
        Submission::open(path).is_err(),
        "{}: looks like a solution, so it is not overwritten",
        name()
    );
    ensure!(!leads_into_archive(path), "{}: an archive is not overwritten or written into", name());
    ensure!(!path.is_dir(), "{}: is a folder, but a file's name is needed", name());
    let is_new = !path.exists();
    // Opening and closing a pipe would end it for its reader.
    if !is_new && !path.is_file() {
        return Ok(None);
    }
    let try_writing = || {
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        OpenOptions::new().write(true).create(true).truncate(false).open(path)?;
        let place = path.canonicalize()?;
        if is_new { fs::remove_file(&place) } else { Ok(()) }.map(|()| Some(place))
    };
    try_writing().with_context(|| format!("{}: cannot be written", name()))
}

pub(super) fn save(path: &Path, content: impl AsRef<[u8]>) -> anyhow::Result<()> {
    fs::write(path, content).with_context(|| escape::path(path))
}
