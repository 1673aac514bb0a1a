//! Runs one program on inputs of the caller's choice, confined as in judging, and tells all that it
//! did.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use nile_problem::{Instance, Verdict};
use nile_suite::Test;

use crate::batch::canonical_input;
use crate::execute::{Conditions, Execution, Input, Program, Purpose, TestInput, Worker};
use crate::languages::Build;
use crate::solution::Solution;
use crate::{CompileFailure, JudgeError, Rejection};

/// What a program did with one input.
#[derive(Clone, Debug)]
pub struct Observation {
    /// Under the time limit of this run.
    pub verdict: Verdict,
    /// `None` if it is accepted.
    pub rejection: Option<Rejection>,
    /// Its standard output, however it ended.
    pub output: Vec<u8>,
    /// The end of its standard error, not yet escaped.
    pub errors: String,
    /// How many values `calculate_costs` returned. `None` if it did not return, or the grader was
    /// not the caller.
    pub returned: Option<usize>,
    /// The files that it wrote in its folder: each name, safe to print, with its content.
    pub files: Vec<(String, Vec<u8>)>,
    /// At most the time at which it was stopped.
    pub cpu: Duration,
    /// The peak of resident memory.
    pub memory_kib: u64,
}

/// One build of a [`Solution`], and a place to run it.
pub struct Runner<'a> {
    pub(crate) worker: Worker<'a>,
    pub(crate) program: Arc<Program>,
    pub(crate) solution: Solution<'a>,
}

impl<'a> Runner<'a> {
    /// Compiles, unless the batch still has that program.
    pub fn new(solution: Solution<'a>, build: Build) -> Result<Self, CompileFailure> {
        let mut worker = solution.worker()?;
        let program = match build {
            Build::AsJudged => solution.program(&mut worker)?,
            Build::Checked(checks) if let Some(built) = solution.early_build.take(checks) => {
                Arc::new(built?)
            }
            _ => Arc::new(solution.toolchains.build(solution.submission, build, &mut worker)?),
        };
        Ok(Self { worker, program, solution })
    }

    /// Makes more runners of the same program, on any thread.
    pub fn maker(&self) -> impl Fn() -> Result<Self, JudgeError> + Sync {
        let (program, solution) = (&self.program, self.solution);
        move || Ok(Self { worker: solution.worker()?, program: Arc::clone(program), solution })
    }

    /// Runs it as on a test: under the judge's limits, and with no blame for what the tools do
    /// wrong.
    ///
    /// The rejection does not quote standard error, so that the caller can show all of it.
    pub fn judge(&mut self, instance: &Instance) -> Result<Observation, JudgeError> {
        let execution = self.execute(instance, Purpose::SingleRun)?;
        let mut observation = self.observe(instance, &execution)?;
        if let Some(rejection) = &mut observation.rejection {
            rejection.errors = None;
        }
        if execution.has_failed() {
            self.solution.check_health(&mut self.worker)?;
        }
        Ok(observation)
    }

    /// Runs it as an experiment. A checked build that runs out of time says where it was.
    pub fn run(
        &mut self,
        instance: &Instance,
        conditions: &Conditions,
    ) -> Result<Observation, JudgeError> {
        let execution = self.execute(instance, Purpose::Experiment(conditions))?;
        let mut observation = self.observe(instance, &execution)?;
        if self.program.is_checked {
            let (toolchains, language) =
                (self.solution.toolchains, self.solution.submission.language);
            observation.errors = toolchains.with_lines(
                language,
                &self.program,
                observation.errors,
                &mut self.worker,
            )?;
        }
        Ok(observation)
    }

    /// Runs `tests` side by side, until it fails one.
    pub fn failure_among<'t>(
        &self,
        tests: &[&'t Test],
    ) -> Result<Option<(&'t Test, Verdict)>, JudgeError> {
        let Self { program, solution, .. } = self;
        let conditions = Conditions::within(solution.limits().cpu);
        let (next, failure) = (AtomicUsize::new(0), OnceLock::new());
        let take_turns = |worker: &mut Worker| -> Result<(), JudgeError> {
            worker.deadline = solution.deadline;
            let folder = solution.workspace.new_folder()?;
            while let Some(&test) = tests.get(next.fetch_add(1, Ordering::Relaxed))
                && failure.get().is_none()
            {
                let file = canonical_input(test, folder.path().join("input"), solution.workspace)?;
                let input = Input::Test(&TestInput { test, file });
                let execution = worker.execute(program, input, Purpose::Experiment(&conditions))?;
                if execution.has_failed() {
                    failure.get_or_init(|| (test, execution.verdict()));
                }
            }
            Ok(())
        };
        let endings = Worker::on_each_job(solution.workspace, tests.len(), take_turns)?;
        match failure.into_inner() {
            None => endings.into_iter().collect::<Result<(), _>>().map(|()| None),
            failure => Ok(failure),
        }
    }

    fn execute(&mut self, instance: &Instance, purpose: Purpose) -> Result<Execution, JudgeError> {
        let execution = self.worker.execute(&self.program, Input::Made(instance), purpose)?;
        self.solution.progress().advance();
        Ok(execution)
    }

    /// `execution` must be the latest, since the next one replaces its files.
    fn observe(
        &self,
        instance: &Instance,
        execution: &Execution,
    ) -> Result<Observation, JudgeError> {
        Ok(Observation {
            verdict: execution.verdict(),
            rejection: execution.rejection(&[]),
            output: self.worker.scratch.output()?,
            errors: execution.errors.text.clone(),
            returned: execution.errors.returned,
            files: self.worker.scratch.written_files(instance),
            cpu: execution.cpu,
            memory_kib: execution.memory_kib,
        })
    }
}
