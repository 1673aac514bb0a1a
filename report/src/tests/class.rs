//! One class in every medium.

use std::time::{Duration, SystemTime};

use nile_judge::stand_in::{Call, Ending, Reply, generated, pairs_only_neighbours, right, sample};
use nile_problem::Subtask;
use nile_problem::escape::Printable;

use super::*;
use crate::{csv, html, json, terminal};

const CRASHES: &str = "int n = W.size();\nW[n] = 0;  // <b>\n";
const CLASS: [(&str, &str); 7] = [
    ("class/ana/a.cpp", CRASHES),
    ("class/ana/b.cpp", "neighbours"),
    ("class/boris.cpp", CRASHES),
    ("class/dora.cpp", "\n#error mine\n"),
    ("class/emil.cpp", "slow"),
    ("class/filip.cpp", "starved"),
    ("class/Мария.cpp", "right"),
];

fn play(call: &Call) -> Reply {
    let crash = Reply::ending(Ending::Exited(1));
    match &*call.source {
        "right" => right(call),
        "slow" => right(call).taking(1.6),
        "neighbours" => pairs_only_neighbours(call),
        "starved" => Reply::ending(Ending::Starved),
        _ if call.is_checked => crash.saying("stopped by: address\n    at nile_submission.cpp:2\n"),
        _ => crash,
    }
}

fn scenario() -> Scenario {
    Scenario::with_tests(&[sample(), generated(Subtask::ALL[2], 4, 2)])
}

fn on_the_terminal(results: &Results) -> String {
    let mut paragraphs = vec![terminal::scoreboard(results)];
    paragraphs.extend(terminal::causes(results));
    paragraphs.extend(terminal::passed_over(results).chain(terminal::not_judged(results)));
    paragraphs.extend(terminal::partial(results));
    paragraphs.join("\n\n")
}

fn spreadsheet(results: &Results) -> String {
    String::from_utf8(csv::render(results).unwrap()).unwrap()
}

#[test]
fn a_row_for_each_file() {
    let mut results = judge(&scenario(), &CLASS, false, play);
    results.is_partial = true;
    assert_snapshot("files.txt", &on_the_terminal(&results));
    assert_snapshot("files.csv", &spreadsheet(&results));
}

#[test]
fn a_row_for_each_student() {
    let scenario = scenario();
    let mut results = judge(&scenario, &CLASS, true, play);
    results.passed_over.push(("class/ana/a.o".into(), "an object file or a library"));
    group_by_students(&mut results, &scenario);
    results.suite_name = Some(Printable::new("the suite <own> (2 tests)"));
    results.time = Some(SystemTime::UNIX_EPOCH + Duration::from_secs(1_725_354_000));
    assert_snapshot("students.txt", &on_the_terminal(&results));
    assert_snapshot("students.csv", &spreadsheet(&results));

    let page = html::scoreboard(&results).unwrap();
    assert_snapshot("students.html", &page);
    for once in ["ran out of memory", "A marginal time is"] {
        assert_eq!(page.matches(once).count(), 1, "{once}");
    }
    for link in page.split("href=\"#").skip(1) {
        let target = link.split('"').next().unwrap();
        assert!(page.contains(&format!("id=\"{target}\"")), "{target}");
    }
}

#[test]
fn json_has_every_result() {
    let mut scenario = scenario();
    scenario.selection.subtask = Some(Subtask::FULL);
    assert_snapshot("files.json", &json::render(&judge(&scenario, &CLASS[2..], true, play)));
}

#[test]
fn without_a_marginal_time_no_report_has_the_word() {
    let results = judge(&scenario(), &CLASS[6..], false, play);
    let page = html::scoreboard(&results).unwrap();
    assert!(!(on_the_terminal(&results) + &spreadsheet(&results) + &page).contains("marginal"));
}
