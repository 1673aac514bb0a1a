//! The lengths of the runs that join as D grows.

use std::cmp::Reverse;

/// Two runs become one.
#[derive(Clone, Copy)]
pub(super) struct Join {
    pub(super) gap: u32,
    /// The length of the run before the gap.
    pub(super) behind: usize,
    /// That of the run after it.
    pub(super) ahead: usize,
}

/// By rising gap. Equal gaps come in the order that keeps the runs behind them shortest, so a sum
/// of those lengths holds however a solution sorts.
pub(super) fn up_to(largest_d: u32, gaps: &[u32]) -> Vec<Join> {
    let mut order: Vec<(u32, Reverse<usize>)> =
        (0..gaps.len()).map(|left| (gaps[left], Reverse(left))).collect();
    order.retain(|&(gap, _)| gap <= largest_d);
    order.sort_unstable();
    let mut other_end: Vec<usize> = (0..=gaps.len()).collect();
    let mut joins = Vec::new();
    for (gap, Reverse(left)) in order {
        let (first, last) = (other_end[left], other_end[left + 1]);
        (other_end[first], other_end[last]) = (last, first);
        joins.push(Join { gap, behind: left - first + 1, ahead: last - left });
    }
    joins
}
