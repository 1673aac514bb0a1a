//! Every report on a setter's own contest.

use nile_judge::stand_in::{Call, Reply, own_contest, pairs_only_neighbours, right, small_tests};
use nile_judge::{Trial, Verification};
use nile_suite::KnownSolution;

use super::*;
use crate::{csv, html, json, terminal};

fn scenario() -> Scenario {
    Scenario::with_tests(&small_tests()[..6]).in_contest(own_contest())
}

fn play(call: &Call) -> Reply {
    if call.source.contains("slow") { right(call).taking(4.0) } else { pairs_only_neighbours(call) }
}

#[test]
fn a_class_gets_its_subtasks_points_and_limits() {
    let class = [("ana.py", "slow"), ("boris.cpp", "slow"), ("dora.cpp", "")];
    let results = judge(&scenario(), &class, false, play);
    let reports = [
        terminal::scoreboard(&results, english()),
        terminal::score(&results.judged[0], &results, english()),
        String::from_utf8(csv::render(&results).unwrap()).unwrap(),
    ];
    assert_snapshot("contest.txt", &reports.join("\n\n"));

    let page = html::scoreboard(&results, english()).unwrap();
    for part in [
        "Out of 85 points, with 1 s (5 s for Python) and 256 MiB",
        "3<br><small>25 points",
        "width: 80%",
    ] {
        assert!(page.contains(part), "{part}");
    }
    let object: serde_json::Value =
        serde_json::from_str(&json::render(&results, english())).unwrap();
    assert!(object["max_score"] == 85 && object["python_time_limit_ms"] == 5000);
    assert_eq!(object["solutions"][2]["subtasks"][2]["max_points"], 50);
}

#[test]
fn verify_names_each_own_solution_that_differs_from_its_line() {
    let scenario = scenario();
    let judge = scenario.judge(play);
    let mut trials = Vec::new();
    for (name, verdicts, rest) in [
        ("as-stated.cpp", "FAIL AC AC AC WA|TLE AC AC", ""),
        ("too-hopeful.cpp", "AC AC AC AC TLE AC AC", ""),
        ("slow.py", "AC AC AC AC FAIL AC AC", "slow"),
        ("broken.cpp", "FAIL FAIL FAIL FAIL FAIL FAIL FAIL", "#error mine"),
    ] {
        let file = [scenario.submit(name, &format!("// Verdicts: {verdicts}\n{rest}\n"))];
        let judgement = judge.judge(&file, &scenario.suite, scenario.selection, &()).unwrap();
        let solution = KnownSolution::read(file[0].path(), name).unwrap();
        trials.push(Trial::of(solution, judgement.into_iter().next().unwrap().unwrap()));
    }
    // The first is only too slow for this contest, and the second is misjudged.
    for (bundled, play) in nile_tests_data::solutions()
        .into_iter()
        .zip([|call: &Call| right(call).taking(1.5), pairs_only_neighbours])
    {
        trials.push(Trial::of(bundled.into(), scenario.score(play).unwrap()));
    }
    let audit = nile_suite::audit(&scenario.path("tests"), &()).unwrap();
    let verification =
        Verification::new(audit, trials, scenario.settings.contest.time_limit, Default::default());
    assert_verify_snapshot("contest-verify.txt", &verification);
    let page = html::verification(named(&verification)).unwrap();
    assert!(page.contains("AC, expected FAIL") && !page.contains("Subtask<br></small>7"));
}
