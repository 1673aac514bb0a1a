//! As many distinct gaps as the weights have room for (44 720), so that the runs change between any
//! two queries.

use crate::random::Random;
use crate::shape::{Frame, Query, SPAN, Shape};

/// The largest k with 1 + 2 + … + k ≤ SPAN.
const MOST_DISTINCT: u32 = ((8 * SPAN as u64 + 1).isqrt() as u32 - 1) / 2;

pub(super) fn staircase(frame: &Frame, random: &mut Random) -> Shape {
    let mut shape = snowball_up(frame, random);
    random.shuffle(&mut shape.gaps);
    shape
}

/// The artifacts for which no distinct gap is left have equal weights, and make the run huge from
/// the start.
pub(super) fn snowball_up(frame: &Frame, random: &mut Random) -> Shape {
    let count = frame.n as u32 - 1;
    let widest = count.min(MOST_DISTINCT);
    let gaps = (1..=count).map(|position| position.saturating_sub(count - widest)).collect();
    // The first query lets every join and skip happen. The rest are all different.
    let mut queries: Vec<Query> =
        (1..=(2 * widest).max(frame.q as u32)).rev().map(Query::at).collect();
    random.shuffle(&mut queries[1..]);
    Shape::new(gaps, queries)
}

pub(super) fn snowball_down(frame: &Frame, random: &mut Random) -> Shape {
    let mut shape = snowball_up(frame, random);
    shape.gaps.reverse();
    shape
}

pub(super) fn snowball_out(frame: &Frame, random: &mut Random) -> Shape {
    let shape = snowball_up(frame, random);
    let (left, right) = (shape.gaps.iter().step_by(2), shape.gaps.iter().skip(1).step_by(2));
    Shape { gaps: left.rev().chain(right).copied().collect(), ..shape }
}
