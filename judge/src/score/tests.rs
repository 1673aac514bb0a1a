//! The IOI's rules, with closures for solutions.

use std::fs;
use std::num::NonZero;

use nile_problem::{Instance, Subtask, Verdict};

use crate::stand_in::{
    Call, Ending, Reply, Scenario, generated, own_contest, right, sample, small_tests,
};
use crate::{JudgeError, Judgement, Skipping};

fn has_unit_costs(instance: &Instance) -> bool {
    Subtask::ALL[5].has_costs_of(instance)
}

fn only_for_unit_costs(call: &Call) -> Reply {
    if has_unit_costs(&call.instance) { right(call) } else { Reply::returning(&vec![0; call.q()]) }
}

fn verdicts(judgement: &Judgement) -> String {
    judgement.tests.iter().map(|test| test.verdict.code()).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_test_is_skipped_only_when_all_of_its_subtasks_have_failed() {
    let mut scenario = Scenario::with_tests(&small_tests());
    for jobs in [1, 4] {
        scenario.settings.jobs = NonZero::new(jobs).unwrap();
        let judgement = scenario.score(only_for_unit_costs).unwrap();
        assert_eq!(verdicts(&judgement), "WA WA WA AC SKIP SKIP AC SKIP");
        let points: Vec<u32> = judgement.subtasks.iter().map(|result| result.points).collect();
        assert_eq!(points, [0, 0, 17, 0, 0, 15, 0]);
        let last = &judgement.subtasks[6];
        assert_eq!((last.tests, last.passed, last.skipped), (8, 2, 3));
        assert_eq!(last.first_failed.as_deref(), Some("00"));
    }
}

#[test]
fn small_tests_can_be_kept_from_being_skipped() {
    let large = generated(Subtask::FULL, 5001, 1);
    let mut scenario = Scenario::with_tests(&[sample(), large, generated(Subtask::FULL, 5000, 1)]);
    for (skipping, expected) in [
        (Skipping::All, "WA SKIP SKIP"),
        (Skipping::Large, "WA SKIP WA"),
        (Skipping::Nothing, "WA WA WA"),
    ] {
        scenario.selection.skipping = skipping;
        assert_eq!(verdicts(&scenario.score(only_for_unit_costs).unwrap()), expected);
    }
}

#[test]
fn a_source_that_does_not_compile_runs_no_test_and_stops_no_other() {
    let scenario = Scenario::with_tests(&small_tests());
    let class = [scenario.submit("a.cpp", "\n#error mine"), scenario.submit("b.cpp", "")];
    let results = scenario.judge(right).judge(&class, &scenario.suite, scenario.selection, &());
    let judgements: Vec<Judgement> = results.unwrap().into_iter().map(Result::unwrap).collect();
    let refused = &judgements[0];
    let error = refused.compile_error.as_ref().unwrap();
    assert_eq!((&*error.output.text, error.line), ("a.cpp:2:2: error: #error mine", Some(2)));
    assert!(refused.subtasks.iter().all(|result| result.verdict == Verdict::CompileError));
    assert!(refused.tests.iter().all(|result| result.verdict == Verdict::Skipped));
    assert_eq!((refused.score(), judgements[1].score()), (0, 100));
}

#[test]
fn the_smallest_failure_names_a_cause_only_if_every_wrong_output_shows_it() {
    let mut scenario = Scenario::with_tests(&small_tests());
    scenario.selection.skipping = Skipping::Nothing;
    let always = scenario.score(|call| right(call).after_printing("debug\n")).unwrap();
    let symptoms =
        |mut rejection: crate::Rejection| rejection.mismatch_mut().unwrap().symptoms.clone();
    assert_eq!(symptoms(always.failure.unwrap().rejection), [nile_checker::Symptom::DebugText]);
    for test in always.tests {
        assert_eq!(symptoms(test.rejection.unwrap()), []);
    }

    let only_on_the_sample = |call: &Call| match call.n() {
        5 => right(call).after_printing("debug\n"),
        _ => only_for_unit_costs(call),
    };
    let failure = scenario.score(only_on_the_sample).unwrap().failure.unwrap();
    assert!(failure.test.is_sample);
    assert_eq!(symptoms(failure.rejection), []);
}

#[test]
fn a_test_that_has_changed_is_no_verdict_however_the_program_ends() {
    let scenario = Scenario::with_tests(&[sample()]);
    fs::write(&scenario.suite.tests()[0].path, "1\n1 2 1\n1\n1\n").unwrap();
    for reply in [Reply::returning(&[2]), Reply::ending(Ending::Exited(1)), Reply::never_ending()] {
        let result = scenario.score(move |_| reply.clone());
        assert!(matches!(result, Err(JudgeError::BrokenTest(_))), "{result:?}");
    }
}

#[test]
fn a_contest_pays_its_own_points_and_runs_no_test_for_a_subtask_that_it_lacks() {
    let scenario = Scenario::with_tests(&small_tests()).in_contest(own_contest());
    let judgement = scenario.score(only_for_unit_costs).unwrap();
    let points = judgement.subtasks.iter().map(|result| (result.subtask.number(), result.points));
    assert_eq!(Vec::from_iter(points), [(1, 0), (3, 25), (5, 0)]);
    // The third test fits subtask 2, which has not failed.
    assert_eq!(verdicts(&judgement), "WA WA SKIP AC SKIP SKIP");
    assert_eq!(scenario.score(right).unwrap().score(), 85);
}

#[test]
fn only_python_gets_pythons_time_limit() {
    let scenario = Scenario::with_tests(&small_tests()).in_contest(own_contest());
    let class = ["a.cpp", "a.py", "a.rs"].map(|name| scenario.submit(name, ""));
    for (seconds, expected) in [
        (1.1, [(0, true), (85, false), (0, true)]),
        (4.9, [(0, false), (85, true), (0, false)]),
        (7.0, [(0, false); 3]),
    ] {
        let judge = scenario.judge(move |call: &Call| right(call).taking(seconds));
        let judgements = judge.judge(&class, &scenario.suite, scenario.selection, &()).unwrap();
        let found = judgements.iter().flatten().map(|found| (found.score(), found.is_marginal()));
        assert_eq!(Vec::from_iter(found), expected, "{seconds}");
    }
}
