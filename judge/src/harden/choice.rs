//! Turns the inputs that were found into a small set of tests that can be trusted.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use nile_problem::{Instance, Subtask, Verdict};
use nile_suite::Stage;

use super::hunt::Breach;
use super::{DoubtReason, HardTest, Hardened, LostSubtask, Target};
use crate::JudgeError;
use crate::execute::{Execution, Input, Purpose, Worker};
use crate::stress::Minimiser;

/// An input gets this long even when the time is up.
const LEAST_SHRINKING_TIME: Duration = Duration::from_secs(1);

/// A place among the targets, and a subtask that the target had passed.
type Pair = (usize, Subtask);

struct Kept {
    test: HardTest,
    takes: BTreeMap<Pair, Verdict>,
}

struct Choice<'a> {
    targets: &'a [Target<'a>],
    solutions: &'a mut [Hardened],
    kept: Vec<Kept>,
}

/// Gives the tests, and notes each solution's losses.
pub(super) fn run(
    targets: &[Target],
    mut breaches: Vec<Breach>,
    deadline: Instant,
    workers: &mut [Worker],
    solutions: &mut [Hardened],
) -> Vec<HardTest> {
    let workspace = workers[0].workspace;
    workspace.progress.enter(Stage::Shrinking, 0);
    // An input of a narrow subtask counts in the wider ones too, and may make theirs needless.
    breaches.sort_by_key(|breach| (is_over_a_limit(breach.verdict), breach.subtasks[0]));
    let mut choice = Choice { targets, solutions, kept: Vec::new() };
    while let Some(mut breach) = choice.next_needed(&mut breaches) {
        let time_left = deadline.saturating_duration_since(workspace.machine.now());
        let time = (time_left / (1 + breaches.len() as u32)).max(LEAST_SHRINKING_TIME);
        match shrink(&mut breach, targets, time, workers) {
            Ok(()) => choice.consider(breach, workers),
            Err(error) => choice.solution(breach.target).stop_at(error),
        }
    }
    choice.finish()
}

/// A smaller input would miss the limit by less, and could pass on a faster machine.
fn is_over_a_limit(verdict: Verdict) -> bool {
    matches!(verdict, Verdict::TimeLimit | Verdict::MemoryLimit | Verdict::OutputLimit)
}

fn shrink(
    breach: &mut Breach,
    targets: &[Target],
    time: Duration,
    workers: &mut [Worker],
) -> Result<(), JudgeError> {
    if !is_over_a_limit(breach.verdict) {
        let minimiser =
            Minimiser::new(&targets[breach.target].program, workers, &breach.subtasks, time);
        minimiser.keeping(breach.verdict).run(&mut breach.instance, 0)?;
    }
    Ok(())
}

impl Choice<'_> {
    /// Passes over those whose subtasks are all taken by now.
    fn next_needed(&self, breaches: &mut Vec<Breach>) -> Option<Breach> {
        breaches.retain(|breach| !breach.subtasks.iter().all(|&k| self.takes((breach.target, k))));
        (!breaches.is_empty()).then(|| breaches.remove(0))
    }

    fn takes(&self, pair: Pair) -> bool {
        self.kept.iter().any(|kept| kept.takes.contains_key(&pair))
    }

    /// Keeps the input if it breaks its solution again, and puts no other's points in doubt.
    fn consider(&mut self, breach: Breach, workers: &mut [Worker]) {
        let mut executions = BTreeMap::new();
        for (target, result) in run_on_all(&breach.instance, self.targets, workers) {
            match result {
                Ok(execution) => drop(executions.insert(target, execution)),
                Err(error) => self.solution(target).stop_at(error),
            }
        }
        let Some(own) = executions.get(&breach.target) else { return };
        if let Some(reason) = self.objection(&breach.instance, own, &executions) {
            for &subtask in &breach.subtasks {
                self.solution(breach.target).doubt(reason, subtask, &breach.request);
            }
            return;
        }
        let mut takes = BTreeMap::new();
        for (&target, execution) in &executions {
            if execution.has_failed() && !execution.rests_on_a_marginal_time() {
                let lost = at_stake(&breach.instance, &self.targets[target]).into_iter();
                takes.extend(lost.map(|subtask| ((target, subtask), execution.verdict())));
            }
        }
        let test = HardTest { instance: breach.instance, origin: breach.request };
        self.kept.push(Kept { test, takes });
    }

    /// `own` is the execution of the solution that `instance` was found for.
    fn objection(
        &self,
        instance: &Instance,
        own: &Execution,
        executions: &BTreeMap<usize, Execution>,
    ) -> Option<DoubtReason> {
        if own.rests_on_a_marginal_time() {
            return Some(DoubtReason::MarginalTime);
        } else if !own.has_failed() {
            return Some(DoubtReason::NotRepeated);
        }
        let (&other, _) = executions.iter().find(|&(&target, execution)| {
            let mut subtasks = at_stake(instance, &self.targets[target]).into_iter();
            execution.rests_on_a_marginal_time()
                && subtasks.any(|subtask| self.is_put_in_doubt((target, subtask), execution))
        })?;
        Some(DoubtReason::MarginalForAnother(self.targets[other].place))
    }

    /// By a marginal time. That is no news if it still passes, and is as close on the suite.
    fn is_put_in_doubt(&self, pair @ (target, subtask): Pair, execution: &Execution) -> bool {
        let mut results = self.targets[target].judgement.subtasks.iter();
        let was_marginal = results.any(|result| result.subtask == subtask && result.is_marginal);
        !self.takes(pair) && (execution.has_failed() || !was_marginal)
    }

    /// Drops each test that the others make needless, the largest first.
    fn finish(mut self) -> Vec<HardTest> {
        let size = |instance: &Instance| instance.artifacts().len() + instance.queries().len();
        self.kept.sort_by_key(|kept| size(&kept.test.instance));
        for place in (0..self.kept.len()).rev() {
            let doubtful = self.kept.remove(place);
            if !doubtful.takes.keys().all(|&pair| self.takes(pair)) {
                self.kept.insert(place, doubtful);
            }
        }
        let mut losses = BTreeMap::new();
        for (test, kept) in self.kept.iter().enumerate() {
            for (&pair @ (_, subtask), &verdict) in &kept.takes {
                losses.entry(pair).or_insert(LostSubtask { subtask, verdict, test });
            }
        }
        for ((target, _), loss) in losses {
            self.solution(target).losses.push(loss);
        }
        self.kept.into_iter().map(|kept| kept.test).collect()
    }

    fn solution(&mut self, target: usize) -> &mut Hardened {
        &mut self.solutions[self.targets[target].place]
    }
}

/// The subtasks that `target` would lose by failing `instance`.
fn at_stake(instance: &Instance, target: &Target) -> Vec<Subtask> {
    target
        .judgement
        .won_subtasks()
        .into_iter()
        .filter(|subtask| subtask.check(instance).is_ok())
        .collect()
}

/// For each target that has something at stake, by its place.
fn run_on_all(
    instance: &Instance,
    targets: &[Target],
    workers: &mut [Worker],
) -> BTreeMap<usize, Result<Execution, JudgeError>> {
    let next = AtomicUsize::new(0);
    let shares = Worker::side_by_side(workers, |worker| {
        let mut results = Vec::new();
        loop {
            let place = next.fetch_add(1, Ordering::Relaxed);
            let Some(target) = targets.get(place) else { return results };
            if !at_stake(instance, target).is_empty() {
                let purpose = Purpose::Test { is_needless: &|| false };
                let result = worker.execute(&target.program, Input::Made(instance), purpose);
                worker.workspace.progress.advance();
                results.push((place, result));
            }
        }
    });
    shares.into_iter().flatten().collect()
}
