//! The threads that work side by side, and the rules that keep them from disturbing each other.

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError, RwLock};
use std::thread::{self, Builder, ScopedJoinHandle};
use std::time::Duration;

use nile_sandbox::{Ending, Job, Outcome, Role};

use super::machine::Machine;
use super::running_jobs::RunningJobs;
use crate::JudgeError;

/// Beside other jobs, a run may need up to this many times the CPU time that it needs alone.
const SLOWDOWN: u32 = 2;

/// What is done so that other jobs cannot push a run over its time limit.
#[derive(Clone, Copy)]
pub(super) enum Fairness {
    /// Nothing, since its time decides no verdict.
    None,
    /// It may go on to [`SLOWDOWN`] times this limit. If it ends in between, it is run again alone.
    Overtime(Duration),
    /// The others stop once it takes long, so it needs no overtime. If it breaks this limit and they
    /// have not stopped in time, it is run again alone.
    RightOfWay(Duration),
}

/// Shares a judge's [jobs](crate::Settings::jobs) among pieces of work.
///
/// Whatever such work compiles or runs gives way when the machine is short of memory, and is then
/// run again alone. If the machine refuses a thread, the work is shared among fewer.
pub struct Pool {
    jobs: NonZero<usize>,
    /// Each run holds it for reading, or for writing to run alone.
    cores: RwLock<()>,
    running_jobs: RunningJobs,
}

impl Pool {
    pub(crate) fn new(jobs: NonZero<usize>) -> Self {
        Self { jobs, cores: RwLock::default(), running_jobs: RunningJobs::default() }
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
    /// That is so after any error, after an outcome that `is_suspect`, and after a near miss of the
    /// time limit beside other jobs.
    pub(super) fn run_fairly(
        &self,
        job: &Job,
        fairness: Fairness,
        machine: &dyn Machine,
        is_suspect: impl Fn(&Outcome) -> bool,
        mut attempt: impl FnMut(Job) -> Result<Outcome, JudgeError>,
    ) -> Result<Outcome, JudgeError> {
        let is_shared = self.jobs.get() > 1;
        let fairness = match fairness {
            _ if !is_shared => Fairness::None,
            // A compiler makes way for nobody.
            Fairness::RightOfWay(limit) if self.running_jobs.has_a_compiler() => {
                Fairness::Overtime(limit)
            }
            fairness => fairness,
        };
        let mut first = Job { gives_way: is_shared, ..job.clone() };
        if let Fairness::Overtime(limit) = fairness
            && job.role == Role::Submission
        {
            first.limits.cpu = limit * SLOWDOWN;
        }
        let (result, shared_part) = {
            let _shared = self.cores.read().unwrap_or_else(PoisonError::into_inner);
            self.running_jobs.during(job.role, machine, || attempt(first))
        };
        let is_in_doubt = match &result {
            Err(error) => !matches!(error, JudgeError::Interrupted(_)),
            Ok(outcome) => {
                outcome.ending == Ending::Starved
                    || is_suspect(outcome)
                    || fairness.is_near_miss(outcome, shared_part)
            }
        };
        if !is_in_doubt {
            return result;
        }
        let _alone = self.cores.write().unwrap_or_else(PoisonError::into_inner);
        attempt(job.clone())
    }
}

impl Fairness {
    /// Whether it broke the time limit, and might not have alone. For `shared_part` of its time,
    /// from 0 to 1, other jobs ran too.
    fn is_near_miss(self, outcome: &Outcome, shared_part: f64) -> bool {
        let is_stopped = outcome.ending == Ending::OutOfCpuTime;
        match self {
            Self::None => false,
            Self::Overtime(limit) => {
                outcome.cpu > limit && !(is_stopped && outcome.cpu >= limit * SLOWDOWN)
            }
            Self::RightOfWay(limit) => {
                let shared = outcome.cpu.mul_f64(shared_part);
                let least_alone = outcome.cpu.saturating_sub(shared) + shared / SLOWDOWN;
                outcome.cpu > limit && least_alone <= limit
            }
        }
    }
}

fn result_of<T>(thread: ScopedJoinHandle<T>) -> T {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_with_the_right_of_way_is_repeated_only_if_the_shared_time_can_explain_its_miss() {
        let is_repeated = |seconds: f64, shared_part: f64| {
            let (cpu, messages) = (Duration::from_secs_f64(seconds), String::new());
            let ending = Ending::OutOfCpuTime;
            let outcome = Outcome { ending, cpu, memory_kib: 0, granted_bytes: 0, messages };
            Fairness::RightOfWay(Duration::from_secs(2)).is_near_miss(&outcome, shared_part)
        };
        assert!(is_repeated(2.5, 1.0) && is_repeated(2.5, 0.41) && is_repeated(2.1, 0.2));
        assert!(!is_repeated(2.5, 0.39) && !is_repeated(2.01, 0.0) && !is_repeated(1.9, 1.0));
    }
}
