//! D just under, at and just over a gap, small and huge. A gap counts only if the answer really
//! changes there.

use std::fmt;

use nile_problem::WeightRule;
use nile_solver::{Pairing, costs_with};

use super::row::Row;
use super::scope::Scope;

const LARGEST_SMALL: u32 = 100;
const LEAST_HUGE: u32 = 100_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Threshold {
    is_skip: bool,
    is_huge: bool,
    /// D minus the gap.
    nudge: i32,
}

impl fmt::Display for Threshold {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let side = ["just under", "at", "just over"][(self.nudge + 1) as usize];
        let scale = if self.is_huge { "huge" } else { "small" };
        write!(
            f,
            "D {side} a {scale} gap {}",
            if self.is_skip { "across an artifact" } else { "between neighbours" }
        )
    }
}

/// Under and at a gap are demanded in each size class, and over it in any. A middling class
/// needs only a small gap between neighbours.
pub(super) fn demanded(scope: Scope) -> Vec<Threshold> {
    let kinds = [(false, false), (false, true), (true, false), (true, true)];
    let all = kinds.into_iter().flat_map(|(is_skip, is_huge)| {
        (-1..=1).map(move |nudge| Threshold { is_skip, is_huge, nudge })
    });
    let is_allowed = |threshold: &Threshold| match scope.subtask.weights() {
        WeightRule::AllOne => false,
        // No D is under the gap of 1.
        WeightRule::Consecutive => {
            !threshold.is_huge && (threshold.is_skip || threshold.nudge >= 0)
        }
        WeightRule::Free => scope.has_free_costs() || !threshold.is_skip,
    };
    all.filter(is_allowed)
        .filter(|threshold| !(scope.is_middling() && (threshold.is_huge || threshold.is_skip)))
        .filter(|threshold| (threshold.nudge > 0) == scope.is_any_size())
        .collect()
}

pub(super) fn found(row: &Row) -> Vec<Threshold> {
    let mut candidates = Vec::new();
    for (&d, nudge) in row.queries.iter().flat_map(|d| (-1..=1).map(move |nudge| (d, nudge))) {
        let gap = d.saturating_add_signed(-nudge);
        let is_join = row.joins.binary_search(&gap).is_ok();
        if matches!(gap, 1..=LARGEST_SMALL | LEAST_HUGE..)
            && (is_join || row.skips.binary_search(&gap).is_ok())
        {
            candidates
                .push((gap, Threshold { is_skip: !is_join, is_huge: gap >= LEAST_HUGE, nudge }));
        }
    }
    let around: Vec<u32> = candidates.iter().flat_map(|&(gap, _)| [gap - 1, gap]).collect();
    let costs = costs_with(row.instance, &around, Pairing::Any);
    let telling =
        candidates.into_iter().zip(costs.chunks(2)).filter(|(_, costs)| costs[0] != costs[1]);
    telling.map(|((_, threshold), _)| threshold).collect()
}
