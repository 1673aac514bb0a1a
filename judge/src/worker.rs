//! One job at a time: runs compilers and programs in a supervisor of its own.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{PoisonError, RwLock};
use std::time::Duration;
use std::{fs, io};

use nile_sandbox::{Ending, Job, Outcome, Role, Streams, Supervisor};
use nile_suite::{IoError, Progress};
use tempfile::TempDir;

use crate::ending::{describe, ending_of, explain};
use crate::error::CompileFailure;
use crate::finding::Finding;
use crate::program::Program;
use crate::{JudgeError, Limits, Settings};

/// In company, a run may go on to this many times the time limit. One that ends in between is run again alone.
const OVERTIME: u32 = 2;
const COMPILER_LIMITS: Limits = Limits { cpu: Duration::from_secs(30), memory_bytes: 2 << 30, output_bytes: 256 << 20 };

/// One run of a submission.
pub(crate) struct Run {
    pub(crate) cpu: Duration,
    pub(crate) memory_kib: u64,
    /// The output, if the program ended well; otherwise how it ended.
    pub(crate) result: Result<Vec<u8>, Finding>,
}

pub(crate) struct Worker<'a> {
    // Declared before the folder, so that the child is dead by the time that its files go.
    supervisor: Supervisor,
    folder: TempDir,
    settings: &'a Settings,
    progress: &'a dyn Progress,
    /// Shared by workers that run side by side. Each holds it for reading, or for writing to run alone.
    company: Option<&'a RwLock<()>>,
}

impl<'a> Worker<'a> {
    pub(crate) fn start(
        workspace: &Path,
        settings: &'a Settings,
        progress: &'a dyn Progress,
        company: Option<&'a RwLock<()>>,
    ) -> Result<Self, JudgeError> {
        let folder = TempDir::new_in(workspace).map_err(IoError::at(workspace))?;
        let supervisor = Supervisor::start(&settings.supervisor.0, &settings.supervisor.1)?;
        Ok(Self { supervisor, folder, settings, progress, company })
    }

    pub(crate) fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Runs a compiler in `scratch`. The words of a refusal are not yet escaped.
    pub(crate) fn compile(
        &mut self,
        command: Vec<OsString>,
        scratch: &Path,
        readable: Vec<OsString>,
    ) -> Result<(), CompileFailure> {
        let (limits, confine) = (COMPILER_LIMITS, self.settings.confine);
        let job = Job {
            role: Role::Compiler,
            command,
            scratch: scratch.into(),
            readable,
            streams: None,
            limits: limits.for_sandbox(),
            confine,
        };
        let outcome = self.run_fairly(&job, limits.cpu, || Ok(()))?;
        Err(CompileFailure::Refused(match outcome.ending {
            Ending::Exited(0) => return Ok(()),
            Ending::Exited(_) => outcome.messages,
            // Work is bounded by CPU time. Sleeping is nothing that a source asks for.
            ending @ Ending::OutOfWallTime => {
                return Err(JudgeError::Machine(format!("the compiler {}", describe(ending, &limits).1)).into());
            }
            ending => format!("the compiler {}\n{}", describe(ending, &limits).1, outcome.messages),
        }))
    }

    /// Runs a program on the file `input`, in an empty scratch folder.
    pub(crate) fn run(&mut self, program: &Program, input: &Path, limits: Limits) -> Result<Run, JudgeError> {
        let (scratch, output) = (self.folder().join("scratch"), self.folder().join("output"));
        let has_overtime = self.company.is_some() || self.settings.measure_overruns;
        let job = Job {
            role: Role::Submission,
            command: program.command.clone(),
            scratch: scratch.clone().into(),
            readable: program.readable.clone(),
            streams: Some(Streams { input: input.into(), output: output.clone().into() }),
            limits: nile_sandbox::Limits {
                cpu: if has_overtime { limits.cpu * OVERTIME } else { limits.cpu },
                ..limits.for_sandbox()
            },
            confine: self.settings.confine,
        };
        let outcome = self.run_fairly(&job, limits.cpu, || clear(&scratch, &output))?;
        let result = match ending_of(&outcome, program, &limits) {
            Ending::Exited(0) => Ok(fs::read(&output).map_err(IoError::at(&output))?),
            Ending::Starved => return Err(starved()),
            ending => Err(explain(ending, &limits, &program.in_users_terms(&outcome.messages))),
        };
        Ok(Run { cpu: outcome.cpu, memory_kib: outcome.memory_kib, result })
    }

    /// Runs a job, and again alone if the load of other jobs may have decided how it ended.
    fn run_fairly(
        &mut self,
        job: &Job,
        cpu_limit: Duration,
        prepare: impl Fn() -> Result<(), IoError>,
    ) -> Result<Outcome, JudgeError> {
        let mut attempt = || -> Result<Outcome, JudgeError> {
            prepare()?;
            self.progress.may_continue()?;
            Ok(self.supervisor.run(job, &|| self.progress.may_continue().is_err())?)
        };
        let shared = self.company.map(|company| company.read().unwrap_or_else(PoisonError::into_inner));
        let mut outcome = attempt()?;
        drop(shared);
        let is_near_miss =
            outcome.cpu > cpu_limit && !matches!(outcome.ending, Ending::OutOfCpuTime | Ending::OutOfMemory);
        if let Some(company) = self.company
            && (is_near_miss || outcome.ending == Ending::Starved)
        {
            let _alone = company.write().unwrap_or_else(PoisonError::into_inner);
            outcome = attempt()?;
        }
        if outcome.ending == Ending::Starved {
            return Err(starved());
        }
        Ok(outcome)
    }
}

fn starved() -> JudgeError {
    JudgeError::Machine("the machine ran out of memory before the limit was reached".to_owned())
}

fn clear(scratch: &PathBuf, output: &PathBuf) -> Result<(), IoError> {
    let unless_absent = |removal: io::Result<()>| {
        removal.or_else(|error| (error.kind() == io::ErrorKind::NotFound).then_some(()).ok_or(error))
    };
    unless_absent(fs::remove_file(output)).map_err(IoError::at(output))?;
    unless_absent(fs::remove_dir_all(scratch)).and_then(|()| fs::create_dir(scratch)).map_err(IoError::at(scratch))
}
