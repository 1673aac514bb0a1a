//! The bundled solutions against the `// Causes:` lines in their files.

use std::collections::BTreeSet;

use super::{by_name, ids};
use crate::support::TestDir;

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

#[test]
#[ignore = "takes minutes; .ci/run runs it"]
fn four_in_five_get_their_causes_and_none_gets_a_wrong_one() {
    let (dir, solutions) = (TestDir::new(), nile_tests_data::solutions());
    for solution in &solutions {
        dir.write(&format!("class/{}.cpp", solution.name), solution.source);
    }
    let results = dir.run("nile judge class --diagnose --json").exits(0).json();
    let (mut labelled, mut missed) = (0, Vec::new());
    for solution in &solutions {
        let (name, result) = (solution.name, by_name(&results)[solution.name]);
        let (found, wanted) = (ids(result), BTreeSet::from_iter(solution.causes()));
        assert!(
            result["score"] == solution.score() && found.is_subset(&wanted),
            "{name}: {:#}",
            result["causes"]
        );
        labelled += usize::from(!wanted.is_empty());
        missed.extend((found != wanted).then_some(name));

        let examples = result["examples"].as_array().unwrap();
        assert_eq!(examples.is_empty(), solution.score() == 100, "{name}");
        let unexplained =
            examples.iter().filter(|it| it["causes"][0].is_null() && it["verdict"] == "WA");
        for example in unexplained.filter(|_| !NEED_A_LARGE_INPUT.contains(&name)) {
            let input = example["input"].as_str().unwrap_or_else(|| panic!("{name}: {example:#}"));
            assert!(input.lines().count() <= 12, "{name}: {input}");
            dir.feed(&format!("nile run class/{name}.cpp - --no-diagnose"), input)
                .exits(1)
                .says("WA");
        }
    }
    assert!(labelled >= 30 && 5 * missed.len() <= labelled, "{missed:?} of {labelled}");
}
