//! Every order in which a sweep can meet the joins and skips of a short run before it answers a
//! query.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use crate::packing::pack;
use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

/// The longest run whose [`EventOrder`]s are enumerated.
pub const LONGEST_ORDERED_RUN: usize = 5;

/// A D that is large enough to tell all the orders apart.
pub(super) const REACH: u32 = 16;

static EXAMPLES: LazyLock<BTreeMap<EventOrder, Vec<u32>>> = LazyLock::new(|| examples(REACH));

/// The order of the joins and skips that have happened in one run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct EventOrder {
    length: usize,
    /// An octal digit for each event, the earliest first.
    events: u32,
}

impl EventOrder {
    /// The order at `d` in a run with these gaps; `None` if it is too long, not one run, or has
    /// events that tie.
    pub fn of(gaps: &[u32], d: u32) -> Option<Self> {
        if gaps.len() >= LONGEST_ORDERED_RUN || gaps.iter().any(|&gap| gap > d) {
            return None;
        }
        let thresholds =
            gaps.iter().copied().chain(gaps.windows(2).map(|pair| pair[0].saturating_add(pair[1])));
        let mut events: Vec<(u32, u32)> =
            thresholds.zip(1..).filter(|&(threshold, _)| threshold <= d).collect();
        events.sort_unstable();
        let is_strict = events.windows(2).all(|pair| pair[0].0 < pair[1].0);
        is_strict.then(|| Self {
            length: gaps.len() + 1,
            events: events.iter().fold(0, |code, event| 8 * code + event.1),
        })
    }

    /// Every order that can happen, shorter runs first.
    pub fn all() -> impl Iterator<Item = Self> {
        EXAMPLES.keys().copied()
    }

    /// The number of artifacts in the run.
    pub fn run_length(self) -> usize {
        self.length
    }
}

/// Gaps that give each order at D = `reach`.
fn examples(reach: u32) -> BTreeMap<EventOrder, Vec<u32>> {
    let mut examples = BTreeMap::new();
    let mut pending = vec![Vec::new()];
    while let Some(gaps) = pending.pop() {
        if let Some(order) = EventOrder::of(&gaps, reach) {
            if order.length < LONGEST_ORDERED_RUN {
                pending.extend((1..=reach).map(|gap| [&gaps[..], &[gap]].concat()));
            }
            examples.entry(order).or_insert(gaps);
        }
    }
    examples
}

/// The gaps of one run for each order.
pub(super) fn runs() -> impl Iterator<Item = Vec<u32>> + Clone {
    EXAMPLES.values().cloned()
}

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    let queries = [0, 2, 4, 6, 9].map(|earlier| Query::at(REACH - earlier)).to_vec();
    Shape { queries, ..pack(runs(), REACH + 1, frame, random) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn more_room_finds_no_more_orders() {
        assert_eq!(examples(2 * REACH).len(), EXAMPLES.len());
        let count = |length| EventOrder::all().filter(|order| order.length == length).count();
        assert_eq!([1, 2, 3, 4, 5].map(count), [1, 1, 4, 26, 276]);
    }
}
