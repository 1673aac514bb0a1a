//! What `nile verify` says of solutions that a weak suite misjudges.

use nile_judge::stand_in::{Call, Reply, generated, right};
use nile_judge::{Trial, Verification};
use nile_problem::Subtask;

use super::*;
use crate::html;

#[test]
fn each_verdict_is_held_against_the_stated_one() {
    let tests = Subtask::ALL.map(|subtask| generated(subtask, 9, subtask.max_q().min(6)));
    let mut scenario = Scenario::with_tests(&tests);
    scenario.settings.measure_overruns = true;
    let trial = |name: &str, play: fn(&Call) -> Reply| {
        let bundled =
            nile_tests_data::solutions().into_iter().find(|solution| solution.name == name);
        Trial::of(bundled.unwrap().into(), scenario.score(play).unwrap())
    };
    let trials = vec![
        trial("sort-union-find", right),
        trial("5-linear-dp", |call| right(call).taking(if call.q() > 5 { 3.0 } else { 0.1 })),
        // Its verdict is MLE or TLE.
        trial("table-of-all-queries", |call| {
            right(call).taking(if call.q() > 5 { 9.0 } else { 0.1 })
        }),
        trial("neighbours-only", right),
        trial("needs-two-artifacts", right),
    ];
    let audit = nile_suite::audit(&scenario.path("tests"), &()).unwrap();
    let verification =
        Verification::new(audit, trials, scenario.settings.contest.time_limit, Default::default());
    assert_verify_snapshot("verify.txt", &verification);
    assert_snapshot("verify-short.txt", &verify::terminal::render(named(&verification)));
    let page = html::verification(named(&verification)).unwrap();
    let (lead, folded) = page.split_once("<details>").unwrap();
    assert!(lead.contains("<pre>gen --subtask 1 ") && folded.contains("AC, expected WA"));
    assert!(!page.contains("<details open"));
}

#[test]
fn a_cut_suite_fails_only_for_what_the_cut_does_not_explain() {
    let tests = Subtask::ALL.map(|subtask| generated(subtask, 9, subtask.max_q().min(6)));
    let scenario = Scenario::with_tests(&tests).in_contest(Default::default());
    let path = scenario.path("tests/suite.json");
    let manifest = std::fs::read_to_string(&path).unwrap();
    std::fs::write(&path, manifest.replacen('{', r#"{"max_tests": 7,"#, 1)).unwrap();
    let verified = |name: &str, play: fn(&Call) -> Reply| {
        let bundled = nile_tests_data::solutions().into_iter().find(|it| it.name == name);
        let trials = vec![Trial::of(bundled.unwrap().into(), scenario.score(play).unwrap())];
        let audit = nile_suite::audit(&scenario.path("tests"), &()).unwrap();
        Verification::new(audit, trials, scenario.settings.contest.time_limit, Default::default())
    };
    let spared = verified("neighbours-only", right);
    assert!(spared.has_passed());
    assert!(verify::terminal::render(named(&spared)).contains("flawed/neighbours-only."));
    assert!(!verified("1-all-can-pair", right).has_passed());
    assert!(!verified("sort-union-find", |_| Reply::returning(&[])).has_passed());
}
