//! The user's suite, or the built-in one, made afresh so that nothing stale can be used.

use std::path::{Path, PathBuf};

use anyhow::ensure;
use nile_judge::{Batch, Judge, Submission};
use nile_problem::{Contest, Subtask};
use nile_report::{notes, say};
use nile_suite::archive::{Archives, Origins, private_folder, temporary_folder};
use nile_suite::{DEFAULT_SEED, Presentation, Progress, Stage, Suite, SuiteError};
use tempfile::TempDir;

use super::Watcher;
use crate::language::words;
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

pub(super) fn presentation_of(
    suite: Option<&Path>,
    archives: &mut Archives,
) -> anyhow::Result<Presentation> {
    match suite {
        Some(path) => Ok(Suite::presentation_in(&archives.resolve(path)?)?),
        None => Ok(Presentation::default()),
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

/// For the argument of `--subtask`.
pub(super) fn check_subtask(subtask: Option<Subtask>, contest: Contest) -> anyhow::Result<()> {
    if let Some(subtask) = subtask {
        ensure!(
            contest.has(subtask),
            say!(words(), "no-such-subtask", subtask, own = words().list(contest.subtasks()))
        );
    }
    Ok(())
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

    /// The first submissions compile while the suite is built or loaded.
    pub(super) fn load_and_compile<'a>(
        &self,
        judge: &'a Judge,
        submissions: &'a [Submission],
        origins: &Origins,
        watcher: &'a Watcher,
    ) -> anyhow::Result<(Suite, Batch<'a>)> {
        let load = || {
            yield_to_compilers();
            let suite = match self {
                Self::BuiltIn { folder, seed } => {
                    nile_suite::built_in(folder.path(), *seed, watcher)
                }
                Self::Users(..) => self.load(watcher),
            };
            watcher.enter(Stage::Compiling, 0);
            suite
        };
        // The archives that they came from must be kept from the compilers too.
        let unpacked = submissions.iter().map(Submission::path).chain([self.folder()]);
        let given: Vec<PathBuf> = unpacked.map(|path| origins.path(path)).collect();
        let private: Vec<&Path> =
            given.iter().map(PathBuf::as_path).chain([self.folder()]).collect();
        let compile = || judge.prepare(submissions, &private, watcher);
        let (batch, suite) = judge.pool().join(compile, load);
        Ok((suite?, batch?))
    }

    /// Prints the suite's notes too.
    pub(super) fn load(&self, watcher: &Watcher) -> Result<Suite, SuiteError> {
        match self {
            Self::Users(folder, origins) => {
                let suite = Suite::load(folder, watcher)?;
                watcher.clear();
                for note in suite.notes() {
                    console::note(notes::render(&note, origins, words()));
                }
                Ok(suite)
            }
            Self::BuiltIn { folder, seed } => {
                Ok(nile_suite::build(folder.path(), *seed, watcher)?.suite)
            }
        }
    }
}

/// A compiler uses one core, so whatever slows it down leaves the others idle at the end. Only Linux
/// has a priority for each thread, which new threads inherit.
fn yield_to_compilers() {
    #[cfg(target_os = "linux")]
    let _ = rustix::process::nice(7);
}
