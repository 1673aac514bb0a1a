//! What wrong answers without a cause have in common. None of it is a cause, but all of it was seen.

use std::rc::Rc;

use nile_judge::JudgeError;
use nile_problem::{Artifact, Instance, Verdict};
use nile_solver::{Pairing, costs_with};

use crate::Lead;
use crate::case::{Case, Cases};
use crate::investigation::Investigation;
use crate::variants::{asking, with_rows, with_small_costs};

/// A change must fix this many of the failures, or all of them.
const MOST_TRIED: usize = 5;
/// Fewer wrong answers can have something in common by chance.
const LEAST_FOR_A_PATTERN: usize = 6;
const LARGE_VALUE: u32 = 100_000;

/// `cases` are wrong answers, the smallest first.
pub(crate) fn find(study: &mut Investigation, cases: &Cases) -> Result<Vec<Lead>, JudgeError> {
    let mut cases = cases.clone();
    cases.retain(|case| case.wrong_queries().next().is_some());
    if cases.is_empty() {
        return Ok(Vec::new());
    }
    let mut leads = Vec::from_iter(direction(&cases));
    let need = what_it_needs(study, &cases)?;
    leads.extend(need.or_else(|| pattern(study, &cases)));
    Ok(leads)
}

fn direction(cases: &Cases) -> Option<Lead> {
    let is_high = |case: &Rc<Case>| -> Vec<bool> {
        case.wrong_queries().map(|(query, found)| found > case.expected[query]).collect()
    };
    let are_high: Vec<bool> = cases.iter().flat_map(is_high).collect();
    match (are_high.contains(&true), are_high.contains(&false)) {
        (true, true) => Some(Lead::TooHighAndTooLow),
        _ if cases.len() < 3 => None,
        (true, false) => Some(Lead::TooHigh),
        (false, _) => Some(Lead::TooLow),
    }
}

/// Changes that keep the best boats as they are, and yet make it right.
pub(crate) fn what_it_needs(
    study: &mut Investigation,
    cases: &Cases,
) -> Result<Option<Lead>, JudgeError> {
    let has_large_costs = cases[0].instance.artifacts().iter().any(|row| row.alone >= LARGE_VALUE);
    if has_large_costs && all_are(study, cases, true, |input| Some(with_small_costs(input)))? {
        return Ok(Some(Lead::NeedsLargeCosts));
    }
    // Unless it still fails with only this, the changes below prove nothing.
    let mut small = cases.clone();
    small.retain(|case| case.is_small() && spread(&case.instance, 0, false).is_some());
    if small.len() < 2 || !all_are(study, &small, false, |input| spread(input, 0, false))? {
        return Ok(None);
    }
    if all_are(study, &small, true, |input| spread(input, 1, false))? {
        return Ok(Some(Lead::NeedsExactGap));
    }
    let is_tied = |case: &Rc<Case>| has_equal_weights(&case.instance);
    if cases.iter().all(is_tied) && all_are(study, &small, true, |input| spread(input, 1, true))? {
        return Ok(Some(Lead::NeedsEqualWeights));
    }
    Ok(None)
}

/// Whether the first few of `cases` are all solved after `change`, or all not.
fn all_are(
    study: &mut Investigation,
    cases: &Cases,
    solved: bool,
    change: impl Fn(&Instance) -> Option<Instance>,
) -> Result<bool, JudgeError> {
    for changed in cases.iter().take(MOST_TRIED).filter_map(|case| change(&case.instance)) {
        if study.solves(&changed)? != solved {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Multiplies W and D by 2N, and adds `room` times N to D. Then the weights can be moved apart, and
/// the same artifacts may share. `None` if the values are too large for that.
fn spread(instance: &Instance, room: u32, moves_weights: bool) -> Option<Instance> {
    let (n, mut place) = (instance.artifacts().len() as u32, 0);
    if largest_weight(instance) >= LARGE_VALUE {
        return None;
    }
    let wider = with_rows(instance, |row| {
        place += u32::from(moves_weights);
        Artifact { weight: row.weight * 2 * n + place, ..row }
    });
    let widen = |&d: &u32| d.min(LARGE_VALUE) * 2 * n + room * n;
    Some(asking(&wider, instance.queries().iter().map(widen).collect()))
}

fn pattern(study: &Investigation, cases: &Cases) -> Option<Lead> {
    let is_heavy = |case: &Case| largest_weight(&case.instance) >= LARGE_VALUE;
    let light_passes = study.select(|case| case.verdict == Verdict::Accepted && !is_heavy(case));
    if cases[0].fits_on_a_screen()
        && cases.iter().all(|case| is_heavy(case))
        && light_passes.len() >= LEAST_FOR_A_PATTERN
    {
        return Some(Lead::OnlyLargeWeights);
    }
    let small: Vec<&Rc<Case>> = cases.iter().filter(|case| case.is_small()).collect();
    if small.len() < LEAST_FOR_A_PATTERN {
        return None;
    }
    let depending_on_d = small.iter().filter(|case| !is_constant(&case.expected));
    let ignores_d = |case: &&Rc<Case>| case.answers.as_deref().is_some_and(is_constant);
    if depending_on_d.count() >= LEAST_FOR_A_PATTERN && small.iter().all(ignores_d) {
        return Some(Lead::IgnoresD);
    }
    small.iter().all(|case| needs_a_pair_across(case)).then_some(Lead::OnlyPairsAcross)
}

fn is_constant(answers: &[i64]) -> bool {
    answers.iter().all(|&answer| answer == answers[0])
}

fn needs_a_pair_across(case: &Case) -> bool {
    let without = costs_with(&case.instance, case.instance.queries(), Pairing::NeighboursOnly);
    case.wrong_queries().all(|(query, _)| without[query] > case.expected[query])
}

fn largest_weight(instance: &Instance) -> u32 {
    instance.artifacts().iter().map(|row| row.weight).max().unwrap_or(0)
}

fn has_equal_weights(instance: &Instance) -> bool {
    let mut weights: Vec<u32> = instance.artifacts().iter().map(|row| row.weight).collect();
    weights.sort_unstable();
    weights.windows(2).any(|pair| pair[0] == pair[1])
}
