//! Every run whose gaps are 0, 1 or 2, from the shortest up.
//!
//! At D = 2 each is one run, and together they have every pattern of skippable artifacts, with equality on both kinds of
//! gap. The other queries split them, or make more of them skippable.

use crate::packing::pack;
use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

const SEPARATOR: u32 = 5;
/// Longer runs would start beyond the last page.
const MOST_GAPS: u32 = 13;

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    let base_three = |count: u32, number: u32| (0..count).map(|place| number / 3u32.pow(place) % 3).collect();
    let runs = (0..=MOST_GAPS).flat_map(|count| (0..3u32.pow(count)).map(move |number| base_three(count, number)));
    let queries = vec![Query::at(2), Query::under(2), Query::at(3), Query::under(4), Query::at(4)];
    Shape { queries, ..pack(runs, SEPARATOR, frame, random) }
}
