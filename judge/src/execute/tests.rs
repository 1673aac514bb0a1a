//! The verdict for each way to end, and the runs that each purpose gets.

use std::num::NonZero;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use nile_problem::Verdict;

use crate::stand_in::{Call, Ending, Play, Reply, Scenario, right, sample};
use crate::{Build, Conditions, Judgement, RejectionCause, Runner, Skipping};

const LIMIT: Duration = Duration::from_secs(2);

fn with_jobs(jobs: usize) -> Scenario {
    let mut scenario = Scenario::with_tests(&[sample()]);
    scenario.settings.jobs = NonZero::new(jobs).unwrap();
    // Then no test makes way for another.
    scenario.selection.skipping = Skipping::Nothing;
    scenario
}

/// The verdict and how it ended, or the error.
fn result_of(reply: Reply) -> String {
    match with_jobs(1).score(move |_| reply.clone()) {
        Ok(Judgement { tests, .. }) => match tests[0].rejection.as_ref().map(|own| &own.cause) {
            Some(RejectionCause::Ending(ending, _)) => format!("{}: {ending:?}", tests[0].verdict),
            _ => tests[0].verdict.to_string(),
        },
        Err(error) => format!("error: {error}"),
    }
}

fn answering() -> Reply {
    Reply::returning(&[16, 11, 23])
}

/// The cutoff of each run in milliseconds, and whether it was alone.
type Runs = Arc<Mutex<Vec<(u128, bool)>>>;

fn recorded(play: impl Play) -> (impl Play, Runs) {
    let runs = Runs::default();
    let record = Arc::clone(&runs);
    let play = move |call: &Call| {
        record.lock().unwrap().push((call.cutoff.as_millis(), call.is_alone));
        play(call)
    };
    (play, runs)
}

#[test]
fn each_ending_has_its_verdict_and_its_words() {
    for (ending, expected) in [
        (Ending::Exited(7), "RE: Exited(7)"),
        (Ending::TooManyThreads, "RE: TooManyThreads"),
        (Ending::OutOfWallTime, "TLE: OutOfWallTime"),
        (Ending::OutOfMemory, "MLE: OutOfMemory"),
        (Ending::OutOfStack, "MLE: OutOfStack"),
        (Ending::HopelessAllocation, "MLE: HopelessAllocation"),
        (Ending::TooMuchOutput, "OLE: TooMuchOutput"),
        (Ending::Starved, "error: the machine ran out of memory before the limit was reached"),
    ] {
        assert_eq!(result_of(Reply { ending, ..answering() }), expected);
    }
    assert_eq!(result_of(answering()), "AC");
    assert!(result_of(Reply::ending(Ending::Signalled(11))).starts_with("RE: Signalled(11)"));
}

#[test]
fn a_run_that_ends_just_over_the_time_limit_is_too_slow_whatever_else_it_did() {
    assert_eq!(result_of(answering().taking(2.0)), "AC");
    for reply in [answering(), Reply::printing("0"), Reply::ending(Ending::Signalled(11))] {
        assert_eq!(result_of(reply.taking(2.001)), "TLE: OutOfCpuTime");
    }
}

#[test]
fn standard_error_is_quoted_for_a_crash_or_a_wrong_answer_only() {
    let quoted = |reply: Reply| {
        let reply = reply.saying("at nile_submission.cpp:3 \x1b\n");
        let failure = with_jobs(1).score(move |_| reply.clone()).unwrap().failure;
        Some(failure?.rejection.errors?.text)
    };
    for reply in [Reply::ending(Ending::Exited(1)), Reply::returning(&[1, 2, 3])] {
        assert_eq!(quoted(reply).as_deref(), Some("at a.cpp:3 \\u{1b}"));
    }
    for reply in [answering(), Reply::never_ending(), answering().holding(4096)] {
        assert_eq!(quoted(reply), None);
    }
}

#[test]
fn a_time_is_marginal_on_either_side_of_the_limit_with_any_number_of_jobs() {
    for jobs in [1, 3] {
        for (percent, verdict, is_marginal, shown) in [
            (65, Verdict::Accepted, false, 65),
            (75, Verdict::Accepted, false, 75),
            (80, Verdict::Accepted, true, 80),
            (115, Verdict::TimeLimit, true, 115),
            (135, Verdict::TimeLimit, false, 125),
            (300, Verdict::TimeLimit, false, 125),
        ] {
            let reply = Reply { cpu: LIMIT * percent / 100, ..answering() };
            let judgement = with_jobs(jobs).score(move |_| reply.clone()).unwrap();
            let test = &judgement.tests[0];
            assert_eq!((test.verdict, test.cpu), (verdict, LIMIT * shown / 100), "{percent}%");
            let marks =
                [judgement.is_marginal(), judgement.subtasks[6].is_marginal, test.is_marginal];
            assert_eq!(marks, [is_marginal; 3], "{percent}% with {jobs} jobs");
        }
    }
}

#[test]
fn only_a_near_miss_beside_other_jobs_is_run_again_alone() {
    let (beside_others, alone) = ((4000, false), (2500, true));
    for (seconds, seconds_alone, verdict, expected) in [
        (1.9, 9.0, Verdict::Accepted, &[beside_others][..]),
        (2.2, 1.0, Verdict::Accepted, &[beside_others, alone]),
        (2.2, 2.2, Verdict::TimeLimit, &[beside_others, alone]),
        (9.0, 1.0, Verdict::TimeLimit, &[beside_others]),
    ] {
        let (play, runs) = recorded(move |call| {
            right(call).taking(if call.is_alone { seconds_alone } else { seconds })
        });
        assert_eq!(with_jobs(2).score(play).unwrap().tests[0].verdict, verdict);
        assert_eq!(*runs.lock().unwrap(), expected);
    }
}

#[test]
fn a_test_that_has_the_machine_to_itself_gets_neither_overtime_nor_a_second_try() {
    for seconds in [2.2, 9.0] {
        let (play, runs) = recorded(move |call| right(call).taking(seconds));
        let mut scenario = with_jobs(2);
        scenario.selection.skipping = Skipping::All;
        assert_eq!(scenario.score(play).unwrap().tests[0].verdict, Verdict::TimeLimit);
        assert_eq!(*runs.lock().unwrap(), [(2500, false)]);
    }
}

#[test]
fn every_purpose_gives_way_when_memory_is_scarce_and_keeps_its_own_cutoff() {
    let (play, runs) =
        recorded(
            |call| {
                if call.is_alone { Reply::printing("0") } else { Reply::ending(Ending::Starved) }
            },
        );
    let scenario = with_jobs(2);
    let (judge, class) = (scenario.judge(play), [scenario.submit("a.cpp", "")]);
    let batch = judge.prepare(&class, &[], &()).unwrap();
    let mut runner = Runner::new(batch.solutions()[0], Build::AsJudged).unwrap();
    let first_two = || std::mem::take(&mut *runs.lock().unwrap())[..2].to_vec();

    let judgement = batch.score(&scenario.suite, scenario.selection).unwrap().remove(0).unwrap();
    assert_eq!(judgement.tests[0].verdict, Verdict::WrongAnswer);
    assert_eq!(first_two(), [(4000, false), (2500, true)]);

    assert_eq!(runner.judge(&sample()).unwrap().verdict, Verdict::WrongAnswer);
    assert_eq!(first_two(), [(2500, false), (2500, true)]);

    let experiment = runner.run(&sample(), &Conditions::within(Duration::from_millis(300)));
    assert_eq!(experiment.unwrap().verdict, Verdict::WrongAnswer);
    assert_eq!(first_two(), [(300, false), (300, true)]);

    let (subtask, time) = (nile_problem::Subtask::FULL, Duration::from_secs(4));
    runner.minimise(&mut sample(), Verdict::WrongAnswer, subtask, time).unwrap();
    assert_eq!(first_two(), [(1500, false), (1500, true)]);
}

#[test]
fn the_pool_keeps_the_order_of_its_items() {
    let judge = with_jobs(3).judge(right);
    let numbers: Vec<u32> = (0..100).collect();
    assert_eq!(judge.pool().map(&numbers, |&number| number), numbers);
}
