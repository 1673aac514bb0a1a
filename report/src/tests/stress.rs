//! What `nile stress` says.

use std::time::Duration;

use nile_judge::stand_in::{Call, Ending, Reply, pairs_only_neighbours, right, sample};
use nile_judge::{Search, StressOutcome};
use nile_problem::Subtask;

use super::*;
use crate::stress::{caveat, coverage, failure};

fn report(subtask: u8, seconds: u64, play: impl Play) -> String {
    let mut scenario = Scenario::with_tests(&[sample()]);
    let time_limit = Duration::from_millis(200);
    scenario.settings.contest.time_limit = time_limit;
    let subtask = Subtask::try_from(subtask).unwrap();
    let search = Search { subtask, seed: 0, time: Duration::from_secs(seconds) };
    let (judge, submission) = (scenario.judge(play), [scenario.submit("a.cpp", "")]);
    let result =
        judge.prepare(&submission, &[], &()).unwrap().solutions()[0].stress(search).unwrap();
    let mut paragraphs = vec![match &result.outcome {
        StressOutcome::Failed(found) => failure("a.cpp", found, english()),
        _ => coverage(&result.passes, subtask, english()),
    }];
    paragraphs.extend(caveat(&result, time_limit, english()));
    paragraphs.join("\n\n")
}

#[test]
fn a_wrong_answer_comes_with_the_optimal_boats() {
    assert_snapshot("stress-wrong.txt", &report(7, 10, pairs_only_neighbours));
}

#[test]
fn a_crash_comes_with_the_expected_output() {
    let words = "terminate called after throwing an instance of 'std::out_of_range'\n";
    let needs_two = move |call: &Call| match call.n() {
        1 => Reply::ending(Ending::Signalled(6)).saying(words),
        _ => right(call),
    };
    assert_snapshot("stress-crash.txt", &report(7, 10, needs_two));
}

#[test]
fn a_slow_input_is_held_against_the_real_limit() {
    assert_snapshot("stress-slow.txt", &report(1, 10, |_| Reply::never_ending()));
}

#[test]
fn a_search_that_finds_nothing_says_what_it_had_no_time_for() {
    assert_snapshot("stress-no-time.txt", &report(7, 0, right));
    let enough_time = report(1, 3, |call| right(call).taking(0.01));
    assert_snapshot("stress-complete.txt", &enough_time);
}

#[test]
fn a_marginal_time_gets_a_warning() {
    assert_snapshot("stress-marginal.txt", &report(1, 0, |call| right(call).taking(0.17)));
}
