//! What to run, and what came of it.

use std::ffi::OsString;
use std::time::Duration;

use nile_problem::Limits;
use serde::{Deserialize, Serialize};

/// Decides what a job is allowed to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    /// One process, whose standard error is kept from the end.
    Submission,
    /// May start processes and make folders. Its messages are kept from the start.
    Compiler,
}

impl Role {
    /// For standard output, and also for all files in the scratch folder together.
    pub fn most_output_bytes(self) -> u64 {
        match self {
            // Ten times the longest right output.
            Self::Submission => 16 << 20,
            Self::Compiler => 256 << 20,
        }
    }
}

/// The files behind standard input and output.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Streams {
    /// Is only read.
    pub input: OsString,
    /// Must not exist yet.
    pub output: OsString,
}

/// One command, with all that it may use. Paths are `OsString`s because serde refuses a `PathBuf`
/// that is not UTF-8.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Job {
    /// A compiler may also read [`TOOL_PATHS`](crate::TOOL_PATHS).
    pub role: Role,
    /// The program's absolute path, and its arguments.
    pub command: Vec<OsString>,
    /// Added to `PATH`, `HOME` and `TMPDIR`, or in their place. Nothing is inherited, but for what
    /// Windows itself needs.
    pub environment: Vec<(OsString, OsString)>,
    /// The working folder, and the only one that may be written.
    pub scratch: OsString,
    /// What may be read and run besides [`SYSTEM_PATHS`](crate::SYSTEM_PATHS).
    pub readable: Vec<OsString>,
    /// Without them, input is empty and output joins standard error.
    pub streams: Option<Streams>,
    /// The job is stopped soon after it passes one, with or without confinement.
    pub limits: Limits,
    /// The most CPU time plus time in which the whole job sleeps or blocks. Waiting for a core or a
    /// disk does not count.
    pub wall: Duration,
    /// Whether the job is kept from other files, processes and the network.
    pub confine: bool,
    /// Whether a large job ends as [`Ending::Starved`] when the machine is nearly out of memory,
    /// before it is.
    pub gives_way: bool,
}

/// Why a job ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ending {
    /// By itself, with this status.
    Exited(i32),
    /// By this signal, or on Windows with this crash code, which
    /// [`signal_name`](crate::signal_name) explains.
    Signalled(i32),
    /// It was stopped at [`Limits::cpu`].
    OutOfCpuTime,
    /// It was stopped at [`Job::wall`].
    OutOfWallTime,
    /// It was stopped at [`Limits::memory_mib`].
    OutOfMemory,
    /// Its stack outgrew [`Limits::memory_mib`].
    OutOfStack,
    /// It asked for more memory at once than the machine has.
    HopelessAllocation,
    /// It was stopped at [`Role::most_output_bytes`].
    TooMuchOutput,
    /// It was stopped with more than 256 threads.
    TooManyThreads,
    /// The machine, not the program, was out of memory.
    Starved,
}

/// The limits are only sampled while a job runs, so these final figures can be above them whatever
/// the ending.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcome {
    /// The first reason, if there were several.
    pub ending: Ending,
    /// User and system time together. Unless [`reads_cpu_time`](crate::reads_cpu_time), it is the
    /// time on the clock.
    pub cpu: Duration,
    /// The peak of resident memory.
    pub memory_kib: u64,
    /// An allocation of this size was sure to succeed. It is the memory limit, unless the machine
    /// is too small for that.
    pub granted_bytes: u64,
    /// Part of standard error, not yet escaped.
    pub messages: String,
}

/// One line of JSON in answer to each job.
pub(crate) type Reply = Result<Outcome, String>;
