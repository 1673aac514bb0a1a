//! Do the answers outgrow 32 bits?
//!
//! Multiplying every cost by k multiplies every total by k, whether a solution's idea is right or
//! not. So comparing the two scales shows an overflow on top of any other mistake.

use std::rc::Rc;

use nile_checker::mistakes::are_congruent;
use nile_judge::JudgeError;
use nile_problem::{Artifact, Instance, Verdict};

use crate::case::{Case, Cases, Origin, can_overflow, sum_of_a, sum_of_b};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::variants::{with_costs, with_small_costs};
use crate::{CauseId, Fact, shrinking};

/// One pair of inputs could fit by chance.
const LEAST_PAIRS: usize = 2;
/// So many artifacts with round costs outgrow even 32 bits without a sign.
const ROUND_N: usize = 6;
const ROUND_FACTOR: u32 = 100_000_000;

/// The scaled probes that have wrapped, if there are enough of them to be sure.
pub(crate) fn compare_scales(study: &Investigation) -> Cases {
    let wrapped = study.select(|case| study.is_open(case) && wraps(case));
    if wrapped.len() >= LEAST_PAIRS { wrapped } else { Vec::new() }
}

/// The smallest input with a negative answer, if that is what 32 bits leave of a total that it could
/// have, and small costs put it right. A sum of a few costs wraps too rarely for the scales to show.
pub(crate) fn negative_total(study: &mut Investigation) -> Result<Option<Rc<Case>>, JudgeError> {
    let Some(case) = study
        .open_with(Verdict::WrongAnswer)
        .into_iter()
        .find(|case| negative_answer(case).is_some())
    else {
        return Ok(None);
    };
    Ok(study.solves(&with_small_costs(&case.instance))?.then_some(case))
}

fn negative_answer(case: &Case) -> Option<i64> {
    let (least, most) = (sum_of_b(&case.instance), sum_of_a(&case.instance));
    let has_wrapped = |&answer: &i64| {
        answer < 0 && answer.saturating_sub(least).rem_euclid(1 << 32) <= most - least
    };
    case.answers
        .iter()
        .flatten()
        .copied()
        .find(has_wrapped)
        .filter(|_| can_overflow(&case.instance))
}

/// Whether it is a scaled probe whose answers are not those of its plain twin, scaled.
pub(super) fn depends_on_scale(case: &Case) -> bool {
    scaled_answers(case).is_some_and(|(exact, found)| exact != found)
}

/// What the answers to a scaled probe should be, going by its plain twin, and what they are.
fn scaled_answers(scaled: &Case) -> Option<(Vec<i64>, &[i64])> {
    let Origin::Scaled { plain, factor } = &scaled.origin else { return None };
    let exact =
        plain.answers.as_ref()?.iter().map(|answer| answer.saturating_mul((*factor).into()));
    Some((exact.collect(), scaled.answers.as_ref()?))
}

fn wraps(scaled: &Case) -> bool {
    let Some((exact, found)) = scaled_answers(scaled) else { return false };
    // Where wrapped totals are compared, the negative ones win.
    let turns_negative = exact.iter().all(|&answer| answer > 0)
        && found.iter().any(|&answer| is_negative_int(answer));
    can_overflow(&scaled.instance)
        && found != exact
        && (are_congruent(found, &exact) || turns_negative)
}

fn is_negative_int(answer: i64) -> bool {
    (i32::MIN.into()..0).contains(&answer)
}

/// Names the overflow, if the scales or a model have shown it on the `known` cases. It also gives
/// the example.
pub(crate) fn conclude(
    study: &mut Investigation,
    known: &Cases,
) -> Result<(Vec<Finding>, Option<Rc<Case>>), JudgeError> {
    if known.is_empty() {
        return Ok(Default::default());
    }
    let is_otherwise_right =
        study.open().iter().all(|case| !case.is_wrong_answer() || can_overflow(&case.instance));
    let is_exposed = |case: &Case| case.is_wrong_answer() && can_overflow(&case.instance);
    let has_wrapped = |case: &Case| {
        let is_unexplained = study.is_open(case) && !case.is_scaled() && case.answers.is_some();
        known.iter().any(|other| **other == *case)
            || is_negative(case)
            || is_only_wrapped(case)
            || (is_otherwise_right && is_unexplained && case.is_small())
    };
    let wrapped = study.select(|case| is_exposed(case) && has_wrapped(case));
    // A scaled probe has nothing to tell that its plain twin has not.
    let scaled = study.select(|case| is_exposed(case) && case.is_scaled());
    let example = example(study, &wrapped)?;
    let fact = evidence(&example);
    let claim = Claim::new(CauseId::Overflow, fact, None, wrapped).shown_by(Rc::clone(&example));
    Ok((vec![Finding::Cause(claim), Finding::Explained(scaled)], Some(example)))
}

/// The costs must be large, and round ones are easier to add up than any that shrinking leaves.
fn example(study: &mut Investigation, wrapped: &Cases) -> Result<Rc<Case>, JudgeError> {
    let subtasks = wrapped.iter().flat_map(|case| &case.subtasks);
    let subtask = subtasks.copied().filter(|subtask| subtask.fixed_costs().is_none()).min();
    for n in 3..=ROUND_N {
        let Some(subtask) = subtask else { break };
        let weight = |index| subtask.weights().weight_at(index).unwrap_or(1);
        let row = |index| Artifact { weight: weight(index), alone: 10, shared: 9 };
        let plain = Instance::new((0..n).map(row).collect(), vec![1]).expect("these are legal");
        let scaled = with_costs(&plain, |cost| cost * ROUND_FACTOR);
        let origin = Origin::Scaled { plain: study.attempt(&plain)?, factor: ROUND_FACTOR };
        let run = study.runner.run(&scaled, &study.for_small_inputs())?;
        let case = study.case_of(origin, scaled, run);
        if case.is_wrong_answer() && wraps(&case) {
            return Ok(case);
        }
    }
    shrinking::example(study, wrapped, |_, case| Ok(is_only_wrapped(case) || is_negative(case)))
}

fn is_negative(case: &Case) -> bool {
    negative_answer(case).is_some()
        || case.answers.iter().flatten().any(|&answer| is_negative_int(answer))
}

fn is_only_wrapped(case: &Case) -> bool {
    let Some(answers) = &case.answers else { return false };
    *answers != case.expected && are_congruent(answers, &case.expected)
}

fn evidence(example: &Case) -> Fact {
    let mut pairs = example.expected.iter().zip(example.answers.iter().flatten());
    match pairs.find(|(exact, found)| exact != found) {
        Some((&exact, &found)) if is_only_wrapped(example) => Fact::Wrapped { exact, found },
        _ if !example.is_scaled()
            && let Some(found) = negative_answer(example) =>
        {
            Fact::Negative(found)
        }
        _ => Fact::WrapsWhenScaled,
    }
}
