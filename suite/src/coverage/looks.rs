//! Inputs that a solution may send to its code for another subtask: rightly, or after too short a look.

use nile_problem::{Artifact, Instance, Subtask, WeightRule};

use super::property::{Property, property};
use super::row::Row;
use super::scope::Scope;

/// An input looks like a subtask if at most one row in this many differs, and none in the first or last tenth.
const RARE: usize = 100;

#[rustfmt::skip]
pub(super) const LOOKS: &[Property] = &[
    property("every W is 1", unit_costs, |row| has_weights(WeightRule::AllOne, row)),
    property("W = i + 1", unit_costs, |row| has_weights(WeightRule::Consecutive, row)),
    property("every W is 1, with varied costs", free_costs, |row| has_weights(WeightRule::AllOne, row) && has_varied_costs(row)),
    property("W = i + 1, with varied costs", free_costs, |row| has_weights(WeightRule::Consecutive, row) && has_varied_costs(row)),
    property("every W is 1 but for a few inner rows", few_queries, |row| looks_weighted(WeightRule::AllOne, row)),
    property("W = i + 1 but for a few inner rows", few_queries, |row| looks_weighted(WeightRule::Consecutive, row)),
    property("A = 2 and B = 1 but for a few inner rows", |it| it.is_top() && it.has_free_costs(), looks_unit),
];

fn unit_costs(scope: Scope) -> bool {
    scope.is_top() && scope.has_free_weights() && !scope.has_free_costs()
}

/// A solution may look at the costs first, so unit costs do not do.
fn free_costs(scope: Scope) -> bool {
    scope.is_top() && scope.has_free_weights() && scope.has_free_costs()
}

fn few_queries(scope: Scope) -> bool {
    scope.is_top() && scope.has_free_weights() && scope.has_few_queries()
}

/// Most queries must differ, or remembering the answers would hide a scan for each.
fn has_weights(rule: WeightRule, row: &Row) -> bool {
    let mut rows = row.instance.artifacts().iter().enumerate();
    2 * row.queries.len() > row.instance.queries().len()
        && rows.all(|(index, artifact)| rule.weight_at(index) == Some(artifact.weight))
}

fn has_varied_costs(row: &Row) -> bool {
    row.artifacts.iter().any(|artifact| artifact.surcharge() != row.artifacts[0].surcharge())
}

fn looks_weighted(rule: WeightRule, row: &Row) -> bool {
    misleads(row, |index, artifact| Artifact { weight: rule.weight_at(index).unwrap_or(artifact.weight), ..artifact })
}

fn looks_unit(row: &Row) -> bool {
    let mut fixed = Subtask::ALL.into_iter().filter_map(Subtask::fixed_costs);
    fixed.next().is_some_and(|(alone, shared)| misleads(row, |_, artifact| Artifact { alone, shared, ..artifact }))
}

/// Whether `guess` is right about nearly all rows, and yet leads to a wrong answer.
fn misleads(row: &Row, guess: impl Fn(usize, Artifact) -> Artifact) -> bool {
    let (rows, n) = (row.instance.artifacts(), row.artifacts.len());
    let guessed: Vec<Artifact> = rows.iter().enumerate().map(|(index, &artifact)| guess(index, artifact)).collect();
    let wrong: Vec<usize> = (0..n).filter(|&index| guessed[index] != rows[index]).collect();
    (1..=n / RARE).contains(&wrong.len())
        && wrong.iter().all(|index| (n / 10..n - n / 10).contains(index))
        && Instance::new(guessed, row.instance.queries().to_vec())
            .is_ok_and(|guessed| nile_solver::solve(&guessed) != nile_solver::solve(row.instance))
}
