//! Files that the user names for a command's results.
//!
//! There is one rule: a file is replaced only if it is empty, already has the new content, or is
//! plainly an earlier result of the same [`Kind`]. Its name proves nothing.

mod kind;
mod offer;

use std::fs::{self, OpenOptions};
use std::io;
use std::path::{Path, PathBuf};

use anyhow::{bail, ensure};
pub(crate) use kind::{Kind, MARKUP_HEADER, content_of};
use nile_judge::Submission;
use nile_problem::text::FileError;
use nile_report::say;
use nile_suite::archive::leads_into_archive;
use nile_suite::{Staging, WriteError, write_whole};
pub(crate) use offer::offer;

use crate::language::words;

/// Fails before the long work, and not after it, if `path` cannot take a result. A file that is
/// there stays as it is.
///
/// Gives the file's real place, unless it is a pipe or a device.
pub(crate) fn prepare(path: &Path, kind: Kind) -> anyhow::Result<Option<PathBuf>> {
    if is_stream(path) {
        return Ok(None);
    }
    check_replaceable(path, kind, &[])?;
    let is_new = !path.exists();
    let try_writing = || {
        let _folders = is_new.then(|| Staging::beside(path)).transpose()?;
        OpenOptions::new().write(true).create(true).truncate(false).open(path)?;
        let place = path.canonicalize()?;
        if is_new { fs::remove_file(&place) } else { Ok(()) }.map(|()| Some(place))
    };
    Ok(try_writing().map_err(WriteError::at(path))?)
}

/// Fails if writing `new` to `path` would lose something.
pub(crate) fn check_replaceable(path: &Path, kind: Kind, new: &[u8]) -> anyhow::Result<()> {
    ensure!(!leads_into_archive(path), say!(words(), "file-in-archive", path));
    ensure!(!path.is_dir(), say!(words(), "file-is-a-folder", path));
    let is_replaceable = match content_of(path) {
        Ok(old) => old.is_empty() || old == new || kind.is(&old),
        Err(error) if error.kind() == io::ErrorKind::FileTooLarge => false,
        Err(_) if !path.exists() => true,
        Err(error) => return Err(FileError::at(path)(error).into()),
    };
    if is_replaceable {
        return Ok(());
    }
    bail!(say!(words(), "file-not-overwritten", path, is_solution = Submission::open(path).is_ok()))
}

/// Fails if `path` cannot be a folder of results. `given` are the solutions' paths.
pub(crate) fn check_folder(path: &Path, given: &[PathBuf]) -> anyhow::Result<()> {
    ensure!(!leads_into_archive(path), say!(words(), "file-in-archive", path));
    ensure!(path.is_dir() || !path.exists(), say!(words(), "folder-is-a-file", path));
    // A forgotten argument, as in `--keep class/*`, must not cost a student's score.
    let place = path.canonicalize().ok();
    let is_given = given.iter().any(|own| place.is_some() && own.canonicalize().ok() == place);
    let mut entries = fs::read_dir(path).into_iter().flatten().flatten();
    ensure!(
        !is_given && !entries.any(|entry| Submission::open(&entry.path()).is_ok()),
        say!(words(), "folder-has-solutions", path)
    );
    Ok(())
}

/// An earlier file stays whole until the new one is.
pub(crate) fn save(path: &Path, kind: Kind, content: impl Into<Vec<u8>>) -> anyhow::Result<()> {
    let content = kind.marked(content.into());
    let saved = if is_stream(path) {
        fs::write(path, content)
    } else {
        check_replaceable(path, kind, &content)?;
        replace(path, &content)
    };
    Ok(saved.map_err(WriteError::at(path))?)
}

/// As [`save`], for a judging system, which may have made the file and may allow no other.
pub(crate) fn save_in_place(path: &Path, kind: Kind, content: &[u8]) -> anyhow::Result<()> {
    if !is_stream(path) {
        check_replaceable(path, kind, content)?;
    }
    Ok(fs::write(path, content).map_err(WriteError::at(path))?)
}

fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    // A link stays a link.
    let place = path
        .canonicalize()
        .or_else(|_| fs::read_link(path).map(|target| path.with_file_name(target)));
    let place = place.unwrap_or_else(|_| path.to_owned());
    if place.exists() {
        // Renaming would also replace a file that its owner has made read-only.
        OpenOptions::new().write(true).open(&place)?;
    }
    match write_whole(&place, content) {
        // The file may be writable although its folder is not.
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied && place.exists() => {
            fs::write(place, content)
        }
        written => written,
    }
}

/// Opening and closing a pipe would end it for its reader. `/dev/stdout` may lead to a file that
/// the shell has open.
fn is_stream(path: &Path) -> bool {
    let is_special = path.metadata().is_ok_and(|found| !found.is_file() && !found.is_dir());
    is_special
        || ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc"]
            .iter()
            .any(|own| path.starts_with(own))
}
