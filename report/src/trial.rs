//! One solution that `nile verify` has run, held against the verdicts that it states.

use std::collections::BTreeMap;

use nile_judge::{Judgement, SubtaskResult};
use nile_problem::limits::{MEMORY_LIMIT_MIB, TIME_LIMIT};
use nile_problem::table::indented;
use nile_problem::{Subtask, Verdict, escape};
use nile_suite::KnownSolution;

use crate::marginal;
use crate::units::{compiler_excerpt, seconds, subtasks_in_words};

/// A solution that states its verdicts, and how it did.
pub struct Trial {
    pub(crate) solution: KnownSolution,
    pub(crate) judgement: Judgement,
    /// Whether the suite has only as many tests as the setter has asked for.
    pub(crate) is_on_a_cut_suite: bool,
}

impl Trial {
    /// `judgement` must cover all the contest's subtasks.
    pub fn of(solution: KnownSolution, judgement: Judgement) -> Self {
        Self { solution, judgement, is_on_a_cut_suite: false }
    }

    pub(crate) fn name(&self) -> String {
        match self.solution.kind {
            Some(kind) => format!("{kind}/{}", self.solution.name),
            None => format!("solutions/{}", escape::line(&self.solution.file_name)),
        }
    }

    pub(crate) fn is_as_expected(&self, result: &SubtaskResult) -> bool {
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
    pub(crate) fn gains_from_the_cut(&self) -> bool {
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
    pub(crate) fn loses_to_a_lower_limit(&self) -> bool {
        let would_pass = |result: &SubtaskResult| {
            self.solution.verdict(result.subtask).is_only(Verdict::Accepted)
        };
        self.judgement
            .subtasks
            .iter()
            .any(|result| would_pass(result) && self.is_over_a_lower_limit(result))
    }

    fn unexpected(&self) -> impl Iterator<Item = &SubtaskResult> {
        self.judgement.subtasks.iter().filter(|result| !self.is_as_expected(result))
    }

    pub(crate) fn gets_too_much(&self) -> bool {
        self.unexpected().any(|result| result.verdict == Verdict::Accepted)
    }

    /// Its name with each subtask that it should fail and does not, if it is a bundled one.
    pub(crate) fn unstopped(&self) -> Vec<(&str, Subtask)> {
        let is_unstopped = |result: &&SubtaskResult| {
            let is_excused = self.gains_from_more_time(result);
            self.solution.kind.is_some() && !result.verdict.is_failure() && !is_excused
        };
        let results = self.unexpected().filter(is_unstopped);
        results.map(|result| (&*self.solution.name, result.subtask)).collect()
    }

    /// Whether it differs from its line only in `subtasks` and in those that have no test. Beside
    /// those, it does not matter if it fails in another way than it should.
    pub(crate) fn is_explained_by_gaps_in(&self, subtasks: &[Subtask]) -> bool {
        self.unexpected().all(|result| {
            let fails_otherwise = result.verdict.is_failure()
                && !self.solution.verdict(result.subtask).allows(Verdict::Accepted);
            result.tests == 0
                || subtasks.contains(&result.subtask)
                || (fails_otherwise && !subtasks.is_empty())
        })
    }

    /// A sentence on the verdicts that it should not have got, if there are any.
    pub(crate) fn surprise(&self) -> Option<String> {
        let (name, judgement) = (self.name(), &self.judgement);
        if let Some(words) = &judgement.compile_error {
            let words = compiler_excerpt(words);
            return Some(format!("{name} does not compile:\n{words}"));
        }
        self.unexpected().next()?;
        // A setter's line may be what is wrong, so nothing is said of what the solution deserves.
        let (headline, lines) = match self.solution.kind {
            Some(_) => {
                let deserved = self.solution.score(judgement.contest);
                (format!("scores {} and deserves {deserved}", judgement.score()), self.in_words())
            }
            None => ("differs from its Verdicts line".to_owned(), self.against_its_line()),
        };
        Some(format!("{name} {headline}:\n{}", indented(&lines.join("\n"))))
    }

    /// A line for each kind of difference.
    fn in_words(&self) -> Vec<String> {
        let mut subtasks_by_words: BTreeMap<String, Vec<Subtask>> = BTreeMap::new();
        for result in self.unexpected() {
            let stated = self.solution.verdict(result.subtask).verdicts();
            let stated: Vec<_> = stated.map(|it| deed(it).0).collect();
            let words = format!("{}, but should {}", deed(result.verdict).1, stated.join(" or "));
            subtasks_by_words.entry(words).or_default().push(result.subtask);
        }
        let line = |(words, subtasks): (String, Vec<Subtask>)| {
            format!("in {} it {words}", subtasks_in_words(&subtasks))
        };
        subtasks_by_words.into_iter().map(line).collect()
    }

    fn against_its_line(&self) -> Vec<String> {
        self.judgement.against_the_line_of(&self.solution).iter().map(ToString::to_string).collect()
    }

    /// How many tests it failed, of those that were run.
    pub(crate) fn caught_by(&self) -> usize {
        self.judgement.tests.iter().filter(|result| result.verdict.is_failure()).count()
    }

    /// Its most time in a subtask that it passes, or nothing.
    pub(crate) fn slowest_pass(&self) -> String {
        let slowest = self.with_verdict(Verdict::Accepted).max_by_key(|result| result.cpu);
        slowest.map_or(String::new(), time_of)
    }

    /// Its least time in a subtask that it is too slow for, or nothing.
    pub(crate) fn quickest_miss(&self) -> String {
        match self.with_verdict(Verdict::TimeLimit).min_by_key(|result| result.cpu) {
            None => String::new(),
            // Runs are stopped at twice the limit.
            Some(result) if result.cpu >= 2 * self.judgement.time_limit => {
                format!("over {}", seconds(result.cpu))
            }
            Some(result) => time_of(result),
        }
    }

    fn with_verdict(&self, verdict: Verdict) -> impl Iterator<Item = &SubtaskResult> {
        self.judgement.subtasks.iter().filter(move |result| result.verdict == verdict)
    }
}

/// What a solution with `verdict` does: after "should", and after "it".
fn deed(verdict: Verdict) -> (&'static str, &'static str) {
    match verdict {
        Verdict::Accepted => ("pass", "passes"),
        Verdict::WrongAnswer => ("give a wrong answer", "gives a wrong answer"),
        Verdict::TimeLimit => ("be too slow", "is too slow"),
        Verdict::MemoryLimit => ("use too much memory", "uses too much memory"),
        Verdict::OutputLimit => ("print too much", "prints too much"),
        Verdict::RuntimeError => ("crash", "crashes"),
        Verdict::CompileError => ("fail to compile", "does not compile"),
        Verdict::Skipped => ("meet no test", "meets no test"),
    }
}

fn time_of(result: &SubtaskResult) -> String {
    let mark = if result.is_marginal { marginal::WORD } else { "" };
    format!("{mark} {}", seconds(result.cpu)).trim_start().to_owned()
}
