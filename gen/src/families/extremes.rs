//! Weights at both limits and halfway between, with the differences of those as queries.

use nile_problem::limits::MAX_WEIGHT;

use crate::Costs;
use crate::random::Random;
use crate::shape::{Frame, Query, SPAN, Shape};

const HALF: u32 = MAX_WEIGHT / 2;
const WEIGHTS: [u32; 9] = [1, 1, 2, 3, HALF, HALF + 1, MAX_WEIGHT - 1, MAX_WEIGHT, MAX_WEIGHT];

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    let mut weights: Vec<u32> = (0..frame.n).map(|_| random.pick(&WEIGHTS)).collect();
    weights.sort_unstable();
    let gaps = weights.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let mut queries = [1, 2, HALF - 2, HALF - 1, HALF, SPAN - 1, SPAN, MAX_WEIGHT].map(Query::at);
    random.shuffle(&mut queries);
    Shape { costs: Some(Costs::Corners), ..Shape::new(gaps, queries) }
}
