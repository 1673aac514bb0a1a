//! The user's suite, or the built-in one, made afresh so that nothing stale can be used.

use std::path::{Path, PathBuf};

use nile_archive::{Archives, Origins, private_folder, temporary_folder};
use nile_problem::Contest;
use nile_suite::{DEFAULT_SEED, Suite, SuiteError};
use tempfile::TempDir;

use super::Watcher;
use crate::{console, unpacking};

pub(super) const SUITE_HELP: &str =
    "A built suite, a package, or any folder or .zip of tests [default: the built-in suite]";

/// That of the user's suite, which decides the limits before any test is read.
pub(super) fn contest_of(suite: Option<&Path>, archives: &mut Archives) -> anyhow::Result<Contest> {
    match suite {
        Some(path) => Ok(Suite::contest_in(&archives.resolve(path)?)?),
        None => Ok(Contest::default()),
    }
}

/// As [`contest_of`], for a command that will read no test. Any path would give the IOI's contest,
/// so then the tests must show that it is a suite.
pub(super) fn confirmed_contest_of(
    suite: Option<&Path>,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<Contest> {
    let contest = contest_of(suite, archives)?;
    if suite.is_some() && contest.is_iois() {
        SuiteChoice::new(suite, DEFAULT_SEED, archives)?.load(watcher)?;
    }
    Ok(contest)
}

pub(super) enum SuiteChoice {
    Users(PathBuf, Origins),
    /// Its files last as long as this does.
    BuiltIn {
        folder: TempDir,
        seed: u64,
    },
}

impl SuiteChoice {
    pub(super) fn new(
        path: Option<&Path>,
        seed: u64,
        archives: &mut Archives,
    ) -> anyhow::Result<Self> {
        Ok(match path {
            Some(path) => {
                Self::Users(unpacking::tests(path, archives)?, archives.origins().clone())
            }
            None => {
                Self::BuiltIn { folder: private_folder(&temporary_folder(), "nile-suite-")?, seed }
            }
        })
    }

    pub(super) fn folder(&self) -> &Path {
        match self {
            Self::Users(folder, _) => folder,
            Self::BuiltIn { folder, .. } => folder.path(),
        }
    }

    /// Prints the suite's notes too.
    pub(super) fn load(&self, watcher: &Watcher) -> Result<Suite, SuiteError> {
        match self {
            Self::Users(folder, origins) => {
                let suite = Suite::load(folder, watcher)?;
                watcher.clear();
                for note in suite.notes() {
                    console::note(origins.text(note));
                }
                Ok(suite)
            }
            Self::BuiltIn { folder, seed } => {
                Ok(nile_suite::build(folder.path(), *seed, None, watcher)?.suite)
            }
        }
    }
}
