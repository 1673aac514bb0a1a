//! A folder of entries that are slow to make and safe to lose.
//!
//! Readers take no lock, so an entry can vanish while it is in use. One writer at a time adds an
//! entry, and first removes those that were used longest ago. Whatever goes wrong here, the judge
//! goes on without the cache.

use std::cmp::Reverse;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::SystemTime;

use nile_suite::archive::create_private_folder;
use walkdir::WalkDir;

/// Only what is in this folder is ever removed.
const ENTRIES: &str = "precompiled";
const MOST_BYTES: u64 = 512 << 20;
const MOST_ENTRIES: usize = 16;

/// The builds that have a precompiled header.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum HeaderFor {
    Judging,
    /// Only the thorough ones.
    Checks,
}

pub(crate) struct Cache {
    folder: PathBuf,
    /// By [`HeaderFor`].
    was_missed: [AtomicBool; 2],
}

impl Cache {
    /// `own` is any file that this process has made. A folder that someone else could write to is
    /// not used.
    pub(crate) fn open(parent: &Path, own: &Path) -> Option<Self> {
        let folder = parent.join(ENTRIES);
        let folder = create_private_folder(&folder).and_then(|()| folder.canonicalize()).ok()?;
        is_private(&folder, own)?.then(|| Self { folder, was_missed: Default::default() })
    }

    pub(crate) fn folder(&self) -> &Path {
        &self.folder
    }

    pub(crate) fn mark_as_used(entry: &Path) {
        let _ = File::open(entry).and_then(|folder| folder.set_modified(SystemTime::now()));
    }

    /// Whether an entry was wanted that is not there.
    pub(crate) fn was_missed(&self, header: HeaderFor) -> bool {
        self.was_missed[header as usize].load(Ordering::Relaxed)
    }

    pub(crate) fn set_missed(&self, header: HeaderFor, was_missed: bool) {
        self.was_missed[header as usize].store(was_missed, Ordering::Relaxed);
    }

    /// The right to write, until the file is dropped. There is none while another process has it.
    pub(crate) fn lock(&self) -> Option<File> {
        File::create(self.folder.join("lock")).ok().filter(|lock| lock.try_lock().is_ok())
    }

    /// Makes room for an entry of up to `bytes`, and tells whether the disk can spare them. It
    /// needs the lock.
    pub(crate) fn make_room(&self, bytes: u64) -> bool {
        let listing = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let mut entries: Vec<PathBuf> =
            listing.map(|entry| entry.path()).filter(|path| path.is_dir()).collect();
        entries.sort_by_cached_key(|entry| {
            Reverse(entry.metadata().and_then(|metadata| metadata.modified()).ok())
        });
        let mut total = bytes;
        for (index, entry) in entries.iter().enumerate() {
            total += bytes_in(entry);
            if (total > MOST_BYTES || index + 1 >= MOST_ENTRIES)
                && fs::remove_dir_all(entry).is_err()
            {
                return false;
            }
        }
        // As much again stays free, since the judge itself cannot work on a full disk.
        nile_sandbox::free_bytes(&self.folder).is_ok_and(|free| free >= 2 * bytes)
    }
}

fn bytes_in(folder: &Path) -> u64 {
    WalkDir::new(folder)
        .into_iter()
        .flatten()
        .filter_map(|entry| entry.metadata().ok())
        .map(|file| file.len())
        .sum()
}

#[cfg(unix)]
fn is_private(folder: &Path, own: &Path) -> Option<bool> {
    use std::os::unix::fs::MetadataExt;

    let folder = folder.metadata().ok()?;
    Some(folder.uid() == own.metadata().ok()?.uid() && folder.mode() & 0o022 == 0)
}

#[cfg(not(unix))]
fn is_private(_folder: &Path, _own: &Path) -> Option<bool> {
    Some(true)
}
