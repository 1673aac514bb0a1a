//! Short runs join a long one, from the left and from the right in turn. Each brings the next
//! artifact to leave out.
//!
//! Half of those are skippable before their run joins, so a lopsided merge must keep what its short
//! side knows.

use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

/// Even, so that the long run keeps its parity.
const LENGTH: usize = 4;

pub(super) fn draw(frame: &Frame, _: &mut Random) -> Shape {
    let count = (frame.n / (2 * LENGTH)).min(frame.q - 1).min(frame.widest_gap() as usize / 2);
    // No gap across an artifact is reached, unless it is made narrow on purpose.
    let gap = count as u32 + 2;
    let queries: Vec<Query> = (0..=count as u32).map(|joined| Query::at(gap + joined)).collect();
    let mut shape = Shape::new(vec![gap; frame.n - 1], queries);
    let (mut first, mut last) = (LENGTH * count.div_ceil(2), frame.n - 1 - LENGTH * (count / 2));
    let mut left_out = Vec::new();
    for index in 0..count {
        let offset = 1 + index / 2 % 2;
        let (link, position) = if index.is_multiple_of(2) {
            first -= LENGTH;
            (first + LENGTH - 1, first + offset)
        } else {
            last += LENGTH;
            (last - LENGTH, last - offset)
        };
        shape.gaps[link] = gap + 1 + index as u32;
        if offset == 1 {
            shape.bridge(position, 2);
        }
        left_out.push(position);
    }
    shape.make_cheap(left_out.into_iter().rev());
    shape
}
