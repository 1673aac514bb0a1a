//! Judging in two steps, so that the tests can be built or loaded while the compilers run.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use nile_problem::text;
use nile_sandbox::{SYSTEM_PATHS, TOOL_PATHS};
use nile_suite::{IoError, Stage, Suite, Test};

use crate::error::CompileFailure;
use crate::execute::program::Program;
use crate::execute::worker::{Worker, in_parallel};
use crate::execute::workspace::Workspace;
use crate::score::schedule::Schedule;
use crate::subject::Subject;
use crate::toolchain::Toolchains;
use crate::{JudgeError, Judgement, Selection, Submission};

/// Submissions that wait for their tests, from [`Judge::prepare`](crate::Judge::prepare).
pub struct Batch<'a> {
    submissions: &'a [Submission],
    /// For the first submissions.
    ahead: Vec<Result<Arc<Program>, CompileFailure>>,
    toolchains: Toolchains,
    workspace: Workspace<'a>,
}

impl<'a> Batch<'a> {
    /// Compiles one submission for each job. For a large class, the first job also fills the cache.
    pub(crate) fn prepare(
        submissions: &'a [Submission],
        workspace: Workspace<'a>,
    ) -> Result<Self, JudgeError> {
        let (toolchains, count) =
            (Toolchains::new(), workspace.settings.jobs.get().min(submissions.len()));
        let compile = |index, worker: &mut Worker| {
            if index == 0 {
                // Without the cache, compiling is only slower. Any other fault shows again there.
                let _ = toolchains.precompile_for(submissions, worker);
            }
            toolchains.compile(&submissions[index], worker).map(Arc::new)
        };
        let ahead = in_parallel(&workspace, count, compile)?;
        workspace.progress.may_continue()?;
        Ok(Self { submissions, ahead, toolchains, workspace })
    }

    /// As [`Judge::judge`](crate::Judge::judge).
    pub fn judge(
        self,
        suite: &Suite,
        selection: Selection,
    ) -> Result<Vec<Result<Judgement, JudgeError>>, JudgeError> {
        self.score(suite, selection)
    }

    /// As [`Self::judge`], but the batch stays for experiments.
    pub fn score(
        &self,
        suite: &Suite,
        selection: Selection,
    ) -> Result<Vec<Result<Judgement, JudgeError>>, JudgeError> {
        let results = self.score_until_interrupted(suite, selection)?;
        self.workspace.progress.may_continue()?;
        Ok(results)
    }

    /// As [`Self::score`], but an interruption costs only the unfinished results, which are
    /// [`JudgeError::Interrupted`].
    pub fn score_until_interrupted(
        &self,
        suite: &Suite,
        selection: Selection,
    ) -> Result<Vec<Result<Judgement, JudgeError>>, JudgeError> {
        let (subjects, workspace) = (self.subjects(), &self.workspace);
        let tests: Vec<&Test> =
            suite.tests().iter().filter(|test| selection.includes(test)).collect();
        let input = |(index, test): (usize, &&Test)| canonical_input(test, index, workspace);
        let inputs: Vec<PathBuf> = tests.iter().enumerate().map(input).collect::<Result<_, _>>()?;

        workspace.progress.enter(Stage::Judging, subjects.len() * tests.len());
        let schedule = Schedule::new(&subjects, &tests, &inputs, selection);
        let count = workspace.settings.jobs.get().min(subjects.len() * tests.len().max(1));
        in_parallel(workspace, count, |_, worker| schedule.work(worker))?;
        Ok(schedule.into_results())
    }

    /// One for each submission, in order.
    pub fn subjects(&self) -> Vec<Subject<'_>> {
        let Self { submissions, ahead, toolchains, workspace } = self;
        let subject = |(index, submission)| Subject {
            submission,
            ahead: ahead.get(index),
            toolchains,
            workspace,
        };
        submissions.iter().enumerate().map(subject).collect()
    }
}

/// Submissions always get the canonical form: the test's own file if it is that, or else a copy.
fn canonical_input(
    test: &Test,
    index: usize,
    workspace: &Workspace,
) -> Result<PathBuf, JudgeError> {
    let path = test.path.canonicalize().map_err(IoError::at(&test.path))?;
    let mut open = SYSTEM_PATHS.iter().chain(TOOL_PATHS).map(Path::new);
    if let Some(open) = open.find(|open| workspace.settings.confine && path.starts_with(open)) {
        return Err(JudgeError::TestsExposed(open.to_owned()));
    }
    if test.is_canonical {
        return Ok(path);
    }
    let copy = workspace.path().join(format!("{index}.in"));
    fs::write(&copy, text::input_bytes(&test.read()?)).map_err(IoError::at(&copy))?;
    Ok(copy)
}
