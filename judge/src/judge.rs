//! The judge: its workspace, its toolchains, and the workers that share out the submissions.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, thread};

use nile_problem::text;
use nile_sandbox::{SYSTEM_PATHS, TOOL_PATHS};
use nile_suite::{IoError, Progress, Suite, Test};
use tempfile::TempDir;

use crate::error::CompileFailure;
use crate::scoring::score;
use crate::stress::{self, Search, StressOutcome};
use crate::toolchain::Toolchains;
use crate::worker::Worker;
use crate::workspace::Workspace;
use crate::{JudgeError, Judgement, Selection, Settings, Submission};

/// Judges submissions. It keeps no result from one call to the next, and leaves no file or process behind.
pub struct Judge {
    settings: Settings,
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
        let folder = temporary.canonicalize().and_then(|folder| builder.prefix("nile-judge-").tempdir_in(folder));
        Ok(Self { settings, folder: folder.map_err(IoError::at(&temporary))? })
    }

    /// The settings that it was made with.
    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// One result for each submission, in order. A submission that cannot be judged does not stop the others.
    pub fn judge(
        &self,
        submissions: &[Submission],
        suite: &Suite,
        selection: Selection,
        progress: &dyn Progress,
    ) -> Result<Vec<Result<Judgement, JudgeError>>, JudgeError> {
        let tests: Vec<&Test> = suite.tests().iter().filter(|test| selection.includes(test)).collect();
        let count = self.settings.jobs.get().min(submissions.len());
        let private = suite.tests().iter().filter_map(|test| test.path.parent());
        let private = private.chain(submissions.iter().map(Submission::path));
        let workspace = Workspace::new(self.folder.path(), &self.settings, progress, private, count > 1)?;
        let (rewritten, toolchains) = (workspace.new_folder()?, Toolchains::new());
        let input =
            |(index, test): (usize, &&Test)| self.canonical_input(test, rewritten.path().join(index.to_string()));
        let inputs: Vec<PathBuf> = tests.iter().enumerate().map(input).collect::<Result<_, _>>()?;

        let start = |_| Worker::start(&workspace);
        let workers: Vec<Worker> = (0..count).map(start).collect::<Result<_, _>>()?;

        progress.begin("judging", submissions.len() * tests.len());
        let next = AtomicUsize::new(0);
        let work = |mut worker: Worker| {
            let mut results = Vec::new();
            while let index = next.fetch_add(1, Ordering::Relaxed)
                && let Some(submission) = submissions.get(index)
                && progress.may_continue().is_ok()
            {
                let compiled = toolchains.compile(submission, &mut worker);
                let judgement =
                    score(compiled, &tests, &inputs, selection, self.settings.limits, &mut worker, progress).and_then(
                        |judgement| match judgement.failure {
                            Some(_) => toolchains.check_health(submission, &mut worker).map(|()| judgement),
                            None => Ok(judgement),
                        },
                    );
                results.push((index, judgement));
            }
            results
        };
        let mut results: Vec<_> = thread::scope(|scope| {
            let threads: Vec<_> = workers.into_iter().map(|worker| scope.spawn(|| work(worker))).collect();
            threads
                .into_iter()
                .flat_map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
                .collect()
        });
        progress.may_continue()?;
        results.sort_by_key(|&(index, _)| index);
        Ok(results.into_iter().map(|(_, judgement)| judgement).collect())
    }

    /// Looks for an input that `submission` fails on, and shrinks it.
    pub fn stress(
        &self,
        submission: &Submission,
        search: Search,
        progress: &dyn Progress,
    ) -> Result<StressOutcome, JudgeError> {
        let workspace = Workspace::new(self.folder.path(), &self.settings, progress, [], false)?;
        let (mut worker, toolchains) = (Worker::start(&workspace)?, Toolchains::new());
        progress.begin("compiling", 0);
        let outcome = match toolchains.compile(submission, &mut worker) {
            Ok(program) => stress::run(&program, search, &mut worker).and_then(|outcome| match outcome {
                StressOutcome::Failed(_) => toolchains.check_health(submission, &mut worker).map(|()| outcome),
                _ => Ok(outcome),
            }),
            Err(CompileFailure::Refused(words)) => Ok(StressOutcome::CompileError(words)),
            Err(CompileFailure::Judge(error)) => Err(error),
        };
        progress.may_continue()?;
        outcome
    }

    /// Submissions always get the canonical form: the test's own file if it is that, or else a copy at `spare`.
    fn canonical_input(&self, test: &Test, spare: PathBuf) -> Result<PathBuf, JudgeError> {
        let path = test.path.canonicalize().map_err(IoError::at(&test.path))?;
        if let Some(open) = SYSTEM_PATHS
            .iter()
            .chain(TOOL_PATHS)
            .map(Path::new)
            .find(|open| self.settings.confine && path.starts_with(open))
        {
            return Err(JudgeError::TestsExposed(open.to_owned()));
        }
        if test.is_canonical {
            return Ok(path);
        }
        fs::write(&spare, text::input_bytes(&test.read()?)).map_err(IoError::at(&spare))?;
        Ok(spare)
    }
}
