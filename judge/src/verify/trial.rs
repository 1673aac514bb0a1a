//! One solution that `nile verify` has run, held against the verdicts that it states.

use nile_problem::limits::{MEMORY_LIMIT_MIB, TIME_LIMIT};
use nile_problem::{Subtask, Verdict};
use nile_suite::KnownSolution;

use crate::{Judgement, SubtaskResult};

/// A solution that states its verdicts, and how it did.
pub struct Trial {
    pub solution: KnownSolution,
    pub judgement: Judgement,
    /// Whether the suite has only as many tests as the setter has asked for.
    pub(super) is_on_a_cut_suite: bool,
}

impl Trial {
    /// `judgement` must cover all the contest's subtasks.
    pub fn of(solution: KnownSolution, judgement: Judgement) -> Self {
        Self { solution, judgement, is_on_a_cut_suite: false }
    }

    pub fn is_as_expected(&self, result: &SubtaskResult) -> bool {
        self.solution.verdict(result.subtask).allows(result.verdict)
            || self.is_over_a_lower_limit(result)
            || self.is_spared_by_the_cut(result)
    }

    /// Without some tests, a bundled solution may fail in another way, and a flawed one may pass.
    /// The choice of tests promises to stop only those that are for a single subtask.
    fn is_spared_by_the_cut(&self, result: &SubtaskResult) -> bool {
        let should_fail = !self.solution.verdict(result.subtask).allows(Verdict::Accepted);
        let may_pass = self.solution.kind == Some("flawed") && !self.gains_from_more_time(result);
        let is_spared = result.verdict.is_failure() || (may_pass && result.tests > 0);
        self.is_on_a_cut_suite && self.solution.kind.is_some() && should_fail && is_spared
    }

    /// Whether it passes a subtask only because the suite was cut.
    pub fn gains_from_the_cut(&self) -> bool {
        let mut passed = self.with_verdict(Verdict::Accepted);
        passed.any(|result| self.is_spared_by_the_cut(result))
    }

    /// With more time than the task gives, no test is known to stop a slow one.
    fn gains_from_more_time(&self, result: &SubtaskResult) -> bool {
        self.judgement.time_limit > TIME_LIMIT
            && self.solution.verdict(result.subtask).allows(Verdict::TimeLimit)
    }

    /// A bundled solution states its verdicts for the task's limits. If it is only stopped by a
    /// contest's lower ones, that says nothing against the tests.
    fn is_over_a_lower_limit(&self, result: &SubtaskResult) -> bool {
        let contest = self.judgement.contest;
        let is_lower = match result.verdict {
            Verdict::TimeLimit => contest.time_limit < TIME_LIMIT,
            Verdict::MemoryLimit => contest.limits().memory_mib < MEMORY_LIMIT_MIB,
            _ => false,
        };
        is_lower && self.solution.kind.is_some()
    }

    /// Whether such a limit costs it a subtask that it would pass.
    pub fn loses_to_a_lower_limit(&self) -> bool {
        let would_pass = |result: &SubtaskResult| {
            self.solution.verdict(result.subtask).is_only(Verdict::Accepted)
        };
        self.judgement
            .subtasks
            .iter()
            .any(|result| would_pass(result) && self.is_over_a_lower_limit(result))
    }

    pub fn unexpected(&self) -> impl Iterator<Item = &SubtaskResult> {
        self.judgement.subtasks.iter().filter(|result| !self.is_as_expected(result))
    }

    pub(crate) fn is_misjudged(&self) -> bool {
        self.judgement.compile_error.is_some() || self.unexpected().next().is_some()
    }

    pub fn gets_too_much(&self) -> bool {
        self.unexpected().any(|result| result.verdict == Verdict::Accepted)
    }

    /// Its name with each subtask that it should fail and does not, if it is a bundled one.
    pub(super) fn unstopped(&self) -> Vec<(&str, Subtask)> {
        let is_unstopped = |result: &&SubtaskResult| {
            let is_excused = self.gains_from_more_time(result);
            self.solution.kind.is_some() && !result.verdict.is_failure() && !is_excused
        };
        let results = self.unexpected().filter(is_unstopped);
        results.map(|result| (&*self.solution.name, result.subtask)).collect()
    }

    /// Whether it differs from its line only in `subtasks` and in those that have no test. Beside
    /// those, it does not matter if it fails in another way than it should.
    pub fn is_explained_by_gaps_in(&self, subtasks: &[Subtask]) -> bool {
        self.unexpected().all(|result| {
            let fails_otherwise = result.verdict.is_failure()
                && !self.solution.verdict(result.subtask).allows(Verdict::Accepted);
            result.tests == 0
                || subtasks.contains(&result.subtask)
                || (fails_otherwise && !subtasks.is_empty())
        })
    }

    /// How many tests it failed, of those that were run.
    pub fn caught_by(&self) -> usize {
        self.judgement.tests.iter().filter(|result| result.verdict.is_failure()).count()
    }

    pub fn with_verdict(&self, verdict: Verdict) -> impl Iterator<Item = &SubtaskResult> {
        self.judgement.subtasks.iter().filter(move |result| result.verdict == verdict)
    }
}
