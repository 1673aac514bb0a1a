//! What the samples of a running job add up to.

use std::time::Duration;

use super::usage::Usage;

/// A job whose memory has not grown for this much CPU time has stopped filling it.
const LONGEST_PAUSE: Duration = Duration::from_millis(200);

#[derive(Default)]
pub(super) struct History {
    /// Counted from the job's start.
    pub(super) last_sample: Duration,
    pub(super) cpu: Duration,
    /// The time in which no thread of the job wanted a core or a disk. Unlike the clock, it does not grow with load.
    pub(super) asleep: Duration,
    was_asleep: bool,
    most_bytes: u64,
    cpu_at_most_bytes: Duration,
}

impl History {
    pub(super) fn record(&mut self, usage: &Usage, now: Duration) {
        // Threads are not read all at once, so a single sample can miss one that hands over to another.
        if usage.is_asleep && self.was_asleep {
            self.asleep += now - self.last_sample;
        }
        (self.last_sample, self.was_asleep, self.cpu) = (now, usage.is_asleep, usage.cpu.max(self.cpu));
        if usage.memory_bytes > self.most_bytes {
            (self.most_bytes, self.cpu_at_most_bytes) = (usage.memory_bytes, self.cpu);
        }
    }

    /// On a virtual machine, merely touching all the allowed memory can take longer than the time limit. So a program
    /// that is well on its way may go on, up to the wall limit: it has failed either way, and MLE tells its author more.
    pub(super) fn is_filling(&self, memory_bytes: u64) -> bool {
        self.most_bytes > memory_bytes / 8 && self.cpu < self.cpu_at_most_bytes + LONGEST_PAUSE
    }
}
