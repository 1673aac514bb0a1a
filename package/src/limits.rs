//! The time and memory limits of a contest.

use std::fmt;
use std::time::Duration;

use nile_problem::quantities::{in_seconds, to_whole_milliseconds};

/// What a solution may use on one test. It prints as `2 s and 256 MiB`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// A package states it to the nearest millisecond.
    pub time: Duration,
    /// The stack counts too.
    pub memory_mib: u64,
}

impl Limits {
    /// The time that a package states, which is never 0.
    pub(crate) fn whole_time(self) -> Duration {
        to_whole_milliseconds(self.time).max(Duration::from_millis(1))
    }

    pub(crate) fn seconds(self) -> f64 {
        in_seconds(self.whole_time())
    }

    pub(crate) fn memory_kib(self) -> u64 {
        self.memory_mib.saturating_mul(1024)
    }
}

impl fmt::Display for Limits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} s and {} MiB", self.seconds(), self.memory_mib)
    }
}
