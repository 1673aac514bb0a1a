//! Sums that are too large for a narrow type, or for a number that stands in for infinity.

use nile_gen::{Artifacts, SizeClass};
use nile_problem::limits::MAX_COST;
use nile_solver::{Pairing, costs_with};

use super::property::{Property, property};
use super::row::Row;
use super::scope::Scope;

pub(super) const TOTALS: &[Property] = &[
    property("an extreme answer", Scope::is_class_with_free_costs, |row| {
        is_extreme(greatest_answer(row), row)
    }),
    property(
        "an extreme sum of A - B over those left out",
        |it| it.is_class_with_free_costs() && it.has_free_weights(),
        |row| is_extreme(greatest_answer(row) - sum_of_b(row), row),
    ),
    property(
        "an extreme sum of B",
        |it| it.is_top() && it.has_few_queries() && it.has_free_costs(),
        |row| is_extreme(sum_of_b(row), row),
    ),
    property(
        "a sum of B above 2^31",
        |it| it.is_class_with_free_costs() && !it.is_tiny(),
        |row| sum_of_b(row) > 1 << 31,
    ),
    property(
        "a run in which every choice costs nearly 10^9 more",
        Scope::is_class_with_free_costs,
        |row| {
            row.runs
                .iter()
                .filter_map(|run| run.left_out)
                .any(|least| least.surcharge > MAX_COST / 10 * 9)
        },
    ),
];

/// Nine tenths of the most that the size class allows; with tiny N, too much for 32 bits.
fn is_extreme(sum: i64, row: &Row) -> bool {
    match SizeClass::of(row.artifacts.len(), row.instance.queries().len()) {
        Some(class) if class.artifacts != Artifacts::Tiny => {
            sum > *class.n().end() as i64 * i64::from(MAX_COST / 10 * 9)
        }
        _ => sum > 1 << 32,
    }
}

fn greatest_answer(row: &Row) -> i64 {
    costs_with(row.instance, &row.queries[..1], Pairing::Any)[0]
}

fn sum_of_b(row: &Row) -> i64 {
    row.artifacts.iter().map(|artifact| i64::from(artifact.shared)).sum()
}
