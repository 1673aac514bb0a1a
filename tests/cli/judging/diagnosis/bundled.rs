//! The bundled solutions against the `// Causes:` lines in their files.

use std::collections::BTreeSet;

use nile_problem::Subtask;

use super::{by_name, ids};
use crate::support::{LONG_DEADLINE, Ran, TestDir, start};

/// Their flaws need hundreds of artifacts or more, so their smallest inputs are not short.
const NEED_A_LARGE_INPUT: [&str; 6] = [
    "block-loses-its-last",
    "flaw-behind-a-size-switch",
    "index-in-16-bits",
    "searches-only-near-the-ends",
    "total-infinity-too-small",
    "tries-the-1000-cheapest",
];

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

/// The figures are those of the README and of `docs/diagnosis.md`.
#[test]
#[ignore = "takes minutes; .ci/run runs it"]
fn each_gets_its_verdicts_and_just_its_causes() {
    let (dir, solutions) = (TestDir::new(), nile_tests_data::solutions());
    for solution in &solutions {
        dir.write(&format!("class/{}.cpp", solution.name), solution.source);
    }
    let judge = start(&mut dir.command("nile judge class --diagnose --json"));
    let results = Ran::within(LONG_DEADLINE, judge).exits(0).json();
    let (mut labelled, mut unexplained) = (0, 0);
    for solution in &solutions {
        let (name, result) = (solution.name, by_name(&results)[solution.name]);
        for subtask in Subtask::ALL {
            let verdict = &result["subtasks"][subtask.index()]["verdict"];
            let is_stated = solution.verdict(subtask).split('|').any(|code| verdict == code);
            assert!(is_stated, "{name} gets {verdict} in subtask {subtask}");
        }
        assert_eq!(result["score"], solution.score(), "{name}");
        let wanted = BTreeSet::from_iter(solution.causes());
        assert_eq!(ids(result), wanted, "{name}: {:#}", result["causes"]);
        labelled += usize::from(!wanted.is_empty());

        let examples = result["examples"].as_array().unwrap();
        assert_eq!(examples.is_empty(), solution.score() == 100, "{name}");
        for example in examples {
            if example["causes"][0].is_null() && example["verdict"] == "WA" {
                unexplained += 1;
                if !NEED_A_LARGE_INPUT.contains(&name) {
                    assert_short_and_failing(&dir, name, example);
                }
            }
        }
    }
    assert_eq!((solutions.len(), labelled, unexplained), (53, 40, 19));
}

fn assert_short_and_failing(dir: &TestDir, name: &str, example: &serde_json::Value) {
    let input = example["input"].as_str().unwrap_or_else(|| panic!("{name}: {example:#}"));
    assert!(input.lines().count() <= 12, "{name}: {input}");
    dir.feed(&format!("nile run class/{name}.cpp - --no-diagnose"), input).exits(1).says("WA");
}
