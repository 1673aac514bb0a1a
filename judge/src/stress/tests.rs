//! The search, and how small its results get. The clock is the made-up machine's.

use std::num::NonZero;
use std::time::Duration;

use nile_problem::limits::MAX_WEIGHT;
use nile_problem::{Instance, Subtask, Verdict, text};

use crate::stand_in::{
    Call, Ending, Play, Reply, Scenario, Step, least_costs, pairs_only_neighbours, right, sample,
};
use crate::{Counterexample, Search, StressOutcome, StressResult};

fn stress(subtask: u8, seconds: f64, jobs: usize, play: impl Play) -> StressResult {
    let mut scenario = Scenario::with_tests(&[sample()]);
    scenario.settings.jobs = NonZero::new(jobs).unwrap();
    let (subtask, time) = (subtask.try_into().unwrap(), Duration::from_secs_f64(seconds));
    let search = Search { subtask, seed: 0, time };
    let (judge, submission) = (scenario.judge(play), [scenario.submit("a.cpp", "")]);
    judge.prepare(&submission, &[], &()).unwrap().solutions()[0].stress(search).unwrap()
}

#[track_caller]
fn found(subtask: u8, jobs: usize, play: impl Play) -> Counterexample {
    let StressOutcome::Failed(found) = stress(subtask, 10.0, jobs, play).outcome else {
        panic!("nothing was found");
    };
    assert_eq!(Subtask::try_from(subtask).unwrap().check(&found.instance), Ok(()));
    *found
}

#[track_caller]
fn least_input(subtask: u8, play: impl Play) -> String {
    let found = found(subtask, 1, play);
    assert!(found.is_fully_shrunk);
    String::from_utf8(text::input_bytes(&found.instance)).unwrap()
}

/// It takes the right solution's way on large inputs, on which the dynamic program is slow.
fn sharing_if(may_share: fn(Step) -> bool) -> impl Play {
    move |call: &Call| match call.n() * call.q() {
        ..100_000 => Reply::returning(&least_costs(&call.instance, may_share)),
        _ => right(call),
    }
}

#[test]
fn a_wrong_answer_shrinks_to_the_least_input_that_shows_it() {
    assert_eq!(least_input(7, pairs_only_neighbours), "3\n1 3 1\n1 2 1\n1 3 1\n1\n1\n");
}

#[test]
fn shrinking_stays_in_the_subtask() {
    let strict_skip = sharing_if(|step| step.gap + u32::from(step.is_skip) <= step.d);
    assert_eq!(least_input(2, strict_skip), "3\n1 3 1\n2 2 1\n3 3 1\n1\n2\n");
    let strict_join = sharing_if(|step| step.gap + u32::from(!step.is_skip) <= step.d);
    assert_eq!(least_input(6, strict_join), "2\n1 2 1\n2 2 1\n1\n1\n");
}

#[test]
fn a_flaw_keeps_the_artifacts_and_the_values_that_it_needs() {
    let in_32_bits = |call: &Call| {
        let answers = nile_solver::solve(&call.instance);
        Reply::returning(&Vec::from_iter(answers.into_iter().map(|total| i64::from(total as u32))))
    };
    let instance = found(1, 1, in_32_bits).instance;
    assert_eq!((instance.artifacts().len(), instance.queries().len()), (5, 1));

    let reaches_its_sentinel = |call: &Call| {
        let heaviest = call.instance.artifacts().iter().map(|artifact| artifact.weight).max();
        let widest = call.instance.queries().iter().copied().max();
        let is_reached = heaviest == Some(MAX_WEIGHT) && widest == Some(MAX_WEIGHT);
        if is_reached { Reply::returning(&vec![0; call.q()]) } else { right(call) }
    };
    assert_eq!(least_input(3, reaches_its_sentinel), "1\n1000000000 2 1\n1\n1000000000\n");
}

#[test]
fn a_crash_is_a_failure_too() {
    let needs_two = |call: &Call| match call.n() {
        1 => Reply::ending(Ending::Signalled(6)),
        _ => right(call),
    };
    assert_eq!(least_input(7, needs_two), "1\n1 2 1\n1\n1\n");
    assert_eq!(found(7, 1, needs_two).rejection.verdict(), Verdict::RuntimeError);
}

#[test]
fn a_slow_input_shrinks_only_while_it_is_clearly_too_slow() {
    let result = stress(4, 1000.0, 1, |call| right(call).taking(0.001 + call.n() as f64 / 100.0));
    let StressOutcome::Failed(found) = result.outcome else { panic!("nothing was found") };
    assert_eq!(
        (found.rejection.verdict(), found.instance.artifacts().len()),
        (Verdict::TimeLimit, 300)
    );
    assert!(!result.is_marginal);
}

#[test]
fn shrinking_says_when_its_time_ran_out() {
    let slow_above_1000 =
        |call: &Call| right(call).taking(if call.n() > 1000 { 9.0 } else { 0.002 });
    assert!(!found(4, 1, slow_above_1000).is_fully_shrunk);
}

#[test]
fn a_failure_that_needs_a_large_input_is_shrunk_in_time() {
    let wrong_above_5000 = |call: &Call| match call.n() {
        ..=5000 => right(call).taking(call.n() as f64 / 500_000.0 + 0.002),
        _ => Reply::printing("").taking(0.02),
    };
    let Counterexample { instance, is_fully_shrunk, .. } = found(5, 1, wrong_above_5000);
    assert!(is_fully_shrunk && instance.artifacts().iter().all(|artifact| artifact.alone == 2));
    assert_eq!((instance.artifacts().len(), instance.queries()), (5001, &[1][..]));
}

#[test]
fn the_first_cases_have_a_middling_q_and_a_mix_of_two_subtasks() {
    let first = |subtask| Search { subtask, seed: 0, time: Duration::ZERO }.cases().take(100);
    for subtask in [Subtask::ALL[5], Subtask::FULL] {
        for q in [1000, 10_000, 50_000] {
            assert!(first(subtask).any(|case| case.n > Some(50_000) && case.q == Some(q)));
        }
    }
    let takes_a_mix_for_subtask_2 = |call: &Call| {
        let mut rows = call.instance.artifacts().to_vec();
        if (1..).zip(&rows).any(|(own, row)| ![1, own].contains(&row.weight)) || call.n() < 30 {
            return right(call);
        }
        let is_subtask_1 = rows.iter().all(|row| row.weight == 1);
        for (own, row) in (1..).zip(&mut rows) {
            row.weight = if is_subtask_1 { 1 } else { own };
        }
        let guessed = Instance::new(rows, call.instance.queries().to_vec()).unwrap();
        Reply::returning(&nile_solver::solve(&guessed))
    };
    assert!(found(4, 1, takes_a_mix_for_subtask_2).cases <= 100);
}

#[test]
fn the_failure_does_not_depend_on_the_number_of_jobs() {
    let rarely_wrong = |call: &Call| match nile_solver::solve(&call.instance)[0] % 37 {
        0 => Reply::returning(&vec![0; call.q()]),
        _ => right(call),
    };
    let [alone, together] = [1, 5].map(|jobs| found(4, jobs, rarely_wrong));
    assert!(alone.cases > 5, "{}", alone.cases);
    assert_eq!(alone, together);
}

#[test]
fn the_search_ends_with_its_time_but_always_tries_one_case() {
    let taking_a_tenth = |call: &Call| right(call).taking(0.1);
    for (seconds, cases) in [(0.0, 1), (0.95, 10)] {
        assert_eq!(stress(1, seconds, 1, taking_a_tenth).outcome, StressOutcome::Passed(cases));
    }
}
