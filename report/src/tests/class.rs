//! One class in every medium.

use std::time::{Duration, SystemTime};

use nile_classroom::PassedOver;
use nile_judge::stand_in::{Call, Ending, Reply, generated, pairs_only_neighbours, right, sample};
use nile_problem::Subtask;

use super::*;
use crate::{csv, html, json, notices, passed_over, terminal};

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

fn on_the_terminal(results: &Results, words: Words) -> String {
    let mut paragraphs = vec![terminal::scoreboard(results, words)];
    paragraphs.extend(terminal::causes(results, words));
    paragraphs.extend(passed_over::note(&results.roster.passed_over, words));
    paragraphs.extend(terminal::not_judged(results, words));
    paragraphs.extend(terminal::partial(results, words));
    paragraphs.join("\n\n")
}

fn spreadsheet(results: &Results) -> String {
    String::from_utf8(csv::render(results).unwrap()).unwrap()
}

#[test]
fn a_row_for_each_file() {
    let mut results = judge(&scenario(), &CLASS, false, play);
    results.is_partial = true;
    assert_snapshot("files.txt", &on_the_terminal(&results, english()));
    assert_snapshot("files.csv", &spreadsheet(&results));
}

#[test]
fn a_row_for_each_student() {
    let scenario = scenario();
    let mut results = judge(&scenario, &CLASS, true, play);
    results.roster.passed_over.push(("class/ana/a.o".into(), PassedOver::Object));
    let mut results = by_students(results, &scenario);
    (results.round.suite, results.round.tests) = (Some("<own>".into()), Some(2));
    results.time = Some(SystemTime::UNIX_EPOCH + Duration::from_secs(1_725_354_000));
    assert_snapshot("students.txt", &on_the_terminal(&results, english()));
    assert_snapshot("students.bg.txt", &on_the_terminal(&results, bulgarian()));
    assert_snapshot("students.csv", &spreadsheet(&results));

    let page = html::scoreboard(&results, english()).unwrap();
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
fn saved_results_are_mentioned_only_if_they_spared_a_test() {
    let mut results = judge(&scenario(), &CLASS[2..3], true, play);
    results.judged[0].diagnosis.as_mut().unwrap().is_reused = true;
    assert_eq!(notices::reuse(&results, english()), None);
    results.judged[0].judgement.tests[0].is_reused = true;
    assert_eq!(
        notices::reuse(&results, english()).unwrap(),
        "reused from the saved results: 1 of 2 test results, 1 of 1 diagnosis"
    );
}

#[test]
fn json_has_every_result() {
    let mut scenario = scenario();
    scenario.selection.subtask = Some(Subtask::FULL);
    assert_snapshot(
        "files.json",
        &json::render(&judge(&scenario, &CLASS[2..], true, play), english()),
    );
}

#[test]
fn without_a_marginal_time_no_report_has_the_word() {
    let results = judge(&scenario(), &CLASS[6..], false, play);
    let page = html::scoreboard(&results, english()).unwrap();
    assert!(
        !(on_the_terminal(&results, english()) + &spreadsheet(&results) + &page)
            .contains("marginal")
    );
}

#[test]
fn files_that_are_passed_over_get_one_note_with_each_reason_once() {
    let mut files = Vec::from_iter(
        (1..=5)
            .map(|k| (format!("class/Student Number {k}/nile.h").into(), PassedOver::Attachment)),
    );
    files.push(("class/ana.pas".into(), PassedOver::UnknownLanguage));
    expect_test::expect![[r#"
        6 files and folders are passed over:
          not C++, C, Java, Python, Rust or an executable: class/ana.pas
          part of the task's attachment: class/Student Number 1/nile.h,
            class/Student Number 2/nile.h, class/Student Number 3/nile.h,
            class/Student Number 4/nile.h, class/Student Number 5/nile.h"#]]
    .assert_eq(&passed_over::note(&files, english()).unwrap());
    assert_eq!(passed_over::note(&[], english()), None);
}

#[test]
fn a_page_or_a_workbook_of_any_language_is_known_as_ours() {
    let scenario = scenario();
    let results = by_students(judge(&scenario, &CLASS, false, play), &scenario);
    for words in Words::all() {
        let page = html::sealed(html::scoreboard(&results, words).unwrap().as_bytes());
        let own = html::sealed(html::feedback(&results, words).unwrap()[0].html.as_bytes());
        assert_eq!([&page, &own].map(|page| html::is_ours(page)), [true, true]);
        assert_eq!([&page, &own].map(|page| html::is_feedback(page)), [false, true]);
        assert!(!html::is_ours(&[&own[..], b"my remark"].concat()));
        assert!(
            String::from_utf8(own)
                .unwrap()
                .contains(&format!("<html lang=\"{}\">", words.locale()))
        );
        assert!(crate::xlsx::is_ours(&crate::xlsx::render(&results, words).unwrap()));
    }
}
