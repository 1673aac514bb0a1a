//! The commands that run solutions follow a suite's contest.

use serde_json::json;

use super::script;
use crate::support::TestDir;
use crate::support::shared::executable;

#[test]
fn judge_takes_the_points_and_limits_of_a_package_unless_a_flag_overrides_one() {
    let dir = TestDir::new();
    dir.own_contest("suite").run("nile export --suite suite --format bos --out bos.zip").exits(0);
    script(&dir, "wrong", "echo 0");
    let judge = "nile judge suite/solutions/dp.py wrong --suite bos.zip --json";
    for (flags, expected) in [
        ("", [1000, 5000, 256]),
        ("--time-limit 3 --memory-limit 300", [3000, 5000, 300]),
        ("--time-limit 9", [9000, 9000, 256]),
        ("--python-time-limit 4", [1000, 4000, 256]),
    ] {
        let ran = dir.run(&format!("{judge} {flags}")).exits(0);
        assert_eq!(ran.err, "");
        let results = ran.json();
        let [python, other] = [0, 1].map(|place| &results["solutions"][place]);
        assert_eq!(
            json!([other["time_limit_ms"], python["time_limit_ms"], results["memory_limit_kib"]]),
            json!([expected[0], expected[1], expected[2] << 10])
        );
        assert!(results["max_score"] == 85 && python["score"] == 85 && other["score"] == 0);
    }
    dir.run(&format!("{judge} --subtask 2"))
        .exits(2)
        .says("the contest has no subtask 2, but only 1, 3 and 5");
}

#[test]
fn judge_names_the_free_subtasks_that_it_scores() {
    let dir = TestDir::new();
    script(dir.small_suite("suite"), "wrong", "echo 0");
    let ran = dir.run("nile judge wrong --suite suite --json --html page.html").exits(0);
    assert_eq!(ran.says("subtask 5 is free").json()["free_subtasks"], json!([5]));
    assert!(dir.read("page.html").contains("Warning: subtask 5 is free"));
    assert_eq!(dir.run("nile judge wrong --suite suite --json --subtask 7").exits(0).err, "");
}

#[test]
fn run_takes_the_limits_and_knows_a_test_by_the_hosts_name_too() {
    let dir = TestDir::new();
    dir.stored("format-2-package", "bos").write("six.in", "1\n1 2 1\n6\n1 1 1 1 1 1\n");
    script(&dir, "two", "echo 2");
    for name in ["010", "nile.002", "nile.004"] {
        dir.run(&format!("nile run two --suite bos --test {name}")).exits(0);
    }
    dir.run("nile run two six.in --suite bos").exits(1).says("fits none of the contest's subtasks");
    let manifest =
        dir.read("bos/suite.json").replace("\"time_limit_ms\": 1000", "\"time_limit_ms\": 50");
    script(dir.write("bos/suite.json", manifest), "loop", "while :; do :; done");
    dir.run("nile run loop --suite bos --no-diagnose")
        .exits(1)
        .says("more than 0.05 s of CPU time");
}

#[test]
fn stress_keeps_to_the_contests_subtasks_and_limits() {
    let dir = TestDir::new();
    dir.write("first", executable("subtask/1-all-can-pair"));
    let contest = |points: &str, milliseconds: u32| {
        let contest = format!(r#"{{"points": {{{points}}}, "time_limit_ms": {milliseconds}}}"#);
        dir.write(
            "suite/suite.json",
            format!(r#"{{"format": 2, "contest": {contest}, "tests": []}}"#),
        )
    };
    let stress = "nile stress first --suite suite";
    contest(r#""1": 10"#, 2000)
        .run(&format!("{stress} --seconds 0.2"))
        .exits(0)
        .prints("subtask 1");
    dir.run(&format!("{stress} --subtask 7")).exits(2).says("has no subtask 7, but only 1");
    // Neither subtask contains the other, so both are searched.
    contest(r#""1": 10, "2": 90"#, 2000).write("right", executable("full/sort-union-find"));
    let ran = dir.run("nile stress right --suite suite --seconds 0.2").exits(0);
    ran.prints("of subtask 1 (0.1 s").prints("of subtask 2 (0.1 s");
    contest(r#""1": 10, "4": 90"#, 2000)
        .run(&format!("{stress} --seconds 600 -o found.in"))
        .exits(1);
    dir.run("validator --subtask 4 found.in").exits(0);

    script(contest(r#""1": 10"#, 50), "loop", "while :; do :; done");
    dir.run("nile stress loop --suite suite --no-diagnose").exits(1).prints("more than 0.05 s");
}

#[test]
fn a_number_in_a_package_means_the_test_that_the_host_shows() {
    let dir = TestDir::new();
    // The first line tells the tests apart. Their names have other numbers than their places.
    for place in 1..=12 {
        let rows = "1 2 1\n".repeat(place);
        dir.test(&format!("suite/{:03}-x", 13 - place + 1), &format!("{place}\n{rows}1\n1\n"));
    }
    script(&dir, "first", "read n; echo $n");
    for (format, typed, label) in [
        ("cms", "007", "007 "),
        ("cms", "7", "007 "),
        ("tps", "007", "007-"),
        ("bos", "007", "test 7 "),
        ("kattis", "7", "test 7 "),
        ("dmoj", "'test 7'", "test 7:"),
        ("sinol", "1ab", "1ab "),
    ] {
        dir.run(&format!("nile export --suite suite --format {format} --out {format}"));
        let table = dir.read(&format!("{format}/test-names.txt"));
        let row = table.lines().find(|row| row.starts_with(label)).unwrap();
        let file = row.split_whitespace().find(|cell| cell.contains('/')).unwrap();
        let ran = dir.run(&format!("nile run first --suite {format} --no-diagnose --test {typed}"));
        let input = dir.read(&format!("{format}/{file}"));
        assert_eq!(ran.says(file).out.lines().next(), input.lines().next(), "{format}");
    }
    let by_number = || dir.run("nile run first --suite cms --no-diagnose --test 007").out;
    let with_the_table = by_number();
    std::fs::remove_file(dir.path("cms/test-names.txt")).unwrap();
    assert_eq!(by_number(), with_the_table);
    assert_eq!(dir.run("nile run first --suite cms --no-diagnose --test 007-x").out, "7\n");

    dir.small_suite("numbered").test("numbered/11", "1\n1 2 1\n1\n1\n");
    dir.run("nile export --suite numbered --format bos --out other").exits(0);
    dir.run("nile run first --suite other --test 1").exits(2).says("two tests have that name");
}
