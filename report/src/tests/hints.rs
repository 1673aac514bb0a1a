//! Which reports point to a hint.

use nile_judge::stand_in::{Call, Reply, generated, pairs_only_neighbours, right, sample};
use nile_problem::Subtask;

use super::*;
use crate::html;

/// The subtasks from 2 on have a test with 3000 artifacts, except for 4, and the last two have many
/// queries.
fn scenario() -> Scenario {
    let sizes = [(31, 5), (3001, 5), (3000, 5), (41, 5), (3000, 5), (3000, 50), (3000, 50)];
    let mut tests = vec![sample(), generated(Subtask::ALL[0], 3, 1)];
    for (subtask, (n, q)) in Subtask::ALL.into_iter().zip(sizes) {
        tests.push(generated(subtask, n, q));
    }
    Scenario::with_tests(&tests)
}

fn play(call: &Call) -> Reply {
    let slow_if = |is_slow: bool, reply: Reply| reply.taking(if is_slow { 9.0 } else { 0.0 });
    let has_unit_costs = call.instance.artifacts().iter().all(|own| own.alone == 2);
    match call.source.trim() {
        "linear" => slow_if(call.q() > 5, right(call)),
        "quadratic" => slow_if(call.n() > 2000 || call.q() > 5, right(call)),
        "exponential" => slow_if(call.n() > 20, right(call)),
        "all but 7" => slow_if(call.q() > 5 && !has_unit_costs, right(call)),
        "all but 2" => slow_if(call.n() == 3001, right(call)),
        "hangs" => slow_if(call.n() == 5, right(call)),
        "wrong and slow" => slow_if(call.q() > 5, pairs_only_neighbours(call)),
        "unit" => assumes_unit_costs(call),
        _ => right(call),
    }
}

fn hint_in(report: &str) -> Option<char> {
    report.split_once("nile hint ")?.1.chars().next()
}

#[test]
fn only_a_solution_without_a_known_mistake_is_pointed_to_a_lost_subtask() {
    let scenario = scenario();
    for (source, diagnoses, expected) in [
        ("linear", false, Some('6')),
        ("linear", true, Some('6')),
        ("quadratic", false, Some('5')),
        ("exponential", false, Some('1')),
        ("all but 7", false, Some('7')),
        ("all but 2", false, Some('7')),
        ("unit", true, Some('7')),
        ("unit", false, None),
        ("hangs", false, None),
        ("wrong and slow", true, None),
        ("#error", true, None),
        ("right", true, None),
    ] {
        let results = judge(&scenario, &[("nile.cpp", source)], diagnoses, play);
        assert_eq!(hint_in(&super::report_on_one(&results)), expected, "{source}");
        assert_eq!(hint_in(&html::scoreboard(&results, english()).unwrap()), expected, "{source}");
    }
}

#[test]
fn a_student_is_not_pointed_to_a_subtask_that_another_attempt_has_passed() {
    let scenario = scenario();
    let files =
        [("class/ana/a.cpp", "linear"), ("class/ana/b.cpp", "unit"), ("class/b.cpp", "linear")];
    let results = judge(&scenario, &files, true, play);
    let results = by_students(results, &scenario);
    let pages = html::feedback(&results, english()).unwrap();
    assert_eq!(
        Vec::from_iter(pages.iter().map(|page| hint_in(&page.html))),
        [Some('7'), Some('6')]
    );
}
