//! The result: one failing input for each distinct cause.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use nile_judge::Verdict;
use nile_problem::{Instance, Subtask};
use nile_suite::Test;

use crate::case::{Case, Origin, fits_on_a_screen};
use crate::lab::{Finding, Lab};
use crate::{Cause, CauseId};

/// A failed test with up to this many artifacts and queries is a better example than any input that
/// the user has not met.
const HANDY_SIZE: usize = 10;

/// Why a solution fails.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnosis {
    /// Those with a cause first, and among them the one that costs the most points.
    pub faults: Vec<Fault>,
}

/// One way in which a solution fails.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// All that the example shows. It is empty if no experiment was conclusive.
    pub causes: Vec<Cause>,
    /// Those of all its causes; or without one, the subtasks of the failures that have the
    /// example's verdict and no cause.
    pub subtasks: Vec<Subtask>,
    /// An input that shows it.
    pub example: Example,
}

/// An input that a solution fails on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Example {
    /// Whether it was in the [`Evidence`](crate::Evidence). Any other input [fits on a
    /// screen](fits_on_a_screen).
    pub is_given: bool,
    /// The test, if it is one.
    pub test: Option<Test>,
    /// The input, if it fits on a screen.
    pub input: Option<Instance>,
    /// A smaller input with the same verdict, if one was found but does not fit on a screen either.
    pub shrunk: Option<Instance>,
    /// The verdict on it.
    pub verdict: Verdict,
    /// The checker's report, or how the program ended. It is safe to print.
    pub explanation: String,
}

impl Diagnosis {
    /// The causes of all its faults.
    pub fn causes(&self) -> impl Iterator<Item = &Cause> {
        self.faults.iter().flat_map(|fault| &fault.causes)
    }

    pub(crate) fn of(mut lab: Lab) -> Self {
        let mut by_example: BTreeMap<usize, Vec<Cause>> = BTreeMap::new();
        for Finding { id, mut text, line, cases } in std::mem::take(&mut lab.findings) {
            let subtasks = subtasks_of(&lab, &cases);
            let is_handy = |case: &Case| case.is_given() && case.size() <= HANDY_SIZE;
            let handy = cases.iter().copied().find(|&place| is_handy(&lab.cases[place]));
            if let Some(example) =
                handy.or_else(|| smallest_shown(&lab, &cases)).filter(|_| !subtasks.is_empty())
            {
                let verdict = lab.cases[example].verdict;
                if (id, verdict) == (CauseId::Crash, Verdict::WrongAnswer) {
                    text += " That need not crash, but it can spoil the answers.";
                }
                let title = id.title_for(verdict);
                by_example.entry(example).or_default().push(Cause {
                    id,
                    title,
                    text,
                    line,
                    subtasks,
                });
            }
        }
        let explained = |(example, causes): (usize, Vec<Cause>)| {
            let subtasks: BTreeSet<Subtask> =
                causes.iter().flat_map(|cause| cause.subtasks.clone()).collect();
            Fault {
                causes,
                subtasks: Vec::from_iter(subtasks),
                example: Example::of(&lab.cases[example]),
            }
        };
        let mut faults: Vec<Fault> = by_example.into_iter().map(explained).collect();
        faults.sort_by_key(|fault| {
            Reverse(fault.subtasks.iter().map(|subtask| subtask.points()).sum::<u32>())
        });

        for case in lab.cases.iter().filter(|case| case.is_given() && case.is_open()) {
            let open = lab.open_with(case.verdict);
            let is_new = !faults
                .iter()
                .any(|fault| fault.causes.is_empty() && fault.example.verdict == case.verdict);
            if let Some(example) = smallest_shown(&lab, &open).filter(|_| is_new) {
                let (shown, smallest) = (&lab.cases[example], &lab.cases[open[0]]);
                let shrunk = (smallest.size() < shown.size()).then(|| smallest.instance.clone());
                let example = Example { shrunk, ..Example::of(shown) };
                faults.push(Fault {
                    causes: Vec::new(),
                    subtasks: subtasks_of(&lab, &open),
                    example,
                });
            }
        }
        Self { faults }
    }
}

fn subtasks_of(lab: &Lab, cases: &[usize]) -> Vec<Subtask> {
    Vec::from_iter(
        cases.iter().flat_map(|&place| lab.cases[place].subtasks.clone()).collect::<BTreeSet<_>>(),
    )
}

/// The smallest of `cases` that the user can get hold of. Of two that are as small, the shrunk one
/// has the smaller values.
fn smallest_shown(lab: &Lab, cases: &[usize]) -> Option<usize> {
    let can_be_shown = |case: &Case| case.is_given() || fits_on_a_screen(case.n(), case.q());
    let shown = cases.iter().copied().filter(|&place| can_be_shown(&lab.cases[place]));
    shown.min_by_key(|&place| (lab.cases[place].size(), lab.cases[place].origin != Origin::Shrunk))
}

impl Example {
    fn of(case: &Case) -> Self {
        Self {
            is_given: case.is_given(),
            test: if let Origin::Given(test) = &case.origin {
                test.as_deref().cloned()
            } else {
                None
            },
            input: fits_on_a_screen(case.n(), case.q()).then(|| case.instance.clone()),
            shrunk: None,
            verdict: case.verdict,
            explanation: case.explanation.clone(),
        }
    }
}
