//! The causes in Java, which has no sanitizer.

use super::{assert_cause, diagnose, dir_with_suite};

#[test]
#[ignore = "needs a JDK"]
fn a_crash_and_an_endless_recursion_get_their_lines() {
    let right = nile_tests_data::full_solution_in(nile_problem::Language::Java).unwrap().source;
    let start = "int n = W.length;";
    let line = right.lines().position(|line| line.contains(start)).unwrap() as u64 + 1;
    let with = |statement: &str| right.replace(start, &format!("{start} {statement}"));
    let files = [
        ("crash,index.java", with("W[n] = 0;")),
        ("crash,recursion.java", with("if (n > 0) return calculate_costs(W, A, B, E);")),
        ("overflow.java", right.replace("long total", "int total")),
    ];
    let results = diagnose(&dir_with_suite(), "--memory-limit 64 --subtask 4", &files);
    assert_cause(&results, "crash,index", Some(line), "is outside a container whose size is");
    assert_cause(&results, "crash,recursion", Some(line), "calls itself without end");
}
