//! One input, and what the solution made of it.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::time::Duration;

use nile_checker::mistakes::{are_congruent, is_congruent};
use nile_judge::{Observation, Rejection};
use nile_problem::{Instance, Subtask, Verdict, text};
use nile_suite::Test;

const SCREEN_LINES: usize = 40;
pub(crate) const SMALL_SIZE: usize = 300;

/// Whether an input with `n` artifacts and `q` queries is short enough to be shown whole.
pub fn fits_on_a_screen(n: usize, q: usize) -> bool {
    n + q + 2 <= SCREEN_LINES
}

pub(crate) type Cases = Vec<Rc<Case>>;

pub(crate) enum Origin {
    /// A failure that the diagnosis is about, with its test if it has one.
    Given(Option<Box<Test>>),
    /// A small input with small costs.
    Probe,
    /// The `plain` probe, with every cost multiplied by `factor`.
    Scaled { plain: Rc<Case>, factor: u32 },
    /// Made by an experiment, from another input.
    Shrunk,
}

/// It never changes once it is made.
pub(crate) struct Case {
    /// Cases are numbered as they come, and two are equal only if they are the same one.
    pub(crate) number: usize,
    pub(crate) origin: Origin,
    pub(crate) instance: Instance,
    pub(crate) expected: Vec<i64>,
    /// The lost subtasks that it fits.
    pub(crate) subtasks: Vec<Subtask>,
    pub(crate) verdict: Verdict,
    /// `None` if it is accepted.
    pub(crate) rejection: Option<Rejection>,
    /// `None` if a given failure was too costly to run again, or did not happen again.
    pub(crate) run: Option<Observation>,
    pub(crate) answers: Option<Vec<i64>>,
}

impl PartialEq for Case {
    fn eq(&self, other: &Self) -> bool {
        self.number == other.number
    }
}

impl Case {
    pub(crate) fn is_given(&self) -> bool {
        matches!(self.origin, Origin::Given(_))
    }

    pub(crate) fn is_scaled(&self) -> bool {
        matches!(self.origin, Origin::Scaled { .. })
    }

    pub(crate) fn is_shrunk(&self) -> bool {
        matches!(self.origin, Origin::Shrunk)
    }

    pub(crate) fn is_wrong_answer(&self) -> bool {
        self.verdict == Verdict::WrongAnswer
    }

    pub(crate) fn n(&self) -> usize {
        self.instance.artifacts().len()
    }

    pub(crate) fn q(&self) -> usize {
        self.instance.queries().len()
    }

    pub(crate) fn distinct_queries(&self) -> usize {
        BTreeSet::from_iter(self.instance.queries()).len()
    }

    pub(crate) fn size(&self) -> usize {
        size_of_input(&self.instance)
    }

    /// Whether any method short of trying all pairings, and the closest checks, are quick on it.
    pub(crate) fn is_small(&self) -> bool {
        self.size() <= SMALL_SIZE
    }

    pub(crate) fn test(&self) -> Option<&Test> {
        if let Origin::Given(test) = &self.origin { test.as_deref() } else { None }
    }

    pub(crate) fn fits_on_a_screen(&self) -> bool {
        fits_on_a_screen(self.n(), self.q())
    }

    /// Whether the user can get hold of it. A probe that fits no lost subtask may be outside the
    /// contest's constraints.
    pub(crate) fn can_be_shown(&self) -> bool {
        self.is_given() || (!self.subtasks.is_empty() && self.fits_on_a_screen())
    }

    /// Apart from debug output and overflow, which have experiments of their own.
    pub(crate) fn is_solved(&self) -> bool {
        self.answers.as_ref().is_some_and(|answers| are_congruent(answers, &self.expected))
    }

    /// In the same sense, each with its answer.
    pub(crate) fn wrong_queries(&self) -> impl Iterator<Item = (usize, i64)> {
        let answers = self.answers.iter().flatten().copied().enumerate();
        answers.filter(|&(query, found)| !is_congruent(found, self.expected[query]))
    }

    /// Zero if it was not run again.
    pub(crate) fn cpu(&self) -> Duration {
        self.run.as_ref().map_or(Duration::ZERO, |run| run.cpu)
    }

    pub(crate) fn output(&self) -> &[u8] {
        self.run.as_ref().map_or(&[], |run| &run.output)
    }

    /// Its first few words.
    pub(crate) fn start_of_output(&self) -> String {
        let output = String::from_utf8_lossy(self.output());
        let first_words: Vec<&str> = output.split_whitespace().take(8).collect();
        first_words.join(" ").chars().take(50).collect()
    }

    pub(crate) fn returned(&self) -> Option<usize> {
        self.run.as_ref()?.returned
    }
}

/// N + Q.
pub(crate) fn size_of_input(instance: &Instance) -> usize {
    instance.artifacts().len() + instance.queries().len()
}

/// Of time or of memory.
pub(crate) fn breaks_a_limit(verdict: Verdict) -> bool {
    matches!(verdict, Verdict::TimeLimit | Verdict::MemoryLimit)
}

/// With the right output or not.
pub(crate) fn has_ended_well(run: &Observation) -> bool {
    matches!(run.verdict, Verdict::Accepted | Verdict::WrongAnswer)
}

/// The Q answers of a run that ended well, if they can be told from whatever else it printed.
pub(crate) fn answers_in(run: &Observation, q: usize) -> Option<Vec<i64>> {
    if !has_ended_well(run) {
        return None;
    }
    let output = text::read_output(&run.output[..]).ok()?;
    let extra = output.numbers.len().checked_sub(q)?;
    // The grader prints last.
    let is_readable =
        run.returned.map_or(extra == 0 && output.texts.is_empty(), |count| count == q);
    is_readable.then(|| output.numbers[extra..].to_vec())
}

/// Whether any of the totals for `instance`, right or wrong, can be too large for an `int`.
pub(crate) fn can_overflow(instance: &Instance) -> bool {
    sum_of_a(instance) > i32::MAX.into()
}

pub(crate) fn sum_of_a(instance: &Instance) -> i64 {
    instance.artifacts().iter().map(|artifact| i64::from(artifact.alone)).sum()
}

pub(crate) fn sum_of_b(instance: &Instance) -> i64 {
    instance.artifacts().iter().map(|artifact| i64::from(artifact.shared)).sum()
}
