//! The task's limits. Every count and value is at least 1.

use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::quantities::in_seconds;

pub const MAX_N: usize = 100_000;
pub const MAX_Q: usize = 100_000;
pub const MAX_WEIGHT: u32 = 1_000_000_000;
/// The largest cost of travelling alone. The cost of sharing is less than it.
pub const MAX_COST: u32 = 1_000_000_000;
/// The largest D that a query asks about.
pub const MAX_QUERY: u32 = 1_000_000_000;
/// CPU time for one test.
pub const TIME_LIMIT: Duration = Duration::from_secs(2);
/// Memory for one test, stack included.
pub const MEMORY_LIMIT_MIB: u64 = 2048;

/// A time this close to the limit, on either side, is marginal: another run could end on the other
/// side.
pub const MARGIN_PERCENT: u32 = 25;

/// What one run may use. It prints as `2 s and 256 MiB`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Limits {
    /// Over all threads and processes.
    pub cpu: Duration,
    /// Resident memory, stack included.
    pub memory_mib: u64,
}

impl Limits {
    pub fn seconds(self) -> f64 {
        in_seconds(self.cpu)
    }

    pub fn memory_kib(self) -> u64 {
        self.memory_mib << 10
    }

    pub fn memory_bytes(self) -> u64 {
        self.memory_mib << 20
    }

    /// The backstop for a program that sleeps or blocks.
    pub fn wall(self) -> Duration {
        self.cpu * 2 + Duration::from_secs(1)
    }

    pub fn margin(self) -> Duration {
        self.cpu * MARGIN_PERCENT / 100
    }

    pub fn is_marginal(self, cpu: Duration) -> bool {
        cpu.abs_diff(self.cpu) < self.margin()
    }
}

impl fmt::Display for Limits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} s and {} MiB", self.seconds(), self.memory_mib)
    }
}

/// Replaces `@MAX_N@` and the names of the other upper limits in a template.
pub fn fill_in(template: &str) -> String {
    let limits = [
        ("@MAX_N@", MAX_N as u32),
        ("@MAX_Q@", MAX_Q as u32),
        ("@MAX_WEIGHT@", MAX_WEIGHT),
        ("@MAX_COST@", MAX_COST),
        ("@MAX_QUERY@", MAX_QUERY),
    ];
    limits
        .into_iter()
        .fold(template.to_owned(), |text, (name, value)| text.replace(name, &value.to_string()))
}
