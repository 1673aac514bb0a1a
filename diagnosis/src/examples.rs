//! Picks the input that shows each fault.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use nile_judge::Verdict;
use nile_problem::Subtask;

use crate::case::{Case, Cases, Origin, fits_on_a_screen};
use crate::diagnosis::{Example, Fault};
use crate::finding::Claim;
use crate::{Cause, CauseId};

/// A failed test with up to this many artifacts and queries is a better example than any input that
/// the user has not met.
const HANDY_SIZE: usize = 10;

/// Claims that have the same example are one fault. A claim that costs no subtask is left out.
pub(crate) fn with_causes(claims: Vec<Claim>) -> Vec<Fault> {
    let mut fault_by_example: BTreeMap<usize, Fault> = BTreeMap::new();
    for Claim { id, text, line, cases } in claims {
        let subtasks = subtasks_of(&cases);
        let handy = cases.iter().find(|case| case.is_given() && case.size() <= HANDY_SIZE);
        let Some(shown) = handy.or_else(|| smallest_shown(&cases)) else { continue };
        if subtasks.is_empty() {
            continue;
        }
        let mut text = text.to_string();
        if id == CauseId::Crash && shown.is_wrong_answer() {
            text += " That need not crash, but it can spoil the answers.";
        }
        let fault = fault_by_example.entry(shown.number).or_insert_with(|| Fault {
            causes: Vec::new(),
            subtasks: Vec::new(),
            example: example(shown),
        });
        fault.subtasks.extend(&subtasks);
        fault.subtasks.sort();
        fault.subtasks.dedup();
        fault.causes.push(Cause { id, title: id.title_for(shown.verdict), text, line, subtasks });
    }
    fault_by_example.into_values().collect()
}

/// One fault for each verdict of the given failures among the `open` cases, which come smallest
/// first.
pub(crate) fn without_causes(open: &Cases) -> Vec<Fault> {
    let mut faults: Vec<Fault> = Vec::new();
    for verdict in given_verdicts(open) {
        let counts = |case: &Case| case.verdict == verdict && !case.subtasks.is_empty();
        let cases: Cases = open.iter().filter(|case| counts(case)).cloned().collect();
        let Some(shown) = smallest_shown(&cases) else { continue };
        let shrunk = (cases[0].size() < shown.size()).then(|| cases[0].instance.clone());
        let example = Example { shrunk, ..example(shown) };
        faults.push(Fault { causes: Vec::new(), subtasks: subtasks_of(&cases), example });
    }
    faults
}

fn given_verdicts(cases: &Cases) -> Vec<Verdict> {
    let mut verdicts = Vec::new();
    for case in cases {
        if case.is_given() && !verdicts.contains(&case.verdict) {
            verdicts.push(case.verdict);
        }
    }
    verdicts
}

fn subtasks_of(cases: &Cases) -> Vec<Subtask> {
    let subtasks: BTreeSet<Subtask> = cases.iter().flat_map(|case| case.subtasks.clone()).collect();
    Vec::from_iter(subtasks)
}

/// The smallest of `cases` that the user can get hold of. Of two that are as small, the shrunk one
/// has the smaller values.
fn smallest_shown(cases: &Cases) -> Option<&Rc<Case>> {
    // A probe that fits no lost subtask may be outside the contest's constraints.
    let is_fair = |case: &Case| !case.subtasks.is_empty() && fits_on_a_screen(case.n(), case.q());
    let shown = cases.iter().filter(|case| case.is_given() || is_fair(case));
    shown.min_by_key(|case| (case.size(), !case.is_shrunk()))
}

fn example(case: &Case) -> Example {
    Example {
        is_given: case.is_given(),
        test: if let Origin::Given(test) = &case.origin { test.as_deref().cloned() } else { None },
        input: fits_on_a_screen(case.n(), case.q()).then(|| case.instance.clone()),
        shrunk: None,
        verdict: case.verdict,
        explanation: case.explanation.clone(),
    }
}

#[cfg(test)]
mod tests {
    use nile_judge::stand_in::generated;

    use super::*;

    #[test]
    fn a_smaller_probe_that_fits_no_lost_subtask_is_not_shown() {
        let probe = |n: usize, subtasks: Vec<Subtask>| {
            Rc::new(Case {
                number: n,
                origin: Origin::Probe,
                instance: generated(Subtask::FULL, n, 1),
                expected: Vec::new(),
                subtasks,
                verdict: Verdict::WrongAnswer,
                explanation: String::new(),
                run: None,
                answers: None,
            })
        };
        let cases = vec![probe(3, Vec::new()), probe(5, vec![Subtask::FULL])];
        assert_eq!(smallest_shown(&cases).map(|case| case.n()), Some(5));
    }
}
