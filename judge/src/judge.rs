//! The way in: judging and stress-testing.

use std::io;
use std::path::{Path, PathBuf};

use nile_suite::{IoError, Progress, Stage, Suite};
use tempfile::TempDir;

use crate::execute::worker::Worker;
use crate::execute::workspace::Workspace;
use crate::stress::outcome::{StressOutcome, StressResult};
use crate::stress::search::Search;
use crate::toolchain::Toolchains;
use crate::toolchain::cache::Cache;
use crate::{Batch, JudgeError, Judgement, Selection, Settings, Submission};

/// Judges submissions. It keeps no result from one call to the next, and leaves no process behind,
/// and no file outside [`Settings::cache`].
pub struct Judge {
    settings: Settings,
    cache: Option<Cache>,
    folder: TempDir,
}

impl Judge {
    /// Fails if this system cannot run submissions as `settings` demand.
    pub fn new(settings: Settings) -> Result<Self, JudgeError> {
        nile_sandbox::check_support(settings.confine)?;
        let temporary = std::env::temp_dir();
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        let folder = plain_temporary_folder(&temporary)
            .and_then(|folder| builder.prefix("nile-judge-").tempdir_in(folder));
        let folder = folder.map_err(IoError::at(&temporary))?;
        // MinGW cannot be relied on to load a precompiled header.
        let cache = settings
            .cache
            .as_ref()
            .filter(|_| cfg!(unix))
            .and_then(|cache| Cache::open(cache, folder.path()));
        Ok(Self { settings, cache, folder })
    }

    /// The settings that it was made with.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// One result for each submission, in order. A submission that cannot be judged does not stop
    /// the others.
    ///
    /// Apart from the measured time and memory, the results do not depend on [`Settings::jobs`].
    pub fn judge(
        &self,
        submissions: &[Submission],
        suite: &Suite,
        selection: Selection,
        progress: &dyn Progress,
    ) -> Result<Vec<Result<Judgement, JudgeError>>, JudgeError> {
        let folders: Vec<&Path> =
            suite.tests().iter().filter_map(|test| test.path.parent()).collect();
        self.prepare(submissions, &folders, progress)?.judge(suite, selection)
    }

    /// The first half of [`Self::judge`], which needs no tests yet: it compiles the first
    /// submissions.
    ///
    /// The tests will be in `test_folders`, which must exist, so that they can be kept from the
    /// compilers.
    pub fn prepare<'a>(
        &'a self,
        submissions: &'a [Submission],
        test_folders: &[&Path],
        progress: &'a dyn Progress,
    ) -> Result<Batch<'a>, JudgeError> {
        let private = test_folders.iter().copied().chain(submissions.iter().map(Submission::path));
        Batch::prepare(submissions, self.workspace(progress, private)?)
    }

    /// Looks for an input that `submission` fails on, with [`Settings::jobs`] cases at once, and
    /// shrinks it.
    pub fn stress(
        &self,
        submission: &Submission,
        search: Search,
        progress: &dyn Progress,
    ) -> Result<StressOutcome, JudgeError> {
        Ok(self.stress_in_detail(submission, search, progress)?.outcome)
    }

    /// As [`Self::stress`], with what else the runs showed.
    pub fn stress_in_detail(
        &self,
        submission: &Submission,
        search: Search,
        progress: &dyn Progress,
    ) -> Result<StressResult, JudgeError> {
        progress.enter(Stage::Compiling, 0);
        self.prepare(std::slice::from_ref(submission), &[], progress)?.subjects()[0].stress(search)
    }

    /// Whether a submission so far would have compiled faster after [`Self::precompile`].
    pub fn wants_precompiling(&self) -> bool {
        self.cache.as_ref().is_some_and(Cache::was_missed)
    }

    /// Puts `bits/stdc++.h` into [`Settings::cache`], precompiled for this compiler and these
    /// flags.
    ///
    /// That takes several seconds, so the judge does it by itself only for a class that is large
    /// enough to gain from it. Nothing happens if the header is there, the disk is nearly full, or
    /// another process is writing to the cache.
    pub fn precompile(&self, progress: &dyn Progress) -> Result<(), JudgeError> {
        Toolchains::new().precompile(&mut Worker::start(&self.workspace(progress, [])?)?)
    }

    fn workspace<'a, 'p>(
        &'a self,
        progress: &'a dyn Progress,
        private: impl IntoIterator<Item = &'p Path>,
    ) -> Result<Workspace<'a>, IoError> {
        Workspace::new(self.folder.path(), &self.settings, self.cache.as_ref(), progress, private)
    }
}

/// On Windows the user's own folder may have no name that MinGW can open. Then the one that all
/// users share is taken.
fn plain_temporary_folder(users: &Path) -> io::Result<PathBuf> {
    let folder = nile_sandbox::plain_path(users)?;
    let shared =
        std::env::var_os("ProgramData").filter(|_| cfg!(windows) && !folder.as_os_str().is_ascii());
    Ok(shared.map(PathBuf::from).filter(|shared| TempDir::new_in(shared).is_ok()).unwrap_or(folder))
}
