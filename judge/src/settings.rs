//! How the judge compiles and runs.

use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use nile_problem::Contest;

/// The flags for C++, unless others are given.
pub const DEFAULT_CPP_FLAGS: &str = "-O2 -std=gnu++20";

/// Everything that a [`Judge`](crate::Judge) needs to know.
#[derive(Clone, Debug)]
pub struct Settings {
    /// A program, and its arguments, that does nothing but call [`supervise`](crate::supervise).
    pub supervisor: (PathBuf, Vec<String>),
    /// For its limits, style, languages and name. The subtasks and points come with the suite.
    pub contest: Contest,
    /// How many compilers and programs run at once.
    pub jobs: NonZero<usize>,
    /// Whether submissions and compilers are confined, which needs
    /// [`has_sandbox`](crate::has_sandbox). Limits apply either way.
    pub confine: bool,
    /// Lets every run go on to twice the time limit, to show by how much a slow one misses it.
    pub measure_overruns: bool,
    pub cpp_compiler: PathBuf,
    /// Its flags. `EVAL` and `ONLINE_JUDGE` are defined before them, and the header folders that
    /// they name are readable.
    pub cpp_flags: Vec<String>,
    pub python: PathBuf,
    pub rustc: PathBuf,
    /// A folder for up to 512 MiB of precompiled headers. It never changes a result, and is ignored
    /// if it is unusable.
    pub cache: Option<PathBuf>,
    /// A folder in which results are saved, and from which they are reused while the source, what
    /// it includes, the tools, the limits, the test and the running program stay the same.
    pub keep: Option<PathBuf>,
    /// How long the search for a slip may take after a diagnosis. With zero there is none.
    pub search_time: Duration,
}

impl Settings {
    /// The task's limits, confinement, a job for each core, no cache, no saved results, and the
    /// usual tools from `PATH`.
    pub fn new(supervisor: PathBuf, arguments: Vec<String>) -> Self {
        Self {
            supervisor: (supervisor, arguments),
            contest: Contest::default(),
            jobs: std::thread::available_parallelism().unwrap_or(NonZero::<usize>::MIN),
            confine: true,
            measure_overruns: false,
            cpp_compiler: "g++".into(),
            cpp_flags: DEFAULT_CPP_FLAGS.split(' ').map(str::to_owned).collect(),
            python: if cfg!(windows) { "py" } else { "python3" }.into(),
            rustc: "rustc".into(),
            cache: None,
            keep: None,
            search_time: Duration::ZERO,
        }
    }
}
