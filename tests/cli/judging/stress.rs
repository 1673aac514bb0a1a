//! The search, and how small its results get.

use super::bundled;
use crate::support::{Desk, Ran};

/// What `nile stress` printed, and the input that it saved.
fn stress(solution: &str, subtask: u8) -> (Ran, String) {
    let desk = Desk::new();
    desk.write("a.cpp", bundled(solution));
    let ran = desk.run(&format!("nile stress a.cpp --subtask {subtask} --seconds 60 -o found/case.in")).exits(1);
    desk.run(&format!("validator --subtask {subtask} found")).exits(0);
    (ran, desk.read("found/case.in"))
}

#[test]
fn a_wrong_answer_shrinks_to_the_least_input_that_shows_it() {
    let (ran, input) = stress("flawed/neighbours-only", 7);
    assert_eq!(input, "3\n1 3 1\n1 2 1\n1 3 1\n1\n1\n");
    ran.prints("expected 4, found 5").prints("Likely cause: pairing only neighbours").prints("artifact 1 alone");
}

#[test]
fn shrinking_stays_in_the_subtask() {
    assert_eq!(stress("flawed/strict-skip", 2).1, "3\n1 3 1\n2 2 1\n3 3 1\n1\n2\n");
    assert_eq!(stress("flawed/strict-join", 6).1, "2\n1 2 1\n2 2 1\n1\n1\n");
}

#[test]
fn a_flaw_keeps_the_artifacts_and_the_values_that_it_needs() {
    stress("flawed/total-in-32-bits", 1).0.prints("Shrunk to N = 5, Q = 1").prints("32-bit overflow");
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
    ran.prints("RE: the program was killed by SIGABRT").prints("out_of_range").prints("The expected output is 2");
}

#[test]
fn a_right_solution_passes_and_a_broken_one_cannot_run() {
    let desk = Desk::new();
    desk.write("right.cpp", bundled("subtask/5-linear-dp")).write("broken.cpp", "nonsense");
    desk.run("nile stress right.cpp --subtask 5 --seconds 0.5 -o case.in").exits(0).prints("no failure in");
    desk.run("nile stress broken.cpp").exits(2).says("broken.cpp does not compile");
    assert!(!desk.path("case.in").exists());
}
