//! Inputs that a solution may send to its code for another subtask: rightly, or after too short a
//! look.

use nile_problem::limits::MAX_N;
use nile_problem::{Artifact, Instance, Subtask, WeightRule};

use super::property::{Property, property};
use super::row::Row;
use super::scope::Scope;

/// An input looks like a subtask if at most one row in this many differs, and none in the first or
/// last tenth.
const RARE: usize = 100;

pub(super) const LOOKS: &[Property] = &[
    property("every W is 1", unit_costs, |row| has_weights(WeightRule::AllOne, row)),
    property("W = i + 1", unit_costs, |row| has_weights(WeightRule::Consecutive, row)),
    property("every W is 1, with varied costs", free_costs, |row| {
        has_weights(WeightRule::AllOne, row) && has_varied_costs(row)
    }),
    property("W = i + 1, with varied costs", free_costs, |row| {
        has_weights(WeightRule::Consecutive, row) && has_varied_costs(row)
    }),
    property("every W is 1 but for a few inner rows", few_queries, |row| {
        looks_weighted(WeightRule::AllOne, row)
    }),
    property("W = i + 1 but for a few inner rows", few_queries, |row| {
        looks_weighted(WeightRule::Consecutive, row)
    }),
    property("every W is 1 but one", free_weights, |row| misses_by_one(WeightRule::AllOne, row)),
    property("W = i + 1 but for one", free_weights, |row| {
        misses_by_one(WeightRule::Consecutive, row)
    }),
    property("each W is 1 or i + 1, with some of both", free_weights, mixes_weights),
    property(
        "A = 2 and B = 1 but for a few inner rows",
        |it| it.is_top() && it.has_free_costs(),
        looks_unit,
    ),
    property(
        "every B is 1, and A = 2 at both ends but not throughout",
        |it| it.is_any_size() && it.has_free_weights() && it.has_free_costs(),
        looks_unit_by_b,
    ),
    property(
        "the weights 1 to N in another order",
        |it| few_queries(it) && it.subtask.max_n() == MAX_N && it.has_free_costs(),
        is_shuffled_permutation,
    ),
];

fn free_weights(scope: Scope) -> bool {
    scope.is_any_size() && scope.has_free_weights()
}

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
    misleads(row, row.artifacts.len() / RARE, |index, artifact| with_weight(rule, index, artifact))
}

fn misses_by_one(rule: WeightRule, row: &Row) -> bool {
    let rows = row.instance.artifacts();
    let guess = |index, artifact| with_weight(rule, index, artifact);
    let differing = (0..rows.len()).filter(|&index| guess(index, rows[index]) != rows[index]);
    differing.count() == 1 && changes_answers(row, guessed(rows, guess))
}

fn mixes_weights(row: &Row) -> bool {
    let (rows, rules) = (row.instance.artifacts(), [WeightRule::AllOne, WeightRule::Consecutive]);
    let follows_one =
        |index: usize| rules.iter().any(|rule| rule.weight_at(index) == Some(rows[index].weight));
    let is_a_wrong_guess = |&rule: &WeightRule| {
        changes_answers(row, guessed(rows, |index, artifact| with_weight(rule, index, artifact)))
    };
    (0..rows.len()).all(follows_one) && rules.iter().all(is_a_wrong_guess)
}

fn looks_unit(row: &Row) -> bool {
    misleads(row, row.artifacts.len() / RARE, |_, artifact| with_unit_costs(artifact))
}

fn looks_unit_by_b(row: &Row) -> bool {
    row.artifacts.iter().all(|&artifact| artifact.shared == with_unit_costs(artifact).shared)
        && misleads(row, row.artifacts.len(), |_, artifact| with_unit_costs(artifact))
}

fn is_shuffled_permutation(row: &Row) -> bool {
    let consecutive = |index, artifact| with_weight(WeightRule::Consecutive, index, artifact);
    guessed(&row.artifacts, consecutive) == row.artifacts
        && changes_answers(row, guessed(row.instance.artifacts(), consecutive))
}

fn with_weight(rule: WeightRule, index: usize, artifact: Artifact) -> Artifact {
    Artifact { weight: rule.weight_at(index).unwrap_or(artifact.weight), ..artifact }
}

fn with_unit_costs(artifact: Artifact) -> Artifact {
    let fixed = Subtask::ALL.into_iter().find_map(Subtask::fixed_costs);
    fixed.map_or(artifact, |(alone, shared)| Artifact { alone, shared, ..artifact })
}

/// Whether `guess` is wrong about inner rows only, `most` of them at most, and yet leads to a wrong
/// answer.
fn misleads(row: &Row, most: usize, guess: impl Fn(usize, Artifact) -> Artifact) -> bool {
    let (rows, n) = (row.instance.artifacts(), row.artifacts.len());
    let guessed = guessed(rows, guess);
    let wrong: Vec<usize> = (0..n).filter(|&index| guessed[index] != rows[index]).collect();
    (1..=most).contains(&wrong.len())
        && wrong.iter().all(|index| (n.div_ceil(10)..n - n.div_ceil(10)).contains(index))
        && changes_answers(row, guessed)
}

fn guessed(rows: &[Artifact], guess: impl Fn(usize, Artifact) -> Artifact) -> Vec<Artifact> {
    rows.iter().enumerate().map(|(index, &artifact)| guess(index, artifact)).collect()
}

fn changes_answers(row: &Row, rows: Vec<Artifact>) -> bool {
    let other = Instance::new(rows, row.instance.queries().to_vec());
    other.is_ok_and(|other| nile_solver::solve(&other) != nile_solver::solve(row.instance))
}
