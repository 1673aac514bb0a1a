//! The report on one file.

use nile_judge::stand_in::{
    Call, Reply, generated, least_costs, pairs_only_neighbours, right, sample, small_tests,
};
use nile_problem::Subtask;

use super::*;

fn report(scenario: &Scenario, source: &str, diagnoses: bool, play: impl Play) -> String {
    let results = judge(scenario, &[("nile.cpp", source)], diagnoses, play);
    super::report_on_one(&results)
}

fn on_small_tests(source: &str, diagnoses: bool, play: impl Play) -> String {
    report(&Scenario::with_tests(&small_tests()), source, diagnoses, play)
}

#[test]
fn a_right_solution_has_only_its_table() {
    assert_snapshot("right.txt", &on_small_tests("", true, right));
}

#[test]
fn a_compile_error_has_no_table() {
    assert_snapshot("compile-error.txt", &on_small_tests("#error mine", true, right));
}

#[test]
fn a_cause_comes_with_an_input_that_shows_it() {
    assert_snapshot("cause.txt", &on_small_tests("", true, pairs_only_neighbours));
}

#[test]
fn a_small_test_is_printed_as_it_is_and_skipped_tests_are_not_failed_ones() {
    assert_snapshot("no-diagnosis.txt", &on_small_tests("", false, |_| Reply::printing("1\n")));
}

#[test]
fn a_failure_without_a_cause_gets_the_least_input_with_its_standard_error() {
    let mut scenario = Scenario::with_tests(&[sample(), generated(Subtask::ALL[3], 41, 5)]);
    scenario.selection.subtask = Some(Subtask::ALL[3]);
    let misses_one_skip = |call: &Call| {
        let costs = least_costs(&call.instance, |step| {
            step.gap <= step.d && !(step.is_skip && step.count <= 4)
        });
        Reply::returning(&costs).saying(&format!("n is {}\n", call.n()))
    };
    assert_snapshot("no-cause.txt", &report(&scenario, "", true, misses_one_skip));
}

#[test]
fn marginal_times_are_marked_and_named() {
    let slow = |call: &Call| right(call).taking(if call.q() > 5 { 2.2 } else { 1.6 });
    assert_snapshot("marginal.txt", &on_small_tests("", false, slow));
}

#[test]
fn a_report_in_bulgarian_lines_up() {
    let scenario = Scenario::with_tests(&small_tests());
    let results = judge(&scenario, &[("nile.cpp", "")], true, pairs_only_neighbours);
    let judged = &results.judged[0];
    let reasons = terminal::reasons(judged, false, &results, bulgarian()).unwrap();
    assert_snapshot(
        "cause.bg.txt",
        &format!("{}\n\n{reasons}", terminal::score(judged, &results, bulgarian())),
    );
}
