//! The threads that work side by side, and the rules that keep them from disturbing each other.

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError, RwLock};
use std::thread::{self, Builder, ScopedJoinHandle};
use std::time::Duration;

use nile_sandbox::{Ending, Job, Outcome, Role};

use crate::JudgeError;

/// Beside other jobs, a run may go on to this many times the time limit. One that ends in between
/// is run again alone.
const OVERTIME: u32 = 2;

/// Shares a judge's [jobs](crate::Settings::jobs) among pieces of work.
///
/// Whatever such work compiles or runs gives way when the machine is short of memory, and is then
/// run again alone. If the machine refuses a thread, the work is shared among fewer.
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
        let mut done = thread::scope(|scope| {
            let helpers: Vec<_> =
                (1..count).flat_map(|_| Builder::new().spawn_scoped(scope, take_turns)).collect();
            let mut done = take_turns();
            done.extend(helpers.into_iter().flat_map(result_of));
            done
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
        let second = Mutex::new(Some(second));
        let do_second = || {
            let second = second.lock().unwrap_or_else(PoisonError::into_inner).take();
            second.expect("only one thread does it")()
        };
        thread::scope(|scope| match Builder::new().spawn_scoped(scope, do_second) {
            Ok(helper) => (first(), result_of(helper)),
            Err(_) => (first(), do_second()),
        })
    }

    /// Runs a job, and again alone if the machine or other jobs may have decided how it ended.
    ///
    /// That is so after any error, after an outcome that `is_suspect`, and after a near miss of
    /// `deciding_limit` beside other jobs.
    pub(super) fn run_fairly(
        &self,
        job: &Job,
        deciding_limit: Option<Duration>,
        is_suspect: fn(&Outcome) -> bool,
        mut attempt: impl FnMut(Job) -> Result<Outcome, JudgeError>,
    ) -> Result<Outcome, JudgeError> {
        let is_shared = self.jobs.get() > 1;
        let deciding_limit = deciding_limit.filter(|_| is_shared);
        let mut first = Job { gives_way: is_shared, ..job.clone() };
        if let Some(limit) = deciding_limit
            && job.role == Role::Submission
        {
            first.limits.cpu = limit * OVERTIME;
        }
        let result = {
            let _shared = self.cores.read().unwrap_or_else(PoisonError::into_inner);
            attempt(first)
        };
        let is_in_doubt = match &result {
            Err(error) => !matches!(error, JudgeError::Interrupted(_)),
            Ok(outcome) => {
                outcome.ending == Ending::Starved
                    || is_suspect(outcome)
                    || deciding_limit.is_some_and(|limit| is_near_miss(outcome, limit))
            }
        };
        if !is_in_doubt {
            return result;
        }
        let _alone = self.cores.write().unwrap_or_else(PoisonError::into_inner);
        attempt(job.clone())
    }
}

fn is_near_miss(outcome: &Outcome, limit: Duration) -> bool {
    let is_far_too_slow = outcome.ending == Ending::OutOfCpuTime && outcome.cpu >= limit * OVERTIME;
    outcome.cpu > limit && !is_far_too_slow
}

fn result_of<T>(thread: ScopedJoinHandle<T>) -> T {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}
