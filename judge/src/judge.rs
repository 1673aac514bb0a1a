//! The way in: a judge, and what all its calls share.

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use nile_suite::archive::{TemporaryFolderError, is_archive, private_folder, temporary_folder};
use nile_suite::{Checksum, Progress, Suite};
use tempfile::TempDir;
use walkdir::WalkDir;

use crate::batch::Batch;
use crate::execute::{Machine, Pool, ThisMachine, Worker, Workspace, open_folder_around};
use crate::languages::{Cache, HeaderFor, SetUp, Toolchains, set_up_installed};
use crate::store::Store;
use crate::{JudgeError, Judgement, Selection, Settings, Submission};

/// The name of the scores among the saved results.
const SCORES: &[u8] = b"scores";

/// Judges submissions. It leaves no process behind, and no file outside [`Settings::cache`] and
/// [`Settings::keep`].
pub struct Judge {
    settings: Settings,
    machine: Box<dyn Machine>,
    set_up: SetUp,
    pool: Pool,
    cache: Option<Arc<Cache>>,
    store: Option<Store>,
    folder: TempDir,
}

impl Judge {
    /// Fails if this system cannot run submissions as `settings` demand.
    pub fn new(settings: Settings) -> Result<Self, JudgeError> {
        nile_sandbox::check_support(settings.confine)?;
        let machine = ThisMachine { supervisor: settings.supervisor.clone() };
        Self::on(Box::new(machine), set_up_installed, settings, &temporary_folder())
    }

    pub(crate) fn on(
        machine: Box<dyn Machine>,
        set_up: SetUp,
        settings: Settings,
        temporary: &Path,
    ) -> Result<Self, JudgeError> {
        let parent = plain_temporary_folder(temporary).map_err(TemporaryFolderError::new)?;
        let folder = private_folder(&parent, "nile-judge-")?;
        let cache = match &settings.cache {
            // MinGW cannot be relied on to load a precompiled header.
            Some(cache) if cfg!(unix) => Cache::open(cache, folder.path()).map(Arc::new),
            _ => None,
        };
        let store = settings.keep.as_deref().map(|keep| open_store(keep, &settings)).transpose()?;
        Ok(Self { pool: Pool::new(settings.jobs), settings, machine, set_up, cache, store, folder })
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// What its compilers and programs run on.
    pub fn pool(&self) -> &Pool {
        &self.pool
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
        self.prepare(submissions, &folders, progress)?.score(suite, selection)
    }

    /// The first half of [`Self::judge`], which needs no tests yet: it compiles the first
    /// submissions.
    ///
    /// The tests will be in `test_folders`, which must exist, so that they can be kept from the
    /// compilers. Such a path may also be a file, or lead into an archive.
    pub fn prepare<'a>(
        &'a self,
        submissions: &'a [Submission],
        test_folders: &[&Path],
        progress: &'a dyn Progress,
    ) -> Result<Batch<'a>, JudgeError> {
        let mut workspace = self.workspace(progress)?;
        for path in test_folders.iter().copied().chain(submissions.iter().map(Submission::path)) {
            workspace.private.extend(places_of(path));
        }
        Batch::prepare(submissions, self.toolchains(), workspace)
    }

    /// What [`Self::keep_scores`] has saved in [`Settings::keep`], with any build of the toolkit.
    pub fn kept_scores(&self, progress: &dyn Progress) -> BTreeMap<String, u32> {
        let kept = self.store.as_ref().and_then(|store| store.read(Checksum::of(SCORES), progress));
        kept.unwrap_or_default()
    }

    /// Adds them to those that are there. They are only for telling what has changed.
    pub fn keep_scores(&self, scores: BTreeMap<String, u32>, progress: &dyn Progress) {
        let (Some(store), mut kept) = (&self.store, self.kept_scores(progress)) else { return };
        if scores.iter().any(|(name, points)| kept.get(name) != Some(points)) {
            kept.extend(scores);
            store.write(Checksum::of(SCORES), &kept, progress);
        }
    }

    /// Whether a submission so far would have compiled faster after [`Self::precompile`].
    pub fn wants_precompiling(&self) -> bool {
        self.cache.as_ref().is_some_and(|cache| cache.was_missed(HeaderFor::Judging))
    }

    /// The same for [`Self::precompile_checks`].
    pub fn wants_precompiling_checks(&self) -> bool {
        self.cache.as_ref().is_some_and(|cache| cache.was_missed(HeaderFor::Checks))
    }

    /// Puts `bits/stdc++.h` into [`Settings::cache`], precompiled for this compiler and these
    /// flags.
    ///
    /// That takes several seconds, so the judge does it by itself only for a class that is large
    /// enough to gain from it. Nothing happens if the header is there, the disk is nearly full, or
    /// another process is writing to the cache.
    pub fn precompile(&self, progress: &dyn Progress) -> Result<(), JudgeError> {
        self.fill_cache(HeaderFor::Judging, progress)
    }

    /// As [`Self::precompile`], for the builds with [`Checks::Thorough`](crate::Checks::Thorough).
    pub fn precompile_checks(&self, progress: &dyn Progress) -> Result<(), JudgeError> {
        self.fill_cache(HeaderFor::Checks, progress)
    }

    fn fill_cache(&self, header: HeaderFor, progress: &dyn Progress) -> Result<(), JudgeError> {
        self.toolchains().precompile(header, &mut Worker::start(&self.workspace(progress)?)?)
    }

    fn toolchains(&self) -> Toolchains {
        Toolchains::new(self.set_up, self.cache.clone())
    }

    fn workspace<'a>(&'a self, progress: &'a dyn Progress) -> io::Result<Workspace<'a>> {
        let parent = self.folder.path();
        let mut private = BTreeSet::from([parent.to_owned()]);
        private.extend(self.cache.as_ref().map(|cache| cache.folder().to_owned()));
        private.extend(self.store.as_ref().map(|store| store.folder().to_owned()));
        Ok(Workspace {
            settings: &self.settings,
            machine: &*self.machine,
            pool: &self.pool,
            progress,
            store: self.store.as_ref(),
            private,
            folder: TempDir::new_in(parent)?,
        })
    }
}

fn open_store(folder: &Path, settings: &Settings) -> Result<Store, JudgeError> {
    // The folder may not exist yet, and must not be made in such a place.
    let absolute = std::path::absolute(folder)?;
    let place = absolute.ancestors().find_map(|outer| outer.canonicalize().ok());
    match place.and_then(|place| open_folder_around(&place, settings)) {
        Some(open) => Err(JudgeError::ResultsExposed(open)),
        None => Store::open(folder),
    }
}

/// Where the files at `path` really are: there or in the archive around it, and wherever a link
/// among them leads.
fn places_of(path: &Path) -> Vec<PathBuf> {
    let path = path.ancestors().find(|outer| is_archive(outer)).unwrap_or(path);
    let entries = WalkDir::new(path).follow_links(true).into_iter().flatten();
    let links = entries.filter(|entry| entry.depth() == 0 || entry.path_is_symlink());
    links.flat_map(|entry| entry.path().canonicalize()).collect()
}

/// On Windows the user's own folder may have no name that MinGW can open. Then the one that all
/// users share is taken.
fn plain_temporary_folder(users: &Path) -> io::Result<PathBuf> {
    let folder = nile_sandbox::plain_path(users)?;
    if cfg!(windows)
        && !folder.as_os_str().is_ascii()
        && let Some(shared) = std::env::var_os("ProgramData")
        && TempDir::new_in(&shared).is_ok()
    {
        return Ok(shared.into());
    }
    Ok(folder)
}
