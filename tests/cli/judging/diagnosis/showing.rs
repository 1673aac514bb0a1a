//! When there is a diagnosis, and how it reads.

use super::*;

#[test]
fn it_is_on_for_one_file_and_off_for_a_class_and_never_changes_the_score() {
    let dir = dir_with_suite();
    dir.write("class/a.cpp", crate::judging::bundled("subtask/6-count-odd-runs"));
    for (arguments, is_on) in [
        ("class/a.cpp", true),
        ("class/a.cpp --no-diagnose", false),
        ("class", false),
        ("class --no-diagnose --diagnose", true),
    ] {
        let ran =
            dir.run(&format!("nile judge {arguments} --suite suite --html page.html")).exits(0);
        let (score, cause) =
            (ran.out.find(" 32 ").unwrap(), ran.out.find("Likely cause: assuming unit costs."));
        assert_eq!(cause.map(|cause| score < cause), is_on.then_some(true), "{}", ran.out);
        assert_eq!(dir.read("page.html").contains("assuming unit costs"), is_on);
    }
    assert_eq!(dir.names_in("tmp"), [""; 0]);
}

#[test]
fn a_failure_without_a_cause_gets_the_least_input_with_its_standard_error() {
    let dir = TestDir::new();
    dir.write(
        "a.cpp",
        edited(&[("i > 2 &&", "i > 3 &&"), ("// START", r#"fprintf(stderr, "n is %d\n", n);"#)]),
    );
    let ran = dir.run("nile judge a.cpp --subtask 4").exits(0);
    let shown = "No cause was found for WA in subtask 4.\n\nIt fails this input:\n\n  3\n  1 3 1\n  1 2 1\n  1 3 1\n  1\n  1\n\nWA: ";
    assert!(ran.prints(shown).out.ends_with("From its standard error:\nn is 3\n"));
}

#[test]
fn a_small_test_is_printed_as_it_is_and_skipped_tests_are_not_failed_ones() {
    let dir = TestDir::new();
    dir.write("a", "#!/bin/sh\necho 1\n");
    let ran = dir.run("nile judge a --subtask 4 --no-diagnose").exits(0);
    let ran = ran
        .prints("passed  skipped")
        .prints("0/11     0/1       97")
        .prints("(N = 5, Q = 3):\n\n  5\n  15 5 1\n");
    assert!(!ran.out.contains("printf"));
}
