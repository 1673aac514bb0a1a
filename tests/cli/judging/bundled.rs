//! The bundled solutions against the `// Verdicts:` and `// Causes:` lines in their files.

use std::collections::BTreeSet;

use nile_problem::Subtask;
use nile_tests_data::BundledSolution;
use serde_json::Value;

use super::by_name;
use super::diagnosis::ids;
use crate::support::{LONG_DEADLINE, Ran, TestDir, start};

/// Their flaws need hundreds of artifacts or more, so their smallest inputs are not short.
const NEED_A_LARGE_INPUT: [&str; 2] = ["block-loses-its-last", "searches-only-near-the-ends"];

#[test]
fn every_flawed_solution_has_a_label() {
    for solution in nile_tests_data::solutions() {
        assert_eq!(
            solution.source.contains("\n// Causes: "),
            solution.score() < 100,
            "{}",
            solution.name
        );
    }
}

/// Judges them on `suite`, demands their verdicts, and gives each one's part of the JSON.
fn judge_all(
    dir: &TestDir,
    solutions: Vec<BundledSolution>,
    options: &str,
) -> Vec<(BundledSolution, Value)> {
    let mut halves = [String::new(), String::new()];
    for (index, solution) in solutions.iter().enumerate() {
        let path = format!("class/{}.cpp", solution.name);
        dir.write(&path, solution.source);
        halves[index % 2] += &format!(" {path}");
    }
    // A judge with one job stops a slow run much sooner, so two of those share the work.
    let mut judges = Vec::new();
    for paths in halves.iter().filter(|paths| !paths.is_empty()) {
        let line = format!("nile judge{paths} --suite suite --jobs 1 --json {options}");
        judges.push(start(&mut dir.command(&line)));
    }
    let ended = judges.into_iter().map(|judge| Ran::within(LONG_DEADLINE, judge));
    let results: Vec<Value> = ended.map(|ran| ran.exits(0).json()).collect();
    let mut judged = Vec::new();
    for (index, solution) in solutions.into_iter().enumerate() {
        let (name, result) = (solution.name, by_name(&results[index % 2])[solution.name]);
        for subtask in Subtask::ALL {
            let verdict = &result["subtasks"][subtask.index()]["verdict"];
            let is_stated = solution.verdict(subtask).verdicts().any(|own| verdict == own.code());
            assert!(is_stated, "{name} gets {verdict} in subtask {subtask}");
            assert_caught_as_listed(solution, subtask, result);
        }
        assert_eq!(result["score"], solution.score(), "{name}");
        judged.push((solution, result.clone()));
    }
    judged
}

/// `--max-tests` and `nile verify` trust `tests-data/catches.txt`.
fn assert_caught_as_listed(solution: BundledSolution, subtask: Subtask, result: &Value) {
    let listed = solution.caught_by(subtask);
    for test in result["tests"].as_array().unwrap().iter().filter(|test| test["verdict"] == "AC") {
        let name = test["name"].as_str().unwrap();
        assert!(!listed.contains(&name), "{} passes {name}", solution.name);
    }
}

/// Those that go into packages are held to the least memory that they are exported for.
#[test]
#[ignore = "is slow"]
fn each_gets_its_verdicts_on_another_seed() {
    let dir = TestDir::new();
    dir.run(&format!("nile build --seed {} --out suite", u64::MAX)).exits(0);
    let (mut rest, mut exported) = (nile_tests_data::solutions(), 0);
    for memory in [16, 24, 32, 40, 64] {
        let limit = format!("--memory-limit {memory}");
        dir.run(&format!("nile export --format bos --suite suite {limit} --out nile")).exits(0);
        let is_solution = |file: &String| file.starts_with("author/") && file.ends_with(".cpp");
        let files = dir.snapshot("nile").into_keys().filter(is_solution);
        let sources: Vec<String> = files.map(|file| dir.read(&format!("nile/{file}"))).collect();
        std::fs::remove_dir_all(dir.path("nile")).unwrap();
        let is_exported =
            |solution: &mut BundledSolution| sources.iter().any(|text| text == solution.source);
        let new = rest.extract_if(.., is_exported).collect();
        exported += judge_all(&dir, new, &format!("{limit} --flags '-O2 -std=c++17'")).len();
    }
    assert_eq!((exported, judge_all(&dir, rest, "").len()), (14, 43));
}

/// The figures are those of `docs/diagnosis.md`.
#[test]
#[ignore = "is slow"]
fn each_gets_its_verdicts_and_just_its_causes() {
    let dir = TestDir::new();
    let judged = judge_all(dir.default_suite("suite"), nile_tests_data::solutions(), "--diagnose");
    let (mut labelled, mut unexplained) = (0, 0);
    for (solution, result) in &judged {
        let name = solution.name;
        let wanted = BTreeSet::from_iter(solution.causes());
        assert_eq!(ids(result), wanted, "{name}: {:#}", result["causes"]);
        labelled += usize::from(!wanted.is_empty());

        let examples = result["examples"].as_array().unwrap();
        assert_eq!(examples.is_empty(), solution.score() == 100, "{name}");
        let lacks_cause = |example: &&Value| example["causes"][0].is_null();
        unexplained += usize::from(examples.iter().any(|example| lacks_cause(&example)));
        for example in examples.iter().filter(lacks_cause) {
            if !NEED_A_LARGE_INPUT.contains(&name) {
                assert_short_and_failing(&dir, name, example);
            }
        }
    }
    assert_eq!((judged.len(), labelled, unexplained), (57, 46, 15));
}

fn assert_short_and_failing(dir: &TestDir, name: &str, example: &Value) {
    let input = example["input"].as_str().unwrap_or_else(|| panic!("{name}: {example:#}"));
    assert!(input.lines().count() <= 12, "{name}: {input}");
    dir.feed(&format!("nile run class/{name}.cpp - --no-diagnose"), input).exits(1).says("WA");
}
