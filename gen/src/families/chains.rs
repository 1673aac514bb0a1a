//! The deepest chain for a union-find that has neither balancing nor path compression.
//!
//! Most of the row joins at once. It then grows at one end, a little with each D, and only after
//! that do its artifacts become skippable. So every skip walks the whole chain.

use crate::random::Random;
use crate::shape::{Frame, Query, SPAN, Shape};

/// So many links share a gap. More would use up the range of the weights, and would add little
/// depth, since a sort may put equal gaps in any order.
const TIES: u64 = 5;

pub(super) fn up(frame: &Frame, _: &mut Random) -> Shape {
    let count = frame.n as u64 - 1;
    // The chain's gaps rise from `base` to twice that, which adds this much to the row.
    let span = |base: u64| count * base + TIES * base * base / 2;
    let base = (1..=count / TIES).take_while(|&base| span(base) <= SPAN.into()).last().unwrap_or(1);
    let links = TIES * (base - 1);
    let mut gaps = vec![base as u32; (count - links) as usize];
    gaps.extend((0..links).map(|link| (base + 1 + link / TIES) as u32));
    Shape::new(gaps, [16, 4, 6, 3, 8].map(|quarters| Query::at(base as u32 * quarters / 4)))
}

pub(super) fn down(frame: &Frame, random: &mut Random) -> Shape {
    let mut shape = up(frame, random);
    shape.gaps.reverse();
    shape
}
