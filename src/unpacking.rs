//! Paths in arguments that lead into a zip archive.

use std::path::{Path, PathBuf};

use anyhow::anyhow;
use nile_report::{notes, say};
use nile_suite::archive::Archives;
use nile_suite::{LeftOut, Note, Progress, Unused};

use crate::console;
use crate::language::words;
use crate::watcher::Watcher;

/// As [`Watcher::watch`]. The unpacked files go even after Ctrl-C, and an error names them as the
/// user knows them.
pub(crate) fn watch(
    work: impl FnOnce(&mut Archives, &Watcher) -> anyhow::Result<u8>,
) -> anyhow::Result<u8> {
    Watcher::watch(|watcher| {
        let mut archives = Archives::new(|| watcher.may_continue().is_err());
        let status = work(&mut archives, watcher);
        if let Some(name) = archives.origins().doubtful_name() {
            watcher.tell(&say!(words(), "note-doubtful-names", name));
        }
        status.map_err(|error| anyhow!(archives.origins().text(console::worded(&error))))
    })
}

/// The real place of the user's tests. Entries that could not be unpacked get a note.
pub(crate) fn tests(path: &Path, archives: &mut Archives) -> anyhow::Result<PathBuf> {
    let real = archives.resolve(path)?;
    let skipped = archives
        .skipped(&real)
        .iter()
        .map(|(path, reason)| (path.clone(), Unused::NotUnpacked(*reason)));
    note_left_out(&LeftOut(skipped.filter(|_| real.is_dir()).collect()), archives);
    Ok(real)
}

pub(crate) fn note_left_out(left_out: &LeftOut, archives: &Archives) {
    if !left_out.0.is_empty() {
        console::note(notes::render(&Note::LeftOut(left_out.clone()), archives.origins(), words()));
    }
}
