//! A closure plays a class. Each solution's source names its flaw.

use std::num::NonZero;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use nile_problem::{Subtask, Verdict, text};

use crate::stand_in::{
    Call, Play, Reply, Scenario, generated, own_contest, pairs_only_neighbours, right,
};
use crate::{DoubtReason, Hardening, harden};

/// One artifact for each subtask.
fn weak_suite() -> Scenario {
    Scenario::with_tests(&Subtask::ALL.map(|subtask| generated(subtask, 1, 1)))
}

fn only_subtask(number: u8) -> Scenario {
    let points = [(number.try_into().unwrap(), 10)].into();
    weak_suite().in_contest(nile_problem::Contest::default().with_points(&points).unwrap())
}

fn hardened(scenario: &Scenario, sources: &[&str], seconds: f64, play: impl Play) -> Hardening {
    let submit = |(place, source): (usize, &&str)| scenario.submit(&format!("{place}.cpp"), source);
    let class: Vec<_> = sources.iter().enumerate().map(submit).collect();
    let judge = scenario.judge(play);
    let mut batch = judge.prepare(&class, &[], &()).unwrap();
    batch.compile_all().unwrap();
    let judgements = batch.score(&scenario.suite, scenario.selection).unwrap();
    let judgements: Vec<_> = judgements.into_iter().map(Result::unwrap).collect();
    let judged: Vec<_> = batch.solutions().into_iter().zip(&judgements).collect();
    harden(&judged, 0, Duration::from_secs_f64(seconds)).unwrap()
}

fn lost(hardening: &Hardening) -> Vec<String> {
    let of_one = |losses: &[crate::LostSubtask]| {
        Subtask::list(&Vec::from_iter(losses.iter().map(|loss| loss.subtask)))
    };
    hardening.solutions.iter().map(|solution| of_one(&solution.losses)).collect()
}

fn reasons(hardening: &Hardening, place: usize) -> Vec<DoubtReason> {
    hardening.solutions[place].doubts.iter().map(|doubt| doubt.reason).collect()
}

/// Large inputs claim a long time, so that the made-up clock runs out after few of them.
fn quick(call: &Call) -> Reply {
    right(call).taking(if call.n() + call.q() > 1000 { 0.3 } else { 0.004 })
}

fn class(call: &Call) -> Reply {
    match &*call.source {
        "neighbours" if call.n() < 100 => pairs_only_neighbours(call),
        "two" if call.n() == 2 => Reply::printing(""),
        _ => quick(call),
    }
}

#[test]
fn a_few_shrunk_tests_take_every_undeserved_subtask_and_no_other() {
    for jobs in [1, 3] {
        let mut scenario = weak_suite();
        scenario.settings.jobs = NonZero::new(jobs).unwrap();
        let sources = ["right", "neighbours", "#error", "two", "neighbours"];
        // The made-up clock adds up the times of all jobs.
        let hardening = hardened(&scenario, &sources, 12.0 * jobs as f64, class);
        assert_eq!(lost(&hardening), ["", "1 2 4 5 7", "", "1 2 3 4 5 6 7", "1 2 4 5 7"]);
        let sizes = hardening.tests.iter().map(|test| test.instance.artifacts().len());
        assert_eq!(sizes.collect::<Vec<_>>(), [2, 2, 3, 3]);
        assert_eq!(text::input_bytes(&hardening.tests[0].instance), b"2\n1 2 1\n1 2 1\n1\n1\n");
        for solution in &hardening.solutions {
            assert!(solution.doubts.is_empty() && solution.error.is_none());
            for loss in &solution.losses {
                assert_eq!(loss.subtask.check(&hardening.tests[loss.test].instance), Ok(()));
            }
        }
    }
}

#[test]
fn only_the_contests_subtasks_are_searched() {
    let hardening = hardened(&weak_suite().in_contest(own_contest()), &["neighbours"], 2.0, class);
    assert_eq!(lost(&hardening), ["1 5"]);
    assert_eq!(hardening.solutions[0].tried.len(), 3);
}

/// A source that is a number takes that many seconds on a large input.
fn timed(call: &Call) -> Reply {
    right(call).taking(if call.n() > 1000 { call.source.parse().unwrap() } else { 0.05 })
}

#[test]
fn the_default_tests_that_the_suite_lacks_are_tried_early() {
    let only_at_1600 =
        |call: &Call| if call.n() == 1600 { Reply::printing("") } else { quick(call) };
    let hardening = hardened(&only_subtask(1), &["rare"], 12.0, only_at_1600);
    assert_eq!(lost(&hardening), ["1"]);
    assert!(hardening.solutions[0].tried[0].1 < 50);
}

#[test]
fn a_slow_input_is_kept_whole() {
    let hardening = hardened(&only_subtask(4), &["9", "0.5"], 30.0, timed);
    assert_eq!(lost(&hardening), ["4", ""]);
    assert_eq!(hardening.solutions[0].losses[0].verdict, Verdict::TimeLimit);
    assert_eq!(hardening.tests[0].origin.generate().unwrap(), hardening.tests[0].instance);
}

#[test]
fn a_marginal_time_of_any_solution_is_reported_and_not_saved() {
    for seconds in ["1.8", "2.2"] {
        let alone = hardened(&only_subtask(4), &[seconds], 10.0, timed);
        assert!(alone.tests.is_empty());
        assert_eq!(reasons(&alone, 0), [DoubtReason::MarginalTime]);

        let together = hardened(&only_subtask(4), &[seconds, "9"], 30.0, timed);
        assert!(together.tests.is_empty());
        assert_eq!(reasons(&together, 1), [DoubtReason::MarginalForAnother(0)]);
    }
}

#[test]
fn an_input_aimed_at_a_library_is_reported_and_not_saved() {
    let hashing = |call: &Call| {
        let artifacts = call.instance.artifacts();
        let collides = artifacts.iter().all(|row| row.weight % (1 << 16) == 1)
            && artifacts.iter().filter(|row| row.weight > 1).count() > 1000;
        right(call).taking(if collides { 9.0 } else { 0.05 })
    };
    let hardening = hardened(&only_subtask(4), &["hashing"], 10.0, hashing);
    assert!(hardening.tests.is_empty());
    assert_eq!(reasons(&hardening, 0), [DoubtReason::AimedAtALibrary]);
}

#[test]
fn a_failure_that_does_not_repeat_is_not_saved() {
    let has_failed = AtomicBool::new(false);
    let once = move |call: &Call| match call.n() > 1 && !has_failed.swap(true, Ordering::Relaxed) {
        true => Reply::printing(""),
        false => quick(call),
    };
    let hardening = hardened(&only_subtask(1), &["once"], 1.0, once);
    assert!(hardening.tests.is_empty());
    assert_eq!(reasons(&hardening, 0), [DoubtReason::NotRepeated]);
}

#[test]
fn the_machines_fault_takes_no_points_and_stops_no_other_search() {
    let faulty = |call: &Call| match &*call.source {
        "unlucky" if call.n() > 1 => Reply { machines_fault: Some("no room"), ..right(call) },
        _ => class(call),
    };
    let hardening = hardened(&only_subtask(1), &["unlucky", "two"], 3.0, faulty);
    assert_eq!(lost(&hardening), ["", "1"]);
    assert!(hardening.solutions[0].error.is_some() && hardening.solutions[1].error.is_none());
}

#[test]
fn a_slow_solution_gets_no_more_time_than_a_quick_one() {
    let steady = |call: &Call| right(call).taking(call.source.parse().unwrap());
    let hardening = hardened(&only_subtask(1), &["1", "0.125"], 8.0, steady);
    let tried = [0, 1].map(|place| hardening.solutions[place].tried[0].1);
    assert_eq!(tried, [4, 32]);
}
