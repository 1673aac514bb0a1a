//! Small inputs on which different mistakes give different answers.
//!
//! Free weights are all distinct, so no answer depends on how a sort treats ties. No value is at a
//! limit, and N is at least 3, so a flaw at an edge does not hide a wrong idea. Some inputs come a
//! second time with their costs scaled up.

use std::rc::Rc;
use std::time::Duration;

use nile_judge::JudgeError;
use nile_problem::limits::MAX_COST;
use nile_problem::{Artifact, Instance, Subtask, Verdict};
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::case::{Case, Origin};
use crate::investigation::Investigation;
use crate::variants::with_costs;

/// Mostly odd, and mixed so that a slow program still meets a variety.
const SIZES: [usize; 16] = [3, 7, 5, 4, 11, 3, 9, 15, 5, 6, 21, 3, 13, 8, 5, 33];
/// With fewer artifacts, a total rarely outgrows 31 bits.
const LEAST_SCALED: usize = 5;
const WIDEST_GAP: u32 = 5;
const LARGEST_COST: u32 = 40;
/// Odd, so that wrapping loses nothing of a cost.
const SCALE: u32 = MAX_COST / LARGEST_COST - 1;
const FEW_QUERIES: usize = 5;
const MORE_QUERIES: usize = 9;
/// For all the probes of one call together.
const CPU_TIME: Duration = Duration::from_millis(1500);

/// Runs the probes of each of `subtasks`, and adds them to the cases. It tells whether all of them
/// ended in time.
pub(crate) fn run(study: &mut Investigation, subtasks: &[Subtask]) -> Result<bool, JudgeError> {
    // A solution that has never been seen to answer more queries may not be meant to.
    let has_more = study.cases().iter().any(|case| case.run.is_some() && case.q() > FEW_QUERIES);
    let mut kinds: Vec<(Subtask, usize)> = Vec::new();
    for &subtask in subtasks {
        let q = if has_more && subtask.max_q() > FEW_QUERIES { MORE_QUERIES } else { FEW_QUERIES };
        let kind = |subtask: Subtask| (subtask.weights(), subtask.fixed_costs());
        if !kinds.iter().any(|&(other, other_q)| (kind(other), other_q) == (kind(subtask), q)) {
            kinds.push((subtask, q));
        }
    }
    // The widest subtask tells the most.
    kinds.reverse();
    let (mut random, mut spent) = (ChaCha8Rng::seed_from_u64(0), Duration::ZERO);
    for n in SIZES {
        for &(subtask, q) in &kinds {
            let instance = draw(subtask, n, q, &mut random);
            let Some(plain) = probe(study, Origin::Probe, instance, &mut spent)? else {
                return Ok(false);
            };
            if n >= LEAST_SCALED && subtask.fixed_costs().is_none() {
                let instance = with_costs(&plain.instance, |cost| cost * SCALE);
                let origin = Origin::Scaled { plain, factor: SCALE };
                if probe(study, origin, instance, &mut spent)?.is_none() {
                    return Ok(false);
                }
            }
            if spent > CPU_TIME {
                return Ok(true);
            }
        }
    }
    Ok(true)
}

/// `None` if it runs out of time. That limit is not the judge's, so it is no failure.
fn probe(
    study: &mut Investigation,
    origin: Origin,
    instance: Instance,
    spent: &mut Duration,
) -> Result<Option<Rc<Case>>, JudgeError> {
    let run = study.runner.run(&instance, &study.for_small_inputs())?;
    // A sleeping program has used no CPU time, so only the verdict tells.
    if run.verdict == Verdict::TimeLimit {
        return Ok(None);
    }
    *spent += run.cpu;
    let case = study.case_of(origin, instance, run);
    study.add(&case);
    Ok(Some(case))
}

/// It has at most 12 queries.
pub(crate) fn draw(subtask: Subtask, n: usize, q: usize, random: &mut ChaCha8Rng) -> Instance {
    let mut weights: Vec<u32> = (0..n).map(|_| random.random_range(1..=WIDEST_GAP)).collect();
    for index in 1..n {
        weights[index] += weights[index - 1];
    }
    weights.shuffle(random);
    let artifact = |(index, weight)| {
        let shared = random.random_range(1..=LARGEST_COST / 2);
        let free_costs = (shared + random.random_range(1..=LARGEST_COST / 2), shared);
        let (alone, shared) = subtask.fixed_costs().unwrap_or(free_costs);
        Artifact { weight: subtask.weights().weight_at(index).unwrap_or(weight), alone, shared }
    };
    let artifacts = weights.into_iter().enumerate().map(artifact).collect();
    // Now and then a query comes twice.
    let mut queries: Vec<u32> = (1..=2 * WIDEST_GAP).chain([1, 2]).collect();
    queries.shuffle(random);
    queries.truncate(q);
    Instance::new(artifacts, queries).expect("these values are far below the limits")
}
