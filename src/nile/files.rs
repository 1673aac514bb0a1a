//! Report files that the user names.

use std::fs;
use std::path::Path;

use anyhow::{Context, ensure};
use nile_judge::Submission;
use nile_problem::escape;

/// Fails before the long work, and not after it, if `path` cannot take a report.
pub(super) fn prepare(path: &Path) -> anyhow::Result<()> {
    let name = || escape::path(path);
    // A forgotten argument, as in `--csv *.cpp`, must not cost a student's file.
    ensure!(Submission::open(path).is_err(), "{}: looks like a solution, so it is not overwritten", name());
    ensure!(!path.is_dir(), "{}: is a folder, but a file's name is needed", name());
    path.parent().map_or(Ok(()), fs::create_dir_all).with_context(name)
}

pub(super) fn save(path: &Path, content: impl AsRef<[u8]>) -> anyhow::Result<()> {
    fs::write(path, content).with_context(|| escape::path(path))
}
