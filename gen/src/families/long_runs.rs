//! Runs of every magnitude. Each hides one cheap artifact, which becomes skippable before the rest
//! half of the time.

use crate::costs::Rank;
use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

const GAP: u32 = 4;

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    let queries = [
        Query::at(GAP),
        Query::under(2 * GAP),
        Query::at(2 * GAP),
        Query::at(GAP + 1),
        Query::at(3 * GAP),
    ];
    let mut shape = Shape::new(Vec::new(), queries);
    while shape.gaps.len() < frame.n {
        let start = shape.gaps.len();
        let length =
            (random.any_magnitude((frame.n as u32 / 8).max(9)) as usize | 1).min(frame.n - start);
        shape.gaps.resize(start + length - 1, GAP);
        let cheapest = start + random.below(length);
        if start < cheapest && cheapest < shape.gaps.len() && random.one_in(2) {
            shape.gaps[cheapest - 1..=cheapest].fill_with(|| random.within(1..=GAP - 1));
        }
        shape.cheap.push((cheapest, Rank::CHEAPEST));
        shape.gaps.push(random.within(2 * GAP..=4 * GAP));
    }
    shape.gaps.pop();
    shape
}
