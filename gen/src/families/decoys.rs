//! One odd run in which every odd offset is cheaper than every even one, but may not be left out at
//! first.
//!
//! As D grows they become skippable, the dearest first, so that each query leaves out another
//! artifact. The chosen ones at odd offsets come last, each at a query of its own. A chosen one at
//! an even offset is left out before all of them.

use std::collections::BTreeSet;

use nile_problem::WeightRule;

use super::one_run;
use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    let has_free_weights = frame.subtask.weights() == WeightRule::Free;
    // One artifact apart in front keeps the run odd, and puts its odd offsets at even positions.
    let start = usize::from(has_free_weights && frame.n.is_multiple_of(2));
    let mut odd_offsets: BTreeSet<usize> = (start + 1..frame.n).step_by(2).collect();
    let (chosen, others): (Vec<usize>, Vec<usize>) = frame
        .cheapest_positions(start, random)
        .into_iter()
        .partition(|position| odd_offsets.remove(position));
    let mut decoys = Vec::from_iter(odd_offsets);
    random.shuffle(&mut decoys);

    let mut shape = match has_free_weights {
        true => in_stages(&chosen, &decoys, frame, random),
        false => Shape { cheap: Vec::new(), ..one_run::equal_gaps(frame, random) },
    };
    shape.make_cheap([chosen, decoys, others].concat());
    shape
}

/// The run is whole at D = `reach`, and each stage adds 1 to D.
fn in_stages(chosen: &[usize], decoys: &[usize], frame: &Frame, random: &mut Random) -> Shape {
    let reach = (frame.q as u32).clamp(2, frame.widest_gap() / 10 * 9);
    let stages = (chosen.len() + decoys.len()).min(reach as usize - 1).max(1);
    let mut queries: Vec<Query> =
        (0..=stages as u32).map(|stage| Query::at(reach + stage)).collect();
    // The spare queries go where most decoys are still in the way.
    queries.extend(
        (queries.len()..frame.q).map(|_| Query::at(reach + random.within(0..=stages as u32 / 4))),
    );

    let mut shape = Shape::new(vec![2 * reach + 1; frame.n - 1], queries);
    let chosen_stages = (0..chosen.len()).map(|index| stages.saturating_sub(index).max(1));
    let decoy_stages = (0..decoys.len()).map(|index| match stages.saturating_sub(chosen.len()) {
        // The chosen ones take every stage, so the decoys wait until after the last query.
        0 => stages + 1,
        early => early - index * early / decoys.len(),
    });
    for (&position, stage) in chosen.iter().chain(decoys).zip(chosen_stages.chain(decoy_stages)) {
        shape.bridge(position, reach + stage as u32);
    }
    shape
}
