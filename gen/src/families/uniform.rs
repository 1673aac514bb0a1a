//! Every value uniform among those that the subtask allows.

use nile_problem::limits::{MAX_COST, MAX_QUERY, MAX_WEIGHT};
use nile_problem::{Artifact, Subtask};

use crate::random::Random;

pub(crate) fn draw(
    subtask: Subtask,
    n: usize,
    q: usize,
    random: &mut Random,
) -> (Vec<Artifact>, Vec<u32>) {
    let (weights, costs) = (subtask.weights(), subtask.fixed_costs());
    let artifact = |index| {
        let weight = weights.weight_at(index).unwrap_or_else(|| random.within(1..=MAX_WEIGHT));
        let (alone, shared) = costs.unwrap_or_else(|| {
            let (first, second) = (random.within(1..=MAX_COST), random.within(1..=MAX_COST - 1));
            let second = second + u32::from(second >= first);
            (first.max(second), first.min(second))
        });
        Artifact { weight, alone, shared }
    };
    ((0..n).map(artifact).collect(), (0..q).map(|_| random.within(1..=MAX_QUERY)).collect())
}
