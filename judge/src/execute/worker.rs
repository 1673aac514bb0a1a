//! Runs compilers and programs, one at a time, in a supervisor of its own.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{PoisonError, RwLock};
use std::time::Duration;
use std::{fs, io, panic, thread};

use nile_problem::{Instance, text};
use nile_sandbox::{Ending, Job, Outcome, Role, SandboxError, Streams, Supervisor};
use nile_suite::{Interrupted, IoError};
use tempfile::TempDir;

use crate::error::CompileFailure;
use crate::execute::access::Access;
use crate::execute::ending::{self, describe};
use crate::execute::execution::{Run, Terms};
use crate::execute::program::Program;
use crate::execute::standard_error::StandardError;
use crate::execute::workspace::Workspace;
use crate::submission::source::pattern;
use crate::{JudgeError, Limits, Settings, Verdict};

/// Beside other jobs, a run may go on to this many times the time limit. One that ends in between
/// is run again alone.
const OVERTIME: u32 = 2;
/// In bytes, on the usual file systems.
const LONGEST_NAME: usize = 255;
pub(crate) const COMPILER_LIMITS: Limits =
    Limits { cpu: Duration::from_secs(30), memory_bytes: 2 << 30, output_bytes: 256 << 20 };

pub(crate) struct Worker<'a> {
    // Declared before the folder, so that the child is dead by the time that its files go.
    supervisor: Supervisor,
    folder: TempDir,
    /// Is there while other workers run beside it. Each holds it for reading, or for writing to run
    /// alone.
    cores: Option<&'a RwLock<()>>,
    pub(crate) workspace: &'a Workspace<'a>,
}

impl<'a> Worker<'a> {
    pub(crate) fn start(workspace: &'a Workspace<'a>) -> Result<Self, JudgeError> {
        let (folder, supervisor) = (workspace.new_folder()?, start_supervisor(workspace.settings)?);
        Ok(Self { folder, supervisor, cores: None, workspace })
    }

    /// The folder that the latest program ran in.
    pub(crate) fn scratch(&self) -> PathBuf {
        self.folder.path().join("scratch")
    }

    /// What the latest program printed, however it ended.
    pub(crate) fn output(&self) -> Result<Vec<u8>, IoError> {
        fs::read(self.output_path()).map_err(IoError::at(&self.output_path()))
    }

    fn output_path(&self) -> PathBuf {
        self.folder.path().join("output")
    }

    /// Runs a compiler in `scratch`, and gives what it prints. Its words are not yet escaped.
    pub(crate) fn compile(
        &mut self,
        command: Vec<OsString>,
        scratch: &Path,
        access: &Access,
    ) -> Result<String, CompileFailure> {
        self.run_tool(self.job(Role::Compiler, command, scratch, access, COMPILER_LIMITS))
    }

    /// Runs a tool unconfined, on none of a submission's text, and gives all that it prints.
    ///
    /// The folder is the judge's own: in a folder of submissions, a file could choose which program
    /// a shim starts.
    pub(crate) fn ask(
        &mut self,
        command: Vec<OsString>,
        environment: Vec<(OsString, OsString)>,
    ) -> Result<String, CompileFailure> {
        let folder = self.workspace.new_folder()?;
        let job =
            self.job(Role::Compiler, command, folder.path(), &Access::default(), COMPILER_LIMITS);
        let answer = self.run_tool(Job { environment, confine: false, ..job })?;
        Ok(answer.replace(&*folder.path().to_string_lossy(), "."))
    }

    fn run_tool(&mut self, job: Job) -> Result<String, CompileFailure> {
        let outcome = self.run_fairly(job, &Terms::new(COMPILER_LIMITS, COMPILER_LIMITS.cpu))?;
        let what = format!("the compiler {}", describe(outcome.ending, &COMPILER_LIMITS).1);
        match outcome.ending {
            Ending::Exited(0) => Ok(outcome.messages),
            _ if ending::is_starved_compiler(&outcome, &COMPILER_LIMITS) => {
                Err(ending::starved().into())
            }
            Ending::Exited(_) => Err(CompileFailure::Refused(outcome.messages)),
            // Its work is bounded by CPU time. Sleeping is nothing that a source asks for.
            Ending::OutOfWallTime => Err(JudgeError::Machine(what).into()),
            Ending::OutOfCpuTime if !nile_sandbox::reads_cpu_time() => {
                Err(JudgeError::Machine(what).into())
            }
            _ => Err(CompileFailure::Refused(format!("{what}\n{}", outcome.messages))),
        }
    }

    /// Runs a program on an input that has no file yet.
    pub(crate) fn run_on(
        &mut self,
        program: &Program,
        instance: &Instance,
        terms: &Terms,
    ) -> Result<Run, JudgeError> {
        let input = self.folder.path().join("input");
        // Some file systems flush a file that is overwritten, but not a new one.
        let _ = fs::remove_file(&input);
        fs::write(&input, text::input_bytes(instance)).map_err(IoError::at(&input))?;
        self.run(program, &input, terms)
    }

    /// Runs a program on the file `input`, in a fresh scratch folder.
    pub(crate) fn run(
        &mut self,
        program: &Program,
        input: &Path,
        terms: &Terms,
    ) -> Result<Run, JudgeError> {
        let mut job = self.job(
            Role::Submission,
            program.command.clone(),
            &self.scratch(),
            &program.access,
            terms.limits,
        );
        job.streams = Some(Streams { input: input.into(), output: self.output_path().into() });
        job.environment.extend_from_slice(&terms.environment);
        job.limits.cpu = terms.cutoff;
        let outcome = self.run_fairly(job, terms)?;
        let (mut cpu, errors) = (outcome.cpu, StandardError::of(program, &outcome.messages));
        let result = match ending::finding(&outcome, &errors, program, &terms.limits)? {
            None => Ok(self.output()?),
            Some(finding) => Err(finding),
        };
        // How far it got past the cutoff depends only on the number of jobs.
        if result.as_ref().is_err_and(|finding| finding.verdict() == Verdict::TimeLimit) {
            cpu = cpu.min(terms.cutoff);
        }
        Ok(Run { cpu, memory_kib: outcome.memory_kib, result, errors })
    }

    fn job(
        &self,
        role: Role,
        command: Vec<OsString>,
        scratch: &Path,
        access: &Access,
        limits: Limits,
    ) -> Job {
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
    fn run_fairly(&mut self, job: Job, terms: &Terms) -> Result<Outcome, JudgeError> {
        let Some(cores) = self.cores else { return self.attempt(&job, terms) };
        let cpu_limit = terms.limits.cpu;
        let mut shared = Job { gives_way: true, ..job.clone() };
        if job.role == Role::Submission {
            shared.limits.cpu = cpu_limit * OVERTIME;
        }
        let outcome = {
            let _shared = cores.read().unwrap_or_else(PoisonError::into_inner);
            self.attempt(&shared, terms)?
        };
        let is_far_too_slow =
            outcome.ending == Ending::OutOfCpuTime && outcome.cpu >= cpu_limit * OVERTIME;
        if outcome.ending != Ending::Starved && (outcome.cpu <= cpu_limit || is_far_too_slow) {
            return Ok(outcome);
        }
        let _alone = cores.write().unwrap_or_else(PoisonError::into_inner);
        self.attempt(&job, terms)
    }

    fn attempt(&mut self, job: &Job, terms: &Terms) -> Result<Outcome, JudgeError> {
        let should_stop = || (terms.is_moot)() || self.workspace.progress.may_continue().is_err();
        if should_stop() {
            return Err(Interrupted.into());
        }
        if let Some(streams) = &job.streams {
            clear(job.scratch.as_ref(), streams.output.as_ref())?;
            for copy in terms
                .input_copies
                .iter()
                .filter(|name| is_plain_name(name))
                .map(|name| self.scratch().join(name))
            {
                fs::copy(&streams.input, &copy).map_err(IoError::at(&copy))?;
            }
        }
        let outcome = self.supervisor.run(job, &should_stop);
        if matches!(outcome, Err(SandboxError::Stopped)) {
            self.supervisor = start_supervisor(self.workspace.settings)?;
        }
        Ok(outcome?)
    }
}

/// Calls `work` with each number below `count`, each on a thread and a worker of its own.
pub(crate) fn in_parallel<T: Send>(
    workspace: &Workspace,
    count: usize,
    work: impl Fn(usize, &mut Worker) -> T + Sync,
) -> Result<Vec<T>, JudgeError> {
    let cores = RwLock::default();
    let cores = (workspace.settings.jobs.get() > 1).then_some(&cores);
    let start = |_| Worker::start(workspace).map(|worker| Worker { cores, ..worker });
    let workers: Vec<Worker> = (0..count).map(start).collect::<Result<_, _>>()?;
    Ok(thread::scope(|scope| {
        let work = &work;
        let spawn = |(index, mut worker)| scope.spawn(move || work(index, &mut worker));
        let threads: Vec<_> = workers.into_iter().enumerate().map(spawn).collect();
        threads
            .into_iter()
            .map(|thread| thread.join().unwrap_or_else(|panic| panic::resume_unwind(panic)))
            .collect()
    }))
}

fn start_supervisor(settings: &Settings) -> Result<Supervisor, SandboxError> {
    Supervisor::start(&settings.supervisor.0, &settings.supervisor.1)
}

/// Such a name may come from a submission, and the judge itself is not confined.
fn is_plain_name(name: &str) -> bool {
    let is_one_part = Path::new(name).file_name().is_some_and(|last| last == name);
    is_one_part
        && name.len() <= LONGEST_NAME
        && !name.contains('\0')
        && !(cfg!(windows) && is_reserved_on_windows(name))
}

/// Solutions do open `CON`, which is the console.
fn is_reserved_on_windows(name: &str) -> bool {
    pattern(
        r#"(?i)[\x00-\x1F<>:"|?*]|[. ]$|^(con|conin\$|conout\$|prn|aux|nul|com\d|lpt\d) *(\.|$)"#,
    )
    .is_match(name)
}

fn clear(scratch: &Path, output: &Path) -> Result<(), IoError> {
    let unless_absent = |removal: io::Result<()>| {
        removal
            .or_else(|error| (error.kind() == io::ErrorKind::NotFound).then_some(()).ok_or(error))
    };
    unless_absent(fs::remove_file(output)).map_err(IoError::at(output))?;
    unless_absent(fs::remove_dir_all(scratch))
        .and_then(|()| fs::create_dir(scratch))
        .map_err(IoError::at(scratch))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_keeps_some_names_for_itself() {
        assert!(
            ["CON", "nul.txt", "com1", "a:b", "a?", "a.", "CONIN$"]
                .into_iter()
                .all(is_reserved_on_windows)
        );
        assert!(
            !["contest.in", "null", "вход.txt", "a b.in"].into_iter().any(is_reserved_on_windows)
        );
    }

    #[test]
    fn a_copy_of_the_input_stays_in_the_scratch_folder() {
        assert!(["nile.in", ".in", "a b", "вход.txt"].into_iter().all(is_plain_name));
        assert!(
            !["", ".", "..", "../output", "/tmp/x", "a/b", "a/", "a\0", &"x".repeat(256)]
                .into_iter()
                .any(is_plain_name)
        );
    }
}
