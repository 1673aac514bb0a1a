//! `nile harden` on real programs. The search and the choice are tested in the judge's crate.

use super::by_name;
use crate::support::TestDir;
use crate::support::shared::executable;

/// It fits every subtask.
const LEAST: &str = "1\n1 2 1\n1\n1\n";

#[test]
fn the_saved_tests_take_just_the_points_that_it_names() {
    let dir = TestDir::new();
    dir.test("suite/least", LEAST).write("suite/hard/hard-1.in", "1\n1 9 1\n1\n1\n");
    dir.write("class/ana", executable("flawed/neighbours-only"))
        .write("class/boris", executable("flawed/needs-two-artifacts"))
        .write("class/broken.cpp", "nonsense");
    // Subtasks 3 and 6 cannot be broken, and the search ends only when all are.
    let contest = r#"{"points": {"1": 6, "2": 13, "4": 11}, "time_limit_ms": 2000}"#;
    dir.write("suite/suite.json", format!(r#"{{"format": 2, "contest": {contest}, "tests": []}}"#));
    dir.run("nile harden class --suite suite --out suite/hard").exits(2).says("a built suite");

    dir.write("suite/more/hard/hard-1.in", "1\n1 8 1\n1\n1\n");
    dir.run("nile harden class --suite suite --seconds 600 --out suite/more/hard")
        .exits(1)
        .prints("take points from 1 of 2 solutions")
        .prints("class/ana: from 30 to 0 points\n  loses subtasks 1 and 4: WA on hard-")
        .prints("The new tests are now a part of suite.")
        .says("broken.cpp does not compile");
    assert_eq!(dir.read("suite/more/hard/hard-1.in"), "1\n1 8 1\n1\n1\n");
    assert_eq!(dir.names_in("suite/more/hard").len(), 5);
    dir.run("validator suite/more/hard").exits(0);
    let results =
        dir.run("nile judge class/ana --suite suite --json --no-diagnose").exits(0).json();
    assert_eq!(by_name(&results)["ana"]["score"], 0);
}

#[test]
fn without_a_test_to_save_it_leaves_nothing_behind() {
    let dir = TestDir::new();
    dir.test("suite/least", LEAST).write("right", executable("full/sort-union-find"));
    dir.write("broken.cpp", "nonsense").write("notes.txt", "mine");
    let harden = |rest: &str| dir.run(&format!("nile harden --suite suite --seconds 0.2 {rest}"));
    harden("right --out new/hard").exits(0).prints("No test was saved").prints("Raise --seconds");
    harden("right missing.cpp --out new/hard").exits(2).says("missing.cpp");
    harden("broken.cpp --out new/hard").exits(2).says("no solution could be run");
    harden("right --out notes.txt").exits(2).says("notes.txt: is a file");
    assert!(!dir.path("new").exists() && dir.names_in("tmp").is_empty());
}

#[test]
fn the_command_that_it_advises_keeps_the_whole_contest() {
    let dir = TestDir::new();
    let only_for_few = "#include <cstdio>
int main() {
    long long n, q, w, a, b, total = 0, least = 1e9;
    scanf(\"%lld\", &n);
    for (int i = 0; i < n && scanf(\"%lld %lld %lld\", &w, &a, &b); i++) {
        total += b;
        if (a - b < least) least = a - b;
    }
    for (scanf(\"%lld\", &q); q--;) printf(\"%lld\\n\", total + n % 2 * least + (8 < n && n < 1000));
}";
    dir.write("my contest.toml", "tests = 'mine'\npoints = {1 = 100}")
        .write("ana.cpp", only_for_few);
    dir.write("mine/a.in", "1\n1 71 1\n1\n1\n").write("more/b.in", "1\n1 72 1\n1\n1\n");
    let build = "nile build --contest 'my contest.toml' --extra more";
    dir.run(&format!("{build} --seed 7 --max-tests 4 --out round")).exits(0);
    for (out, added, rest) in [("hard", " --extra hard", "1"), ("mine/hard", "", "2")] {
        let ran = dir.run(&format!(
            "nile harden ana.cpp --suite round --seconds 600 --out {out} --seed {rest}"
        ));
        let advised = format!("  {build}{added} --seed 7 --max-tests 4 --out round\n");
        ran.exits(1).prints(&advised);
    }
    dir.run(&format!("{build} --extra hard --seed 7 --max-tests 5 --out round")).exits(0);
    let results = dir.run("nile judge ana.cpp --suite round --json --no-diagnose").exits(0).json();
    assert_eq!([&results["solutions"][0]["score"], &results["max_score"]], [0, 100]);
}
