//! Judging in two steps, so that the tests can be built or loaded while the compilers run.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use nile_problem::text;
use nile_sandbox::{SYSTEM_PATHS, TOOL_PATHS, can_be_opened_to_a_job};
use nile_suite::{IoError, Stage, Suite, Test};

use crate::early_build::EarlyBuild;
use crate::execute::{Program, TestInput, Worker, Workspace};
use crate::score::Schedule;
use crate::subject::Subject;
use crate::toolchain::Toolchains;
use crate::{CompileFailure, Decision, JudgeError, Judgement, Selection, Submission};

/// Submissions that wait for their tests, from [`Judge::prepare`](crate::Judge::prepare).
pub struct Batch<'a> {
    /// Every stage sees each file as it was when the batch began.
    submissions: Vec<Submission>,
    /// For the first submissions.
    ahead: Vec<Result<Arc<Program>, CompileFailure>>,
    early_builds: Vec<EarlyBuild>,
    toolchains: Toolchains,
    workspace: Workspace<'a>,
}

impl<'a> Batch<'a> {
    /// Compiles one submission for each job. For a large class, the first job also fills the cache.
    pub(crate) fn prepare(
        given: &[Submission],
        toolchains: Toolchains,
        workspace: Workspace<'a>,
    ) -> Result<Self, JudgeError> {
        let mut submissions = Vec::new();
        for (index, submission) in given.iter().enumerate() {
            submissions.push(submission.copied_to(workspace.path().join(format!("{index}.copy"))));
        }
        let first: Vec<_> =
            submissions.iter().take(workspace.settings.jobs.get()).enumerate().collect();
        let compiled = workspace.pool.map(&first, |&(index, submission)| {
            let worker = &mut Worker::start(&workspace)?;
            if index == 0 {
                // Without the cache, compiling is only slower. Any other fault shows again there.
                let _ = toolchains.precompile_for(&submissions, worker);
            }
            Ok(toolchains.compile(submission, worker).map(Arc::new))
        });
        let ahead = compiled.into_iter().collect::<Result<_, JudgeError>>()?;
        workspace.progress.may_continue()?;
        let early_builds = submissions.iter().map(|_| EarlyBuild::default()).collect();
        Ok(Self { submissions, ahead, early_builds, toolchains, workspace })
    }

    /// Compiles the other submissions too, and keeps their programs for whatever follows the score.
    pub fn compile_all(&mut self) -> Result<(), JudgeError> {
        let rest = &self.submissions[self.ahead.len()..];
        self.workspace.progress.enter(Stage::Compiling, 0);
        let compiled = self.workspace.pool.map(rest, |submission| {
            let worker = &mut Worker::start(&self.workspace)?;
            self.toolchains.compile(submission, worker).map(Arc::new)
        });
        self.ahead.extend(compiled);
        Ok(self.workspace.progress.may_continue()?)
    }

    /// The second half of [`Judge::judge`](crate::Judge::judge). The batch stays for experiments.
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
        self.score_and_tell(suite, selection, &|_| {})
    }

    /// As [`Self::score_until_interrupted`], and `tell` hears of each subtask as it is decided.
    pub fn score_and_tell(
        &self,
        suite: &Suite,
        selection: Selection,
        tell: &(dyn Fn(Decision) + Sync),
    ) -> Result<Vec<Result<Judgement, JudgeError>>, JudgeError> {
        let (subjects, workspace) = (self.subjects(), &self.workspace);
        let mut inputs = Vec::new();
        for test in suite.tests() {
            if selection.includes(test) {
                let file = canonical_input(test, inputs.len(), workspace)?;
                inputs.push(TestInput { test, file });
            }
        }
        workspace.progress.enter(Stage::Judging, subjects.len() * inputs.len());
        let schedule = Schedule::new(&subjects, &inputs, selection, suite.contest(), tell);
        let most_at_once = subjects.len() * inputs.len().max(1);
        Worker::on_each_job(workspace, most_at_once, |worker| schedule.work(worker))?;
        Ok(schedule.into_results())
    }

    /// One for each submission, in order.
    pub fn subjects(&self) -> Vec<Subject<'_>> {
        let Self { submissions, ahead, early_builds, toolchains, workspace } = self;
        let mut subjects = Vec::new();
        for (index, submission) in submissions.iter().enumerate() {
            let (ahead, early_build) = (ahead.get(index), &early_builds[index]);
            subjects.push(Subject { submission, ahead, early_build, toolchains, workspace });
        }
        subjects
    }
}

/// Submissions always get the canonical form: the test's own file if it is that and the sandbox can
/// open it, or else a copy.
fn canonical_input(
    test: &Test,
    index: usize,
    workspace: &Workspace,
) -> Result<PathBuf, JudgeError> {
    let path = test.path.canonicalize().map_err(IoError::at(&test.path))?;
    for open in SYSTEM_PATHS.iter().chain(TOOL_PATHS).map(Path::new) {
        if workspace.settings.confine && path.starts_with(open) {
            return Err(JudgeError::TestsExposed(open.to_owned()));
        }
    }
    if test.is_canonical && (!workspace.settings.confine || can_be_opened_to_a_job(&path)) {
        return Ok(path);
    }
    let copy = workspace.path().join(format!("{index}.in"));
    fs::write(&copy, text::input_bytes(&test.read()?)).map_err(IoError::at(&copy))?;
    Ok(copy)
}
