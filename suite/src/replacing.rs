//! Replaces a suite only when the new one is complete, and never removes a file that a build did
//! not write.
//!
//! The new suite is staged inside the target folder, so that this works where the folder is the
//! current one or a mount point, or its parent is read-only.

use std::collections::BTreeSet;
use std::fs::{File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};

use fs_err as fs;

use crate::manifest::{self, Manifest, SOLUTIONS_FOLDER, STATEMENT_FOLDER, TESTS_FOLDER};
use crate::staging::is_staging;
use crate::{Staging, SuiteError, WriteError};

const FOLDERS: [&str; 3] = [TESTS_FOLDER, SOLUTIONS_FOLDER, STATEMENT_FOLDER];

pub(crate) struct Replacement {
    staging: Staging,
    out: PathBuf,
    _lock: Option<File>,
}

impl Replacement {
    pub(crate) fn begin(out: &Path) -> Result<Self, SuiteError> {
        if out.exists() && !out.is_dir() {
            return Err(SuiteError::NotAFolder(out.to_owned()));
        }
        let staging = Staging::inside(out).map_err(WriteError::at(out))?;
        // Not every system can lock a folder; there, builds are simply not kept apart.
        let lock = File::open(out).ok();
        if let Some(Err(TryLockError::WouldBlock)) = lock.as_ref().map(File::try_lock) {
            return Err(SuiteError::Busy(out.to_owned()));
        }
        check_only_ours(out)?;
        for path in entries(out)? {
            // A build that was killed has left it.
            if is_staging(&path) && path.file_name() != staging.path().file_name() {
                fs::remove_dir_all(path)?;
            }
        }
        Ok(Self { staging, out: out.to_owned(), _lock: lock })
    }

    pub(crate) fn path(&self) -> &Path {
        self.staging.path()
    }

    /// Where the file at `staged` will be after [`Self::commit`].
    pub(crate) fn final_place(&self, staged: &Path) -> PathBuf {
        self.out.join(staged.strip_prefix(self.path()).unwrap_or(staged))
    }

    pub(crate) fn commit(self) -> Result<(), SuiteError> {
        check_only_ours(&self.out)?;
        let new = [&FOLDERS[..], &[manifest::FILE_NAME]].concat();
        let placed = self.staging.place(&FOLDERS, &new);
        Ok(placed.map_err(WriteError::at(&self.out))?)
    }
}

fn check_only_ours(out: &Path) -> Result<(), SuiteError> {
    let mut ours = BTreeSet::new();
    let mut present = entries(out)?;
    if let Some(manifest) = Manifest::read(out)? {
        ours.insert(out.join(manifest::FILE_NAME));
        for test in &manifest.tests {
            let input = out.join(test.path());
            ours.extend([input.with_extension("ans"), input]);
        }
        ours.extend(manifest.own_files().map(|file| out.join(&file.path)));
        for folder in FOLDERS.map(|name| out.join(name)) {
            if folder.is_dir() {
                present.retain(|path| *path != folder);
                present.extend(entries(&folder)?);
            }
        }
    }
    let is_ours = |path: &Path| {
        (ours.contains(path) && !path.is_dir()) || (is_staging(path) && path.parent() == Some(out))
    };
    present
        .into_iter()
        .find(|path| !is_ours(path))
        .map_or(Ok(()), |path| Err(SuiteError::InTheWay(path)))
}

fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let listing = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths: Vec<PathBuf> = listing.collect::<io::Result<_>>()?;
    paths.sort();
    Ok(paths)
}
