//! Looks for the smallest input that still fails, by shrinking and among fresh cases.

use std::time::{Duration, Instant};

use nile_gen::varied_requests;
use nile_problem::{Instance, Subtask};

use super::shrink::{Tester, shrink};
use crate::bench::Bench;
use crate::execute::{Execution, Purpose};
use crate::{JudgeError, Verdict};

/// Shrinking can get stuck above the smallest size. So fresh cases with fewer artifacts, up to this
/// many, get a turn.
const FRESH_MAX_N: usize = 8;
const FRESH_MAX_Q: usize = 12;
const FRESH_CASES_PER_SIZE: usize = 150;
const FRESH_TIME: Duration = Duration::from_millis(1500);

pub(super) struct Minimiser<'a, 'b> {
    bench: &'a mut Bench<'b>,
    subtask: Subtask,
    deadline: Instant,
    time_limit: Duration,
    /// Without it, any failure will do.
    wanted: Option<Verdict>,
    /// The latest failure. It is always on the smallest input so far.
    pub(super) latest: Option<Execution>,
}

impl<'a, 'b> Minimiser<'a, 'b> {
    /// It takes any failure under the judge's limits.
    pub(super) fn new(bench: &'a mut Bench<'b>, subtask: Subtask, time: Duration) -> Self {
        let deadline = bench.subject.workspace.machine.now() + time;
        let time_limit = bench.subject.limits().cpu;
        Self { bench, subtask, deadline, time_limit, wanted: None, latest: None }
    }

    /// Tells whether `instance` got as small as it can in the time. `seed` decides the fresh cases.
    pub(super) fn run(&mut self, instance: &mut Instance, seed: u64) -> Result<bool, JudgeError> {
        // A small failure is quicker to find afresh, and may be a wrong answer where the large one
        // was only slow.
        if instance.artifacts().len() > FRESH_MAX_N {
            self.find_smaller(instance, seed)?;
        }
        while shrink(instance, self.subtask, self)? {
            if !self.find_smaller(instance, seed)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Replaces `instance` by a fresh case that fails with fewer artifacts, if there is one.
    fn find_smaller(&mut self, instance: &mut Instance, seed: u64) -> Result<bool, JudgeError> {
        let sizes = 1..instance.artifacts().len().min(FRESH_MAX_N + 1);
        let time_left = self.deadline.saturating_duration_since(self.now());
        let deadline = self.now() + FRESH_TIME.min(time_left / 3);
        let requests =
            varied_requests(self.subtask, !seed).take(sizes.len() * FRESH_CASES_PER_SIZE);
        for (mut request, n) in requests.zip(sizes.cycle()) {
            (request.n, request.q) = (Some(n), Some(self.subtask.max_q().min(FRESH_MAX_Q)));
            request.cheapest_at.clear();
            let smaller =
                request.generate().expect("varied requests are allowed at every smaller size");
            if self.fails(&smaller)? {
                *instance = smaller;
                return Ok(true);
            }
            if self.now() >= deadline {
                break;
            }
        }
        Ok(false)
    }

    fn now(&self) -> Instant {
        self.bench.subject.workspace.machine.now()
    }
}

impl Tester for Minimiser<'_, '_> {
    fn fails(&mut self, instance: &Instance) -> Result<bool, JudgeError> {
        let execution = self.bench.execute(instance, Purpose::Shrinking(self.time_limit))?;
        let is_near_miss = execution.cpu > self.time_limit && !execution.has_reached_cutoff;
        let is_wanted = self.wanted.is_none_or(|wanted| wanted == execution.verdict());
        if !execution.has_failed() || is_near_miss || !is_wanted {
            return Ok(false);
        }
        self.latest = Some(execution);
        Ok(true)
    }

    fn is_out_of_time(&self) -> bool {
        self.now() >= self.deadline
    }
}

impl Bench<'_> {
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
        let mut minimiser = Minimiser::new(self, subtask, time);
        minimiser.wanted = Some(verdict);
        // No one run may take most of the time.
        minimiser.time_limit = minimiser.time_limit.min(time / 4);
        minimiser.run(instance, 0)?;
        Ok(())
    }
}
