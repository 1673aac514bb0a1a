//! Every pairing, with no insight about the problem at all.

use std::collections::BTreeMap;

use nile_problem::{Artifact, Instance};

pub(crate) const MAX_N: usize = 14;

pub(crate) fn solve(instance: &Instance) -> Vec<i64> {
    let mut waiting = instance.artifacts().to_vec();
    let mut least_by_gap = BTreeMap::new();
    try_all(&mut waiting, 0, 0, &mut least_by_gap);
    // Sending everyone alone needs a gap of 0, so no range is empty.
    let least =
        |&d: &u32| least_by_gap.range(..=d).fold(i64::MAX, |least, (_, &cost)| least.min(cost));
    instance.queries().iter().map(least).collect()
}

/// Records the cost of each way to move `waiting` under the widest gap in any of its boats.
fn try_all(
    waiting: &mut [Artifact],
    cost: i64,
    widest_gap: u32,
    least_by_gap: &mut BTreeMap<u32, i64>,
) {
    let Some((&mut first, rest)) = waiting.split_first_mut() else {
        let least = least_by_gap.entry(widest_gap).or_insert(cost);
        *least = cost.min(*least);
        return;
    };
    try_all(rest, cost + i64::from(first.alone), widest_gap, least_by_gap);
    for index in 0..rest.len() {
        let partner = rest[index];
        let boat = i64::from(first.shared) + i64::from(partner.shared);
        rest.swap(0, index);
        try_all(
            &mut rest[1..],
            cost + boat,
            widest_gap.max(first.weight.abs_diff(partner.weight)),
            least_by_gap,
        );
        rest.swap(0, index);
    }
}
