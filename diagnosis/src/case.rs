//! One input, and what the solution made of it.

use std::rc::Rc;

use nile_judge::{Observation, Verdict};
use nile_problem::{Instance, Subtask, text};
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
    Scaled {
        plain: Rc<Case>,
        factor: u32,
    },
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
    pub(crate) explanation: String,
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

    pub(crate) fn size(&self) -> usize {
        self.n() + self.q()
    }

    /// Whether any method short of trying all pairings, and the closest checks, are quick on it.
    pub(crate) fn is_small(&self) -> bool {
        self.size() <= SMALL_SIZE
    }

    pub(crate) fn returned(&self) -> Option<usize> {
        self.run.as_ref()?.returned
    }
}

/// The Q answers of a run that ended well, if they can be told from whatever else it printed.
pub(crate) fn answers_in(run: &Observation, q: usize) -> Option<Vec<i64>> {
    if !matches!(run.verdict, Verdict::Accepted | Verdict::WrongAnswer) {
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
    instance.artifacts().iter().map(|artifact| i64::from(artifact.alone)).sum::<i64>()
        > i32::MAX.into()
}
