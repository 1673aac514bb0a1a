//! The threads that work side by side, and the rules that keep them from disturbing each other.

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{PoisonError, RwLock};
use std::thread::{self, ScopedJoinHandle};
use std::time::Duration;

use nile_sandbox::{Ending, Job, Outcome, Role};

use crate::JudgeError;

/// Beside other jobs, a run may go on to this many times the time limit. One that ends in between
/// is run again alone.
const OVERTIME: u32 = 2;

/// Shares a judge's [jobs](crate::Settings::jobs) among pieces of work.
///
/// Whatever such work compiles or runs gives way when the machine is short of memory, and is then
/// run again alone.
pub struct Pool {
    jobs: NonZero<usize>,
    /// Each run holds it for reading, or for writing to run alone.
    cores: RwLock<()>,
}

impl Pool {
    pub(crate) fn new(jobs: NonZero<usize>) -> Self {
        Self { jobs, cores: RwLock::default() }
    }

    /// Does `work` for each of `items`, one on each job. The results keep the order of `items`.
    pub fn map<T: Sync, R: Send>(&self, items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
        let next = AtomicUsize::new(0);
        let take_turns = || {
            let mut done = Vec::new();
            loop {
                let index = next.fetch_add(1, Ordering::Relaxed);
                let Some(item) = items.get(index) else { return done };
                done.push((index, work(item)));
            }
        };
        let count = self.jobs.get().min(items.len());
        let mut done: Vec<(usize, R)> = thread::scope(|scope| {
            let threads: Vec<_> = (0..count).map(|_| scope.spawn(take_turns)).collect();
            threads.into_iter().flat_map(result_of).collect()
        });
        done.sort_by_key(|&(index, _)| index);
        done.into_iter().map(|(_, result)| result).collect()
    }

    /// Does `first` on this thread, and meanwhile `second` on another.
    pub fn join<A, B: Send>(
        &self,
        first: impl FnOnce() -> A,
        second: impl FnOnce() -> B + Send,
    ) -> (A, B) {
        thread::scope(|scope| {
            let second = scope.spawn(second);
            (first(), result_of(second))
        })
    }

    /// Runs a job, and again alone if the load of other jobs may have decided how it ended.
    ///
    /// A near miss of `deciding_limit` counts as that. Without one, only a lack of memory does.
    pub(super) fn run_fairly(
        &self,
        job: &Job,
        deciding_limit: Option<Duration>,
        mut attempt: impl FnMut(&Job) -> Result<Outcome, JudgeError>,
    ) -> Result<Outcome, JudgeError> {
        if self.jobs.get() == 1 {
            return attempt(job);
        }
        let mut shared = Job { gives_way: true, ..job.clone() };
        if let Some(limit) = deciding_limit
            && job.role == Role::Submission
        {
            shared.limits.cpu = limit * OVERTIME;
        }
        let outcome = {
            let _shared = self.cores.read().unwrap_or_else(PoisonError::into_inner);
            attempt(&shared)?
        };
        let is_in_doubt = deciding_limit.is_some_and(|limit| is_near_miss(&outcome, limit));
        if outcome.ending != Ending::Starved && !is_in_doubt {
            return Ok(outcome);
        }
        let _alone = self.cores.write().unwrap_or_else(PoisonError::into_inner);
        attempt(job)
    }
}

fn is_near_miss(outcome: &Outcome, limit: Duration) -> bool {
    let is_far_too_slow = outcome.ending == Ending::OutOfCpuTime && outcome.cpu >= limit * OVERTIME;
    outcome.cpu > limit && !is_far_too_slow
}

fn result_of<T>(thread: ScopedJoinHandle<T>) -> T {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}
