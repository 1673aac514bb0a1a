//! The evidence that a saved diagnosis holds for.

use nile_judge::{Judgement, Solution};
use nile_problem::{Subtask, Verdict};
use nile_suite::Suite;

use crate::Diagnosis;

/// The place of one diagnosis among the saved results.
pub(crate) struct SavedDiagnosis<'a> {
    solution: Solution<'a>,
    suite: &'a Suite,
    evidence: String,
}

impl<'a> SavedDiagnosis<'a> {
    /// `None` if a failure has a marginal time, so that the experiments may well end differently.
    pub(crate) fn of(
        stage: &str,
        solution: Solution<'a>,
        judgement: &Judgement,
        suite: &'a Suite,
    ) -> Option<Self> {
        let points = Subtask::ALL.map(|subtask| judgement.contest.points(subtask));
        let mut evidence = format!("{stage} {points:?}");
        for result in &judgement.subtasks {
            evidence += &format!("\n{} {}", result.subtask, result.verdict);
        }
        // A passed test counts too, since it can refute a cause.
        let results = judgement.results_on(suite).into_iter();
        for (test, result) in results.filter(|(_, result)| result.verdict != Verdict::Skipped) {
            if result.is_marginal && result.verdict.is_failure() {
                return None;
            }
            evidence += &format!("\n{:?} {} {}", test.name, test.input_checksum, result.verdict);
        }
        Some(Self { solution, suite, evidence })
    }

    pub(crate) fn read(&self) -> Option<Diagnosis> {
        let mut diagnosis: Diagnosis = self.solution.saved_finding(&self.evidence)?;
        for fault in &mut diagnosis.faults {
            let examples = [&mut fault.example].into_iter().chain(&mut fault.larger_example);
            for test in examples.flat_map(|example| &mut example.test) {
                *test = self.suite.tests().iter().find(|own| own.name == test.name)?.clone();
            }
        }
        Some(Diagnosis { is_reused: true, ..diagnosis })
    }

    pub(crate) fn write(&self, diagnosis: &Diagnosis) {
        self.solution.save_finding(&self.evidence, diagnosis);
    }
}
