//! What `nile build --max-tests` says of the tests that it left out.

use nile_problem::Subtask;
use nile_problem::escape::counted;
use nile_problem::table::indented;
use nile_suite::{GivenUp, Group};

use crate::Words;
use crate::wrapping::wrapped;

const NAMED_SOLUTIONS: usize = 10;

/// The requirements and the solutions that only the other tests took care of.
pub fn render(given_up: &GivenUp) -> String {
    let GivenUp { tests_before, requirements_before, requirements, solutions, .. } = given_up;
    let mut text = format!("These are the strongest of {tests_before} tests. ");
    if requirements.is_empty() {
        text += "They give up no coverage requirement.";
    } else {
        let of_group = |&group: &Group| {
            let count = requirements.iter().filter(|(_, own)| own.group == group).count();
            (count > 0).then(|| format!("{count} on {}", group.title()))
        };
        text += &format!(
            "They give up {} of the {requirements_before} coverage requirements of the subtasks: \
             {}. `nile verify --all` lists them.",
            requirements.len(),
            Vec::from_iter(Group::ALL.iter().filter_map(of_group)).join(", ")
        );
    }
    if solutions.is_empty() {
        return wrapped(&(text + " They still stop every bundled solution where it should fail."));
    }
    text += &format!(
        " With them, {} may get points that are not deserved:",
        counted(solutions.len(), "bundled solution")
    );
    let line = |(name, subtasks): &(String, Vec<Subtask>)| {
        format!("{name}, in {}", Words::english().subtasks(subtasks))
    };
    let lines = Words::english().first_of(solutions.iter().map(line), NAMED_SOLUTIONS);
    format!("{}\n{}", wrapped(&text), indented(&lines.join("\n")))
}
