//! The whole input is one run, so the answer depends on where its cheapest artifacts stand.

use nile_problem::WeightRule;

use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

pub(super) fn equal_gaps(frame: &Frame, random: &mut Random) -> Shape {
    with_gap(u32::from(frame.subtask.weights() != WeightRule::AllOne), frame, random)
}

pub(super) fn equal_weights(frame: &Frame, random: &mut Random) -> Shape {
    with_gap(0, frame, random)
}

fn with_gap(gap: u32, frame: &Frame, random: &mut Random) -> Shape {
    let mut queries =
        [Query::at(gap), Query::at(2), Query::under(2), Query::over(2), Query::GREATEST];
    random.shuffle(&mut queries);
    let mut shape = Shape::new(vec![gap; frame.n - 1], queries);
    shape.make_cheap(frame.cheapest_positions(0, random));
    shape
}
