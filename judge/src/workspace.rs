//! What the workers of one call share.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::RwLock;

use nile_suite::{IoError, Progress};
use tempfile::TempDir;

use crate::Settings;

pub(crate) struct Workspace<'a> {
    pub(crate) settings: &'a Settings,
    pub(crate) progress: &'a dyn Progress,
    /// Stays out of a compiler's reach, even inside a folder of headers.
    pub(crate) private: BTreeSet<PathBuf>,
    /// Is there if jobs run in parallel. Each holds it for reading, or for writing to run alone.
    pub(crate) cores: Option<RwLock<()>>,
    folder: TempDir,
}

impl<'a> Workspace<'a> {
    /// Makes a folder in `parent`, which is private too.
    pub(crate) fn new<'p>(
        parent: &'p Path,
        settings: &'a Settings,
        progress: &'a dyn Progress,
        private: impl IntoIterator<Item = &'p Path>,
        is_parallel: bool,
    ) -> Result<Self, IoError> {
        let folder = TempDir::new_in(parent).map_err(IoError::at(parent))?;
        let private = private.into_iter().chain([parent]).filter_map(|path| path.canonicalize().ok()).collect();
        Ok(Self { settings, progress, private, cores: is_parallel.then(RwLock::default), folder })
    }

    pub(crate) fn path(&self) -> &Path {
        self.folder.path()
    }

    pub(crate) fn new_folder(&self) -> Result<TempDir, IoError> {
        TempDir::new_in(self.path()).map_err(IoError::at(self.path()))
    }
}
