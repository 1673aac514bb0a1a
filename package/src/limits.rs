//! The time and memory limits of a contest.

use std::fmt;
use std::time::Duration;

/// What a solution may use on one test. It prints as `2 s and 256 MiB`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// A package states it to the nearest millisecond.
    pub time: Duration,
    /// The stack counts too.
    pub memory_mib: u64,
}

impl Limits {
    pub(crate) fn milliseconds(self) -> u128 {
        ((self.time.as_micros() + 500) / 1000).max(1)
    }

    pub(crate) fn whole_time(self) -> Duration {
        Duration::from_millis(self.milliseconds().try_into().unwrap_or(u64::MAX))
    }

    pub(crate) fn seconds(self) -> f64 {
        self.milliseconds() as f64 / 1000.0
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
