//! The scoreboard in each medium, with names and output that try to be more than text.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;

use super::{ECHO_ANSWERS, dir_with_sample};
use crate::support::{Ran, TestDir};

fn hostile_class() -> TestDir {
    let dir = dir_with_sample();
    dir.write("=cmd(),1", ECHO_ANSWERS).write("class/notes.txt", "not a solution");
    dir.write(
        "class/<img src=x>\x1b[2J\u{9b}",
        "#!/bin/sh\nprintf '<script>\\033[2J' >&2\nexit 1\n",
    );
    dir.write("class/no-interpreter", "#!/no/such/interpreter\n");
    std::fs::write(dir.path("class").join(OsStr::from_bytes(b"not-utf8-\xFF")), ECHO_ANSWERS)
        .unwrap();
    dir
}

const JUDGE: &str = "nile judge '=cmd(),1' class --suite sample --subtask 7";

#[test]
fn one_bad_file_stops_nothing_and_names_stay_text() {
    let dir = hostile_class();
    let ran = dir.run(&format!("{JUDGE} --csv out/scores.csv --html out/page.html")).exits(2);
    let ran = ran.says("notes.txt is passed over").says("class/no-interpreter was not judged");
    let ranks: Vec<&str> =
        ran.out.lines().map(|line| line.split_whitespace().next().unwrap()).collect();
    assert_eq!(ranks, ["rank", "1", "1", "3"]);
    ran.prints(r"<img src=x>\u{1b}[2J\u{9b}");

    let mut scores = csv::Reader::from_path(dir.path("out/scores.csv")).unwrap();
    let rows: Vec<csv::StringRecord> = scores.records().map(Result::unwrap).collect();
    assert_eq!((&rows[0][0], &rows[0][1], &rows[2][4], &rows[3][1]), ("'=cmd(),1", "18", "RE", ""));

    let page = dir.read("out/page.html");
    assert!(page.contains("&#60;script&#62;") && page.contains("&#60;img src=x&#62;"));
    assert!(
        !["<script", "<img", "\x1b", "http:", "https:"].iter().any(|markup| page.contains(markup))
    );
}

#[test]
fn json_keeps_names_exact_without_raw_control_characters() {
    let ran = hostile_class().run(&format!("{JUDGE} --json")).exits(2);
    assert!(!ran.out.contains(['\x1b', '\u{9b}']));
    assert_eq!(ran.json()["solutions"][1]["path"], "class/<img src=x>\x1b[2J\u{9b}");
}

#[test]
fn the_path_and_the_command_for_a_failed_test_are_safe_to_paste() {
    for name in ["it's $(touch ran) `touch ran`", "new\nline'; touch ran; '"] {
        let dir = TestDir::new();
        let input = dir.run("gen --subtask 4 --n 50").out;
        dir.test(&format!("suite/{name}"), &input).write("a", "#!/bin/sh\n");
        let report = dir.run("nile judge a --suite suite --no-diagnose").exits(0).out;
        let results = dir.run("nile judge a --suite suite --no-diagnose --json").json();
        let command = results["solutions"][0]["smallest_failure"]["command"].as_str().unwrap();
        let path = report.lines().last().unwrap();
        for pasted in [format!("cat {path}"), command.replacen("validator", "\"$0\"", 1)] {
            let validator = env!("CARGO_BIN_EXE_validator");
            let ran = Ran::of(dir.command("bash -c").args([&pasted, validator]));
            assert!(ran.exits(0).out == input && !dir.path("ran").exists());
        }
    }
}

#[test]
fn a_report_never_replaces_a_solution() {
    let dir = dir_with_sample();
    dir.write("a.cpp", "mine")
        .write("b.cpp", "mine")
        .run("nile judge --csv a.cpp b.cpp")
        .exits(2)
        .says("a.cpp: looks like a solution");
    assert_eq!(dir.read("a.cpp"), "mine");
}
