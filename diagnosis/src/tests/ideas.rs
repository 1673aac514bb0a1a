//! Wrong ideas, alone, together, and under an overflow.

use std::time::Duration;

use expect_test::expect;
use nile_gen::{Costs, Request};
use nile_judge::stand_in::{least_costs, pairs_only_neighbours, sample};
use nile_judge::{Counterexample, Search, StressOutcome};

use super::*;
use crate::{Evidence, diagnose};

fn with_unit_surcharges(rows: &mut [Artifact]) {
    for row in rows {
        row.alone = row.shared + 1;
    }
}

fn in_an_int(answers: Vec<i64>) -> Reply {
    Reply::returning(&Vec::from_iter(answers.into_iter().map(|total| i64::from(total as i32))))
}

fn after_stress(subtask: Subtask, play: impl Play) -> (Counterexample, Diagnosis) {
    let scenario = Scenario::with_tests(&[sample()]);
    let (judge, class) = (scenario.judge(play), [scenario.submit("a.cpp", "")]);
    let batch = judge.prepare(&class, &[], &()).unwrap();
    let solution = batch.solutions()[0];
    let search = Search { subtask, seed: 0, time: Duration::from_secs(10) };
    let StressOutcome::Failed(found) = solution.stress(search).unwrap().outcome else {
        panic!("nothing was found");
    };
    let evidence = Evidence::of_counterexample(&found, search, scenario.suite.contest());
    let diagnosis = diagnose(solution, evidence).unwrap();
    (*found, diagnosis)
}

#[test]
fn pairing_only_neighbours_is_named_for_any_order_of_equal_weights() {
    let reversing = |call: &Call| {
        let instance = edited(call, |rows, _| rows.reverse());
        Reply::returning(&least_costs(&instance, |step| !step.is_skip && step.gap <= step.d))
    };
    assert_eq!(ids(&diagnosis_of("", reversing)), "neighbours-only");
    expect![[r#"
        WA on N = 3 and Q = 1, in 1 4 5 7
          neighbours-only, in 1 4 5 7
            WrongIdea { mistake: NeighboursOnly, fit: ModelFit { inputs: 61, has_several_mistakes: false, has_separate_code: false, overflows: false }, holds_in: [] }
    "#]]
    .assert_eq(&outline(&diagnosis_of("", pairs_only_neighbours)));
}

#[test]
fn two_mistakes_are_named_together() {
    let also_strict = |call: &Call| {
        Reply::returning(&least_costs(&call.instance, |step| !step.is_skip && step.gap < step.d))
    };
    assert_eq!(ids(&diagnosis_of("", also_strict)), "neighbours-only strict-comparison");
}

#[test]
fn sorted_queries_are_named() {
    let sorting = |call: &Call| solving(&edited(call, |_, queries| queries.sort()));
    assert_eq!(ids(&diagnosis_of("", sorting)), "sorted-queries");
}

#[test]
fn leaving_out_any_artifact_is_named() {
    let leaving_out_the_cheapest = |call: &Call| {
        let mut row = call.instance.artifacts().to_vec();
        row.sort_by_key(|artifact| artifact.weight);
        let cost_of_run = |run: &[Artifact]| {
            let shared: i64 = run.iter().map(|artifact| i64::from(artifact.shared)).sum();
            let cheapest = run.iter().map(|artifact| artifact.surcharge()).min().unwrap();
            shared + i64::from(cheapest) * (run.len() % 2) as i64
        };
        let cost = |&d: &u32| -> i64 {
            row.chunk_by(|left, right| right.weight - left.weight <= d).map(cost_of_run).sum()
        };
        Reply::returning(&Vec::from_iter(call.instance.queries().iter().map(cost)))
    };
    assert_eq!(ids(&diagnosis_of("", leaving_out_the_cheapest)), "leaves-out-any");
}

#[test]
fn a_solution_for_two_subtasks_may_have_right_code_for_one() {
    let unless_all_one = |call: &Call| {
        solving(&edited(call, |rows, _| {
            if rows.iter().any(|row| row.weight > 1) {
                for (row, weight) in rows.iter_mut().zip(1..) {
                    row.weight = weight;
                }
            }
        }))
    };
    expect![[r#"
        WA on N = 2 and Q = 1, in 3 4 5 6 7
          ignores-weights, in 3 4 5 6 7
            WrongIdea { mistake: WeightsByPosition, fit: ModelFit { inputs: 48, has_several_mistakes: false, has_separate_code: true, overflows: false }, holds_in: [Subtask(2)] }
    "#]].assert_eq(&outline(&diagnosis_of("", unless_all_one)));
}

#[test]
fn a_cause_costs_only_the_subtasks_in_which_it_shows() {
    let always = |call: &Call| solving(&edited(call, |rows, _| with_unit_surcharges(rows)));
    let for_many_queries = |call: &Call| {
        solving(&edited(call, |rows, queries| {
            if queries.len() > 5 {
                with_unit_surcharges(rows);
            }
        }))
    };
    for (diagnosis, subtasks) in
        [(diagnosis_of("", always), "1 2 4 5 7"), (diagnosis_of("", for_many_queries), "7")]
    {
        assert_eq!(ids(&diagnosis), "assumes-unit-costs");
        assert_eq!(Subtask::list(&diagnosis.faults[0].causes[0].subtasks), subtasks);
    }
}

#[test]
fn a_model_must_fit_the_accepted_outputs_too() {
    let mut request = Request::new(Subtask::ALL[3]);
    (request.family, request.n) = ("one-run".parse().unwrap(), Some(201));
    (request.costs, request.cheapest) = (Some(Costs::Small), vec!["odd-middle".parse().unwrap()]);
    let mut scenario = Scenario::with_tests(&[request.generate().unwrap(), sample()]);
    scenario.selection.subtask = Some(request.subtask);
    // Every small input fits the model. Only the first test, which it passes, does not.
    let skips_only_when_large = |call: &Call| match call.n() {
        ..=100 => pairs_only_neighbours(call),
        _ => solving(&call.instance),
    };
    assert_eq!(ids(&diagnosis_in(&scenario, "", skips_only_when_large)), "");
}

#[test]
fn a_cause_that_fits_the_shrunk_input_by_chance_is_not_named() {
    let never_skips_the_second_last = |call: &Call| {
        let is_last_skip = |count: usize, is_skip: bool| is_skip && count == call.n();
        let costs = least_costs(&call.instance, |step| {
            step.gap <= step.d && !is_last_skip(step.count, step.is_skip)
        });
        Reply::returning(&costs)
    };
    let (found, diagnosis) = after_stress(Subtask::FULL, never_skips_the_second_last);
    assert_eq!(sizes(&found.instance), "N = 3 and Q = 1");
    assert_eq!(found.rejection.clone().mismatch_mut().unwrap().symptoms, []);
    assert_eq!(ids(&diagnosis), "");
}

#[test]
fn an_overflow_is_named_with_a_value_that_shows_it() {
    let diagnosis = diagnosis_of("", |call| in_an_int(nile_solver::solve(&call.instance)));
    expect![[r#"
        WA on N = 3 and Q = 1, in 1 2 4 5 7
          overflow, in 1 2 4 5 7
            Wrapped { exact: 2800000000, found: -1494967296 }
    "#]]
    .assert_eq(&outline(&diagnosis));
    let unsigned = |call: &Call| changed(call, |total| i64::from(total as u32));
    let (_, diagnosis) = after_stress(Subtask::ALL[0], unsigned);
    assert_eq!(diagnosis.faults[0].causes[0].id, crate::CauseId::Overflow);
}

#[test]
fn an_overflow_shows_on_top_of_any_other_mistake() {
    let with_a_model = |call: &Call| {
        in_an_int(least_costs(&call.instance, |step| !step.is_skip && step.gap <= step.d))
    };
    assert_eq!(ids(&diagnosis_of("", with_a_model)), "neighbours-only overflow");
    let without_a_model = |call: &Call| {
        let is_first_skip = |count: usize, is_skip: bool| is_skip && count == 3;
        in_an_int(least_costs(&call.instance, |step| {
            step.gap <= step.d && !is_first_skip(step.count, step.is_skip)
        }))
    };
    assert_eq!(ids(&diagnosis_of("", without_a_model)), "overflow");
}

#[test]
fn the_build_with_checks_gives_an_overflow_its_line() {
    let report = "nile_submission.cpp:2:7: runtime error: signed integer overflow: \
                  2000000000 + 500000000 cannot be represented in type 'int'\n";
    let diagnosis = diagnosis_of("int total = 0;\ntotal += A[i];\n", move |call| {
        let reply = in_an_int(nile_solver::solve(&call.instance));
        let stops = call.is_checked && crate::case::can_overflow(&call.instance);
        if stops { reply.saying(report) } else { reply }
    });
    expect![[r#"
        WA on N = 3 and Q = 1, in 1 2 4 5 7
          overflow at line 2, in 1 2 4 5 7
            Faulty(RuntimeFault { what: IntOverflow("2000000000 + 500000000"), caller: None }, Overflow)
    "#]]
    .assert_eq(&outline(&diagnosis));
}

#[test]
fn greedy_pairing_is_named_from_either_end() {
    for (is_reversed, start) in [(false, "GreedyFromLightest"), (true, "GreedyFromHeaviest")] {
        let greedy = move |call: &Call| {
            let mut row = call.instance.artifacts().to_vec();
            row.sort_by_key(|artifact| {
                i64::from(artifact.weight) * if is_reversed { -1 } else { 1 }
            });
            let cost_of_run = |run: &[Artifact]| {
                let shared: i64 = run.iter().map(|artifact| i64::from(artifact.shared)).sum();
                shared + i64::from(run[run.len() - 1].surcharge()) * (run.len() % 2) as i64
            };
            let cost = |&d: &u32| -> i64 {
                row.chunk_by(|one, next| one.weight.abs_diff(next.weight) <= d)
                    .map(cost_of_run)
                    .sum()
            };
            Reply::returning(&Vec::from_iter(call.instance.queries().iter().map(cost)))
        };
        let diagnosis = diagnosis_of("", greedy);
        assert_eq!(ids(&diagnosis), "greedy-pairing");
        assert!(outline(&diagnosis).contains(start));
    }
}
