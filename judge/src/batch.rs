//! Judging in two steps, so that the tests can be built or loaded while the compilers run.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use fs_err as fs;
use nile_problem::text;
use nile_sandbox::can_be_opened_to_a_job;
use nile_suite::{Stage, Suite, Test};

use crate::early_build::EarlyBuild;
use crate::execute::{Program, TestInput, Worker, Workspace, open_folder_around};
use crate::languages::Toolchains;
use crate::saved::{FileChecksums, Saved};
use crate::score::Schedule;
use crate::solution::Solution;
use crate::{CompileFailure, Decision, JudgeError, Judgement, Selection, Submission};

/// Submissions that wait for their tests, from [`Judge::prepare`](crate::Judge::prepare).
pub struct Batch<'a> {
    members: Vec<Member<'a>>,
    toolchains: Toolchains,
    workspace: Workspace<'a>,
}

struct Member<'a> {
    /// Every stage sees its file as it was when the batch began.
    submission: Submission,
    saved: Option<Saved<'a>>,
    ahead: OnceLock<Result<Arc<Program>, CompileFailure>>,
    early_build: EarlyBuild,
}

impl<'a> Batch<'a> {
    /// Compiles one submission for each job, of those without saved results. For a large class, the
    /// first job also fills the cache.
    pub(crate) fn prepare(
        submissions: &[Submission],
        toolchains: Toolchains,
        workspace: Workspace<'a>,
    ) -> Result<Self, JudgeError> {
        let known = FileChecksums::default();
        let numbered = Vec::from_iter(submissions.iter().enumerate());
        let members = workspace.pool.map(&numbered, |&(index, given)| {
            let submission = given.copied_to(workspace.path().join(format!("{index}.copy")));
            let saved = look_up(&submission, &toolchains, &known, &workspace);
            Member { submission, saved, ahead: OnceLock::new(), early_build: EarlyBuild::default() }
        });

        let is_new = |member: &&Member| !member.saved.as_ref().is_some_and(Saved::has_results);
        let new: Vec<&Member> = members.iter().filter(is_new).collect();
        let first = Vec::from_iter(new.iter().take(workspace.settings.jobs.get()).enumerate());
        let started = workspace.pool.map(&first, |&(index, member)| {
            let worker = &mut Worker::start(&workspace)?;
            if index == 0 {
                // Without the cache, compiling is only slower. Any other fault shows again there.
                let sources = Vec::from_iter(new.iter().map(|member| &member.submission));
                let _ = toolchains.precompile_for(&sources, worker);
            }
            member
                .ahead
                .get_or_init(|| toolchains.compile(&member.submission, worker).map(Arc::new));
            Ok(())
        });
        started.into_iter().collect::<Result<(), JudgeError>>()?;
        workspace.progress.may_continue()?;
        Ok(Self { members, toolchains, workspace })
    }

    /// Compiles the other submissions too, and keeps their programs for whatever follows the score.
    pub fn compile_all(&mut self) -> Result<(), JudgeError> {
        self.workspace.progress.enter(Stage::Compiling, 0);
        self.workspace.pool.map(&self.members, |member| {
            member.ahead.get_or_init(|| {
                let worker = &mut Worker::start(&self.workspace)?;
                self.toolchains.compile(&member.submission, worker).map(Arc::new)
            });
        });
        Ok(self.workspace.progress.may_continue()?)
    }

    /// The second half of [`Judge::judge`](crate::Judge::judge). The batch stays for experiments.
    pub fn score(
        &self,
        suite: &Suite,
        selection: Selection,
    ) -> Result<Vec<Result<Judgement, JudgeError>>, JudgeError> {
        let results = self.score_and_tell(suite, selection, &|_| {})?;
        self.workspace.progress.may_continue()?;
        Ok(results)
    }

    /// As [`Self::score`], but an interruption costs only the unfinished results, which are
    /// [`JudgeError::Interrupted`]. `tell` hears of each subtask as it is decided.
    pub fn score_and_tell(
        &self,
        suite: &Suite,
        selection: Selection,
        tell: &(dyn Fn(Decision) + Sync),
    ) -> Result<Vec<Result<Judgement, JudgeError>>, JudgeError> {
        let (solutions, workspace) = (self.solutions(), &self.workspace);
        let mut inputs = Vec::new();
        for test in suite.tests() {
            if selection.includes(test) {
                let file = canonical_input(
                    test,
                    workspace.path().join(format!("{}.in", inputs.len())),
                    workspace,
                )?;
                inputs.push(TestInput { test, file });
            }
        }
        workspace.progress.enter(Stage::Judging, solutions.len() * inputs.len());
        let schedule = Schedule::new(&solutions, &inputs, selection, suite.contest(), tell);
        let most_at_once = solutions.len() * inputs.len().max(1);
        Worker::on_each_job(workspace, most_at_once, |worker| schedule.work(worker))?;
        Ok(schedule.into_results())
    }

    /// One for each submission, in order.
    pub fn solutions(&self) -> Vec<Solution<'_>> {
        let mut solutions = Vec::new();
        for member in &self.members {
            solutions.push(Solution {
                submission: &member.submission,
                saved: member.saved.as_ref(),
                ahead: member.ahead.get(),
                early_build: &member.early_build,
                toolchains: &self.toolchains,
                workspace: &self.workspace,
                deadline: None,
            });
        }
        solutions
    }
}

fn look_up<'a>(
    submission: &Submission,
    toolchains: &Toolchains,
    known: &FileChecksums,
    workspace: &Workspace<'a>,
) -> Option<Saved<'a>> {
    if workspace.store.is_none() || workspace.progress.may_continue().is_err() {
        return None;
    }
    let build_inputs = toolchains.build_inputs(submission, &mut Worker::start(workspace).ok()?)?;
    Saved::look_up(submission, build_inputs, known, workspace)
}

/// Submissions always get the canonical form: the test's own file if it is that and the sandbox can
/// open it, or else the new file `copy`.
pub(crate) fn canonical_input(
    test: &Test,
    copy: PathBuf,
    workspace: &Workspace,
) -> Result<PathBuf, JudgeError> {
    let path = fs::canonicalize(&test.path)?;
    if let Some(open) = open_folder_around(&path, workspace.settings) {
        return Err(JudgeError::TestsExposed(open));
    }
    if test.is_canonical && (!workspace.settings.confine || can_be_opened_to_a_job(&path)) {
        return Ok(path);
    }

    fs::write(&copy, text::input_bytes(&test.read()?))?;
    Ok(copy)
}
