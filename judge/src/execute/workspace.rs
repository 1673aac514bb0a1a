//! What the workers of one call share.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use nile_suite::{IoError, Progress};
use tempfile::TempDir;

use crate::Settings;
use crate::toolchain::cache::Cache;

pub(crate) struct Workspace<'a> {
    pub(crate) settings: &'a Settings,
    pub(crate) cache: Option<&'a Cache>,
    pub(crate) progress: &'a dyn Progress,
    /// Stays out of a compiler's reach, even inside a folder of headers.
    pub(crate) private: BTreeSet<PathBuf>,
    folder: TempDir,
}

impl<'a> Workspace<'a> {
    /// Makes a folder in `parent`, which is private too, as is the cache.
    pub(crate) fn new<'p>(
        parent: &Path,
        settings: &'a Settings,
        cache: Option<&'a Cache>,
        progress: &'a dyn Progress,
        private: impl IntoIterator<Item = &'p Path>,
    ) -> Result<Self, IoError> {
        let folder = TempDir::new_in(parent).map_err(IoError::at(parent))?;
        let mut private: BTreeSet<_> =
            private.into_iter().filter_map(|path| path.canonicalize().ok()).collect();
        private.extend(cache.map(Cache::folder).into_iter().chain([parent]).map(Path::to_owned));
        Ok(Self { settings, cache, progress, private, folder })
    }

    pub(crate) fn path(&self) -> &Path {
        self.folder.path()
    }

    pub(crate) fn new_folder(&self) -> Result<TempDir, IoError> {
        TempDir::new_in(self.path()).map_err(IoError::at(self.path()))
    }
}
