//! The user's suite, or the built-in one, made afresh so that nothing stale can be used.

use std::path::Path;

use anyhow::Context;
use nile_suite::{DEFAULT_SEED, Suite};
use tempfile::TempDir;

use super::Watcher;

pub(super) struct ChosenSuite {
    pub(super) suite: Suite,
    /// Holds the built-in suite's files.
    pub(super) temporary: Option<TempDir>,
}

impl ChosenSuite {
    pub(super) fn load(folder: Option<&Path>, watcher: &Watcher) -> anyhow::Result<Self> {
        match folder {
            Some(folder) => Ok(Self { suite: Suite::load(folder, watcher)?, temporary: None }),
            None => built_in(DEFAULT_SEED, watcher).map(|(suite, folder)| Self { suite, temporary: Some(folder) }),
        }
    }
}

pub(super) fn built_in(seed: u64, watcher: &Watcher) -> anyhow::Result<(Suite, TempDir)> {
    let folder = TempDir::with_prefix("nile-suite-").context("cannot make a temporary folder")?;
    Ok((nile_suite::build(folder.path(), seed, None, watcher)?.suite, folder))
}
