//! Looks for the smallest input that still fails, by shrinking and among fresh cases.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use nile_gen::varied_requests;
use nile_problem::{Instance, Subtask, Verdict};

use super::shrink::{Candidates, Stop, Tester, shrink};
use crate::JudgeError;
use crate::execute::{Execution, Input, Program, Purpose, Worker, Workspace};
use crate::runner::Runner;

/// Shrinking can get stuck above the smallest size. So fresh cases with fewer artifacts, up to this
/// many, get a turn.
const FRESH_MAX_N: usize = 8;
const FRESH_MAX_Q: usize = 12;
const FRESH_CASES_PER_SIZE: usize = 150;
const FRESH_TIME: Duration = Duration::from_millis(1500);

pub(crate) struct Minimiser<'a, 'w> {
    program: &'a Program,
    /// They try inputs side by side. There is one at least.
    workers: &'a mut [Worker<'w>],
    /// The input stays in all of them. The narrowest comes first.
    subtasks: &'a [Subtask],
    deadline: Instant,
    time_limit: Duration,
    /// Without it, any failure will do.
    wanted: Option<Verdict>,
    /// The latest failure. It is always on the smallest input so far.
    pub(super) latest: Option<Execution>,
}

impl<'a, 'w> Minimiser<'a, 'w> {
    /// It takes any failure under the judge's limits.
    pub(crate) fn new(
        program: &'a Program,
        workers: &'a mut [Worker<'w>],
        subtasks: &'a [Subtask],
        time: Duration,
    ) -> Self {
        let Workspace { machine, settings, .. } = workers[0].workspace;
        let (deadline, time_limit) =
            (machine.now() + time, settings.contest.limits_for(program.language).cpu);
        Self { program, workers, subtasks, deadline, time_limit, wanted: None, latest: None }
    }

    /// Makes it take only `verdict`, and stop a run before that can use most of its time.
    pub(crate) fn keeping(self, verdict: Verdict) -> Self {
        Self {
            wanted: Some(verdict),
            time_limit: self.time_limit.min(self.time_left() / 4),
            ..self
        }
    }

    /// Tells whether `instance` got as small as it can in the time. `seed` decides the fresh cases.
    pub(crate) fn run(&mut self, instance: &mut Instance, seed: u64) -> Result<bool, JudgeError> {
        match self.shrink_and_search(instance, seed) {
            Ok(()) => Ok(true),
            Err(Stop::OutOfTime) => Ok(false),
            Err(Stop::Error(error)) => Err(error),
        }
    }

    fn shrink_and_search(&mut self, instance: &mut Instance, seed: u64) -> Result<(), Stop> {
        // A small failure is quicker to find afresh, and may be a wrong answer where the large one
        // was only slow.
        let mut has_tried_fresh = instance.artifacts().len() > FRESH_MAX_N;
        if has_tried_fresh {
            has_tried_fresh = !self.find_smaller(instance, seed)?;
        }
        loop {
            shrink(instance, self.subtasks, self)?;
            let is_same_search = has_tried_fresh && instance.artifacts().len() > FRESH_MAX_N;
            if is_same_search || !self.find_smaller(instance, seed)? {
                return Ok(());
            }
        }
    }

    /// Replaces `instance` by a fresh case that fails with fewer artifacts, if there is one.
    fn find_smaller(&mut self, instance: &mut Instance, seed: u64) -> Result<bool, Stop> {
        let (sizes, subtasks) = (1..instance.artifacts().len().min(FRESH_MAX_N + 1), self.subtasks);
        let requests = varied_requests(subtasks[0], !seed).take(sizes.len() * FRESH_CASES_PER_SIZE);
        let fresh = requests.zip(sizes.cycle()).map(|(mut request, n)| {
            (request.n, request.q) = (Some(n), Some(subtasks[0].max_q().min(FRESH_MAX_Q)));
            request.cheapest_at.clear();
            request.generate().expect("varied requests are allowed at every smaller size")
        });
        let fitting = fresh.filter(|case| subtasks.iter().all(|own| own.check(case).is_ok()));
        let deadline = self.now() + FRESH_TIME.min(self.time_left() / 3);
        match self.first_failing_before(deadline, &mut fitting.enumerate()) {
            Ok(Some((_, smaller))) => {
                *instance = smaller;
                Ok(true)
            }
            Ok(None) | Err(Stop::OutOfTime) => Ok(false),
            Err(stop) => Err(stop),
        }
    }

    /// No candidate runs unless all earlier ones do, so the number of workers changes no result.
    fn first_failing_before(
        &mut self,
        deadline: Instant,
        candidates: Candidates,
    ) -> Result<Option<(usize, Instance)>, Stop> {
        let (program, time_limit, wanted) = (self.program, self.time_limit, self.wanted);
        let (candidates, has_stopped) = (Mutex::new(candidates), AtomicBool::new(false));
        let try_one = |worker: &mut Worker, instance: &Instance| {
            let purpose = Purpose::Shrinking(time_limit);
            let execution = worker.execute(program, Input::Made(instance), purpose)?;
            worker.workspace.progress.advance();
            let is_near_miss = execution.cpu > time_limit && !execution.has_reached_cutoff;
            let is_wanted = wanted.is_none_or(|wanted| wanted == execution.verdict());
            Ok((execution.has_failed() && is_wanted && !is_near_miss).then_some(execution))
        };
        let stops = Worker::side_by_side(self.workers, |worker| {
            while !has_stopped.load(Ordering::Relaxed) {
                let mut candidates = candidates.lock().unwrap_or_else(PoisonError::into_inner);
                let (number, instance) = candidates.next()?;
                let is_late = worker.workspace.machine.now() >= deadline;
                drop(candidates);
                let tried = if is_late { Err(Stop::OutOfTime) } else { try_one(worker, &instance) };
                if let Some(stop) = tried.transpose() {
                    has_stopped.store(true, Ordering::Relaxed);
                    return Some((number, instance, stop));
                }
            }
            None
        });
        let earliest = stops.into_iter().flatten().min_by_key(|&(number, ..)| number);
        let Some((number, instance, stop)) = earliest else { return Ok(None) };
        self.latest = Some(stop?);
        Ok(Some((number, instance)))
    }

    fn now(&self) -> Instant {
        self.workers[0].workspace.machine.now()
    }

    fn time_left(&self) -> Duration {
        self.deadline.saturating_duration_since(self.now())
    }
}

impl Tester for Minimiser<'_, '_> {
    fn first_failing(&mut self, candidates: Candidates) -> Result<Option<(usize, Instance)>, Stop> {
        self.first_failing_before(self.deadline, candidates)
    }
}

impl Runner<'_> {
    /// Makes `instance` smaller for about `time`, while it stays in `subtask` and still gets
    /// `verdict`.
    ///
    /// The time limit is shorter than the judge's, so this is not for [`Verdict::TimeLimit`].
    pub fn minimise(
        &mut self,
        instance: &mut Instance,
        verdict: Verdict,
        subtask: Subtask,
        time: Duration,
    ) -> Result<(), JudgeError> {
        let (workers, subtasks) = (std::slice::from_mut(&mut self.worker), [subtask]);
        Minimiser::new(&self.program, workers, &subtasks, time)
            .keeping(verdict)
            .run(instance, 0)?;
        Ok(())
    }
}
