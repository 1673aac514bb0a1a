//! Each field at both ends, ends in combination, ties and orders.

use nile_problem::limits::{MAX_COST, MAX_QUERY, MAX_WEIGHT};
use nile_problem::{Artifact, WeightRule};

use super::property::{Property, property};
use super::row::{Row, gaps};
use super::scope::Scope;

#[rustfmt::skip]
pub(super) const VALUES: &[Property] = &[
    property("the least W", always, |row| any(row, |it| it.weight == 1)),
    property("the greatest W", free_weights, has_heaviest),
    property("the least and the greatest W together", free_weights, |row| any(row, |it| it.weight == 1) && has_heaviest(row)),
    property("weights that 32-bit floats cannot tell apart", free_weights, has_blurred_weights),
    property("the least A and B", always, |row| any(row, |it| it.alone == 2)),
    property("the greatest A and B", free_costs, |row| any(row, |it| it.shared == MAX_COST - 1)),
    property("the greatest A - B on all of an odd number of artifacts", free_costs, has_only_widest_costs),
    property("the least D", always, |row| row.queries.contains(&1)),
    property("the greatest D", always, |row| row.queries.contains(&MAX_QUERY)),
    property("no D above 1, and an odd run", free_costs, |row| row.largest_d() == 1 && row.runs.iter().any(|run| run.left_out.is_some())),
    property("equal weights", |it| it.is_any_size() && it.subtask.weights() != WeightRule::Consecutive, |row| row.joins.first() == Some(&0)),
    property("equal gaps side by side", always, |row| gaps(&row.artifacts, 1).windows(2).any(|pair| pair[0] == pair[1])),
    property("repeated queries", always, |row| row.queries.len() < row.instance.queries().len()),
    property("rows in sorted order", free_weights, |row| order(&weights(row)) == Some([true, false])),
    property("rows in reversed order", free_weights, |row| order(&weights(row)) == Some([false, true])),
    property("rows in shuffled order", free_weights, |row| order(&weights(row)) == Some([true, true])),
    property("queries in sorted order", always, |row| order(row.instance.queries()) == Some([true, false])),
    property("queries in reversed order", always, |row| order(row.instance.queries()) == Some([false, true])),
    property("queries in shuffled order", always, |row| order(row.instance.queries()) == Some([true, true])),
    property("A - B rises along a third of all artifacts, in one run", Scope::is_top_with_free_costs, |row| has_slope(row, u32::lt)),
    property("A - B falls along a third of all artifacts, in one run", Scope::is_top_with_free_costs, |row| has_slope(row, u32::gt)),
];

fn always(scope: Scope) -> bool {
    scope.is_any_size()
}

fn free_weights(scope: Scope) -> bool {
    scope.is_any_size() && scope.has_free_weights()
}

fn free_costs(scope: Scope) -> bool {
    scope.is_any_size() && scope.has_free_costs()
}

fn any(row: &Row, holds: fn(&Artifact) -> bool) -> bool {
    row.artifacts.iter().any(holds)
}

fn has_heaviest(row: &Row) -> bool {
    any(row, |artifact| artifact.weight == MAX_WEIGHT)
}

fn has_blurred_weights(row: &Row) -> bool {
    let is_blurred = |pair: &[Artifact]| pair[0].weight as f32 == pair[1].weight as f32;
    row.artifacts
        .windows(2)
        .any(|pair| pair[1].weight - pair[0].weight > row.queries[0] && is_blurred(pair))
}

fn has_only_widest_costs(row: &Row) -> bool {
    row.artifacts.len() % 2 == 1 && !any(row, |artifact| artifact.surcharge() < MAX_COST - 1)
}

fn weights(row: &Row) -> Vec<u32> {
    row.instance.artifacts().iter().map(|artifact| artifact.weight).collect()
}

/// Whether the values ever rise and whether they ever fall, if there are enough of them to have an
/// order.
fn order(values: &[u32]) -> Option<[bool; 2]> {
    (values.len() >= 3).then(|| [!values.iter().rev().is_sorted(), !values.is_sorted()])
}

fn has_slope(row: &Row, is_step: fn(&u32, &u32) -> bool) -> bool {
    let d = row.largest_d();
    let mut slopes = row
        .artifacts
        .chunk_by(|a, b| b.weight - a.weight <= d && is_step(&a.surcharge(), &b.surcharge()));
    slopes.any(|slope| 3 * slope.len() >= row.artifacts.len())
}
