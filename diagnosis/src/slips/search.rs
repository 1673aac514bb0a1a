//! The inputs that a change is tried on, and the subtasks that it must win and keep.

use std::time::Duration;

use nile_judge::{JudgeError, Judgement, Solution, Source};
use nile_problem::{Instance, Subtask, Verdict};
use nile_suite::{Suite, Test};
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use super::QUICK_SIZE;
use crate::case::SMALL_SIZE;
use crate::{Diagnosis, Example, Fault};

/// The small tests, the builds and the quickest subtask of a proof may take this long.
const FOR_ANY_PROOF: Duration = Duration::from_secs(4);

/// What is known of the solution when the search begins.
pub(super) struct Search<'a> {
    pub(super) solution: Solution<'a>,
    pub(super) source: &'a Source,
    /// A change must fix one of them.
    pub(super) failures: Vec<Failure>,
    /// The smallest first.
    pub(super) tests: Vec<&'a Test>,
    /// Those that it has failed come first. The others are mixed, so that a few are varied.
    pub(super) small_tests: Vec<(&'a Test, Instance)>,
    /// Without those for which it needs too much time or memory.
    pub(super) lost: Vec<Subtask>,
    pub(super) won: Vec<Subtask>,
    pub(super) has_known_faults: bool,
    /// With the time to repeat the subtasks that were won.
    pub(super) for_a_proof: Duration,
}

pub(super) struct Failure {
    pub(super) instance: Instance,
    pub(super) example: Example,
}

impl<'a> Search<'a> {
    pub(super) fn begin(
        solution: Solution<'a>,
        source: &'a Source,
        judgement: &Judgement,
        suite: &'a Suite,
        diagnosis: &Diagnosis,
    ) -> Result<Self, JudgeError> {
        let lost = judgement.subtasks_with(|verdict| {
            matches!(verdict, Verdict::WrongAnswer | Verdict::RuntimeError)
        });
        let mut judged = judgement.results_on(suite);
        judged.sort_by_key(|(test, _)| test.n + test.q);

        let won = judgement.won_subtasks();
        let to_repeat =
            judged.iter().filter(|(test, _)| test.is_in(&won)).map(|(_, result)| result.cpu);
        let for_a_proof =
            FOR_ANY_PROOF + to_repeat.sum::<Duration>() / solution.settings().jobs.get() as u32;

        let mut failures = Vec::new();
        for Fault { example, .. } in diagnosis.faults.iter().filter(|fault| fault.lacks_a_line()) {
            let instance = match (example.input.as_ref().or(example.shrunk.as_ref()), &example.test)
            {
                (Some(instance), _) => instance.clone(),
                (None, Some(test)) => test.read()?,
                (None, None) => continue,
            };
            failures.push(Failure { instance, example: example.clone() });
        }
        let mut small_tests = Vec::new();
        for &(test, result) in &judged {
            let has_failed = result.verdict == Verdict::WrongAnswer;
            if test.n + test.q > if has_failed { QUICK_SIZE } else { SMALL_SIZE } {
                continue;
            }
            let instance = test.read()?;
            let is_new = |subtask: &Subtask| {
                let is_explained = diagnosis
                    .faults
                    .iter()
                    .any(|fault| !fault.lacks_a_line() && fault.subtasks.contains(subtask));
                lost.contains(subtask)
                    && !is_explained
                    && failures.iter().all(|failure| subtask.check(&failure.instance).is_err())
            };
            if let Some(rejection) =
                result.rejection.as_ref().filter(|_| has_failed && test.subtasks.iter().any(is_new))
            {
                failures.push(Failure {
                    example: Example::new(&instance, Some(test), rejection.clone()),
                    instance: instance.clone(),
                });
            }
            small_tests.push((has_failed, test, instance));
        }
        small_tests.shuffle(&mut ChaCha8Rng::seed_from_u64(0));
        small_tests.sort_by_key(|&(has_failed, ..)| !has_failed);
        Ok(Self {
            solution,
            source,
            failures,
            tests: judged.into_iter().map(|(test, _)| test).collect(),
            small_tests: small_tests
                .into_iter()
                .map(|(_, test, instance)| (test, instance))
                .collect(),
            lost,
            won,
            for_a_proof,
            has_known_faults: !diagnosis.also_seen.is_empty(),
        })
    }

    /// Whether a change that mends those lost subtasks is likely to be the repair. Many a senseless one is
    /// right where all weights or all costs are the same.
    pub(super) fn is_convincing(&self, mended: &[Subtask]) -> bool {
        let is_general = |subtask: &Subtask| {
            subtask.fixed_costs().is_none() && subtask.weights() == Subtask::FULL.weights()
        };
        mended == self.lost || mended.iter().any(is_general)
    }
}
