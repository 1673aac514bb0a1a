//! The user's suite, or the built-in one, made afresh so that nothing stale can be used.

use std::path::Path;

use anyhow::Context;
use nile_suite::{Suite, SuiteError};
use tempfile::TempDir;

use super::Watcher;

pub(super) enum SuiteChoice<'a> {
    Users(&'a Path),
    /// Its files last as long as this does.
    BuiltIn {
        folder: TempDir,
        seed: u64,
    },
}

impl<'a> SuiteChoice<'a> {
    pub(super) fn new(folder: Option<&'a Path>, seed: u64) -> anyhow::Result<Self> {
        Ok(match folder {
            Some(folder) => Self::Users(folder),
            None => Self::BuiltIn {
                folder: TempDir::with_prefix("nile-suite-").context("cannot make a temporary folder")?,
                seed,
            },
        })
    }

    pub(super) fn folder(&self) -> &Path {
        match self {
            Self::Users(folder) => folder,
            Self::BuiltIn { folder, .. } => folder.path(),
        }
    }

    pub(super) fn load(&self, watcher: &Watcher) -> Result<Suite, SuiteError> {
        match self {
            Self::Users(folder) => Suite::load(folder, watcher),
            Self::BuiltIn { folder, seed } => Ok(nile_suite::build(folder.path(), *seed, None, watcher)?.suite),
        }
    }
}
