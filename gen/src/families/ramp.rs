//! Gaps that change steadily but by less than a factor of two, so that the whole row joins before
//! any skip.
//!
//! A union-find without balancing or path compression then walks a long chain for every skip.

use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

pub(super) fn up(frame: &Frame, _: &mut Random) -> Shape {
    let count = frame.n as u64 - 1;
    let narrowest = (frame.widest_gap() / 3 * 2).min(frame.n as u32);
    let gaps = (0..count)
        .map(|position| narrowest + (position * u64::from(narrowest) / count) as u32)
        .collect();
    Shape::new(gaps, [16, 8, 6, 12, 5].map(|quarters| Query::at(narrowest * quarters / 4)))
}

pub(super) fn down(frame: &Frame, random: &mut Random) -> Shape {
    let mut shape = up(frame, random);
    shape.gaps.reverse();
    shape
}
