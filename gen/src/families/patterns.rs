//! Every run whose gaps are 0, 1 or 2, from the shortest up.
//!
//! At D = 2 each is one run, and together they have every pattern of skippable artifacts, with
//! equality on both kinds of gap. The other queries split them, or make more of them skippable.

use crate::packing::pack;
use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

const SEPARATOR: u32 = 5;
/// Longer runs would start beyond the last page.
const MOST_GAPS: u32 = 13;

/// The gaps of each run that has at most this many.
pub(super) fn up_to(most_gaps: u32) -> impl Iterator<Item = Vec<u32>> + Clone {
    let base_three =
        |count: u32, number: u32| (0..count).map(|place| number / 3u32.pow(place) % 3).collect();
    (0..=most_gaps)
        .flat_map(move |count| (0..3u32.pow(count)).map(move |number| base_three(count, number)))
}

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    let queries = vec![Query::at(2), Query::under(2), Query::at(3), Query::under(4), Query::at(4)];
    Shape { queries, ..pack(up_to(MOST_GAPS), SEPARATOR, frame, random) }
}
