//! Solutions that break a limit, on a machine whose times are exact.

use std::collections::BTreeSet;

use expect_test::expect;
use nile_judge::stand_in::{generated, right};

use super::*;

/// `cost` gets N and Q, and makes the right solution's reply take more.
fn outline_on(n: usize, q: usize, cost: fn(Reply, f64, f64) -> Reply) -> String {
    let scenario = Scenario::with_tests(&[generated(Subtask::FULL, n, q)]);
    let play = move |call: &Call| cost(right(call), call.n() as f64, call.q() as f64);
    outline(&diagnosis_in(&scenario, "", play))
}

#[test]
fn time_is_measured_against_n_and_q() {
    let outlines = [
        outline_on(20_000, 20_000, |reply, n, q| reply.taking(0.002 + n * q * 1e-8)),
        outline_on(20_000, 5, |reply, n, q| reply.taking(0.002 + n * n * q * 1e-8)),
        outline_on(20_000, 5, |reply, n, _| reply.taking(0.002 + n * n * 1e-8)),
    ];
    expect![[r#"
        TLE on test 00, in 7
          growth, in 7
            Growth { gauge: Time, test: Some("00"), measured: UsageAtSize { n: 3073, q: 3073, amount: 0.09 }, law: Some(GrowthLaw { formula: "N × Q", estimate: Some(UsageAtSize { n: 100000, q: 100000, amount: 100.00 }), limit: 2.0 }) }
        TLE on test 00, in 5 7
          growth, in 5 7
            Growth { gauge: Time, test: Some("00"), measured: UsageAtSize { n: 1024, q: 5, amount: 0.05 }, law: Some(GrowthLaw { formula: "N^2 × Q", estimate: Some(UsageAtSize { n: 100000, q: 100000, amount: 9999990.46 }), limit: 2.0 }) }
        TLE on test 00, in 5 7
          growth, in 5 7
            Growth { gauge: Time, test: Some("00"), measured: UsageAtSize { n: 3073, q: 5, amount: 0.09 }, law: Some(GrowthLaw { formula: "N^2", estimate: Some(UsageAtSize { n: 100000, q: 100000, amount: 100.00 }), limit: 2.0 }) }
    "#]]
    .assert_eq(&outlines.concat());
}

#[test]
fn a_program_that_speeds_up_gets_its_times_and_no_formula() {
    let scenario = Scenario::with_tests(&[generated(Subtask::FULL, 20_000, 20_000)]);
    let play = |call: &Call| right(call).taking(0.05 + (call.n() * call.q()) as f64 * 1e-8);
    expect![[r#"
        TLE on test 00, in 7
          growth, in 7
            Readings { gauge: Time, test: Some("00"), smaller: UsageAtSize { n: 4096, q: 4096, amount: 0.21 }, larger: UsageAtSize { n: 8192, q: 8192, amount: 0.72 }, limit: 2.0 }
    "#]].assert_eq(&outline(&diagnosis_of_file(&scenario, "a.java", "", play)));
}

#[test]
fn a_formula_that_misses_another_run_gives_way_to_the_times() {
    // It looks like N^1.5 × Q between the sizes that are fitted, and is N × Q above them.
    let bent = |reply: Reply, n: f64, q: f64| {
        reply.taking(0.002 + n * q * (n / 4096.0).min(1.0).sqrt() * 1e-8)
    };
    expect![[r#"
        TLE on test 00, in 7
          growth, in 7
            Readings { gauge: Time, test: Some("00"), smaller: UsageAtSize { n: 1537, q: 1536, amount: 0.01 }, larger: UsageAtSize { n: 3073, q: 3073, amount: 0.08 }, limit: 2.0 }
    "#]].assert_eq(&outline_on(20_000, 20_000, bent));
}

#[test]
fn one_pass_for_each_query_that_changes_something_is_not_called_quadratic() {
    let rows =
        (0..20_000).map(|at: u32| Artifact { weight: 1 + at * (at + 1) / 2, alone: 2, shared: 1 });
    let scenario =
        Scenario::with_tests(&[Instance::new(rows.collect(), (1..=20_000).collect()).unwrap()]);
    let outline = outline(&diagnosis_in(&scenario, "", |call| {
        let changing = BTreeSet::from_iter(
            call.instance.queries().iter().filter(|&&d| (d as usize) < call.n()),
        );
        right(call).taking(0.002 + (call.n() * changing.len()) as f64 * 1e-8)
    }));
    expect![[r#"
        TLE on test 00, in 6 7
          growth, in 6 7
            Readings { gauge: Time, test: Some("00"), smaller: UsageAtSize { n: 3073, q: 3072, amount: 0.01 }, larger: UsageAtSize { n: 6145, q: 6145, amount: 0.11 }, limit: 2.0 }
    "#]].assert_eq(&outline);
}

#[test]
fn memory_is_measured_against_n_and_q() {
    let table = |reply: Reply, n: f64, q: f64| reply.holding(3 + ((n * q * 8.0) as u64 >> 20));
    expect![[r#"
        MLE on test 00, in 7
          growth, in 7
            Growth { gauge: Memory, test: Some("00"), measured: UsageAtSize { n: 3073, q: 3073, amount: 75.0 }, law: Some(GrowthLaw { formula: "N × Q", estimate: Some(UsageAtSize { n: 100000, q: 100000, amount: 76247.29 }), limit: 2048.0 }) }
    "#]]
    .assert_eq(&outline_on(20_000, 20_000, table));
}

#[test]
fn trying_all_pairings_is_out_of_reach() {
    let outline = outline_on(41, 5, |reply, n, _| reply.taking(0.002 + n.exp2() * 1e-8));
    expect![[r#"
        TLE on test 00, in 4 5 7
          growth, in 4 5 7
            Exponential { factor: 2.00, n: 23, seconds: 0.08, reach: 28 }
    "#]]
    .assert_eq(&outline);
}

#[test]
fn a_limit_that_any_input_breaks_is_told_apart_from_growth() {
    let outlines = [
        outline_on(41, 5, |_, _, _| Reply::never_ending()),
        outline_on(41, 5, |reply, _, _| reply.holding(4096)),
    ];
    expect![[r#"
        TLE on N = 1 and Q = 5, in 4 5 7
          growth, in 4 5 7
            NeverEnds { n: 1, q: 5 }
        MLE on N = 1 and Q = 5, in 4 5 7
          growth, in 4 5 7
            AlwaysTooLarge { n: 1, q: 5, limit_mib: 2048.0 }
    "#]]
    .assert_eq(&outlines.concat());
}

#[test]
fn growth_that_does_not_account_for_the_failure_is_no_cause() {
    let slow_only_at_the_top =
        |reply: Reply, n: f64, _| reply.taking(if n == 20_000.0 { 9.0 } else { 0.002 + n * 2e-5 });
    expect![[r#"
        TLE on test 00, in 5 7
    "#]]
    .assert_eq(&outline_on(20_000, 5, slow_only_at_the_top));
}

#[test]
fn one_costly_query_among_five_does_not_raise_the_power_of_q() {
    let rows = generated(Subtask::FULL, 20_000, 1);
    for costly in 0..5 {
        let queries = (0..5).map(|at| if at == costly { 9 } else { 1 }).collect();
        let scenario = Scenario::with_tests(&[crate::variants::asking(&rows, queries)]);
        let outline = outline(&diagnosis_in(&scenario, "", |call| {
            let count = call.instance.queries().iter().filter(|&&d| d == 9).count();
            right(call).taking(0.002 + (call.n() * call.n() * count) as f64 * 1e-8)
        }));
        assert!(outline.contains("\"N^2 × Q\""), "{outline}");
    }
}

#[test]
fn explosive_growth_comes_first_even_if_no_test_runs_out_of_time() {
    let all_sets = |most_n: usize, beyond: fn(&Call) -> Reply| {
        diagnosis_of("", move |call| match call.n() {
            n if n <= most_n => right(call).taking(0.002 + (n as f64).exp2() * 1e-7),
            _ => beyond(call),
        })
    };
    let garbage = |call: &Call| Reply::returning(&vec![1; call.q()]);
    expect![[r#"
        TLE on N = 26 and Q = 5, in 1 2 3 4 5 6 7
          growth, in 1 2 3 4 5 6 7
            Exponential { factor: 2.00, n: 20, seconds: 0.10, reach: 25 }
    "#]]
    .assert_eq(&outline(&all_sets(31, garbage)));
    // This one has another method before it becomes too slow.
    assert_eq!(ids(&all_sets(21, garbage)), "only-at-size");
}

#[test]
fn standard_error_is_blamed_only_if_it_is_fast_enough_without() {
    let scenario = Scenario::with_tests(&[generated(Subtask::FULL, 20_000, 20_000)]);
    for (seconds_for_a_step, expected) in [(1e-10, "standard-error"), (1e-8, "growth")] {
        let diagnosis = diagnosis_in(&scenario, "std::cerr << i;", move |call| {
            let writes = call.source.contains("cerr");
            let step = if writes { 2e-8 } else { seconds_for_a_step };
            let reply = right(call).taking(0.002 + (call.n() * call.q()) as f64 * step);
            reply.saying(&"17\n".repeat(if writes { call.n() } else { 0 }))
        });
        assert_eq!(ids(&diagnosis), expected);
    }
}
