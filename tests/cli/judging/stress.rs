//! The search, and how small its results get.

use super::bundled;
use crate::support::{Ran, TestDir};

/// What `nile stress` printed, and the input that it saved.
fn stress(solution: &str, subtask: u8) -> (Ran, String) {
    let dir = TestDir::new();
    dir.write("a.cpp", bundled(solution));
    let ran = dir
        .run(&format!("nile stress a.cpp --subtask {subtask} --seconds 60 -o found/case.in"))
        .exits(1);
    dir.run(&format!("validator --subtask {subtask} found")).exits(0);
    (ran, dir.read("found/case.in"))
}

#[test]
fn a_wrong_answer_shrinks_to_the_least_input_that_shows_it() {
    let (ran, input) = stress("flawed/neighbours-only", 7);
    assert_eq!(input, "3\n1 3 1\n1 2 1\n1 3 1\n1\n1\n");
    ran.prints("expected 4, found 5")
        .prints("Likely cause: pairing only neighbours")
        .prints("artifact 1 alone");
}

#[test]
fn shrinking_stays_in_the_subtask() {
    assert_eq!(stress("flawed/strict-skip", 2).1, "3\n1 3 1\n2 2 1\n3 3 1\n1\n2\n");
    assert_eq!(stress("flawed/strict-join", 6).1, "2\n1 2 1\n2 2 1\n1\n1\n");
}

#[test]
#[ignore = "keeps the cores busy for long; .ci/run runs it"]
fn a_flaw_keeps_the_artifacts_and_the_values_that_it_needs() {
    stress("flawed/total-in-32-bits", 1)
        .0
        .prints("Shrunk to N = 5, Q = 1")
        .prints("32-bit overflow");
    assert_eq!(stress("flawed/last-run-never-closed", 3).1, "1\n1000000000 2 1\n1\n1000000000\n");
}

#[test]
fn a_cause_that_fits_the_shrunk_input_by_chance_is_not_named() {
    let (ran, _) = stress("flawed/second-last-never-skipped", 7);
    assert!(!ran.prints("Shrunk to N = 3, Q = 1").out.contains("Likely"));
}

#[test]
fn a_crash_is_a_failure_too() {
    let (ran, input) = stress("flawed/needs-two-artifacts", 7);
    assert_eq!(input, "1\n1 2 1\n1\n1\n");
    ran.prints("RE: the program was killed by SIGABRT")
        .prints("out_of_range")
        .prints("The expected output is 2");
}

#[test]
fn a_right_solution_passes_and_a_broken_one_cannot_run() {
    let dir = TestDir::new();
    dir.write("right.cpp", bundled("subtask/5-linear-dp")).write("broken.cpp", "nonsense");
    dir.run("nile stress right.cpp --subtask 5 --seconds 0.5 -o case.in")
        .exits(0)
        .prints("no failure in");
    dir.run("nile stress broken.cpp").exits(2).says("broken.cpp does not compile");
    assert!(!dir.path("case.in").exists());
}

#[test]
fn a_search_that_finds_nothing_says_what_it_had_no_time_for() {
    let dir = TestDir::new();
    dir.write("right.cpp", bundled("full/sort-union-find"));
    dir.run("nile stress right.cpp --seconds 0.001 --jobs 1")
        .exits(0)
        .prints("N near 2000, most queries      0   0 of 32")
        .prints("The time ran out before every size class was tried. Raise --seconds");
    let ran = dir.run("nile stress right.cpp --subtask 1 --seconds 3").exits(0);
    assert!(!ran.prints("Every family was tried in every size class.").out.contains("largest N"));
}

#[test]
#[ignore = "keeps the cores busy for long; .ci/run runs it"]
fn the_failure_does_not_depend_on_the_number_of_jobs() {
    let dir = TestDir::new();
    dir.write("a.cpp", bundled("flawed/join-drops-right-skips"));
    let first_line = |jobs: u8| {
        let ran =
            dir.run(&format!("nile stress a.cpp --subtask 4 --seconds 60 --jobs {jobs}")).exits(1);
        ran.prints("a.cpp fails case").out.lines().next().unwrap().to_owned()
    };
    assert_eq!(first_line(1), first_line(5));
}

#[test]
#[ignore = "takes minutes; .ci/run runs it"]
fn flaws_that_need_a_large_input_are_found_in_the_default_time() {
    let right = bundled("full/sort-union-find");
    let counting = |header: &str, table: &str| {
        let count = format!(
            "{table}<int, int> seen; for (int k = 0; k < 9; k++) for (int w : W) seen[w]++;"
        );
        format!(
            "#include <{header}>\n{}",
            right.replace("long long total = 0;", &format!("long long total = 0; {count}"))
        )
    };
    for (source, family) in [
        (bundled("subtask/5-linear-dp"), "--n 100000 --q 100000"),
        (counting("unordered_map", "unordered_map"), "bucket-multiples"),
        (counting("ext/pb_ds/assoc_container.hpp", "__gnu_pbds::gp_hash_table"), "equal-low-bits"),
    ] {
        let dir = TestDir::new();
        dir.write("a.cpp", source).run("nile stress a.cpp").exits(1).prints(family).prints("TLE");
    }
}
