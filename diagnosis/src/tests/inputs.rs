//! The experiments that change the input to see when it fails.

use expect_test::expect;
use nile_judge::stand_in::{Ending, least_costs, parsed, right};
use nile_problem::limits::{MAX_QUERY, MAX_WEIGHT};

use super::*;

/// With tests at the limits too.
fn diagnosis_at_limits(play: impl Play) -> Diagnosis {
    let mut tests = small_tests();
    tests.extend(
        [
            "1\n5 4 3\n1\n7\n",
            "2\n1 2 1\n1000000000 2 1\n1\n999999998\n",
            "3\n4 2 1\n5 2 1\n9 2 1\n2\n1000000000\n2\n",
        ]
        .map(parsed),
    );
    diagnosis_in(&Scenario::with_tests(&tests), "", play)
}

#[test]
fn it_is_right_once_the_rows_are_sorted() {
    let sorts_only_the_weights = |call: &Call| {
        solving(&edited(call, |rows, _| {
            let mut weights: Vec<u32> = rows.iter().map(|row| row.weight).collect();
            weights.sort();
            for (row, weight) in rows.iter_mut().zip(weights) {
                row.weight = weight;
            }
        }))
    };
    expect![[r#"
        WA on N = 3 and Q = 1, in 4 5 7
          needs-sorted-input, in 4 5 7
            NeedsSortedRows { inputs: 26, has_a_sort: false }
    "#]]
    .assert_eq(&outline(&diagnosis_at_limits(sorts_only_the_weights)));
}

#[test]
fn it_is_right_when_each_query_is_asked_alone() {
    let keeps_its_total = |call: &Call| {
        let mut total = 0;
        changed(call, |answer| {
            total += answer;
            total
        })
    };
    expect![[r#"
        WA on N = 2 and Q = 2, in 1 2 3 4 5 6 7
          queries-interfere, in 1 2 3 4 5 6 7
            QueriesInterfere { d: 2, right: 2, found: 4, is_asked_twice: false }
    "#]]
    .assert_eq(&outline(&diagnosis_at_limits(keeps_its_total)));
}

#[test]
fn a_lone_query_that_another_method_answers_proves_nothing() {
    let picks_by_q = |call: &Call| changed(call, |answer| answer + i64::from(call.q() > 1));
    assert_eq!(ids(&diagnosis_at_limits(picks_by_q)), "");
}

#[test]
fn it_is_right_once_an_extreme_is_taken_away() {
    let one_artifact = |call: &Call| changed(call, |answer| answer - i64::from(call.n() == 1));
    let widest_query = |call: &Call| {
        Reply::returning(&least_costs(&call.instance, |step| step.gap <= step.d % MAX_QUERY))
    };
    let outlines = [diagnosis_at_limits(one_artifact), diagnosis_at_limits(widest_query)];
    expect![[r#"
        WA on N = 1 and Q = 1, in 4 5 7
          only-at-limit, in 4 5 7
            OnlyAtLimit { needed: [OneArtifact], crashes: false, passed: 28 }
        WA on N = 2 and Q = 1, in 2 3 4 5 6 7
          only-at-limit, in 2 3 4 5 6 7
            OnlyAtLimit { needed: [LargestD], crashes: false, passed: 72 }
    "#]]
    .assert_eq(&outlines.each_ref().map(outline).concat());
}

#[test]
fn a_crash_at_the_greatest_weight_is_named_too() {
    let tests = [parsed("2\n999999000 2 1\n1000000000 2 1\n1\n5\n")];
    let diagnosis = diagnosis_in(&Scenario::with_tests(&tests), "", |call| {
        let is_at_limit = call.instance.artifacts().iter().any(|row| row.weight == MAX_WEIGHT);
        if is_at_limit { Reply::ending(Ending::Exited(1)) } else { right(call) }
    });
    expect![[r#"
        RE on N = 2 and Q = 1, in 3 4 5 6 7
          only-at-limit, in 3 4 5 6 7
            OnlyAtLimit { needed: [LargestWeight], crashes: true, passed: 44 }
    "#]]
    .assert_eq(&outline(&diagnosis));
}

#[test]
fn lighter_weights_that_only_bring_two_artifacts_within_d_prove_nothing() {
    let one_too_wide = |call: &Call| {
        let costs = least_costs(&call.instance, |step| {
            step.gap <= step.d + u32::from(step.d == 999_999_998)
        });
        Reply::returning(&costs)
    };
    assert_eq!(ids(&diagnosis_at_limits(one_too_wide)), "");
}

#[test]
fn a_total_that_is_kept_from_another_query_is_found() {
    // It works out a new total only when neighbours have become able to share.
    let stale = |call: &Call| {
        let (queries, mut answers) = (call.instance.queries(), nile_solver::solve(&call.instance));
        let mut weights: Vec<u32> =
            call.instance.artifacts().iter().map(|row| row.weight).collect();
        weights.sort();
        let joins = |d: u32| weights.windows(2).filter(|pair| pair[1] - pair[0] <= d).count();
        for at in 0..queries.len() {
            let alike =
                (0..queries.len()).filter(|&other| joins(queries[other]) == joins(queries[at]));
            answers[at] = alike.map(|other| answers[other]).max().unwrap();
        }
        Reply::returning(&answers)
    };
    let tests = [parsed("3\n1 9 1\n2 2 1\n3 9 1\n2\n1\n2\n")];
    expect![[r#"
        WA on N = 3 and Q = 2, in 2 4 5 7
          queries-interfere, in 2 4 5 7
            QueriesInterfere { d: 2, right: 4, found: 5, is_asked_twice: false }
    "#]]
    .assert_eq(&outline(&diagnosis_in(&Scenario::with_tests(&tests), "", stale)));
}
