//! Replaces a suite only when the new one is complete, and never removes a file that a build did
//! not write.
//!
//! The new suite is staged inside the target folder, so that this works where the folder is the
//! current one or a mount point, or its parent is read-only.

use std::collections::BTreeSet;
use std::fs::{self, File, TryLockError};
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::manifest::{self, Manifest, SOLUTIONS_FOLDER, TESTS_FOLDER};
use crate::{IoError, NewFolders, SuiteError};

const PREFIX: &str = ".nile-staging-";

pub(crate) struct Staging {
    // Fields drop in this order: the staged files go first, so that a new folder is empty by its
    // turn.
    staged: TempDir,
    out: PathBuf,
    _new_folders: NewFolders,
    _lock: Option<File>,
}

impl Staging {
    pub(crate) fn begin(out: &Path) -> Result<Self, SuiteError> {
        if out.exists() && !out.is_dir() {
            return Err(SuiteError::NotAFolder(out.to_owned()));
        }
        let new_folders = NewFolders::make(out).map_err(IoError::at(out))?;
        // Not every system can lock a folder; there, builds are simply not kept apart.
        let lock = File::open(out).ok();
        if let Some(Err(TryLockError::WouldBlock)) = lock.as_ref().map(File::try_lock) {
            return Err(SuiteError::Busy(out.to_owned()));
        }
        check_only_ours(out)?;
        for leftover in entries(out)?.into_iter().filter(|path| is_staging(path)) {
            fs::remove_dir_all(&leftover).map_err(IoError::at(&leftover))?;
        }
        let staged = TempDir::with_prefix_in(PREFIX, out).map_err(IoError::at(out))?;
        Ok(Self { staged, out: out.to_owned(), _new_folders: new_folders, _lock: lock })
    }

    pub(crate) fn path(&self) -> &Path {
        self.staged.path()
    }

    /// Where the file at `staged` will be after [`Self::commit`].
    pub(crate) fn final_place(&self, staged: &Path) -> PathBuf {
        self.out.join(staged.strip_prefix(self.path()).unwrap_or(staged))
    }

    /// Moves the old folders aside and the new suite in, and undoes that if a step fails.
    pub(crate) fn commit(self) -> Result<(), SuiteError> {
        let (out, staged) = (&self.out, self.staged.path());
        check_only_ours(out)?;
        let mut moves = Vec::new();
        for name in [TESTS_FOLDER, SOLUTIONS_FOLDER] {
            if out.join(name).exists() {
                moves.push((out.join(name), staged.join(format!("replaced-{name}"))));
            }
        }
        for name in [TESTS_FOLDER, SOLUTIONS_FOLDER, manifest::FILE_NAME] {
            if staged.join(name).exists() {
                moves.push((staged.join(name), out.join(name)));
            }
        }
        for (done, (from, to)) in moves.iter().enumerate() {
            if let Err(cause) = fs::rename(from, to) {
                for (from, to) in moves[..done].iter().rev() {
                    let _ = fs::rename(to, from);
                }
                return Err(IoError { path: to.clone(), cause }.into());
            }
        }
        Ok(())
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
        ours.extend(manifest.solutions.iter().map(|solution| out.join(&solution.path)));
        for folder in [TESTS_FOLDER, SOLUTIONS_FOLDER].map(|name| out.join(name)) {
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

fn is_staging(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(PREFIX.as_bytes()))
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>, IoError> {
    let listing =
        fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut paths: Vec<PathBuf> = listing.map_err(IoError::at(folder))?;
    paths.sort();
    Ok(paths)
}
