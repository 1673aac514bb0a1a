//! Runs compilers and programs, one at a time, in a supervisor of its own.

use std::ffi::OsString;
use std::path::Path;
use std::sync::PoisonError;
use std::time::Duration;
use std::{fs, io, panic, thread};

use nile_problem::{Instance, text};
use nile_sandbox::{Ending, Job, Outcome, Role, SandboxError, Streams, Supervisor};
use nile_suite::{Interrupted, IoError};
use tempfile::TempDir;

use crate::access::Access;
use crate::ending::{self, describe};
use crate::error::CompileFailure;
use crate::finding::Finding;
use crate::program::Program;
use crate::workspace::Workspace;
use crate::{JudgeError, Limits, Settings, Verdict};

/// Beside other jobs, a run may go on to this many times the time limit. One that ends in between is run again alone.
const OVERTIME: u32 = 2;
pub(crate) const COMPILER_LIMITS: Limits =
    Limits { cpu: Duration::from_secs(30), memory_bytes: 2 << 30, output_bytes: 256 << 20 };

/// One run of a submission.
pub(crate) struct Run {
    pub(crate) cpu: Duration,
    pub(crate) memory_kib: u64,
    /// The output, if the program ended well; otherwise how it ended.
    pub(crate) result: Result<Vec<u8>, Finding>,
}

impl Run {
    /// What is wrong with it as a run on `instance`, if anything.
    pub(crate) fn finding(self, instance: &Instance) -> Result<Option<Finding>, JudgeError> {
        self.result.map_or_else(|ending| Ok(Some(ending)), |output| Finding::in_output(instance, &output))
    }
}

pub(crate) struct Worker<'a> {
    // Declared before the folder, so that the child is dead by the time that its files go.
    supervisor: Supervisor,
    folder: TempDir,
    pub(crate) workspace: &'a Workspace<'a>,
}

impl<'a> Worker<'a> {
    pub(crate) fn start(workspace: &'a Workspace<'a>) -> Result<Self, JudgeError> {
        Ok(Self { folder: workspace.new_folder()?, supervisor: start_supervisor(workspace.settings)?, workspace })
    }

    /// Runs a compiler in `scratch`. The words of a refusal are not yet escaped.
    pub(crate) fn compile(
        &mut self,
        command: Vec<OsString>,
        scratch: &Path,
        access: &Access,
    ) -> Result<(), CompileFailure> {
        self.run_tool(self.job(Role::Compiler, command, scratch, access, COMPILER_LIMITS)).map(drop)
    }

    /// Runs a tool unconfined, on none of a submission's text, and gives all that it prints.
    ///
    /// The folder is the judge's own: in a folder of submissions, a file could choose which program a shim starts.
    pub(crate) fn ask(
        &mut self,
        command: Vec<OsString>,
        environment: Vec<(OsString, OsString)>,
    ) -> Result<String, CompileFailure> {
        let folder = self.workspace.new_folder()?;
        let job = self.job(Role::Compiler, command, folder.path(), &Access::default(), COMPILER_LIMITS);
        let answer = self.run_tool(Job { environment, confine: false, ..job })?;
        Ok(answer.replace(&*folder.path().to_string_lossy(), "."))
    }

    fn run_tool(&mut self, job: Job) -> Result<String, CompileFailure> {
        let outcome = self.run_fairly(job, COMPILER_LIMITS.cpu, &|| false)?;
        let what = format!("the compiler {}", describe(outcome.ending, &COMPILER_LIMITS).1);
        match outcome.ending {
            Ending::Exited(0) => Ok(outcome.messages),
            _ if ending::is_starved_compiler(&outcome, &COMPILER_LIMITS) => Err(ending::starved().into()),
            Ending::Exited(_) => Err(CompileFailure::Refused(outcome.messages)),
            // Its work is bounded by CPU time. Sleeping is nothing that a source asks for.
            Ending::OutOfWallTime => Err(JudgeError::Machine(what).into()),
            _ => Err(CompileFailure::Refused(format!("{what}\n{}", outcome.messages))),
        }
    }

    /// Runs a program on an input that has no file yet.
    pub(crate) fn run_on(
        &mut self,
        program: &Program,
        instance: &Instance,
        limits: Limits,
        cutoff: Duration,
        is_moot: &dyn Fn() -> bool,
    ) -> Result<Run, JudgeError> {
        let input = self.folder.path().join("input");
        // Some file systems flush a file that is overwritten, but not a new one.
        let _ = fs::remove_file(&input);
        fs::write(&input, text::input_bytes(instance)).map_err(IoError::at(&input))?;
        self.run(program, &input, limits, cutoff, is_moot)
    }

    /// Runs a program on the file `input`, in an empty scratch folder.
    ///
    /// It is stopped at `cutoff`, which is the time limit or later. It is interrupted once `is_moot` holds.
    pub(crate) fn run(
        &mut self,
        program: &Program,
        input: &Path,
        limits: Limits,
        cutoff: Duration,
        is_moot: &dyn Fn() -> bool,
    ) -> Result<Run, JudgeError> {
        let (scratch, output) = (self.folder.path().join("scratch"), self.folder.path().join("output"));
        let mut job = self.job(Role::Submission, program.command.clone(), &scratch, &program.access, limits);
        job.streams = Some(Streams { input: input.into(), output: output.clone().into() });
        job.limits.cpu = cutoff;
        let outcome = self.run_fairly(job, limits.cpu, is_moot)?;
        let Outcome { cpu, memory_kib, .. } = outcome;
        Ok(match ending::finding(&outcome, program, &limits)? {
            None => Run { cpu, memory_kib, result: Ok(fs::read(&output).map_err(IoError::at(&output))?) },
            // How far it got past the cutoff depends only on the number of jobs.
            Some(finding) if finding.verdict() == Verdict::TimeLimit => {
                Run { cpu: cpu.min(cutoff), memory_kib, result: Err(finding) }
            }
            Some(finding) => Run { cpu, memory_kib, result: Err(finding) },
        })
    }

    fn job(&self, role: Role, command: Vec<OsString>, scratch: &Path, access: &Access, limits: Limits) -> Job {
        Job {
            role,
            command,
            environment: access.environment(),
            scratch: scratch.into(),
            readable: access.readable(),
            streams: None,
            limits: limits.for_sandbox(),
            confine: self.workspace.settings.confine,
            gives_way: false,
        }
    }

    /// Runs a job, and again alone if the load of other jobs may have decided how it ended.
    fn run_fairly(&mut self, job: Job, cpu_limit: Duration, is_moot: &dyn Fn() -> bool) -> Result<Outcome, JudgeError> {
        let Some(cores) = &self.workspace.cores else { return self.attempt(&job, is_moot) };
        let mut shared = Job { gives_way: true, ..job.clone() };
        if job.role == Role::Submission {
            shared.limits.cpu = cpu_limit * OVERTIME;
        }
        let outcome = {
            let _shared = cores.read().unwrap_or_else(PoisonError::into_inner);
            self.attempt(&shared, is_moot)?
        };
        let is_far_too_slow = outcome.ending == Ending::OutOfCpuTime && outcome.cpu >= cpu_limit * OVERTIME;
        if outcome.ending != Ending::Starved && (outcome.cpu <= cpu_limit || is_far_too_slow) {
            return Ok(outcome);
        }
        let _alone = cores.write().unwrap_or_else(PoisonError::into_inner);
        self.attempt(&job, is_moot)
    }

    fn attempt(&mut self, job: &Job, is_moot: &dyn Fn() -> bool) -> Result<Outcome, JudgeError> {
        let should_stop = || is_moot() || self.workspace.progress.may_continue().is_err();
        if should_stop() {
            return Err(Interrupted.into());
        }
        if let Some(streams) = &job.streams {
            clear(job.scratch.as_ref(), streams.output.as_ref())?;
        }
        let outcome = self.supervisor.run(job, &should_stop);
        if matches!(outcome, Err(SandboxError::Stopped)) {
            self.supervisor = start_supervisor(self.workspace.settings)?;
        }
        Ok(outcome?)
    }
}

/// Calls `work` with each number below `count`, each on a thread and a worker of its own. Fails if it was interrupted.
pub(crate) fn in_parallel<T: Send>(
    workspace: &Workspace,
    count: usize,
    work: impl Fn(usize, &mut Worker) -> T + Sync,
) -> Result<Vec<T>, JudgeError> {
    let workers: Vec<Worker> = (0..count).map(|_| Worker::start(workspace)).collect::<Result<_, _>>()?;
    let results = thread::scope(|scope| {
        let work = &work;
        let spawn = |(index, mut worker)| scope.spawn(move || work(index, &mut worker));
        let threads: Vec<_> = workers.into_iter().enumerate().map(spawn).collect();
        threads.into_iter().map(|thread| thread.join().unwrap_or_else(|panic| panic::resume_unwind(panic))).collect()
    });
    workspace.progress.may_continue()?;
    Ok(results)
}

fn start_supervisor(settings: &Settings) -> Result<Supervisor, SandboxError> {
    Supervisor::start(&settings.supervisor.0, &settings.supervisor.1)
}

fn clear(scratch: &Path, output: &Path) -> Result<(), IoError> {
    let unless_absent = |removal: io::Result<()>| {
        removal.or_else(|error| (error.kind() == io::ErrorKind::NotFound).then_some(()).ok_or(error))
    };
    unless_absent(fs::remove_file(output)).map_err(IoError::at(output))?;
    unless_absent(fs::remove_dir_all(scratch)).and_then(|()| fs::create_dir(scratch)).map_err(IoError::at(scratch))
}
