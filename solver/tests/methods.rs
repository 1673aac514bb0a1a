//! The three methods agree, and the boats bear them out.

mod common;

use common::{instance, seeded};
use nile_problem::limits::{MAX_COST, MAX_N};
use nile_problem::{Artifact, Instance};
use nile_solver::{
    Boat, Method, Pairing, Rules, Skips, calculate_costs, costs_under, costs_with,
    optimal_crossing, solve, solve_by,
};
use proptest::prelude::*;
use proptest::sample::select;

/// Cuts the sorted row into runs, and looks at every artifact of each odd one.
fn scan(instance: &Instance, d: u32, rules: Rules) -> i64 {
    let mut row = instance.artifacts().to_vec();
    row.sort_by_key(|artifact| artifact.weight);
    let runs = row.chunk_by(|left, right| {
        right.weight - left.weight + u32::from(rules.are_joins_strict) <= d
    });
    let left_out = |run: &[Artifact]| {
        let may_stay = |&at: &usize| match rules.skips {
            _ if at % 2 == 0 => true,
            Skips::WithinD => run[at + 1].weight - run[at - 1].weight <= d,
            Skips::BelowD => run[at + 1].weight - run[at - 1].weight < d,
            skips => skips == Skips::Always,
        };
        (0..run.len()).filter(may_stay).map(|at| run[at].surcharge()).min().unwrap()
    };
    let shared = row.iter().map(|artifact| artifact.shared);
    shared.chain(runs.filter(|run| run.len() % 2 == 1).map(left_out)).map(i64::from).sum()
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn mistaken_rules_agree_with_a_scan(
        instance in instance(12),
        are_joins_strict in any::<bool>(),
        skips in select(vec![Skips::WithinD, Skips::BelowD, Skips::Always, Skips::Never]),
    ) {
        let mut rules = Rules::default();
        (rules.are_joins_strict, rules.skips) = (are_joins_strict, skips);
        let scanned: Vec<i64> = instance.queries().iter().map(|&d| scan(&instance, d, rules)).collect();
        prop_assert_eq!(costs_under(&instance, instance.queries(), rules), scanned);
    }

    #[test]
    fn all_three_methods_agree(instance in instance(10)) {
        let every_pairing = solve_by(&instance, Method::Brute).unwrap();
        prop_assert_eq!(&solve(&instance), &every_pairing);
        prop_assert_eq!(&solve_by(&instance, Method::Dp).unwrap(), &every_pairing);
    }

    #[test]
    fn the_boats_are_legal_and_add_up_to_the_answer(instance in instance(40)) {
        let (artifacts, d) = (instance.artifacts(), instance.queries()[0]);
        let crossing = optimal_crossing(&instance, d);
        let (mut moved, mut paid) = (Vec::new(), 0);
        for &boat in &crossing.boats {
            match boat {
                Boat::Alone(index) => {
                    moved.push(index);
                    paid += i64::from(artifacts[index].alone);
                }
                Boat::Shared(first, second) => {
                    prop_assert!(artifacts[first].weight.abs_diff(artifacts[second].weight) <= d);
                    moved.extend([first, second]);
                    paid += i64::from(artifacts[first].shared + artifacts[second].shared);
                }
            }
        }
        moved.sort_unstable();
        prop_assert_eq!(moved, (0..artifacts.len()).collect::<Vec<_>>());
        prop_assert_eq!((paid, crossing.cost()), (solve(&instance)[0], paid));
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_sweep_agrees_with_dp_where_runs_span_many_words(instance in instance(20_000)) {
        prop_assert_eq!(solve(&instance), solve_by(&instance, Method::Dp).unwrap());
    }
}

fn dearest(n: usize, queries: Vec<u32>) -> Instance {
    let artifacts =
        (0..n as u32).map(|index| Artifact { weight: 2 * index + 1, alone: MAX_COST, shared: 1 });
    Instance::new(artifacts.collect(), queries).unwrap()
}

#[test]
fn the_largest_total_is_exact() {
    assert_eq!(solve(&dearest(MAX_N, vec![1, 2])), [100_000_000_000_000, 100_000]);
}

#[test]
fn any_d_may_be_asked_about() {
    let queries = [0, 1 << 30, u32::MAX].repeat(100);
    assert_eq!(
        costs_with(&dearest(2, vec![1]), &queries, Pairing::Any),
        [2_000_000_000, 2, 2].repeat(100)
    );
}

#[test]
fn slow_methods_refuse_what_they_cannot_finish() {
    let refusal = |instance, method| solve_by(&instance, method).unwrap_err().to_string();
    assert!(
        refusal(dearest(15, vec![1]), Method::Brute).ends_with("allows N up to 14, but N = 15")
    );
    assert!(refusal(dearest(MAX_N, vec![1; 10_001]), Method::Dp).ends_with("needs 1000100000"));
}

#[test]
fn calculate_costs_refuses_input_outside_the_limits() {
    let refusal = |w: &[i32], a: &[i32], b: &[i32], e: &[i32]| {
        calculate_costs(w, a, b, e).unwrap_err().to_string()
    };
    assert_eq!(refusal(&[], &[], &[], &[1]), "N = 0 must be at least 1");
    assert_eq!(refusal(&[1], &[2], &[1], &[]), "Q = 0 must be at least 1");
    assert_eq!(refusal(&[-1], &[2], &[1], &[1]), "W[0] = -1 must be at least 1");
    assert_eq!(refusal(&[1], &[2], &[2], &[1]), "B[0] = 2 must be less than A[0] = 2");
    assert_eq!(
        refusal(&[1], &[2], &[1], &[i32::MAX]),
        "E[0] = 2147483647 must be at most 1000000000"
    );
    assert_eq!(
        refusal(&[1, 1], &[2], &[1], &[1]),
        "W, A and B must be equally long, but have 2, 1 and 1 values"
    );
}
