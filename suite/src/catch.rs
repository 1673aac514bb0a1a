//! Which tests stop which solution.

use nile_problem::{Contest, Subtask, Verdict};
use nile_tests_data::BundledSolution;

use crate::Test;

/// The tests that keep one solution from the points of one subtask.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Catch {
    pub solution: String,
    pub subtask: Subtask,
    /// Their names. Those that do not fit the subtask count for nothing.
    pub tests: Vec<String>,
}

impl Catch {
    /// For each subtask of `contest` that `solution` should fail.
    pub(crate) fn of(solution: BundledSolution, contest: Contest) -> Vec<Self> {
        let of_subtask = |subtask| Self {
            solution: solution.name.to_owned(),
            subtask,
            tests: solution.caught_by(subtask).into_iter().map(str::to_owned).collect(),
        };
        let failed = contest
            .subtasks()
            .into_iter()
            .filter(|&k| !solution.verdict(k).is_only(Verdict::Accepted));
        failed.map(of_subtask).collect()
    }

    /// The same for every bundled solution.
    pub(crate) fn of_bundled(contest: Contest) -> Vec<Self> {
        nile_tests_data::solutions().into_iter().flat_map(|it| Self::of(it, contest)).collect()
    }

    /// Of its tests among `tests`.
    pub(crate) fn places(&self, tests: &[Test]) -> Vec<usize> {
        let is_own =
            |test: &Test| test.subtasks.contains(&self.subtask) && self.tests.contains(&test.name);
        (0..tests.len()).filter(|&place| is_own(&tests[place])).collect()
    }
}

/// Each solution once, with its subtasks. The catches of one solution must follow each other.
pub(crate) fn by_solution<'a>(
    catches: impl Iterator<Item = &'a Catch>,
) -> Vec<(String, Vec<Subtask>)> {
    let mut solutions: Vec<(String, Vec<Subtask>)> = Vec::new();
    for Catch { solution, subtask, .. } in catches {
        match solutions.last_mut() {
            Some((last, subtasks)) if last == solution => subtasks.push(*subtask),
            _ => solutions.push((solution.clone(), vec![*subtask])),
        }
    }
    solutions
}
