//! Is it right once one extreme is taken away?

use nile_judge::{JudgeError, Verdict};
use nile_problem::limits::{MAX_QUERY, MAX_WEIGHT};
use nile_problem::{Artifact, Instance};

use crate::CauseId;
use crate::lab::Lab;

/// A single step could help by chance, as it does when numbers are rounded.
const STEPS_DOWN: [u32; 3] = [1, 2, 1001];

struct Extreme {
    condition: &'static str,
    remedy: &'static str,
    /// The input in some variants that lack the extreme. There are none if it never had it.
    removed_from: fn(&Instance) -> Vec<Instance>,
}

const EXTREMES: [Extreme; 3] = [
    Extreme {
        condition: "N = 1",
        remedy: "with two or three such artifacts",
        removed_from: with_more_artifacts,
    },
    Extreme {
        condition: "a weight is 10^9",
        remedy: "with slightly smaller weights",
        removed_from: with_less_weight,
    },
    Extreme {
        condition: "D = 10^9",
        remedy: "with a slightly smaller D",
        removed_from: with_smaller_queries,
    },
];

pub(crate) fn run(lab: &mut Lab) -> Result<(), JudgeError> {
    for verdict in
        [Verdict::WrongAnswer, Verdict::RuntimeError, Verdict::TimeLimit, Verdict::MemoryLimit]
    {
        let cases = lab.open_with(verdict);
        let is_costly = matches!(verdict, Verdict::TimeLimit | Verdict::MemoryLimit);
        if cases.is_empty()
            || (is_costly && !cases.iter().all(|&place| lab.cases[place].is_small()))
        {
            continue;
        }
        let (mut conditions, mut remedies) = (Vec::new(), Vec::new());
        for extreme in &EXTREMES {
            if is_needed(lab, extreme, &cases)? {
                conditions.push(extreme.condition);
                remedies.push(extreme.remedy);
            }
        }
        if !conditions.is_empty() {
            let does = if verdict == Verdict::RuntimeError { "crashes" } else { "fails" };
            let passed = lab.cases.iter().filter(|case| case.verdict == Verdict::Accepted).count();
            let others = if passed > 1 {
                format!(" It is also right on {passed} other small inputs.")
            } else {
                String::new()
            };
            let text = format!(
                "It {does} only when {}. On the same input {}, it is right.{others}",
                conditions.join(" and "),
                remedies.join(" or ")
            );
            lab.explain(CauseId::OnlyAtLimit, text, None, cases);
        }
    }
    Ok(())
}

/// Whether all of the cases have the extreme, and are solved without it.
fn is_needed(lab: &mut Lab, extreme: &Extreme, cases: &[usize]) -> Result<bool, JudgeError> {
    let variants: Vec<Vec<Instance>> =
        cases.iter().map(|&it| (extreme.removed_from)(&lab.cases[it].instance)).collect();
    if variants.iter().any(Vec::is_empty) {
        return Ok(false);
    }
    for variant in variants.iter().flatten() {
        if !lab.solves(variant)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn with_more_artifacts(instance: &Instance) -> Vec<Instance> {
    let &[only] = instance.artifacts() else { return Vec::new() };
    [2, 3]
        .into_iter()
        .flat_map(|n| Instance::new(vec![only; n], instance.queries().to_vec()))
        .collect()
}

fn with_less_weight(instance: &Instance) -> Vec<Instance> {
    let lighter = |step: u32| {
        let lower =
            |it: &Artifact| Artifact { weight: it.weight.saturating_sub(step).max(1), ..*it };
        Instance::new(instance.artifacts().iter().map(lower).collect(), instance.queries().to_vec())
    };
    let has_it = instance.artifacts().iter().any(|artifact| artifact.weight == MAX_WEIGHT);
    // A weight of 1 cannot fall, so a gap narrows. If that lets others pair, it is a different
    // input altogether.
    let has_same_answers =
        |variant: &Instance| nile_solver::solve(variant) == nile_solver::solve(instance);
    STEPS_DOWN.into_iter().filter(|_| has_it).flat_map(lighter).filter(has_same_answers).collect()
}

fn with_smaller_queries(instance: &Instance) -> Vec<Instance> {
    let smaller = |step: u32| {
        Instance::new(
            instance.artifacts().to_vec(),
            instance.queries().iter().map(|&d| d.min(MAX_QUERY - step)).collect(),
        )
    };
    STEPS_DOWN
        .into_iter()
        .filter(|_| instance.queries().contains(&MAX_QUERY))
        .flat_map(smaller)
        .collect()
}
