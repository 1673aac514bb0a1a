//! Runs programs and tools, one at a time.

use std::ffi::OsString;
use std::io;
use std::path::Path;
use std::sync::{Mutex, PoisonError};
use std::time::Instant;

use nile_problem::{Limits, Verdict};
use nile_sandbox::{Job, Outcome, Role, SandboxError, Streams};
use nile_suite::Interrupted;

use super::access::Access;
use super::ending;
use super::execution::{Execution, Input};
use super::machine::Launcher;
use super::program::Program;
use super::purpose::Purpose;
use super::rejection::RejectionCause;
use super::scratch::Scratch;
use super::standard_error::StandardError;
use super::workspace::Workspace;
use crate::JudgeError;

pub(crate) struct Worker<'a> {
    /// `None` after one was stopped or lost.
    launcher: Option<Box<dyn Launcher>>,
    pub(crate) scratch: Scratch,
    pub(crate) workspace: &'a Workspace<'a>,
    /// Then its work ends as if it were interrupted.
    pub(crate) deadline: Option<Instant>,
}

impl<'a> Worker<'a> {
    pub(crate) fn start(workspace: &'a Workspace<'a>) -> Result<Self, JudgeError> {
        let scratch = Scratch(workspace.new_folder()?);
        Ok(Self {
            launcher: Some(workspace.machine.start_launcher()?),
            scratch,
            workspace,
            deadline: None,
        })
    }

    /// Calls `work` on each of the pool's jobs, but at most `most` times, each with a worker.
    pub(crate) fn on_each_job<T: Send>(
        workspace: &Workspace,
        most: usize,
        work: impl Fn(&mut Worker) -> T + Sync,
    ) -> Result<Vec<T>, JudgeError> {
        let jobs = vec![(); workspace.settings.jobs.get().min(most)];
        let results = workspace.pool.map(&jobs, |()| Ok(work(&mut Worker::start(workspace)?)));
        results.into_iter().collect()
    }

    /// For work in many short steps, which should not start its workers again for each.
    pub(crate) fn for_each_job(workspace: &'a Workspace<'a>) -> Result<Vec<Self>, JudgeError> {
        (0..workspace.settings.jobs.get()).map(|_| Self::start(workspace)).collect()
    }

    /// Calls `work` once with each of `workers`, of which there is one at least.
    pub(crate) fn side_by_side<T: Send>(
        workers: &mut [Self],
        work: impl Fn(&mut Self) -> T + Sync,
    ) -> Vec<T> {
        let pool = workers[0].workspace.pool;
        let workers: Vec<_> = workers.iter_mut().map(Mutex::new).collect();
        pool.map(&workers, |own| work(&mut own.lock().unwrap_or_else(PoisonError::into_inner)))
    }

    /// Runs `program` on `input` in a fresh folder, and gives it a verdict.
    pub(crate) fn execute(
        &mut self,
        program: &Program,
        input: Input,
        purpose: Purpose,
    ) -> Result<Execution, JudgeError> {
        let allowance = purpose.allowance(self.workspace.settings, program);
        let (limits, cutoff) = (allowance.limits, allowance.cutoff);
        let (command, folder) = (program.command.clone(), self.scratch.folder());
        let of_the_process = program.process_limits(limits);
        let mut job = self.job(Role::Submission, command, &folder, &program.access, of_the_process);
        job.environment.extend(allowance.environment);
        job.limits.cpu = cutoff;

        let Workspace { pool, machine, .. } = self.workspace;
        let attempt = |mut job| {
            self.lay_out_files(&mut job, input, allowance.input_copies)?;
            self.attempt(&job, &|| purpose.is_needless())
        };
        let is_suspect = |outcome: &Outcome| ending::is_suspect(outcome, program);
        let outcome = pool.run_fairly(&job, allowance.fairness, *machine, is_suspect, attempt)?;

        let errors = StandardError::of(program, &outcome.messages);
        let failure = match ending::bad_ending(&outcome, program, &of_the_process, *machine)? {
            Some(ending) => {
                input.check_unchanged()?;
                Some(RejectionCause::Ending(ending, limits))
            }
            None => input
                .check_output(&self.scratch.output()?, errors.returned)?
                .map(RejectionCause::Output),
        };
        let Outcome { cpu, memory_kib, .. } = outcome;
        let has_reached_cutoff = cpu >= cutoff;
        let mut execution = Execution {
            cpu,
            memory_kib,
            errors,
            has_reached_cutoff,
            is_reused: false,
            limits,
            failure,
        };
        if execution.verdict() == Verdict::TimeLimit {
            // How far it got past the cutoff depends only on the number of jobs.
            execution.cpu = cpu.min(cutoff);
        }
        Ok(execution)
    }

    /// Gives `job` its streams, and a folder with nothing but `copies` of its input.
    fn lay_out_files(&mut self, job: &mut Job, input: Input, copies: &[String]) -> io::Result<()> {
        // Windows refuses now and then to remove a file, while a virus scanner has it open.
        if self.scratch.clear().is_err() {
            self.scratch = Scratch(self.workspace.new_folder()?);
        }
        let file = match input {
            Input::Test(test) => test.file.clone(),
            Input::Made(instance) => self.scratch.write_input(instance)?,
        };
        self.scratch.make_folder(&file, copies)?;
        job.scratch = self.scratch.folder().into();
        job.streams =
            Some(Streams { input: file.into(), output: self.scratch.output_path().into() });
        Ok(())
    }

    pub(super) fn job(
        &self,
        role: Role,
        command: Vec<OsString>,
        folder: &Path,
        access: &Access,
        limits: Limits,
    ) -> Job {
        Job {
            role,
            command,
            environment: access.environment(),
            scratch: folder.into(),
            readable: access.readable(),
            streams: None,
            limits,
            wall: limits.wall(),
            confine: self.workspace.settings.confine,
            gives_way: false,
        }
    }

    /// Runs a job once, unless or until it `is_needless` or the caller asks to stop.
    pub(super) fn attempt(
        &mut self,
        job: &Job,
        is_needless: &dyn Fn() -> bool,
    ) -> Result<Outcome, JudgeError> {
        let is_late =
            || self.deadline.is_some_and(|deadline| self.workspace.machine.now() >= deadline);
        let should_stop =
            || is_needless() || is_late() || self.workspace.progress.may_continue().is_err();
        if should_stop() {
            return Err(Interrupted.into());
        }
        let mut launcher = match self.launcher.take() {
            Some(launcher) => launcher,
            None => self.workspace.machine.start_launcher()?,
        };
        let outcome = launcher.run(job, &should_stop);
        if matches!(outcome, Ok(_) | Err(SandboxError::CannotRun(_))) {
            self.launcher = Some(launcher);
        }
        Ok(outcome?)
    }
}
