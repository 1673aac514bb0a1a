//! What wrong answers without a cause have in common. None of it is a cause, but all of it was seen.

use std::rc::Rc;

use nile_judge::JudgeError;
use nile_problem::{Artifact, Instance, Verdict};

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
    leads.extend(
        need.or_else(|| needs_large_weights(study, &cases).then_some(Lead::OnlyLargeWeights)),
    );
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
    if has_large_costs && all_are(study, cases, true, with_small_costs)? {
        return Ok(Some(Lead::NeedsLargeCosts));
    }
    let mut small = cases.clone();
    small.retain(|case| case.is_small() && largest_weight(&case.instance) < LARGE_VALUE);
    // Unless it still fails with the weights only spread, moving them proves nothing.
    let needs_a_tie = small.len() >= 2
        && cases.iter().all(|case| has_equal_weights(&case.instance))
        && all_are(study, &small, false, |input| spread(input, false))?
        && all_are(study, &small, true, |input| spread(input, true))?;
    Ok(needs_a_tie.then_some(Lead::NeedsEqualWeights))
}

/// Whether the first few of `cases` are all solved after `change`, or all not.
fn all_are(
    study: &mut Investigation,
    cases: &Cases,
    solved: bool,
    change: impl Fn(&Instance) -> Instance,
) -> Result<bool, JudgeError> {
    for changed in cases.iter().take(MOST_TRIED).map(|case| change(&case.instance)) {
        if study.solves(&changed)? != solved {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Multiplies W and D by 2N, and adds N to D. Then the weights can be moved apart, and the same
/// artifacts may share.
fn spread(instance: &Instance, moves_weights: bool) -> Instance {
    let (n, mut place) = (instance.artifacts().len() as u32, 0);
    let wider = with_rows(instance, |row| {
        place += u32::from(moves_weights);
        Artifact { weight: row.weight * 2 * n + place, ..row }
    });
    let widen = |&d: &u32| d.min(LARGE_VALUE) * 2 * n + n;
    asking(&wider, instance.queries().iter().map(widen).collect())
}

fn needs_large_weights(study: &Investigation, cases: &Cases) -> bool {
    let is_heavy = |case: &Case| largest_weight(&case.instance) >= LARGE_VALUE;
    let light_passes = study.select(|case| case.verdict == Verdict::Accepted && !is_heavy(case));
    cases[0].fits_on_a_screen()
        && cases.iter().all(|case| is_heavy(case))
        && light_passes.len() >= LEAST_FOR_A_PATTERN
}

fn largest_weight(instance: &Instance) -> u32 {
    instance.artifacts().iter().map(|row| row.weight).max().unwrap_or(0)
}

fn has_equal_weights(instance: &Instance) -> bool {
    let mut weights: Vec<u32> = instance.artifacts().iter().map(|row| row.weight).collect();
    weights.sort_unstable();
    weights.windows(2).any(|pair| pair[0] == pair[1])
}
