//! `nile stress` on real programs. The search and the shrinking are tested in the judge's crate.

use std::time::Duration;

use nile_judge::Search;
use nile_problem::Subtask;

use super::bundled;
use crate::support::TestDir;
use crate::support::shared::executable;

#[test]
fn a_wrong_answer_is_shrunk_saved_and_explained() {
    let dir = TestDir::new();
    // So much time is only a deadline.
    dir.write("a", executable("flawed/neighbours-only"))
        .run("nile stress a --seconds 600 -o found/case.in")
        .exits(1)
        .prints("a fails case")
        .prints("expected 4, found 5")
        .prints("Likely cause: pairing only neighbours. It costs subtasks 1, 4, 5 and 7.")
        .prints("artifact 1 alone");
    assert_eq!(dir.read("found/case.in"), "3\n1 3 1\n1 2 1\n1 3 1\n1\n1\n");
}

#[test]
fn a_right_solution_passes_and_a_broken_one_cannot_run() {
    let dir = TestDir::new();
    dir.write("right.cpp", bundled("subtask/5-linear-dp")).write("broken.cpp", "nonsense");
    // The first case is run however short the time is.
    let ran = dir.run("nile stress right.cpp --subtask 5 --seconds 0.001 -o case.in").exits(0);
    assert!(!ran.prints("no failure in").prints("Raise --seconds").out.contains("marginal"));
    dir.run("nile stress broken.cpp").exits(2).says("broken.cpp does not compile");
    assert!(!dir.path("case.in").exists());
}

#[test]
#[ignore = "is slow"]
fn flaws_that_need_a_large_input_show_in_the_first_hundred_cases() {
    let right = bundled("full/sort-union-find");
    let counting = |header: &str, table: &str| {
        let count = format!(
            "{table}<int, int> seen; for (int k = 0; k < 9; k++) for (int w : W) seen[w]++;"
        );
        let source =
            right.replace("long long total = 0;", &format!("long long total = 0; {count}"));
        format!("#include <{header}>\n{source}")
    };
    let search = Search { subtask: Subtask::FULL, seed: 0, time: Duration::ZERO };
    for (source, family) in [
        (bundled("subtask/5-linear-dp"), "--n 100000 --q 100000"),
        (counting("unordered_map", "unordered_map"), "bucket-multiples"),
        (counting("ext/pb_ds/assoc_container.hpp", "__gnu_pbds::gp_hash_table"), "equal-low-bits"),
    ] {
        let dir = TestDir::new();
        dir.write("a.cpp", source);
        let is_too_slow_on = |command: &str| {
            let input = dir.run(command).exits(0).out;
            dir.feed("nile run a.cpp - --no-diagnose", input).err.contains("TLE")
        };
        let mut commands = search.cases().take(100).map(|request| request.to_string());
        assert!(
            commands.any(|command| command.contains(family) && is_too_slow_on(&command)),
            "{family}"
        );
    }
}
