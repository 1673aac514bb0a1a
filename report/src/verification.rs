//! Everything that one call of `nile verify` found, and what it adds up to.

use std::time::Duration;

use nile_archive::Origins;
use nile_judge::{Judgement, SubtaskResult, Verdict};
use nile_problem::Subtask;
use nile_problem::escape::{self, counted};
use nile_suite::{Audit, KnownSolution, Requirement, SizeClass};
use nile_tests_data::Solution;

use crate::marginal;
use crate::units::indented;

const SHOWN_COMPILER_LINES: usize = 6;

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
    }

    /// A sentence on the verdicts that it should not have got, if there are any.
    fn surprise(&self) -> Option<String> {
        let (name, judgement) = (self.name(), &self.judgement);
        if let Some(words) = &judgement.compile_error {
            let words = indented(&escape::block(words, SHOWN_COMPILER_LINES));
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

/// The source of every report on a suite.
pub struct Verification {
    pub(crate) name: String,
    pub(crate) audit: Audit,
    pub(crate) trials: Vec<Trial>,
    time_limit: Duration,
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
        let is_in_contest = |class: &Option<SizeClass>| {
            class.is_none_or(|class| {
                self.subtasks().into_iter().any(|k| SizeClass::all_in(k).contains(&class))
            })
        };
        sizes.filter(is_in_contest).map(|class| (size_name(class), tallies(class))).collect()
    }

    /// A sentence for each solution that did not get its expected verdicts.
    pub(crate) fn surprises(&self) -> Vec<String> {
        self.trials.iter().filter_map(Trial::surprise).collect()
    }

    pub(crate) fn subtasks(&self) -> Vec<Subtask> {
        self.audit.suite.contest().subtasks()
    }

    /// A sentence on a contest that is not the IOI's.
    pub(crate) fn about_contest(&self) -> Option<String> {
        let contest = self.audit.suite.contest();
        let subtasks = self.subtasks();
        let mut sentence = format!(
            "The contest has {} in subtask{} {}.",
            counted(contest.max_score() as usize, "point"),
            if subtasks.len() == 1 { "" } else { "s" },
            Subtask::in_words(&subtasks, "and")
        );
        if !self.trials.is_empty() {
            sentence += &format!(" Solutions had a time limit of {:?}.", self.time_limit);
        }
        (!contest.is_iois()).then_some(sentence)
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
