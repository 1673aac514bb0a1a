//! Everything that one call of `nile verify` found, and what it adds up to.

use std::time::Duration;

use nile_archive::Origins;
use nile_judge::{Judgement, SubtaskResult, Verdict};
use nile_problem::Subtask;
use nile_problem::escape::counted;
use nile_suite::{Audit, Requirement, SizeClass};
use nile_tests_data::Solution;

use crate::marginal;

/// A bundled solution, and how it did.
pub struct Trial {
    pub(crate) solution: Solution,
    pub(crate) judgement: Judgement,
    /// For each subtask, the verdicts that it may get.
    expected: [Vec<Verdict>; Subtask::ALL.len()],
}

impl Trial {
    /// `judgement` must cover all subtasks.
    pub fn new(solution: Solution, judgement: Judgement) -> Self {
        let stated = |subtask| solution.verdict(subtask).split('|').filter_map(Verdict::from_code);
        let expected = Subtask::ALL.map(|subtask| stated(subtask).collect());
        Self { solution, judgement, expected }
    }

    pub(crate) fn name(&self) -> String {
        format!("{}/{}", self.solution.kind, self.solution.name)
    }

    pub(crate) fn is_as_expected(&self, result: &SubtaskResult) -> bool {
        self.expected[result.subtask.index()].contains(&result.verdict)
    }

    /// How many tests it failed, of those that were run.
    pub(crate) fn caught_by(&self) -> usize {
        self.judgement.tests.iter().filter(|result| result.verdict.is_failure()).count()
    }

    /// How far the slowest test of a passed subtask is under the limit, and the slowest timed-out
    /// test over it.
    pub(crate) fn margins(&self, limit: Duration) -> String {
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

/// The source of every report on a suite.
pub struct Verification {
    pub(crate) name: String,
    pub(crate) audit: Audit,
    pub(crate) trials: Vec<Trial>,
    pub(crate) time_limit: Duration,
    origins: Origins,
}

impl Verification {
    /// `name` is the suite's, safe to print. `trials` is empty if no solutions were run.
    pub fn new(name: String, audit: Audit, trials: Vec<Trial>, time_limit: Duration) -> Self {
        Self { name, audit, trials, time_limit, origins: Origins::default() }
    }

    /// Makes it name unpacked files by their place in the archive.
    pub fn with_origins(self, origins: &Origins) -> Self {
        Self { origins: origins.clone(), ..self }
    }

    pub(crate) fn faults(&self) -> Vec<String> {
        self.audit.faults.iter().map(|fault| self.origins.text(fault)).collect()
    }

    pub(crate) fn notes(&self) -> Vec<String> {
        self.audit.suite.notes().iter().map(|note| self.origins.text(note)).collect()
    }

    /// Whether there is no faulty test, no gap and no misjudged solution.
    pub fn has_passed(&self) -> bool {
        self.audit.faults.is_empty() && self.gaps().is_empty() && self.surprises().is_empty()
    }

    /// Each requirement that is not met, with the subtasks that miss it.
    pub(crate) fn gaps(&self) -> Vec<(&Requirement, Vec<Subtask>)> {
        let mut gaps: Vec<(&Requirement, Vec<Subtask>)> = Vec::new();
        for coverage in &self.audit.coverage {
            for gap in coverage.gaps() {
                match gaps.iter_mut().find(|(known, _)| *known == gap) {
                    Some((_, subtasks)) => subtasks.push(coverage.subtask),
                    None => gaps.push((gap, vec![coverage.subtask])),
                }
            }
        }
        gaps.sort_by_key(|(gap, _)| (gap.size_class, gap.group));
        gaps
    }

    /// For each size, how many of its requirements each subtask meets, and how many there are.
    pub(crate) fn tallies_by_size(&self) -> Vec<(String, Vec<(usize, usize)>)> {
        let sizes =
            [None].into_iter().chain(SizeClass::all_in(Subtask::FULL).into_iter().map(Some));
        let tallies =
            |class| self.audit.coverage.iter().map(|coverage| coverage.tally_in(class)).collect();
        sizes.map(|class| (size_name(class), tallies(class))).collect()
    }

    /// A sentence for each solution that did not get its expected verdicts.
    pub(crate) fn surprises(&self) -> Vec<String> {
        let surprise = |trial: &Trial| {
            let unexpected =
                trial.judgement.subtasks.iter().filter(|result| !trial.is_as_expected(result));
            let describe = |result: &SubtaskResult| {
                format!(
                    "{} for {} in subtask {}",
                    result.verdict,
                    trial.solution.verdict(result.subtask),
                    result.subtask
                )
            };
            let verdicts: Vec<String> = unexpected.map(describe).collect();
            let (score, deserved) = (trial.judgement.score(), trial.solution.score());
            (!verdicts.is_empty()).then(|| {
                format!(
                    "{} scores {score} and deserves {deserved}: {}",
                    trial.name(),
                    verdicts.join(", ")
                )
            })
        };
        self.trials.iter().filter_map(surprise).collect()
    }

    pub(crate) fn about_tests(&self) -> String {
        let tests = self.audit.suite.tests();
        let confirmed = format!(
            "a second method confirms {} of their {}",
            self.audit.confirmed_answers,
            counted(tests.iter().map(|test| test.q).sum(), "answer")
        );
        let mut sentence = match (self.audit.faults.len(), self.audit.has_checksums) {
            (0, true) => format!(
                "{}, all valid, distinct and true to their checksums; {confirmed}.",
                counted(tests.len(), "test")
            ),
            (0, false) => {
                format!("{}, all valid and distinct; {confirmed}.", counted(tests.len(), "test"))
            }
            (faults, _) => {
                format!(
                    "{} and {}; {confirmed}.",
                    counted(faults, "fault"),
                    counted(tests.len(), "usable test")
                )
            }
        };
        if let count @ 1.. = tests.iter().filter(|test| !test.is_canonical).count() {
            sentence += &format!(
                " Not in the canonical form, but read all the same: {}.",
                counted(count, "input")
            );
        }
        sentence
    }

    pub(crate) fn conclusion(&self) -> String {
        let solutions = match self.trials.len() {
            0 => "no solutions were run".to_owned(),
            count => format!("{} of {count} solutions misjudged", self.surprises().len()),
        };
        format!(
            "{}, {}, {solutions}",
            counted(self.audit.faults.len(), "faulty test"),
            counted(self.gaps().len(), "coverage gap")
        )
    }
}

pub(crate) fn size_name(class: Option<SizeClass>) -> String {
    class.map_or_else(|| "any size".to_owned(), |class| class.to_string())
}
