//! The search for a slip. The closures read which change the source has.

use std::time::Duration;

use expect_test::expect;
use nile_judge::stand_in::{generated, right};

use super::*;
use crate::{Cause, Fact, search_for_slips};

const SOURCE: &str = "a = b < c\nd = min(e, f)\n";

/// Small tests, and a large one for each of subtasks 5 and 6.
fn scenario() -> Scenario {
    let large =
        [5, 6].map(|number| generated(Subtask::ALL[number - 1], 3000, 5 + 3000 * (number - 5)));
    with_small_tests(&large)
}

fn with_small_tests(more: &[Instance]) -> Scenario {
    let mut scenario = Scenario::with_tests(&[&small_tests()[..], more].concat());
    scenario.settings.search_time = Duration::from_secs(15);
    scenario
}

fn searched(scenario: &Scenario, play: impl Play) -> Diagnosis {
    searched_in(scenario, SOURCE, play)
}

fn searched_in(scenario: &Scenario, source: &str, play: impl Play) -> Diagnosis {
    let (judge, class) = (scenario.judge(play), [scenario.submit("a.py", source)]);
    let batch = judge.prepare(&class, &[], &()).unwrap();
    let judgement = batch.score(&scenario.suite, scenario.selection).unwrap().remove(0).unwrap();
    let solution = batch.solutions()[0];
    let mut diagnosis =
        diagnose_judged(solution, &judgement, &scenario.suite, false).unwrap().unwrap();
    search_for_slips(solution, &judgement, &scenario.suite, &mut diagnosis, |_| {}).unwrap();
    diagnosis
}

/// What the search says of the slips, or else of the leads.
fn slips(play: impl Play) -> String {
    let diagnosis = searched(&scenario(), play);
    let mut lines = String::new();
    for cause in diagnosis.causes() {
        lines += &match &cause.fact {
            Fact::Slip(slip) => {
                let [gained, untried, over, wrong] =
                    [&slip.gained, &slip.untried, &slip.over_a_limit, &slip.still_wrong]
                        .map(|it| Subtask::list(it));
                format!(
                    "{} of {:?}: `{}` gains [{gained}], untried [{untried}], over [{over}], wrong [{wrong}]\n",
                    slip.line, slip.lines, slip.after
                )
            }
            _ => format!("{}\n", cause.id.code()),
        };
    }
    lines.extend(
        diagnosis.faults.iter().flat_map(|fault| &fault.leads).map(|lead| format!("{lead:?}\n")),
    );
    lines
}

fn has_unit_costs(call: &Call) -> bool {
    Subtask::ALL[2].has_costs_of(&call.instance)
}

/// It wins subtasks 3 and 6.
fn slipped(call: &Call) -> Reply {
    changed(call, |answer| answer + i64::from(!has_unit_costs(call)))
}

/// With `<=` it does that, and with `max` the other.
fn either(first: fn(&Call) -> Reply, second: fn(&Call) -> Reply) -> impl Play {
    move |call: &Call| match (call.source.contains("b <= c"), call.source.contains("max(e, f)")) {
        (true, _) => first(call),
        (_, true) => second(call),
        _ => slipped(call),
    }
}

fn unless(call: &Call, is_wrong: bool) -> Reply {
    changed(call, |answer| answer + i64::from(is_wrong))
}

#[test]
fn a_line_is_claimed_only_if_no_other_wins_as_much() {
    let fails_when_large: fn(&Call) -> Reply =
        |call| unless(call, call.n() > 2000 && !has_unit_costs(call));
    expect![[r#"
        1 of [1]: `a = b <= c` gains [1 2 4 5 7], untried [], over [], wrong []

        1 of [1, 2]: `a = b <= c` gains [1 2 4 5 7], untried [], over [], wrong []
        2 of [1, 2]: `d = max(e, f)` gains [1 2 4 5 7], untried [], over [], wrong []

        2 of [2]: `d = max(e, f)` gains [1 2 4 5 7], untried [], over [], wrong []
    "#]]
    .assert_eq(
        &[
            slips(either(right, slipped)),
            slips(either(right, right)),
            slips(either(fails_when_large, right)),
        ]
        .join("\n"),
    );
}

#[test]
fn a_change_that_wins_some_subtasks_says_which() {
    let fails_when_large: fn(&Call) -> Reply =
        |call| unless(call, call.n() > 2000 && !has_unit_costs(call));
    let is_slow: fn(&Call) -> Reply = |call| {
        if call.n() > 2000 && !has_unit_costs(call) { Reply::never_ending() } else { right(call) }
    };
    expect![[r#"
        1 of [1]: `a = b <= c` gains [1 2 4], untried [], over [], wrong [5 7]

        1 of [1]: `a = b <= c` gains [1 2 4], untried [], over [5 7], wrong []
    "#]]
    .assert_eq(&[fails_when_large, is_slow].map(|first| slips(either(first, slipped))).join("\n"));
}

#[test]
fn a_change_that_is_right_but_slow_outdoes_one_that_wins_only_with_unit_costs() {
    let play =
        |call: &Call| match (call.source.contains("b <= c"), call.source.contains("max(e, f)")) {
            (true, _) if call.q() > 2000 => Reply::never_ending(),
            (true, _) => right(call),
            (_, true) => slipped(call),
            _ => unless(call, true),
        };
    expect![[r#"
        1 of [1]: `a = b <= c` gains [1 2 3 4 5], untried [], over [6 7], wrong []
    "#]]
    .assert_eq(&slips(play));
}

#[test]
fn a_change_that_wins_only_with_unit_costs_is_in_doubt_and_leaves_the_rest_open() {
    let play = |call: &Call| {
        let has_slipped = call.n() > 2 && !call.source.contains("max(e, f)");
        unless(call, has_slipped || !has_unit_costs(call))
    };
    let diagnosis = searched(&scenario(), play);
    let in_doubt = |cause: &Cause| matches!(&cause.fact, Fact::Slip(slip) if slip.is_in_doubt);
    assert_eq!(Vec::from_iter(diagnosis.causes().map(in_doubt)), [true]);
    let subtasks = diagnosis.faults.iter().map(|fault| Subtask::list(&fault.subtasks));
    assert_eq!(Vec::from_iter(subtasks), ["3 6", "1 2 4 5 7"]);
}

#[test]
fn another_formula_is_listed_beside_a_smaller_change_that_wins_as_much() {
    let play = |call: &Call| {
        let is_repaired = call.source.contains("a = c < b") || call.source.contains("max(e, f)");
        if is_repaired { right(call) } else { slipped(call) }
    };
    expect![[r#"
        1 of [1, 2]: `a = c < b` gains [1 2 4 5 7], untried [], over [], wrong []
        2 of [1, 2]: `d = max(e, f)` gains [1 2 4 5 7], untried [], over [], wrong []
    "#]]
    .assert_eq(&slips(play));
}

#[test]
fn another_formula_that_wins_only_with_unit_costs_is_none() {
    let play = |call: &Call| {
        let has_slipped = call.n() > 2 && !call.source.contains("a = c < b");
        unless(call, has_slipped || !has_unit_costs(call))
    };
    assert_eq!(ids(&searched(&scenario(), play)), "");
}

#[test]
fn a_change_that_loses_a_subtask_on_a_large_test_is_none() {
    assert_eq!(slips(either(|call| unless(call, call.q() > 2000), slipped)), "TooHigh\n");
}

#[test]
fn a_change_that_trades_one_mistake_for_another_is_none() {
    let play = |call: &Call| {
        let has_equal_weights = Subtask::ALL[0].has_weights_of(&call.instance);
        unless(
            call,
            if call.source.contains("max(e, f)") {
                !has_equal_weights && !has_unit_costs(call)
            } else {
                has_equal_weights && !has_unit_costs(call) || call.n() == 5
            },
        )
    };
    assert!(!slips(play).contains("gains"), "{}", slips(play));
}

#[test]
fn a_slip_takes_the_place_of_a_symptom() {
    let from_a_size =
        |call: &Call| unless(call, call.q() > 5 && !call.source.contains("max(e, f)"));
    assert_eq!(ids(&diagnosis_of_file(&scenario(), "a.py", SOURCE, from_a_size)), "only-at-size");
    assert_eq!(ids(&searched(&scenario(), from_a_size)), "slip");
}

#[test]
fn a_program_that_needs_sorted_rows_is_searched_only_if_it_has_a_sort() {
    let play = |call: &Call| {
        let is_sorted = call.instance.artifacts().is_sorted_by_key(|row| row.weight);
        unless(call, !is_sorted && !call.source.contains("max(e, f)"))
    };
    let found = [SOURCE, "d = min(e, f) + sorted(g)\n"]
        .map(|source| ids(&searched_in(&scenario(), source, play)));
    assert_eq!(found, ["needs-sorted-input", "needs-sorted-input slip"]);
}

#[test]
fn without_time_to_repeat_the_subtasks_that_were_won_a_change_is_only_a_lead() {
    let won = Vec::from_iter((0..25).map(|more| generated(Subtask::ALL[5], 3000 + more, 3000)));
    let scenario = with_small_tests(&won);
    let play = |call: &Call| {
        either(right, slipped)(call).taking(if call.n() > 2000 { 1.5 } else { 0.002 })
    };
    let diagnosis = searched(&scenario, play);
    assert_eq!(ids(&diagnosis), "");
    expect![[r#"[TooHigh, UnprovedChange { line: 1, before: "a = b < c", after: "a = b <= c", subtask: Subtask(1) }]"#]].assert_eq(&format!("{:?}", diagnosis.faults[0].leads));
}

#[test]
fn what_the_search_has_found_is_saved() {
    let mut scenario = scenario();
    scenario.settings.keep = Some(scenario.path("keep"));
    let first = searched(&scenario, either(right, slipped));
    assert_eq!(ids(&first), "slip");
    let again = searched(&scenario, |_: &Call| panic!("it is run again"));
    assert_eq!(again, Diagnosis { is_reused: true, ..first });
}
