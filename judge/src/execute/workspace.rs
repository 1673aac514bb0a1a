//! What the workers of one call share.

use std::collections::BTreeSet;
use std::io;
use std::path::{Path, PathBuf};

use nile_suite::Progress;
use tempfile::TempDir;

use super::machine::Machine;
use super::pool::Pool;
use crate::Settings;
use crate::store::Store;

pub(crate) struct Workspace<'a> {
    pub(crate) settings: &'a Settings,
    pub(crate) machine: &'a dyn Machine,
    pub(crate) pool: &'a Pool,
    pub(crate) progress: &'a dyn Progress,
    pub(crate) store: Option<&'a Store>,
    /// Stays out of a compiler's reach, even inside a folder of headers.
    pub(crate) private: BTreeSet<PathBuf>,
    pub(crate) folder: TempDir,
}

impl Workspace<'_> {
    pub(crate) fn path(&self) -> &Path {
        self.folder.path()
    }

    pub(crate) fn new_folder(&self) -> io::Result<TempDir> {
        TempDir::new_in(self.path())
    }
}
