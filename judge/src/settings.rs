//! How the judge compiles and runs.

use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use nile_problem::limits::{MEMORY_LIMIT_MIB, TIME_LIMIT};
use nile_problem::{Contest, Language};
use serde::{Deserialize, Serialize};

/// The flags for C++, unless others are given.
pub const DEFAULT_CPP_FLAGS: &str = "-O2 -std=gnu++20";

/// A time this close to the limit, on either side, is marginal: another run could end on the other
/// side.
pub const MARGIN_PERCENT: u32 = 25;

/// What one run may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Limits {
    /// CPU time, over all threads. Unless [`reads_cpu_time`](crate::reads_cpu_time), it is the time
    /// on the clock.
    pub cpu: Duration,
    /// Resident memory, stack included.
    pub memory_bytes: u64,
    /// Standard output; also all files in the scratch folder together.
    pub output_bytes: u64,
}

impl Limits {
    /// The backstop for a program that sleeps or blocks. Time spent waiting for a free core does
    /// not count.
    pub fn wall(&self) -> Duration {
        self.cpu * 2 + Duration::from_secs(1)
    }

    /// Whether `cpu` is less than [`MARGIN_PERCENT`] away from the time limit.
    pub fn is_marginal(&self, cpu: Duration) -> bool {
        cpu.abs_diff(self.cpu) < self.margin()
    }

    pub(crate) fn margin(&self) -> Duration {
        self.cpu * MARGIN_PERCENT / 100
    }

    pub(crate) fn for_sandbox(self) -> nile_sandbox::Limits {
        let Self { cpu, memory_bytes, output_bytes } = self;
        nile_sandbox::Limits { cpu, wall: self.wall(), memory_bytes, output_bytes }
    }
}

impl Default for Limits {
    /// The task's limits, and ten times the longest right output.
    fn default() -> Self {
        Self { cpu: TIME_LIMIT, memory_bytes: MEMORY_LIMIT_MIB << 20, output_bytes: 16 << 20 }
    }
}

/// Everything that a [`Judge`](crate::Judge) needs to know.
#[derive(Clone, Debug)]
pub struct Settings {
    /// A program, and its arguments, that does nothing but call [`supervise`](crate::supervise).
    pub supervisor: (PathBuf, Vec<String>),
    /// For each test.
    pub limits: Limits,
    /// Takes the place of the time limit for a solution in Python.
    pub python_time_limit: Option<Duration>,
    /// How many compilers and programs run at once.
    pub jobs: NonZero<usize>,
    /// Whether submissions and compilers are confined, which needs
    /// [`has_sandbox`](crate::has_sandbox). Limits apply either way.
    pub confine: bool,
    /// Lets every run go on to twice the time limit, to show by how much a slow one misses it.
    pub measure_overruns: bool,
    /// The C++ compiler.
    pub cpp_compiler: PathBuf,
    /// Its flags. `EVAL` and `ONLINE_JUDGE` are defined before them, and the header folders that
    /// they name are readable.
    pub cpp_flags: Vec<String>,
    /// Whether C++ is built as on a judging system: with the grader even if it has a `main`, and with
    /// no advice on flags, which nobody can change there.
    pub builds_as_a_host: bool,
    /// The Python interpreter.
    pub python: PathBuf,
    /// The Rust compiler.
    pub rustc: PathBuf,
    /// A folder for up to 512 MiB of precompiled headers. It never changes a result, and is ignored
    /// if it is unusable.
    pub cache: Option<PathBuf>,
    /// A folder in which results are saved, and from which they are reused while the source, what
    /// it includes, the tools, the limits, the test and the running program stay the same.
    pub keep: Option<PathBuf>,
}

impl Settings {
    /// The task's limits, confinement, a job for each core, no cache, no saved results, and the
    /// usual tools from `PATH`.
    pub fn new(supervisor: PathBuf, arguments: Vec<String>) -> Self {
        Self {
            supervisor: (supervisor, arguments),
            limits: Limits::default(),
            python_time_limit: None,
            jobs: std::thread::available_parallelism().unwrap_or(NonZero::<usize>::MIN),
            confine: true,
            measure_overruns: false,
            cpp_compiler: "g++".into(),
            cpp_flags: DEFAULT_CPP_FLAGS.split(' ').map(str::to_owned).collect(),
            builds_as_a_host: false,
            python: if cfg!(windows) { "py" } else { "python3" }.into(),
            rustc: "rustc".into(),
            cache: None,
            keep: None,
        }
    }

    /// Takes the limits of `contest`. Its subtasks and points come with the suite.
    pub fn set_limits(&mut self, contest: Contest) {
        self.limits.cpu = contest.time_limit;
        self.limits.memory_bytes = contest.memory_mib() << 20;
        self.python_time_limit = contest.python_time_limit;
    }

    /// `language` is `None` for an executable.
    pub(crate) fn limits_for(&self, language: Option<Language>) -> Limits {
        match (language, self.python_time_limit) {
            (Some(Language::Python), Some(cpu)) => Limits { cpu, ..self.limits },
            _ => self.limits,
        }
    }
}
