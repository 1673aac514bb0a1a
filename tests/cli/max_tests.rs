//! `nile build --max-tests`. The rules of the choice are tested in the suite's crate.

use nile_suite::Suite;

use crate::support::{Ran, TestDir};

fn names(dir: &TestDir, suite: &str) -> Vec<String> {
    let manifest = dir.manifest(suite);
    let tests = manifest["tests"].as_array().unwrap().iter();
    tests.map(|test| test["name"].as_str().unwrap().to_owned()).collect()
}

/// The number that a refusal names.
fn least(dir: &TestDir) -> usize {
    let refusal = dir.run("nile build --contest contest.toml --max-tests 0").exits(2).err;
    let (_, rest) = refusal.split_once("the least that works is ").unwrap();
    assert!(!dir.path("nile-suite").exists());
    rest.split('.').next().unwrap().parse().unwrap()
}

#[test]
#[ignore = "is slow"]
fn forty_tests_need_no_compiler_and_stop_every_bundled_solution() {
    let dir = TestDir::new();
    let ran = Ran::of(dir.command("nile build --max-tests 40 --out forty").env("PATH", ""));
    let words = ran.exits(0).out.replace('\n', " ");
    assert!(words.contains("They still stop every bundled solution"), "{words}");
    let (forty, all) =
        (dir.snapshot("forty/tests"), dir.default_suite("all").snapshot("all/tests"));
    assert!(forty.len() == 80 && forty.iter().all(|(name, checksum)| all[name] == *checksum));
    let size = |name: &String| dir.path("forty/tests").join(name).metadata().unwrap().len();
    assert!(forty.keys().map(size).sum::<u64>() <= 40_000_000);

    // A sparse table without its last level, and guesses at an easier subtask.
    for kept in
        ["406-consecutive-second", "464-decoys", "437-unit-looks-ones", "288-looks-consecutive"]
    {
        assert!(forty.contains_key(&format!("{kept}.in")), "{kept}");
    }

    dir.run("nile export --suite forty --format tps --out package").exits(0);
    assert!(dir.path("package/solutions/partially_accepted/5-linear-dp.cpp").exists());
}

#[test]
fn the_least_number_keeps_the_setters_tests_and_leaves_no_subtask_free() {
    let dir = TestDir::new();
    dir.write("contest.toml", "max-tests = 25\ntests = 'mine'\npoints = {1 = 30, 4 = 70}")
        .write("mine/a.in", "1\n7 9 3\n1\n4\n")
        .write("mine/also-a-default-test.in", "1\n1 2 1\n1\n1\n");
    let least = least(&dir);
    let build = |rest: &str| dir.run(&format!("nile build --contest contest.toml {rest}"));
    build(&format!("--max-tests {}", least - 1)).exits(2).says(&format!("works is {least}."));
    build(&format!("--max-tests {least} --out least")).exits(0).prints("may get points");
    let kept = names(&dir, "least");
    assert_eq!(kept.len(), least);
    assert!(kept[..2] == ["000-sample", "010-one-least"] && kept[least - 1].starts_with("extra-a"));
    let suite = Suite::load(&dir.path("least"), &()).unwrap();
    assert!(suite.free_subtasks().is_empty() && suite.empty_subtasks().is_empty());

    dir.run("nile verify --suite least --no-solutions")
        .exits(0)
        .prints(&format!("The suite was cut to {least} tests as you asked"))
        .prints("gaps from the cut");
    dir.run("nile export --suite least --format cms --out cms").exits(0);
    dir.run("nile verify --suite cms --no-solutions").exits(0);
    dir.write("least/tests/010-one-least.ans", "3\n")
        .run("nile verify --suite least --no-solutions")
        .exits(1);

    build("--out by-key").exits(0).prints("25 tests (1 extra)");
    let mut one_thread = dir.command("nile build --contest contest.toml --out again");
    Ran::of(one_thread.env("RAYON_NUM_THREADS", "1")).exits(0);
    assert_eq!(dir.snapshot("again"), dir.snapshot("by-key"));
    assert!(!build("--max-tests 999").exits(0).out.contains("strongest"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_test_that_only_a_setters_solution_needs_is_kept() {
    let dir = TestDir::new();
    let source = "# Verdicts: WA WA WA WA WA WA WA
def calculate_costs(W, A, B, E):
    least = min(a - b for a, b in zip(A, B))
    return [sum(B) + len(W) % 2 * least + (len(W) == 1600)] * len(E)
";
    dir.write("contest.toml", "points = {1 = 100}").write("mine/own.py", source);
    let without = least(&dir);
    dir.write("contest.toml", "solutions = 'mine'\npoints = {1 = 100}");
    dir.run(&format!("nile build --contest contest.toml --max-tests {}", without + 1)).exits(0);
    assert!(names(&dir, "nile-suite").contains(&"216-equal-whole-blocks".to_owned()));

    dir.write("mine/own.py", source.replace("1600", "1601"));
    dir.run("nile build --contest contest.toml --max-tests 9")
        .exits(0)
        .says("in subtask 1, own.py states WA and gets AC even with all tests");
}

#[cfg(target_os = "linux")]
#[test]
fn a_setters_solution_keeps_the_verdict_of_its_first_failure() {
    let dir = TestDir::new();
    let source = "# Verdicts: WA WA WA WA WA WA WA
def calculate_costs(W, A, B, E):
    assert len(W) <= 4 or len(W) == 2000
    least = min(a - b for a, b in zip(A, B))
    return [sum(B) + len(W) % 2 * least + (len(W) >= 4)] * len(E)
";
    dir.write("contest.toml", "solutions = 'mine'\npoints = {1 = 100}")
        .write("mine/own.py", source);
    let built = dir.run("nile build --contest contest.toml --max-tests 8").exits(0);
    assert!(!built.err.contains("even with all tests"), "{}", built.err);
    let results = dir.run("nile judge mine --suite nile-suite --json").exits(0).json();
    assert_eq!(results["solutions"][0]["subtasks"][0]["verdict"], "WA");
}
