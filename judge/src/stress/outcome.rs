//! Searches for a failing input, and then for the smallest.

use std::time::{Duration, Instant};

use nile_gen::{Request, varied_requests};
use nile_problem::{Instance, Subtask};
use nile_suite::Stage;

use crate::bench::Bench;
use crate::error::CompileFailure;
use crate::execute::execution::Terms;
use crate::execute::rejection::Finding;
use crate::stress::search::{self, FailedCase, Passes, Search, Searched};
use crate::stress::shrink::shrink;
use crate::subject::Subject;
use crate::toolchain::Build;
use crate::{JudgeError, Limits, Verdict};

const LEAST_SHRINKING_TIME: Duration = Duration::from_secs(10);
/// Shrinking can get stuck above the smallest size. So fresh cases with fewer artifacts, up to this
/// many, get a turn.
const FRESH_MAX_N: usize = 8;
const FRESH_CASES_PER_SIZE: usize = 150;
const FRESH_TIME: Duration = Duration::from_millis(1500);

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
    /// Whether the counterexample, or without one any case, had a [marginal](Limits::is_marginal)
    /// time.
    pub is_marginal: bool,
    /// What it passed before the search ended: for each size class of the subtask, and then for the
    /// other sizes.
    pub passes: Vec<Passes>,
}

struct Tester<'a, 'b> {
    bench: &'a mut Bench<'b>,
    subtask: Subtask,
    seed: u64,
    deadline: Instant,
    limits: Limits,
    /// Without it, any failure will do.
    wanted: Option<Verdict>,
    /// The latest failure and its time. It is always on the smallest input so far.
    latest: Option<(Finding, Duration)>,
}

impl Tester<'_, '_> {
    fn fails(&mut self, instance: &Instance) -> Result<bool, JudgeError> {
        let Bench { worker, program, subject, .. } = self.bench;
        let limits = self.limits;
        // The smallest input that is too slow would be so by a hair, and might pass on the next
        // run.
        let cutoff = limits.cpu * 3 / 2;
        let run = worker.run_on(program, instance, &Terms::new(limits, cutoff))?;
        subject.progress().advance();
        let cpu = run.cpu;
        let is_near_miss = limits.cpu < cpu && cpu < cutoff;
        let is_wanted =
            |it: &Finding| !is_near_miss && self.wanted.is_none_or(|wanted| wanted == it.verdict());
        Ok(run
            .finding(instance)?
            .filter(is_wanted)
            .map(|finding| self.latest = Some((finding, cpu)))
            .is_some())
    }

    /// Tells whether `instance` got as small as it can before the deadline.
    fn minimise(&mut self, instance: &mut Instance) -> Result<bool, JudgeError> {
        // A small failure is quicker to find afresh, and may be a wrong answer where the large one
        // was only slow.
        if instance.artifacts().len() > FRESH_MAX_N {
            self.find_smaller(instance)?;
        }
        while shrink(instance, self.subtask, self.deadline, |candidate| self.fails(candidate))? {
            if !self.find_smaller(instance)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Replaces `instance` by a fresh case that fails with fewer artifacts, if there is one.
    fn find_smaller(&mut self, instance: &mut Instance) -> Result<bool, JudgeError> {
        let sizes = 1..instance.artifacts().len().min(FRESH_MAX_N + 1);
        let time = FRESH_TIME.min(self.deadline.saturating_duration_since(Instant::now()) / 3);
        let (count, deadline) = (sizes.len() * FRESH_CASES_PER_SIZE, Instant::now() + time);
        for (mut request, n) in
            varied_requests(self.subtask, !self.seed).zip(sizes.cycle()).take(count)
        {
            (request.n, request.q) = (Some(n), Some(self.subtask.max_q().min(12)));
            let smaller =
                request.generate().expect("varied requests are allowed at every smaller size");
            if self.fails(&smaller)? {
                *instance = smaller;
                return Ok(true);
            } else if Instant::now() >= deadline {
                break;
            }
        }
        Ok(false)
    }
}

impl Subject<'_> {
    /// As [`Judge::stress_in_detail`](crate::Judge::stress_in_detail).
    pub fn stress(self, search: Search) -> Result<StressResult, JudgeError> {
        let result = match Bench::new(self, Build::AsJudged) {
            Ok(mut bench) => bench.stress(search),
            Err(CompileFailure::Refused(words)) => Ok(StressResult {
                outcome: StressOutcome::CompileError(words),
                is_marginal: false,
                passes: Vec::new(),
            }),
            Err(CompileFailure::Judge(error)) => Err(error),
        };
        self.progress().may_continue()?;
        result
    }
}

impl Bench<'_> {
    /// Only the search runs on several cores.
    fn stress(&mut self, search: Search) -> Result<StressResult, JudgeError> {
        let (limits, progress) = (self.subject.settings().limits, self.subject.progress());
        progress.enter(Stage::Searching, 0);
        let Searched { failed, passes } =
            search::run(&self.program, search, self.subject.workspace)?;
        let Some(FailedCase { number: cases, request: first_failed, mut instance, finding, cpu }) =
            failed
        else {
            let outcome = StressOutcome::Passed(passes.iter().map(|it| it.cases).sum());
            let is_marginal = passes.iter().any(|it| limits.is_marginal(it.slowest));
            return Ok(StressResult { outcome, is_marginal, passes });
        };

        progress.enter(Stage::Shrinking, 0);
        let (Search { subtask, seed, .. }, deadline) =
            (search, Instant::now() + search.time.max(LEAST_SHRINKING_TIME));
        let mut tester =
            Tester { bench: self, subtask, seed, deadline, limits, wanted: None, latest: None };
        let is_fully_shrunk = tester.minimise(&mut instance)?;
        let (finding, cpu) = tester.latest.unwrap_or((finding, cpu));
        self.subject.check_health(&mut self.worker)?;
        let (verdict, explanation) = (finding.verdict(), finding.without_causes());
        let found =
            Counterexample { instance, verdict, explanation, first_failed, cases, is_fully_shrunk };
        Ok(StressResult {
            outcome: StressOutcome::Failed(Box::new(found)),
            is_marginal: limits.is_marginal(cpu),
            passes,
        })
    }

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
        let (deadline, judges) = (Instant::now() + time, self.subject.settings().limits);
        // No one run may take most of the time.
        let limits = Limits { cpu: judges.cpu.min(time / 4), ..judges };
        Tester {
            bench: self,
            subtask,
            seed: 0,
            deadline,
            limits,
            wanted: Some(verdict),
            latest: None,
        }
        .minimise(instance)
        .map(drop)
    }
}
