//! One solution that `nile verify` has run, held against the verdicts that it states.

use std::time::Duration;

use nile_judge::{Judgement, SubtaskResult, Verdict};
use nile_problem::escape;
use nile_problem::limits::{MEMORY_LIMIT_MIB, TIME_LIMIT};
use nile_suite::KnownSolution;
use nile_tests_data::Solution;

use crate::marginal;
use crate::units::{compiler_excerpt, indented};

/// A solution that states its verdicts, and how it did.
pub struct Trial {
    pub(crate) solution: KnownSolution,
    pub(crate) judgement: Judgement,
}

impl Trial {
    /// `judgement` must cover all the contest's subtasks.
    pub fn of(solution: KnownSolution, judgement: Judgement) -> Self {
        Self { solution, judgement }
    }

    /// [`Self::of`] a bundled solution.
    pub fn new(solution: Solution, judgement: Judgement) -> Self {
        Self::of(solution.into(), judgement)
    }

    pub(crate) fn name(&self) -> String {
        match self.solution.kind {
            Some(kind) => format!("{kind}/{}", self.solution.name),
            None => format!("solutions/{}", escape::line(&self.solution.file_name)),
        }
    }

    pub(crate) fn is_as_expected(&self, result: &SubtaskResult) -> bool {
        self.solution.may_get(result.subtask, result.verdict.code())
            || self.is_over_a_lower_limit(result)
    }

    /// A bundled solution states its verdicts for the task's limits. If it is only stopped by a
    /// contest's lower ones, that says nothing against the tests.
    fn is_over_a_lower_limit(&self, result: &SubtaskResult) -> bool {
        let contest = self.judgement.contest;
        let is_lower = match result.verdict {
            Verdict::TimeLimit => contest.time_limit < TIME_LIMIT,
            Verdict::MemoryLimit => contest.memory_mib() < MEMORY_LIMIT_MIB,
            _ => false,
        };
        is_lower && self.solution.kind.is_some()
    }

    /// Whether such a limit costs it a subtask that it would pass.
    pub(crate) fn loses_to_a_lower_limit(&self) -> bool {
        let would_pass = |result: &SubtaskResult| self.solution.verdict(result.subtask) == "AC";
        self.judgement
            .subtasks
            .iter()
            .any(|result| would_pass(result) && self.is_over_a_lower_limit(result))
    }

    /// A sentence on the verdicts that it should not have got, if there are any.
    pub(crate) fn surprise(&self) -> Option<String> {
        let (name, judgement) = (self.name(), &self.judgement);
        if let Some(words) = &judgement.compile_error {
            let words = compiler_excerpt(words);
            return Some(format!("{name} does not compile:\n{words}"));
        }
        let mut differences = Vec::new();
        for result in judgement.subtasks.iter().filter(|result| !self.is_as_expected(result)) {
            let SubtaskResult { subtask, verdict, first_failed, .. } = result;
            let stated = self.solution.verdict(*subtask);
            differences.push(match (self.solution.kind, first_failed) {
                (Some(_), _) => format!("{verdict} for {stated} in subtask {subtask}"),
                (None, None) => {
                    format!("in subtask {subtask} it states {stated} and gets {verdict}")
                }
                (None, Some(test)) => format!(
                    "in subtask {subtask} it states {stated} and gets {verdict} on test {}",
                    escape::line(test)
                ),
            });
        }
        if differences.is_empty() {
            return None;
        }
        // A setter's line may be what is wrong, so nothing is said of what the solution deserves.
        Some(match self.solution.kind {
            Some(_) => format!(
                "{name} scores {} and deserves {}: {}",
                judgement.score(),
                self.solution.score(judgement.contest),
                differences.join(", ")
            ),
            None => format!(
                "{name} differs from its Verdicts line:\n{}",
                indented(&differences.join("\n"))
            ),
        })
    }

    /// How many tests it failed, of those that were run.
    pub(crate) fn caught_by(&self) -> usize {
        self.judgement.tests.iter().filter(|result| result.verdict.is_failure()).count()
    }

    /// How far the slowest test of a passed subtask is under the limit, and the slowest timed-out
    /// test over it.
    pub(crate) fn margins(&self) -> String {
        let limit = self.judgement.time_limit;
        let passed =
            self.judgement.subtasks.iter().filter(|result| result.verdict == Verdict::Accepted);
        let under = passed.map(|result| result.cpu.max(Duration::from_millis(1))).max();
        let timed_out =
            self.judgement.subtasks.iter().filter(|result| result.verdict == Verdict::TimeLimit);
        let over = timed_out.map(|result| result.cpu).min();
        let margins = [
            under.map(|time| format!("{:.0}x under", limit.div_duration_f64(time).floor())),
            // Runs are stopped at twice the limit.
            over.map(|time| {
                if time >= 2 * limit {
                    "2x+ over".to_owned()
                } else {
                    format!("only {:.1}x over", time.div_duration_f64(limit))
                }
            }),
            self.judgement.is_marginal().then(|| marginal::WORD.to_owned()),
        ];
        margins.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }
}
