//! Seeded inputs for the property tests.

use nile_problem::limits::{MAX_COST, MAX_WEIGHT};
use nile_problem::{Artifact, Instance};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2024),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Up to `max_n` artifacts whose gaps are about as large as the queries.
pub(crate) fn instance(max_n: usize) -> impl Strategy<Value = Instance> {
    (1..=max_n, select(vec![1, 3, 2000, MAX_WEIGHT]), select(vec![3, MAX_COST / 2])).prop_flat_map(
        |(n, gap, cost)| {
            let artifact =
                (1..=gap.saturating_mul(n as u32).min(MAX_WEIGHT), 1..=cost, 1..=cost).prop_map(
                    |(weight, shared, more)| Artifact { weight, alone: shared + more, shared },
                );
            let query = 1..=gap.min(MAX_WEIGHT / n as u32).saturating_mul(10).min(MAX_WEIGHT);
            (vec(artifact, n), vec(query, 1..300))
                .prop_map(|(artifacts, queries)| Instance::new(artifacts, queries).unwrap())
        },
    )
}
