//! Runs one program on inputs of the caller's choice, confined as in judging, and tells all that it
//! did.

use std::ffi::OsString;
use std::fs;
use std::sync::Arc;
use std::time::Duration;

use nile_problem::{Instance, escape, text};

use crate::error::CompileFailure;
use crate::execute::execution::Terms;
use crate::execute::program::Program;
use crate::execute::rejection::Finding;
use crate::execute::standard_error;
use crate::execute::worker::Worker;
use crate::subject::Subject;
use crate::toolchain::Build;
use crate::{JudgeError, Limits, Verdict};

/// `assets/watch.cpp` handles the signals, since it works without sanitizers too.
const SANITIZER_OPTIONS: &str = "detect_leaks=0:print_legend=0:symbolize=0:stack_trace_format='    #%n \
     %p':print_stacktrace=1:handle_segv=0:handle_sigbus=0:handle_sigfpe=0:\
     alloc_dealloc_mismatch=0:new_delete_type_mismatch=0:malloc_context_size=0:\
     quarantine_size_mb=16";
/// With less, a checked build is killed before it has filled the stack that `assets/watch.cpp`
/// gives it, and says nothing.
const LEAST_CHECKED_MEMORY: u64 = 384 << 20;

/// How an experiment differs from a test.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Conditions {
    /// The time limit.
    pub cpu: Duration,
    /// The names of files in the program's folder that hold the input too. A name with a folder in
    /// it is passed over.
    pub input_copies: Vec<String>,
    /// Whether a checked build reports undefined arithmetic and goes on, as the plain build would.
    pub goes_past_faults: bool,
}

impl Conditions {
    /// Those of a test, but for the time limit.
    pub fn within(cpu: Duration) -> Self {
        Self { cpu, input_copies: Vec::new(), goes_past_faults: false }
    }
}

/// What a program did with one input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Observation {
    /// Under the time limit of this run.
    pub verdict: Verdict,
    /// The checker's report without a likely cause, or how the program ended; empty if it was
    /// accepted. It is safe to print.
    pub explanation: String,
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

/// One build of a [`Subject`], and a place to run it.
pub struct Bench<'a> {
    pub(crate) worker: Worker<'a>,
    pub(crate) program: Arc<Program>,
    pub(crate) subject: Subject<'a>,
    is_checked: bool,
}

impl<'a> Bench<'a> {
    /// Compiles, unless the batch still has that program.
    pub fn new(subject: Subject<'a>, build: Build) -> Result<Self, CompileFailure> {
        let mut worker = Worker::start(subject.workspace)?;
        let program = match build {
            Build::AsJudged => subject.program(&mut worker)?,
            _ => Arc::new(subject.toolchains.build(subject.submission, build, &mut worker)?),
        };
        Ok(Self { worker, program, subject, is_checked: matches!(build, Build::Checked(_)) })
    }

    /// Runs it as on a test: under the judge's limits, and with no blame for what the tools do
    /// wrong.
    ///
    /// The explanation does not quote standard error, so that the caller can show all of it.
    pub fn judge(&mut self, instance: &Instance) -> Result<Observation, JudgeError> {
        let settings = self.subject.settings();
        let mut observation =
            self.observe(instance, &Terms::new(settings.limits, settings.cutoff()))?;
        observation.explanation =
            standard_error::without_excerpt(&observation.explanation).to_owned();
        if observation.verdict.is_failure() {
            self.subject.check_health(&mut self.worker)?;
        }
        Ok(observation)
    }

    /// Runs it as an experiment. A checked build that runs out of time says where it was.
    pub fn run(
        &mut self,
        instance: &Instance,
        conditions: &Conditions,
    ) -> Result<Observation, JudgeError> {
        let limits = Limits { cpu: conditions.cpu, ..self.subject.settings().limits };
        let mut terms =
            Terms { input_copies: &conditions.input_copies, ..Terms::new(limits, limits.cpu) };
        if !self.is_checked {
            return self.observe(instance, &terms);
        }
        terms.limits.memory_bytes = limits.memory_bytes.max(LEAST_CHECKED_MEMORY);
        let halts = u8::from(!conditions.goes_past_faults);
        let environment = [
            (
                "ASAN_OPTIONS",
                format!("{SANITIZER_OPTIONS}:max_allocation_size_mb={}", limits.memory_bytes >> 20),
            ),
            ("UBSAN_OPTIONS", format!("{SANITIZER_OPTIONS}:halt_on_error={halts}")),
            ("NILE_STOP_MS", (limits.cpu.as_millis() * 4 / 5).to_string()),
        ];
        terms.environment =
            environment.map(|(name, value)| (OsString::from(name), value.into())).into();
        let mut observation = self.observe(instance, &terms)?;
        let Subject { toolchains, submission, .. } = self.subject;
        observation.errors = toolchains.with_lines(
            submission,
            &self.program,
            observation.errors,
            &mut self.worker,
        )?;
        Ok(observation)
    }

    fn observe(&mut self, instance: &Instance, terms: &Terms) -> Result<Observation, JudgeError> {
        let run = self.worker.run_on(&self.program, instance, terms)?;
        self.subject.progress().advance();
        let (cpu, memory_kib, errors, returned) =
            (run.cpu, run.memory_kib, run.errors.text.clone(), run.errors.returned);
        let finding = run.finding(instance)?;
        Ok(Observation {
            verdict: finding.as_ref().map_or(Verdict::Accepted, Finding::verdict),
            explanation: finding.map(Finding::without_causes).unwrap_or_default(),
            output: self.worker.output()?,
            files: self.written_files(instance),
            errors,
            returned,
            cpu,
            memory_kib,
        })
    }

    fn written_files(&self, instance: &Instance) -> Vec<(String, Vec<u8>)> {
        let entries = fs::read_dir(self.worker.scratch()).into_iter().flatten().flatten();
        let files = entries.filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_file()));
        let named = files.filter_map(|file| {
            Some((escape::path(file.file_name().as_ref()), fs::read(file.path()).ok()?))
        });
        let mut written: Vec<_> =
            named.filter(|(_, content)| *content != text::input_bytes(instance)).collect();
        written.sort();
        written
    }
}
