//! What the samples of a running job add up to.

use std::time::Duration;

use crate::process::Usage;

/// A job whose memory has not grown for this much CPU time has stopped filling it.
const LONGEST_PAUSE: Duration = Duration::from_millis(200);
/// A wait whose cause cannot be seen counts as sleep if the job had less than a fiftieth of a core
/// in such a stretch.
const STRETCH: Duration = Duration::from_secs(1);
const LEAST_SHARE: u32 = 50;

#[derive(Default)]
pub(crate) struct History {
    /// Counted from the job's start.
    pub(crate) last_sample: Duration,
    pub(crate) cpu: Duration,
    /// The time in which no thread of the job wanted a core or a disk. Unlike the clock, it does
    /// not grow with load.
    pub(crate) asleep: Duration,
    was_asleep: bool,
    stretch_start: Duration,
    cpu_at_stretch_start: Duration,
    unexplained_in_stretch: Duration,
    most_bytes: u64,
    cpu_at_most_bytes: Duration,
}

impl History {
    pub(crate) fn record(&mut self, usage: &Usage, now: Duration) {
        self.cpu = self.cpu.max(usage.cpu);
        match usage.is_asleep {
            // Threads are not read all at once, so a single sample can miss one that hands over to
            // another.
            Some(true) if self.was_asleep => self.asleep += now - self.last_sample,
            Some(_) => {}
            None => self.unexplained_in_stretch += now - self.last_sample,
        }
        if now >= self.stretch_start + STRETCH {
            self.end_stretch(now);
        }
        (self.last_sample, self.was_asleep) = (now, usage.is_asleep == Some(true));
        if usage.memory_bytes > self.most_bytes {
            (self.most_bytes, self.cpu_at_most_bytes) = (usage.memory_bytes, self.cpu);
        }
    }

    fn end_stretch(&mut self, now: Duration) {
        let unexplained = std::mem::take(&mut self.unexplained_in_stretch);
        if self.cpu - self.cpu_at_stretch_start < (now - self.stretch_start) / LEAST_SHARE {
            self.asleep += unexplained;
        }
        (self.stretch_start, self.cpu_at_stretch_start) = (now, self.cpu);
    }

    /// On a virtual machine, merely touching all the allowed memory can take longer than the time
    /// limit. So a program that is well on its way may go on, up to the wall limit: it has failed
    /// either way, and MLE tells its author more.
    pub(crate) fn is_filling(&self, memory_bytes: u64) -> bool {
        // A garbage collector pauses long before it gives up.
        let is_nearly_full = self.most_bytes > memory_bytes / 8 * 5;
        let is_growing = self.cpu < self.cpu_at_most_bytes + LONGEST_PAUSE;
        is_nearly_full || (self.most_bytes > memory_bytes / 8 && is_growing)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_job_may_pause_in_filling_its_memory_only_when_that_is_nearly_full() {
        for (memory_bytes, may_go_on) in [(500, false), (700, true)] {
            let mut history = History::default();
            for cpu in [1, 2].map(Duration::from_secs) {
                history.record(&Usage { cpu, memory_bytes, ..Usage::default() }, cpu);
            }
            assert_eq!(history.is_filling(1000), may_go_on);
        }
    }

    #[test]
    fn without_a_view_of_threads_a_job_on_a_busy_machine_is_not_taken_for_asleep() {
        for (percent_of_a_core, seconds_asleep) in [(0, 10), (1, 10), (3, 0), (100, 0)] {
            let mut history = History::default();
            for now in (1..=2000).map(|sample| Duration::from_millis(5 * sample)) {
                history
                    .record(&Usage { cpu: now * percent_of_a_core / 100, ..Usage::default() }, now);
            }
            assert_eq!(history.asleep, Duration::from_secs(seconds_asleep));
        }
    }

    #[test]
    fn a_job_that_gets_no_core_is_asleep_only_while_no_thread_is_seen_awake() {
        for awake_of_ten in [0, 1, 9, 10] {
            let mut history = History::default();
            for sample in 1..=2000 {
                let is_asleep = (sample % 10 < awake_of_ten).then_some(false);
                history.record(
                    &Usage { is_asleep, ..Usage::default() },
                    Duration::from_millis(5 * sample),
                );
            }
            assert_eq!(history.asleep, Duration::from_secs(10 - awake_of_ten));
        }
    }
}
