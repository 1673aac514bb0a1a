//! Random gaps from a handful of values: runs of all short lengths, with joins and skips tied at
//! every query.

use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    let widest = random.within(6..=10);
    let gaps = (1..frame.n).map(|_| random.within(0..=widest)).collect();
    let mut queries = [
        Query::at(widest - 1),
        Query::at(widest - 2),
        Query::under(widest - 2),
        Query::at(2),
        Query::at(1),
    ];
    random.shuffle(&mut queries);
    Shape::new(gaps, queries)
}
