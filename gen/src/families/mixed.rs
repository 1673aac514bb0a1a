//! The default. Half of the gaps come from a small palette, so that even five queries meet
//! thousands of them exactly.

use nile_problem::WeightRule;

use super::one_run;
use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    if frame.subtask.weights() != WeightRule::Free {
        return one_run::equal_gaps(frame, random);
    }
    let fifth = frame.widest_gap() / 5;
    let palette = [0, 1, 2, 3].map(|band| band * fifth + random.within(1..=fifth));
    let gap = |_| match random.below(16) {
        0 => 0,
        1..8 => random.within(1..=frame.widest_gap()),
        _ => random.pick(&palette),
    };
    let gaps = (1..frame.n).map(gap).collect();
    let bridge = palette[0] + palette[1];
    let [_, _, third, fourth] = palette;
    Shape::new(
        gaps,
        [
            Query::at(bridge),
            Query::at(third),
            Query::under(bridge),
            Query::under(fourth),
            Query::at(2 * third),
        ],
    )
}
