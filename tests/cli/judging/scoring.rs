//! The IOI's rules, on our suite and on other people's.

use serde_json::{Value, json};

use super::{ECHO_ANSWERS, bundled, dir_with_sample};
use crate::support::shared::executable;
use crate::support::{FRAME, SAMPLE, SAMPLE_ANSWERS, TestDir, utf16};

fn column(results: &Value, list: &str, field: &str) -> Value {
    results["solutions"][0][list]
        .as_array()
        .unwrap()
        .iter()
        .map(|entry| entry[field].clone())
        .collect()
}

#[test]
fn the_built_in_suite_needs_no_set_up_and_the_failed_test_can_be_made_again() {
    let dir = TestDir::new();
    dir.write("a.cpp", bundled("flawed/searches-only-near-the-ends"));
    let ran = dir
        .run("nile judge a.cpp --subtask 1 --no-diagnose")
        .exits(0)
        .prints("a.cpp: 0 of 6 points")
        .prints("not optimal");
    let input = dir.run(ran.out.lines().last().unwrap()).exits(0).out;
    let expected = dir.feed("solver", input).out;
    ran.prints(&format!("expected {}, found", expected.lines().next().unwrap()));
    assert!(dir.names_in("tmp").is_empty());
}

#[test]
fn a_test_is_skipped_only_when_all_of_its_subtasks_have_failed() {
    let dir = TestDir::new();
    dir.small_suite("suite").write("a", executable("subtask/6-count-odd-runs"));
    let results = dir.run("nile judge a --suite suite --no-diagnose --json").exits(0).json();
    assert!(results["format"] == 1 && results["solutions"][0]["score"] == 32);
    assert_eq!(column(&results, "subtasks", "points"), json!([0, 0, 17, 0, 0, 15, 0]));
    assert_eq!(
        column(&results, "tests", "verdict"),
        json!(["WA", "WA", "WA", "AC", "SKIP", "SKIP", "AC", "SKIP"])
    );
    let results = dir.run("nile judge a --suite suite --no-diagnose --json --all").exits(0).json();
    assert_eq!(
        column(&results, "tests", "verdict"),
        json!(["WA", "WA", "WA", "AC", "WA", "WA", "AC", "WA"])
    );
    let results =
        dir.run("nile judge a --suite suite --no-diagnose --json --subtask 6").exits(0).json();
    assert_eq!(column(&results, "tests", "name"), json!(["3", "6"]));
}

#[test]
fn framed_tests_are_fed_clean_and_a_subtask_without_tests_gives_no_points() {
    let dir = TestDir::new();
    dir.write("ioi/0-01.in", utf16(&format!("{FRAME}\n{SAMPLE}")))
        .write("ioi/0-01.out", format!("{FRAME}\nOK\n{SAMPLE_ANSWERS}"));
    dir.write("a.cpp", bundled("subtask/5-linear-dp"));
    let results = dir
        .run("nile judge a.cpp --suite ioi --json")
        .exits(0)
        .says("give no points: 1 2 3 6")
        .json();
    assert_eq!(
        column(&results, "subtasks", "verdict"),
        json!(["SKIP", "SKIP", "SKIP", "AC", "AC", "SKIP", "AC"])
    );
    assert_eq!(results["solutions"][0]["score"], 49);
}

#[test]
fn a_broken_test_is_the_jurys_error_and_no_result_outlives_its_test() {
    let dir = dir_with_sample();
    let judge = "nile judge a --suite sample --subtask 7";
    dir.write("a", ECHO_ANSWERS).run(judge).exits(0).prints("18 of 18");
    dir.test("sample/0", &SAMPLE.replace("\n9\n", "\n1\n")).run(judge).exits(0).prints("0 of 18");
    assert_eq!(
        dir.write("sample/0.ans", SAMPLE_ANSWERS)
            .run(judge)
            .exits(2)
            .says("0.ans: the answer to query 1")
            .out,
        ""
    );
    dir.write("sample/0.in", "5\n")
        .run(judge)
        .exits(2)
        .says("0.in: line 2, column 1: too few rows");
}

#[test]
fn a_test_that_changes_during_the_run_is_no_verdict() {
    let dir = dir_with_sample();
    dir.write(
        "a",
        format!(
            "#!/bin/sh\nprintf '1\\n1 2 1\\n1\\n1\\n' > {:?}\necho 2\n",
            dir.path("sample/0.in")
        ),
    );
    dir.run("nile judge a --suite sample --no-sandbox")
        .exits(2)
        .says("0.in: changed after the suite was loaded");
}

#[test]
fn exported_packages_read_back_with_the_same_scores() {
    let dir = TestDir::new();
    dir.small_suite("suite").write("a.cpp", bundled("flawed/any-artifact-may-stay"));
    dir.run("nile start").exits(0);
    dir.run("g++ a.cpp grader.cpp -o a").exits(0);
    let points = |suite: &str| {
        column(
            &dir.run(&format!("nile judge a --suite {suite} --no-diagnose --json")).exits(0).json(),
            "subtasks",
            "points",
        )
    };
    let original = points("suite");
    assert!(original[0] == 6 && original[6] == 0);
    for out in ["tps", "cms", "kattis", "dmoj", "bos", "sinol", "sinol.zip"] {
        let format = out.trim_end_matches(".zip");
        dir.run(&format!("nile export --format {format} --suite suite --out {out}")).exits(0);
        assert_eq!(points(out), original, "{out}");
    }
}
