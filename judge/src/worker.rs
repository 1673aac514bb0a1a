//! One job at a time: runs compilers and programs, and says what an ending deserves.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{PoisonError, RwLock};
use std::time::Duration;
use std::{fs, io};

use nile_problem::escape;
use nile_sandbox::{Ending, Job, Outcome, Role, Streams, Supervisor};
use nile_suite::{IoError, Progress};
use tempfile::TempDir;

use crate::finding::Finding;
use crate::toolchain::Program;
use crate::{JudgeError, Limits, Settings, Verdict};

/// In company, a run may go on to this many times the time limit. One that ends in between is run again alone.
const OVERTIME: u32 = 2;
const COMPILER_LIMITS: Limits = Limits { cpu: Duration::from_secs(30), memory_bytes: 2 << 30, output_bytes: 256 << 20 };
const SHOWN_ERROR_LINES: usize = 10;
/// What C++, Python, Rust and AddressSanitizer say when an allocation fails.
const FAILED_ALLOCATION: [&str; 4] =
    ["std::bad_alloc", "MemoryError", "memory allocation of", "allocator is out of memory"];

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

    /// Runs a compiler in `scratch`. The inner error holds its words, not yet escaped.
    pub(crate) fn compile(
        &mut self,
        command: Vec<OsString>,
        scratch: &Path,
        readable: Vec<OsString>,
    ) -> Result<Result<(), String>, JudgeError> {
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
        Ok(match outcome.ending {
            Ending::Exited(0) => Ok(()),
            Ending::Exited(_) => Err(outcome.messages),
            ending => Err(format!("the compiler {}\n{}", describe(ending, &limits).1, outcome.messages)),
        })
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
            && (is_near_miss || matches!(outcome.ending, Ending::OutOfWallTime | Ending::Starved))
        {
            let _alone = company.write().unwrap_or_else(PoisonError::into_inner);
            outcome = attempt()?;
        }
        if outcome.ending == Ending::Starved {
            return Err(JudgeError::Machine("the machine ran out of memory before the limit was reached".to_owned()));
        }
        Ok(outcome)
    }
}

fn clear(scratch: &PathBuf, output: &PathBuf) -> Result<(), IoError> {
    let unless_absent = |removal: io::Result<()>| {
        removal.or_else(|error| (error.kind() == io::ErrorKind::NotFound).then_some(()).ok_or(error))
    };
    unless_absent(fs::remove_file(output)).map_err(IoError::at(output))?;
    unless_absent(fs::remove_dir_all(scratch)).and_then(|()| fs::create_dir(scratch)).map_err(IoError::at(scratch))
}

/// The supervisor only samples, so the final figures and the program's last words can still show a broken limit.
fn ending_of(outcome: &Outcome, program: &Program, limits: &Limits) -> Ending {
    let has_crashed = matches!(outcome.ending, Ending::Signalled(_) | Ending::Exited(1..));
    let could_not_load = has_crashed && program.static_bytes > limits.memory_bytes;
    if matches!(outcome.ending, Ending::OutOfMemory | Ending::OutOfStack) {
        outcome.ending
    } else if outcome.memory_kib << 10 > limits.memory_bytes || could_not_load {
        Ending::OutOfMemory
    } else if outcome.cpu > limits.cpu {
        Ending::OutOfCpuTime
    } else if has_crashed && FAILED_ALLOCATION.iter().any(|words| outcome.messages.contains(words)) {
        Ending::HopelessAllocation
    } else {
        outcome.ending
    }
}

fn describe(ending: Ending, limits: &Limits) -> (Verdict, String) {
    let (memory, output) = (limits.memory_bytes >> 20, limits.output_bytes >> 20);
    match ending {
        Ending::Exited(status) => (Verdict::RuntimeError, format!("ended with exit status {status}")),
        Ending::Signalled(signal) => {
            (Verdict::RuntimeError, format!("was killed by {}", nile_sandbox::signal_name(signal)))
        }
        Ending::TooManyThreads => (Verdict::RuntimeError, "started too many threads".to_owned()),
        Ending::OutOfCpuTime => (Verdict::TimeLimit, format!("used more than {:?} of CPU time", limits.cpu)),
        Ending::OutOfWallTime => (Verdict::TimeLimit, format!("was still asleep or blocked after {:?}", limits.wall())),
        Ending::OutOfMemory | Ending::Starved => {
            (Verdict::MemoryLimit, format!("needed more than {memory} MiB of memory"))
        }
        Ending::OutOfStack => (Verdict::MemoryLimit, format!("needed more than {memory} MiB of stack")),
        Ending::HopelessAllocation => (Verdict::MemoryLimit, "asked for more memory than the machine has".to_owned()),
        Ending::TooMuchOutput => (Verdict::OutputLimit, format!("wrote more than {output} MiB")),
    }
}

fn explain(ending: Ending, limits: &Limits, errors: &str) -> Finding {
    let (verdict, what) = describe(ending, limits);
    let mut explanation = format!("the program {what}");
    let lines: Vec<&str> = errors.trim_end().lines().collect();
    if verdict == Verdict::RuntimeError && !lines.is_empty() {
        // A sanitizer's report starts with what matters. Anything else ends with it.
        let start = lines.iter().position(|line| line.contains("ERROR: AddressSanitizer"));
        let shown = &lines[start.unwrap_or(lines.len().saturating_sub(SHOWN_ERROR_LINES))..];
        explanation +=
            &format!("\n\nFrom its standard error:\n{}", escape::block(&shown.join("\n"), SHOWN_ERROR_LINES));
    }
    Finding::Ending(verdict, explanation)
}
