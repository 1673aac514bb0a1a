//! The answers of a solution that walks along the row, and pairs two neighbours whenever they fit.
//!
//! That leaves the last artifact of each odd run alone. So the answers come from one sweep, as the
//! right ones do, and a large input takes no N × Q steps.

use nile_problem::Artifact;

pub(crate) fn costs(row: &[Artifact], queries: &[u32], is_strict: bool) -> Vec<i64> {
    let gap_before = |place: usize| row[place].weight.abs_diff(row[place - 1].weight);
    let mut joins: Vec<(u32, usize)> =
        (1..row.len()).map(|place| (gap_before(place) + u32::from(is_strict), place)).collect();
    joins.sort_unstable();

    let surcharge = |first: usize, last: usize| {
        if (last - first).is_multiple_of(2) { i64::from(row[last].surcharge()) } else { 0 }
    };
    let mut other_end: Vec<usize> = (0..row.len()).collect();
    let mut total: i64 = row.iter().map(|artifact| i64::from(artifact.alone)).sum();
    let mut total_after_joins = vec![total];
    for &(_, place) in &joins {
        let (first, last) = (other_end[place - 1], other_end[place]);
        total += surcharge(first, last) - surcharge(first, place - 1) - surcharge(place, last);
        (other_end[first], other_end[last]) = (last, first);
        total_after_joins.push(total);
    }
    let answer = |&d: &u32| total_after_joins[joins.partition_point(|&(least_d, _)| least_d <= d)];
    queries.iter().map(answer).collect()
}

#[cfg(test)]
mod tests {
    use rand::{RngExt, SeedableRng};

    use super::*;

    fn walking(row: &[Artifact], d: u32) -> i64 {
        match row {
            [] => 0,
            [first, second, rest @ ..] if first.weight.abs_diff(second.weight) <= d => {
                i64::from(first.shared + second.shared) + walking(rest, d)
            }
            [first, rest @ ..] => i64::from(first.alone) + walking(rest, d),
        }
    }

    #[test]
    fn the_sweep_agrees_with_the_walk() {
        let mut random = rand_chacha::ChaCha8Rng::seed_from_u64(1);
        for n in (1..12).cycle().take(300) {
            let artifact = |_| Artifact {
                weight: random.random_range(1..12),
                alone: random.random_range(5..30),
                shared: random.random_range(1..5),
            };
            let (row, queries): (Vec<_>, Vec<u32>) =
                ((0..n).map(artifact).collect(), (1..12).collect());
            for less in [0, 1] {
                let walked: Vec<i64> = queries.iter().map(|&d| walking(&row, d - less)).collect();
                assert_eq!(costs(&row, &queries, less == 1), walked);
            }
        }
    }
}
