//! Short odd runs. The neighbours of each run's cheapest artifact differ by the same amount, and
//! the queries straddle it.

use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

const BRIDGE: u32 = 4;
const SEPARATOR: u32 = 7;
/// Long enough for all the spots to differ. The first and the last run have this length.
const OUTER_LENGTH: usize = 11;

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    let queries = [
        Query::at(BRIDGE),
        Query::under(BRIDGE),
        Query::over(BRIDGE),
        Query::at(2),
        Query::at(SEPARATOR),
    ];
    let mut shape = Shape::new(Vec::new(), queries);
    for length in lengths(frame.n, random) {
        let start = shape.gaps.len();
        shape.gaps.extend((1..length).map(|_| random.within(1..=BRIDGE - 1)));
        let spots = frame.spots(random);
        let cheapest = spots[0].offset(length);
        if 0 < cheapest && cheapest < length - 1 {
            shape.gaps[start + cheapest] = BRIDGE - shape.gaps[start + cheapest - 1];
        }
        shape.make_cheap(spots.iter().map(|spot| start + spot.offset(length)));
        shape.gaps.push(random.within(SEPARATOR..=SEPARATOR + 1));
    }
    shape.gaps.pop();
    shape
}

fn lengths(n: usize, random: &mut Random) -> Vec<usize> {
    let outer = if n >= 2 * OUTER_LENGTH { vec![OUTER_LENGTH] } else { Vec::new() };
    let mut left = n - 2 * OUTER_LENGTH * outer.len();
    let mut lengths = outer.clone();
    while left > 0 {
        let length = 2 * random.below(left.min(OUTER_LENGTH).div_ceil(2)) + 1;
        lengths.push(length);
        left -= length;
    }
    [lengths, outer].concat()
}
