use std::fs;

use crate::support::{SAMPLE, TestDir};

/// Ten uniform tests for each subtask.
fn uniform_suite(dir: &TestDir, sizes: &str) {
    for (subtask, index) in (1..=7).flat_map(|subtask| (0..10).map(move |index| (subtask, index))) {
        let command =
            format!("gen --subtask {subtask} --family uniform --seed {subtask}{index} {sizes}");
        dir.test(&format!("uniform/{subtask}-{index}"), &dir.run(&command).exits(0).out);
    }
}

#[test]
#[ignore = "is slow"]
fn the_built_in_suite_has_no_gap() {
    let dir = TestDir::new();
    for seed in ["", "--seed 1", "--seed 77", "--seed 18446744073709551615"] {
        dir.run(&format!("nile verify --no-solutions {seed} --html page.html"))
            .exits(0)
            .prints("0 faulty tests, 0 coverage gaps");
        assert!(dir.read("page.html").matches("<svg").count() > 100);
        assert!(dir.names_in("tmp").is_empty());
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "is slow"]
fn it_runs_the_bundled_solutions_and_names_those_that_are_misjudged() {
    let dir = TestDir::new();
    // The IOI's contest, with the three solutions of the stored suite. No test has N = 1.
    let stored = dir.own_contest("own").manifest("own");
    let manifest = serde_json::json!({"format": 1, "solutions": stored["solutions"], "tests": []});
    dir.small_suite("suite").write("suite/suite.json", manifest.to_string());
    for name in dir.names_in("own/solutions") {
        let source = dir.read(&format!("own/solutions/{name}"));
        let source =
            source.replace("AC TLE TLE", "AC AC AC").replace("FAIL TLE FAIL", "FAIL AC FAIL");
        dir.write(&format!("suite/solutions/{name}"), source);
    }
    let report = dir.run("nile verify --suite suite --all --html page.html --extra-flags=-O0");
    let report = report
        .exits(1)
        .prints("subtask/5-linear-dp scores 100 and deserves 67:\n    in subtasks 6 and 7 it passes, but should be too slow")
        .prints("flawed/needs-two-artifacts scores 100 and deserves 0:\n    in subtasks 1, 2, 3, 4, 5, 6 and 7 it passes, but should crash")
        .prints("solutions/never-one.cpp differs from its Verdicts line:\n    in subtask 1 it states WA and gets AC")
.prints(" of 60 solutions misjudged");
    assert!(report.out.starts_with("Gaps that cost points") && report.out.contains("nile harden"));
    assert!(!report.out.contains("dp.py differs") && !report.out.contains("greedy.cpp differs"));
    assert!(!report.out.contains("sort-union-find scores"));
    assert!(dir.read("page.html").contains("AC, expected WA"));
}

/// Each gap in a report as `size: subtasks kind description`, with single spaces.
fn gaps_in(report: &str) -> Vec<String> {
    let tables = report
        .split("\n\n")
        .filter_map(|paragraph| paragraph.strip_prefix("Gaps: ")?.split_once('\n'));
    let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    tables
        .flat_map(|(size, table)| table.lines().map(move |line| format!("{size}: {}", words(line))))
        .collect()
}

#[test]
#[ignore = "is slow"]
fn a_corner_case_in_one_size_class_does_not_stand_for_another() {
    let dir = TestDir::new();
    dir.default_suite("suite");
    fs::remove_file(dir.path("suite/suite.json")).unwrap();
    let removed = [
        "218-equal-at-1279",
        "284-",
        "286-",
        "413-",
        "438-",
        "464-",
        "509-",
        "522-",
        "526-",
        "540-",
        "562-",
        "6",
    ];
    for name in dir
        .names_in("suite/tests")
        .iter()
        .filter(|name| removed.iter().any(|start| name.starts_with(start)))
    {
        fs::remove_file(dir.path("suite/tests").join(name)).unwrap();
    }
    let report =
        dir.run("nile verify --suite suite --no-solutions --all --html page.html").exits(1).out;
    let gaps = gaps_in(&report);
    for gap in [
        "any size: 4 5 7 runs a short run brings its skippable artifact to a long one on its left",
        "any size: 6 7 time punishes a scan for each query while N * Q is at most 2 * 10^9",
        "N near 2000, few queries: 1 blocks the first and the last of a block of 320 are left out",
        "N near 2000, few queries: 4 5 7 totals an extreme sum of A - B over those left out",
        "N near 2000, most queries: 6 7 sizes N = 2000 with Q = 100000",
        "largest N, few queries: 2 values A - B rises along a third of all artifacts, in one run",
        "largest N, few queries: 3 6 near misses W = i + 1 but for a few inner rows",
        // Subtask 2's tests have it, but a solution may hand those to other code.
        "largest N, few queries: 5 7 runs an inner artifact is left out, though a quarter of all are cheaper",
        "largest N, most queries: 6 near misses W = i + 1",
        "largest N, most queries: 7 thresholds D at a huge gap across an artifact",
        "largest N, most queries: 7 blocks every place in a block is left out, for each size up to 512",
    ] {
        assert!(gaps.iter().any(|line| line == gap), "{gap} is not in:\n{report}");
    }
    assert!(
        !report.contains("Gaps: tiny")
            && dir.read("page.html").contains("N near 2000, most queries")
    );
}

#[test]
#[ignore = "is slow"]
fn a_suite_of_the_core_tests_has_gaps_but_exports_whole() {
    let dir = TestDir::new();
    dir.default_suite("suite");
    fs::remove_file(dir.path("suite/suite.json")).unwrap();
    let is_core = |file: &str| {
        nile_tests_data::CORE_TESTS.lines().any(|name| file.split('.').next() == Some(name))
    };
    for file in dir.names_in("suite/tests").iter().filter(|file| !is_core(file)) {
        fs::remove_file(dir.path("suite/tests").join(file)).unwrap();
    }
    let gaps = gaps_in(
        &dir.run("nile verify --suite suite --no-solutions --all")
            .exits(1)
            .prints("120 tests, all valid")
            .out,
    );
    for gap in [
        "N near 2000, most queries: 6 7 sizes N = 2000 with Q = 100000",
        "largest N, few queries: 2 5 7 runs an inner artifact is left out, though a quarter of all are cheaper",
        "largest N, most queries: 7 runs the only run leaves out an odd offset",
        "largest N, most queries: 7 near misses W = i + 1, with varied costs",
    ] {
        assert!(gaps.iter().any(|line| line == gap), "{gap} is not in {gaps:#?}");
    }
    dir.run("nile export --suite suite --format tps --out package").exits(0);
    assert!(dir.path("package/solutions/partially_accepted/5-linear-dp.cpp").exists());
}

#[test]
fn uniform_tests_fail_with_their_gaps_named() {
    let dir = TestDir::new();
    uniform_suite(&dir, "--n 2000 --q 5");
    let report = dir
        .run("nile verify --suite uniform --no-solutions --all")
        .exits(1)
        .prints("70 tests, all valid and distinct")
        .out;
    let gaps = gaps_in(&report);
    for gap in [
        "any size: 1 2 3 4 5 6 7 sizes N = 1 with Q = 1",
        "any size: 1 2 3 4 5 6 7 values the greatest D",
        "N near 2000, few queries: 2 3 4 5 6 7 thresholds D at a small gap between neighbours",
        "N near 2000, few queries: 4 5 7 runs every order of joins and skips in a run of 5",
        "any size: 6 7 time punishes caching by threshold",
    ] {
        assert!(gaps.iter().any(|line| line == gap), "{gap} is not in:\n{report}");
    }
}

#[test]
fn each_advised_command_runs_and_together_they_close_gaps() {
    let dir = TestDir::new();
    let verify = || dir.test("0", SAMPLE).run("nile verify --suite . --no-solutions").exits(1).out;
    let report = verify();
    assert!(report.starts_with("The widest gaps") && report.lines().count() < 50, "{report}");
    let commands: Vec<&str> = report.lines().filter(|line| line.starts_with("  gen ")).collect();
    assert_eq!(commands.len(), 5);
    for command in commands {
        dir.run(command).exits(0);
    }
    let gaps = |report: &str| -> usize {
        report
            .split_once("The coverage has ")
            .unwrap()
            .1
            .split(' ')
            .next()
            .unwrap()
            .parse()
            .unwrap()
    };
    // A gap counts until every subtask has it closed, so the count falls by less than the steps say.
    assert!(gaps(&verify()) < gaps(&report), "{report}");
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "is slow"]
fn uniform_tests_misjudge_the_flawed_solutions() {
    let dir = TestDir::new();
    uniform_suite(&dir, "");
    for name in ["neighbours-only", "needs-two-artifacts"] {
        dir.write(name, crate::support::shared::executable(&format!("flawed/{name}")));
    }
    let judge = "nile judge neighbours-only needs-two-artifacts --suite uniform --json";
    let results = dir.run(judge).exits(0).json();
    // They deserve 32 and 0, and neither should pass subtask 1.
    for (solution, score) in results["solutions"].as_array().unwrap().iter().zip([82, 67]) {
        assert!(solution["score"] == score && solution["subtasks"][0]["verdict"] == "AC");
    }
}

#[test]
fn a_suite_in_format_1_opens_whole() {
    let dir = TestDir::new();
    dir.stored_suite("suite");
    dir.run("nile verify --suite suite --no-solutions")
        .prints("4 tests, all valid, distinct and true to their checksums");
    dir.write(
        "suite/suite.json",
        dir.read("suite/suite.json").replace("\"format\": 1", "\"format\": 4"),
    );
    dir.run("nile verify --suite suite --no-solutions")
        .exits(2)
        .says("has format 4, but this release reads formats 1 to 3");
}

#[test]
fn every_faulty_test_is_reported() {
    let dir = TestDir::new();
    dir.stored_suite("suite");
    fs::remove_file(dir.path("suite/tests/130-five.in")).unwrap();
    dir.test("suite/tests/010-one-least", "1\n2 2 1\n1\n1\n").test("suite/tests/copy", SAMPLE);
    dir.write("suite/tests/000-sample.ans", "16\r\n11\r\n23\r\n")
        .write("suite/tests/lonely.in", SAMPLE);
    dir.write("suite/tests/wrong.in", SAMPLE)
        .write("suite/tests/wrong.ans", "16 11 24")
        .write("suite/tests/bad.in", "0\n");
    dir.run("nile verify --suite suite --no-solutions")
        .exits(1)
        .prints("130-five.in: is listed in suite.json, but missing")
        .prints("010-one-least.in: does not match its checksum")
        .prints("000-sample.ans: does not match its checksum")
        .prints("copy.in: holds the same input as 000-sample")
        .prints("copy.in: is not listed in suite.json")
        .prints("no answer file was found for 1 input, so the solver's answers are used: lonely")
        .prints("wrong.ans: the answer to query 2 (D = 1) is 24, but the least cost is 23")
        .prints("bad.in: line 1, column 1: N = 0");
}
