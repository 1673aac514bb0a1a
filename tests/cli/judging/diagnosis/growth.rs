//! Solutions that break a limit. No assertion here depends on the machine's speed.

use super::*;
use crate::judging::bundled;

/// On a busy machine a right formula can miss its trial, and then only times are given. So `judge` is
/// repeated until it gives a formula, and that one counts.
fn with_a_formula<T>(judge: impl Fn() -> T, text: impl Fn(&T) -> String) -> T {
    let mut results = std::iter::repeat_with(judge).take(4);
    results
        .find(|result| text(result).contains("Its time grows like"))
        .expect("no run has a formula")
}

#[test]
#[ignore = "is slow"]
fn time_and_memory_are_measured_against_n_and_q() {
    let dir = TestDir::new();
    dir.test("suite/large", &dir.run("gen --subtask 7 --family small-gaps").out);
    let files = [
        ("growth,time.cpp", edited(&[])),
        ("growth,memory.cpp", bundled("flawed/table-of-all-queries")),
    ];
    let results = with_a_formula(
        || diagnose(&dir, "--time-limit 1 --memory-limit 200", &files),
        Value::to_string,
    );
    assert_cause(&results, "growth,time", None, "With N = 100000 and Q = 100000 that makes about");
    assert_cause(&results, "growth,time", None, "and the limit is 1 s.");
    assert_cause(&results, "growth,memory", None, "Its memory grows like N × Q.");
    assert_cause(&results, "growth,memory", None, " GiB, and the limit is 200 MiB.");
}

#[test]
#[ignore = "is slow"]
fn the_power_of_n_and_of_q_is_found() {
    for (solution, subtask, formula) in [
        ("subtask/5-linear-dp", 6, "like N × Q."),
        ("subtask/4-quadratic-dp", 5, "like N^2 × Q."),
        ("flawed/merges-right-into-left", 5, "like N^2."),
    ] {
        let dir = TestDir::new();
        dir.default_suite("suite").write("a.cpp", bundled(solution));
        let line = format!("nile judge a.cpp --suite suite --subtask {subtask} --jobs 1");
        with_a_formula(|| dir.run(&line), |ran| ran.out.clone()).prints(formula);
    }
}

#[test]
#[ignore = "is slow"]
fn a_loop_that_never_ends_has_a_line() {
    let endless = starting_with("for (volatile int i = 0; n > 3; i = i ^ 1) {}");
    let results =
        diagnose(&dir_with_suite(), "--time-limit 0.5 --subtask 4", &[("growth.cpp", endless)]);
    assert_cause(&results, "growth", Some(START_LINE), "with N = 4 and Q = 3 it does not finish");
}
