//! Is it right once one extreme is taken away?

use std::rc::Rc;

use nile_judge::JudgeError;
use nile_problem::limits::{MAX_QUERY, MAX_WEIGHT};
use nile_problem::{Instance, Verdict};

use crate::case::{Case, Cases, breaks_a_limit};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::variants::{asking, with_more_artifacts};
use crate::{CauseId, Extreme, Fact, shrinking};

/// A single step could help by chance, as it does when numbers are rounded.
const STEPS_DOWN: [u32; 3] = [1, 2, 1001];

const EXTREMES: [Extreme; 3] = [Extreme::OneArtifact, Extreme::LargestWeight, Extreme::LargestD];

pub(crate) fn run(study: &mut Investigation) -> Result<Vec<Finding>, JudgeError> {
    use Verdict::{MemoryLimit, RuntimeError, TimeLimit, WrongAnswer};

    let mut findings = Vec::new();
    for verdict in [WrongAnswer, RuntimeError, TimeLimit, MemoryLimit] {
        let cases = study.open_with(verdict);
        let is_costly = breaks_a_limit(verdict);
        if cases.is_empty() || (is_costly && !cases.iter().all(|case| case.is_small())) {
            continue;
        }
        let inputs: Vec<&Instance> = cases.iter().map(|case| &case.instance).collect();
        let mut needed = Vec::new();
        for extreme in EXTREMES {
            if is_needed(study, extreme, &inputs)? {
                needed.push(extreme);
            }
        }
        if !needed.is_empty() {
            let passed = study.select(|case| case.verdict == Verdict::Accepted).len();
            let fact = Fact::OnlyAtLimit {
                needed: needed.clone(),
                crashes: verdict == RuntimeError,
                passed,
            };
            let mut claim = Claim::new(CauseId::OnlyAtLimit, fact, None, cases);
            if !is_costly {
                claim.example = Some(example(study, &needed, &claim.cases)?);
            }
            findings.push(Finding::Symptom(claim));
        }
    }
    Ok(findings)
}

fn example(
    study: &mut Investigation,
    needed: &[Extreme],
    cases: &Cases,
) -> Result<Rc<Case>, JudgeError> {
    shrinking::example(study, cases, |study, case| {
        for &extreme in needed {
            if !is_needed(study, extreme, &[&case.instance])? {
                return Ok(false);
            }
        }
        Ok(true)
    })
}

/// Whether all of the inputs have the extreme, and are solved without it.
fn is_needed(
    study: &mut Investigation,
    extreme: Extreme,
    inputs: &[&Instance],
) -> Result<bool, JudgeError> {
    // An input that never had it gets no variant.
    let without_it = match extreme {
        Extreme::OneArtifact => with_more_artifacts,
        Extreme::LargestWeight => with_less_weight,
        Extreme::LargestD => with_smaller_queries,
    };
    let variants: Vec<Vec<Instance>> = inputs.iter().copied().map(without_it).collect();
    if variants.iter().any(Vec::is_empty) {
        return Ok(false);
    }
    for variant in variants.iter().flatten() {
        if !study.solves(variant)? {
            return Ok(false);
        }
    }
    Ok(true)
}

fn with_less_weight(instance: &Instance) -> Vec<Instance> {
    if !instance.artifacts().iter().any(|artifact| artifact.weight == MAX_WEIGHT) {
        return Vec::new();
    }
    let mut variants = Vec::new();
    for step in STEPS_DOWN {
        let mut lighter = instance.artifacts().to_vec();
        for artifact in &mut lighter {
            artifact.weight = artifact.weight.saturating_sub(step).max(1);
        }
        variants.extend(Instance::new(lighter, instance.queries().to_vec()));
    }
    // A weight of 1 cannot fall, so a gap narrows. If that lets others pair, it is a different
    // input altogether.
    variants.retain(|variant| nile_solver::solve(variant) == nile_solver::solve(instance));
    variants
}

fn with_smaller_queries(instance: &Instance) -> Vec<Instance> {
    if !instance.queries().contains(&MAX_QUERY) {
        return Vec::new();
    }
    let mut variants = Vec::new();
    for step in STEPS_DOWN {
        let smaller = instance.queries().iter().map(|&d| d.min(MAX_QUERY - step)).collect();
        variants.push(asking(instance, smaller));
    }
    variants
}
