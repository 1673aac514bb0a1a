//! Every number in the analysis's examples, against the solver and the solutions that it names.
//! `nile_problem` checks that all languages have the same blocks and name the same solutions.

use std::collections::BTreeMap;

use nile_package::analysis::ANALYSES;
use nile_problem::{Artifact, Contest, Instance, Subtask};
use nile_solver::{Explanation, Method, solve_by};

/// The introduction, each subtask, and the mistakes.
fn sections(language: usize) -> Vec<String> {
    let text = ANALYSES[language].markdown_for(Contest::default());
    text.split("\n## ").map(str::to_owned).collect()
}

fn numbers(text: &str) -> Vec<u32> {
    text.split(|sign: char| !sign.is_ascii_digit()).filter_map(|word| word.parse().ok()).collect()
}

fn blocks(text: &str) -> impl Iterator<Item = &str> {
    text.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap().1)
}

fn artifacts([weights, alone, shared]: [&[u32]; 3]) -> Vec<Artifact> {
    assert!(weights.len() == alone.len() && weights.len() == shared.len());
    let artifact = |i: usize| Artifact { weight: weights[i], alone: alone[i], shared: shared[i] };
    (0..weights.len()).map(artifact).collect()
}

fn by_brute_force(artifacts: &[Artifact], queries: &[u32]) -> Vec<i64> {
    solve_by(&Instance::new(artifacts.to_vec(), queries.to_vec()).unwrap(), Method::Brute).unwrap()
}

/// The figure that the solver makes for `instance`, with the rows of these `names`.
fn figure(instance: &Instance, names: &[char]) -> String {
    let (artifacts, d) = (instance.artifacts(), instance.queries()[0]);
    let explanation = Explanation::of(instance).unwrap();
    let stage = explanation.stages.iter().find(|stage| d <= stage.to).unwrap();
    let mut terms = vec![artifacts.iter().map(|own| own.shared).sum::<u32>().to_string()];
    let (mut boats, mut letters) = (BTreeMap::new(), 'a'..);
    for run in &stage.runs {
        terms.extend(run.alone.map(|index| artifacts[index].surcharge().to_string()));
        for stretch in run.stretches() {
            let letter = letters.next().unwrap();
            boats.extend(stretch.iter().map(|&index| (index, letter)));
            if let [_, skipped, _] = *stretch {
                boats.insert(skipped, letters.next().unwrap());
            }
        }
    }
    let total = by_brute_force(artifacts, &[d])[0];
    let sum = if terms.len() > 1 { terms.join(" + ") + " = " } else { String::new() };
    let mut text = format!("D = {d}, R = {sum}{total}");
    for &name in names {
        let cell = |&index: &usize| match name {
            'W' => artifacts[index].weight.to_string(),
            'A' => artifacts[index].alone.to_string(),
            'B' => artifacts[index].shared.to_string(),
            'C' => artifacts[index].surcharge().to_string(),
            'F' => by_brute_force(&artifacts[..=index], &[d])[0].to_string(),
            _ => boats[&index].to_string(),
        };
        let runs =
            stage.runs.iter().map(|run| Vec::from_iter(run.artifacts.iter().map(cell)).join(" "));
        text += &format!("\n{name} {}", Vec::from_iter(runs).join(" | "));
    }
    text
}

#[test]
fn each_figure_is_the_solvers_and_fits_its_subtask() {
    let mut count = 0;
    for (subtask, section) in Subtask::ALL.into_iter().zip(&sections(0)[1..]) {
        // A figure without costs has those of the one before it, or those of the subtask.
        let mut rows = BTreeMap::new();
        for block in blocks(section) {
            let lines = Vec::from_iter(block.lines());
            let names = Vec::from_iter(lines[1..].iter().map(|line| line.chars().next().unwrap()));
            rows.extend(names.iter().copied().zip(lines[1..].iter().map(|line| numbers(line))));
            if let Some((alone, shared)) = subtask.fixed_costs() {
                let n = rows[&'W'].len();
                rows.extend([('A', vec![alone; n]), ('B', vec![shared; n])]);
            }
            let artifacts = artifacts(['W', 'A', 'B'].map(|name| &rows[&name][..]));
            let instance = Instance::new(artifacts, vec![numbers(lines[0])[0]]).unwrap();
            assert!(Subtask::fitting(&instance).any(|fitting| fitting == subtask), "{block}");
            let words = |text: &str| Vec::from_iter(text.split_whitespace()).join(" ");
            assert_eq!(words(block), words(&figure(&instance, &names)));
            if section.contains("statement's example") {
                let mut sample = nile_problem::assets::sample().artifacts().to_vec();
                sample.sort_by_key(|own| own.weight);
                assert_eq!(instance.artifacts(), sample);
            }
            count += 1;
        }
    }
    assert_eq!(count, 13);
}

#[test]
fn the_examples_have_no_number_outside_their_blocks() {
    for language in 0..ANALYSES.len() {
        let sections = sections(language);
        let (mistakes, subtasks) = sections[1..].split_last().unwrap();
        let examples = subtasks.iter().map(|section| section.rsplit("\n### ").next().unwrap());
        for part in examples.chain(mistakes.split("\n### ")) {
            let prose: String = part.split_once('\n').unwrap().1.split('`').step_by(2).collect();
            assert_eq!(numbers(&prose), [0; 0], "{part}");
        }
    }
}

#[test]
fn each_subtask_names_solutions_that_pass_it() {
    let bundled = nile_tests_data::solutions();
    for (subtask, section) in Subtask::ALL.into_iter().zip(&sections(0)[1..]) {
        let names = Vec::from_iter(section.split('`').filter_map(|code| code.strip_suffix(".cpp")));
        assert!(!names.is_empty());
        for name in names {
            let solution = bundled.iter().find(|solution| solution.name == name).unwrap();
            assert_eq!(solution.verdict(subtask).to_string(), "AC", "{name}");
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn each_mistake_has_the_right_answers_and_those_of_the_solution_that_makes_it() {
    use std::process::Command;

    use crate::support::{Ran, shared};

    let mistakes = sections(0).pop().unwrap();
    assert_eq!(blocks(&mistakes).count(), mistakes.matches("\n### ").count());
    for block in blocks(&mistakes) {
        let (input, results) = block.split_once("R = ").unwrap();
        let [w, a, b, queries] = ["W", "A", "B", "E"].map(|name| {
            numbers(input.split_once(&format!("{name} = [")).unwrap().1.split(']').next().unwrap())
        });
        let instance = Instance::new(artifacts([&w, &a, &b]), queries).unwrap();
        let right = by_brute_force(instance.artifacts(), instance.queries());

        let name = results.lines().nth(1).unwrap().split_once(".cpp").unwrap().0;
        let mut program = Command::new(shared::program(&format!("flawed/{name}")));
        let ran = Ran::fed(&mut program, nile_problem::text::input_bytes(&instance));
        let wrong = format!("[{}]", Vec::from_iter(ran.exits(0).out.lines()).join(", "));
        assert_ne!(format!("{right:?}"), wrong);
        assert_eq!(results, format!("{right:?}\n{name}.cpp: {wrong}\n"));
    }
}
