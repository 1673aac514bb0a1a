//! Wide gaps and narrow queries: nearly every query sees N runs.

use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    let widest = frame.widest_gap();
    let narrowest = widest - widest / 16;
    let gaps = (1..frame.n).map(|_| random.within(narrowest..=widest)).collect();
    let mut queries = vec![
        Query::under(narrowest),
        Query::LEAST,
        Query::at(narrowest + widest / 32),
        Query::at(widest),
    ];
    queries.extend((queries.len()..frame.q).map(|_| Query::at(random.within(1..=widest))));
    Shape::new(gaps, queries)
}
