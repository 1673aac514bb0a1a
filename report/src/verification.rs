//! Everything that one call of `nile verify` found, and what it adds up to.

use std::time::Duration;

use nile_gen::SizeClass;
use nile_problem::Subtask;
use nile_problem::escape::counted;
use nile_suite::archive::Origins;
use nile_suite::{Audit, Interrupted, Progress, Remedy, Requirement};

use crate::units::subtasks_in_words;
use crate::{Trial, advice};

/// The source of every report on a suite.
pub struct Verification {
    pub(crate) name: String,
    pub(crate) audit: Audit,
    pub(crate) trials: Vec<Trial>,
    /// The most useful first.
    pub(crate) remedies: Vec<Remedy>,
    time_limit: Duration,
    origins: Origins,
}

impl Verification {
    /// `name` is the suite's, safe to print. `trials` is empty if no solutions were run.
    pub fn new(name: String, audit: Audit, mut trials: Vec<Trial>, time_limit: Duration) -> Self {
        for trial in &mut trials {
            trial.is_on_a_cut_suite = audit.suite.cut_to().is_some();
        }
        let unstopped: Vec<_> = trials.iter().flat_map(Trial::unstopped).collect();
        let remedies = audit.remedies_for_solutions(&unstopped);
        Self { name, audit, trials, remedies, time_limit, origins: Origins::default() }
    }

    /// Unless solutions have shown which tests are missing, it looks for those that close the most
    /// gaps. That takes a few seconds. Faulty tests must be mended first, since they may close some.
    pub fn with_remedies(mut self, progress: &dyn Progress) -> Result<Self, Interrupted> {
        if self.remedies.is_empty() && self.audit.faults.is_empty() && !self.is_cut() {
            self.remedies = self.audit.remedies_for_gaps(advice::FEW, progress)?;
        }
        Ok(self)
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

    /// A sentence for the subtasks that have no test, one for each that is free, and those on a cut.
    pub(crate) fn about_subtasks(&self) -> Vec<String> {
        let (suite, mut sentences) = (&self.audit.suite, Vec::new());
        if let empty @ [_, ..] = &suite.empty_subtasks()[..] {
            sentences.push(format!("There is no test for {}.", subtasks_in_words(empty)));
        }
        sentences
            .extend(suite.free_subtasks().iter().map(|free| format!("With these tests, {free}.")));
        sentences.extend(self.about_the_cut());
        sentences
    }

    fn is_cut(&self) -> bool {
        self.audit.suite.cut_to().is_some()
    }

    fn about_the_cut(&self) -> Option<String> {
        let mut sentences = format!(
            "The suite was cut to {} as you asked, so what it gives up is no fault. It has {}.",
            counted(self.audit.suite.cut_to()?, "test"),
            counted(self.gaps().len(), "coverage gap")
        );
        let gaining = self.trials.iter().filter(|trial| trial.gains_from_the_cut());
        if let names @ [_, ..] = &Vec::from_iter(gaining.map(Trial::name))[..] {
            sentences += &format!(
                " These bundled solutions get points that more tests would take away: {}.",
                names.join(", ")
            );
        }
        Some(sentences)
    }

    /// Whether there is no faulty test, no misjudged solution, and no gap but those of a cut.
    pub fn has_passed(&self) -> bool {
        let is_covered = self.is_cut() || self.gaps().is_empty();
        self.audit.faults.is_empty() && is_covered && self.surprises().is_empty()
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
        gaps.sort_by_key(|(gap, _)| (size_rank(gap.size_class), gap.group));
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

    /// The same without the solutions that the remedies take care of, and with only a few of the
    /// bundled ones.
    pub(crate) fn other_surprises(&self) -> Vec<String> {
        let is_remedied = |trial: &Trial| {
            let caught = self.remedies.iter().flat_map(|remedy| &remedy.catches);
            let own = caught.filter(|(name, _)| *name == trial.solution.name);
            let subtasks: Vec<Subtask> = own.flat_map(|(_, subtasks)| subtasks.clone()).collect();
            trial.is_explained_by_gaps_in(&subtasks)
        };
        let (own, mut bundled): (Vec<&Trial>, Vec<&Trial>) =
            self.trials.iter().partition(|trial| trial.solution.kind.is_none());
        bundled.retain(|trial| !is_remedied(trial));
        let mut surprises: Vec<String> = own.into_iter().filter_map(Trial::surprise).collect();
        surprises.extend(bundled.iter().take(advice::FEW).filter_map(|trial| trial.surprise()));
        if let more @ 1.. = bundled.len().saturating_sub(advice::FEW) {
            surprises.push(format!("... and {more} more"));
        }
        surprises
    }

    /// What to do about a setter's own solutions that get too many points.
    pub(crate) fn about_own_solutions(&self) -> Option<&'static str> {
        let mut own = self.trials.iter().filter(|trial| trial.solution.kind.is_none());
        own.any(Trial::gets_too_much).then_some(
            "Where a solution of yours passes a subtask that it should fail, `nile harden` searches \
             for a test that stops it.",
        )
    }

    pub(crate) fn subtasks(&self) -> Vec<Subtask> {
        self.audit.suite.contest().subtasks()
    }

    /// A paragraph on a contest that is not the IOI's.
    pub(crate) fn about_contest(&self) -> Option<String> {
        let contest = self.audit.suite.contest();
        let mut sentence = format!(
            "The contest has {} in {}.",
            counted(contest.max_score() as usize, "point"),
            subtasks_in_words(&self.subtasks())
        );
        if !self.trials.is_empty() {
            sentence += &format!(" Solutions had a time limit of {:?}.", self.time_limit);
        }
        let losers = self.trials.iter().filter(|trial| trial.loses_to_a_lower_limit());
        let losers: Vec<String> = losers.map(Trial::name).collect();
        if !losers.is_empty() {
            sentence += &format!(
                " These bundled ones lose points only to limits that are lower than the task's, which \
                 is no fault of the tests: {}.",
                losers.join(", ")
            );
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
            "{}, {}{}, {solutions}",
            counted(self.audit.faults.len(), "faulty test"),
            counted(self.gaps().len(), "coverage gap"),
            if self.is_cut() { " from the cut" } else { "" }
        )
    }
}

/// It sorts by N and then by Q.
pub(crate) fn size_rank(class: Option<SizeClass>) -> Option<(usize, usize)> {
    class.map(|class| (*class.n().end(), *class.q().end()))
}

pub(crate) fn size_name(class: Option<SizeClass>) -> String {
    class.map_or_else(|| "any size".to_owned(), |class| class.to_string())
}
