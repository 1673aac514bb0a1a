//! Runs of three, far apart: nearly every query sees N / 3 odd runs that have a choice to make.

use crate::random::Random;
use crate::shape::{Frame, Query, SPAN, Shape};

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    let widest = SPAN / (frame.n as u32).div_ceil(3) - 2;
    let narrowest = widest - widest / 64;
    let gap = |position: usize| match position % 3 {
        0 => random.within(narrowest..=widest),
        _ => random.within(0..=1),
    };
    let gaps = (1..frame.n).map(gap).collect();
    let mut queries = vec![Query::LEAST, Query::under(narrowest), Query::at(widest)];
    queries.extend((queries.len()..frame.q).map(|_| Query::at(random.within(1..=widest))));
    Shape::new(gaps, queries)
}
