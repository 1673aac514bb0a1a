//! Searches for a failing input, and then for the smallest.

use std::time::{Duration, Instant};

use nile_gen::{Request, varied_requests};
use nile_problem::{Instance, Subtask};

use crate::finding::Finding;
use crate::program::Program;
use crate::run::Terms;
use crate::search::{self, FailedCase, Passes, Search, Searched};
use crate::shrink::shrink;
use crate::worker::Worker;
use crate::workspace::Workspace;
use crate::{JudgeError, Limits, Verdict};

const LEAST_SHRINKING_TIME: Duration = Duration::from_secs(10);
/// Shrinking can get stuck above the smallest size. So fresh cases with fewer artifacts, up to this many, get a turn.
const FRESH_MAX_N: usize = 8;
const FRESH_CASES_PER_SIZE: usize = 150;
const FRESH_TIME: Duration = Duration::from_millis(1500);
/// A likely cause must also explain the mismatches on this many richer cases, of this size.
const PROBES: u64 = 16;
const PROBE_N: usize = 101;

/// An input that a solution fails on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counterexample {
    /// The input after shrinking.
    pub instance: Instance,
    /// The verdict on it.
    pub verdict: Verdict,
    /// The checker's report, or how the program ended. It is safe to print.
    pub explanation: String,
    /// The first case that failed.
    pub first_failed: Request,
    /// How many cases it took to find that one.
    pub cases: usize,
    /// False if the time ran out while it could perhaps still shrink.
    pub is_fully_shrunk: bool,
}

/// What a stress test found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StressOutcome {
    /// It passed this many cases, until the time was up.
    Passed(usize),
    /// It fails on this.
    Failed(Box<Counterexample>),
    /// It does not compile; the compiler's words are safe to print.
    CompileError(String),
}

/// A stress test's outcome, and how far it can be trusted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StressResult {
    /// What [`Judge::stress`](crate::Judge::stress) gives.
    pub outcome: StressOutcome,
    /// Whether the counterexample, or without one any case, had a [marginal](Limits::is_marginal) time.
    pub is_marginal: bool,
    /// What it passed before the search ended: for each size class of the subtask, and then for the other sizes.
    pub passes: Vec<Passes>,
}

struct Tester<'a, 'w> {
    program: &'a Program,
    worker: &'a mut Worker<'w>,
    limits: Limits,
    /// The latest failure and its time. It is always on the smallest input so far.
    latest: (Finding, Duration),
}

impl Tester<'_, '_> {
    fn try_on(&mut self, instance: &Instance) -> Result<Option<(Finding, Duration)>, JudgeError> {
        let run = self.worker.run_on(self.program, instance, &Terms::new(self.limits, self.limits.cpu))?;
        self.worker.workspace.progress.advance();
        let cpu = run.cpu;
        Ok(run.finding(instance)?.map(|finding| (finding, cpu)))
    }

    fn fails(&mut self, instance: &Instance) -> Result<bool, JudgeError> {
        Ok(self.try_on(instance)?.map(|failure| self.latest = failure).is_some())
    }

    /// Keeps only the likely causes that hold up on richer inputs, of which at least one must fail.
    fn test_causes(&mut self, subtask: Subtask) -> Result<(), JudgeError> {
        let (mut request, mut is_confirmed) = (Request::new(subtask), false);
        (request.n, request.q) = (Some(PROBE_N), Some(subtask.max_q().min(PROBE_N)));
        while request.seed < PROBES && self.latest.0.causes().is_some_and(|causes| !causes.is_empty()) {
            request.seed += 1;
            if let Some((other, _)) = self.try_on(&request.generate().expect("every subtask allows these sizes"))? {
                let Some(causes) = other.causes() else { break };
                self.latest.0.weigh_against(causes);
                is_confirmed = true;
            }
        }
        if !is_confirmed {
            self.latest.0.weigh_against(&[]);
        }
        Ok(())
    }

    /// A fresh case that fails with fewer artifacts than `instance` has.
    fn smaller_failure(&mut self, instance: &Instance, search: Search) -> Result<Option<Instance>, JudgeError> {
        let sizes = 1..instance.artifacts().len().min(FRESH_MAX_N + 1);
        let (count, deadline) = (sizes.len() * FRESH_CASES_PER_SIZE, Instant::now() + FRESH_TIME);
        for (mut request, n) in varied_requests(search.subtask, !search.seed).zip(sizes.cycle()).take(count) {
            (request.n, request.q) = (Some(n), Some(search.subtask.max_q().min(12)));
            let smaller = request.generate().expect("varied requests are allowed at every smaller size");
            if self.fails(&smaller)? {
                return Ok(Some(smaller));
            } else if Instant::now() >= deadline {
                break;
            }
        }
        Ok(None)
    }
}

/// The search has the workers of `parallel`. Shrinking tries one input after another, on `worker`.
pub(crate) fn run(
    program: &Program,
    search: Search,
    parallel: &Workspace,
    worker: &mut Worker,
) -> Result<StressResult, JudgeError> {
    let (limits, progress) = (parallel.settings.limits, parallel.progress);
    progress.begin("searching", 0);
    let Searched { failed, passes } = search::run(program, search, parallel)?;
    let Some(FailedCase { number: cases, request: first_failed, mut instance, finding, cpu }) = failed else {
        let outcome = StressOutcome::Passed(passes.iter().map(|it| it.cases).sum());
        let is_marginal = passes.iter().any(|it| limits.is_marginal(it.slowest));
        return Ok(StressResult { outcome, is_marginal, passes });
    };

    progress.begin("shrinking", 0);
    // The smallest input that is too slow would be so by a hair, and might pass on the next run.
    let mut tester =
        Tester { program, worker, limits: Limits { cpu: limits.cpu * 3 / 2, ..limits }, latest: (finding, cpu) };
    let deadline = Instant::now() + search.time.max(LEAST_SHRINKING_TIME);
    // A small failure is quicker to find afresh, and may be a wrong answer where the large one was only slow.
    if instance.artifacts().len() > FRESH_MAX_N {
        instance = tester.smaller_failure(&instance, search)?.unwrap_or(instance);
    }
    let is_fully_shrunk = loop {
        if !shrink(&mut instance, search.subtask, deadline, |candidate| tester.fails(candidate))? {
            break false;
        }
        match tester.smaller_failure(&instance, search)? {
            Some(smaller) => instance = smaller,
            None => break true,
        }
    };
    tester.test_causes(search.subtask)?;
    let (finding, cpu) = tester.latest;
    let (verdict, explanation) = (finding.verdict(), finding.to_string());
    let found = Counterexample { instance, verdict, explanation, first_failed, cases, is_fully_shrunk };
    Ok(StressResult { outcome: StressOutcome::Failed(Box::new(found)), is_marginal: limits.is_marginal(cpu), passes })
}
