//! Each field at both ends, ends in combination, ties and orders.

use nile_problem::limits::{MAX_COST, MAX_QUERY, MAX_WEIGHT};
use nile_problem::{Artifact, Subtask, WeightRule};

use super::Row;
use super::row::gaps;

struct Value {
    description: &'static str,
    is_allowed: fn(Subtask) -> bool,
    is_found: fn(&Row) -> bool,
}

const fn value(description: &'static str, is_allowed: fn(Subtask) -> bool, is_found: fn(&Row) -> bool) -> Value {
    Value { description, is_allowed, is_found }
}

#[rustfmt::skip]
const VALUES: &[Value] = &[
    value("the least W", always, |row| any(row, |it| it.weight == 1)),
    value("the greatest W", free_weights, has_heaviest),
    value("the least and the greatest W together", free_weights, |row| any(row, |it| it.weight == 1) && has_heaviest(row)),
    value("the greatest W with the greatest D", free_weights, |row| has_heaviest(row) && row.queries.contains(&MAX_QUERY)),
    value("weights that 32-bit floats cannot tell apart", free_weights, has_blurred_weights),
    value("the least A and B", always, |row| any(row, |it| it.alone == 2)),
    value("the greatest A and B", free_costs, |row| any(row, |it| it.shared == MAX_COST - 1)),
    value("the greatest A - B on all of an odd number of artifacts", free_costs, has_only_widest_costs),
    value("the least D", always, |row| row.queries.contains(&1)),
    value("the greatest D", always, |row| row.queries.contains(&MAX_QUERY)),
    value("a total above 10^12", free_costs, |row| least_total(row) > 1_000_000_000_000),
    value("a total above 9 * 10^13", |it| free_costs(it) && it.max_n() > 90_000, |row| least_total(row) > 90_000_000_000_000),
    value("equal weights", |it| it.weights() != WeightRule::Consecutive, |row| row.joins.first() == Some(&0)),
    value("equal gaps side by side", always, |row| gaps(&row.artifacts, 1).windows(2).any(|pair| pair[0] == pair[1])),
    value("repeated queries", always, |row| row.queries.len() < row.instance.queries().len()),
    value("rows in sorted order", free_weights, |row| order(&weights(row)) == Some([true, false])),
    value("rows in reversed order", free_weights, |row| order(&weights(row)) == Some([false, true])),
    value("rows in shuffled order", free_weights, |row| order(&weights(row)) == Some([true, true])),
    value("queries in sorted order", always, |row| order(row.instance.queries()) == Some([true, false])),
    value("queries in reversed order", always, |row| order(row.instance.queries()) == Some([false, true])),
    value("queries in shuffled order", always, |row| order(row.instance.queries()) == Some([true, true])),
];

pub(super) fn allowed(subtask: Subtask) -> Vec<&'static str> {
    VALUES.iter().filter(|value| (value.is_allowed)(subtask)).map(|value| value.description).collect()
}

pub(super) fn found(row: &Row) -> Vec<&'static str> {
    VALUES.iter().filter(|value| (value.is_found)(row)).map(|value| value.description).collect()
}

fn always(_: Subtask) -> bool {
    true
}

pub(super) fn free_weights(subtask: Subtask) -> bool {
    subtask.weights() == WeightRule::Free
}

pub(super) fn free_costs(subtask: Subtask) -> bool {
    subtask.fixed_costs().is_none()
}

fn any(row: &Row, holds: fn(&Artifact) -> bool) -> bool {
    row.artifacts.iter().any(holds)
}

fn has_heaviest(row: &Row) -> bool {
    any(row, |artifact| artifact.weight == MAX_WEIGHT)
}

fn has_blurred_weights(row: &Row) -> bool {
    let is_blurred = |pair: &[Artifact]| pair[0].weight as f32 == pair[1].weight as f32;
    row.artifacts.windows(2).any(|pair| pair[1].weight - pair[0].weight > row.queries[0] && is_blurred(pair))
}

fn has_only_widest_costs(row: &Row) -> bool {
    row.artifacts.len() % 2 == 1 && !any(row, |artifact| artifact.surcharge() < MAX_COST - 1)
}

fn least_total(row: &Row) -> i64 {
    row.artifacts.iter().map(|artifact| i64::from(artifact.shared)).sum()
}

fn weights(row: &Row) -> Vec<u32> {
    row.instance.artifacts().iter().map(|artifact| artifact.weight).collect()
}

/// Whether the values ever rise and whether they ever fall, if there are enough of them to have an order.
fn order(values: &[u32]) -> Option<[bool; 2]> {
    (values.len() >= 3).then(|| [!values.iter().rev().is_sorted(), !values.is_sorted()])
}
