//! Two dense clusters with the cheapest artifact far from both, so that the thresholds that matter
//! are huge.

use crate::costs::Rank;
use crate::random::Random;
use crate::shape::{Frame, Query, SPAN, Shape};

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    let mut gaps: Vec<u32> = (1..frame.n).map(|_| random.within(0..=2)).collect();
    let half = (SPAN - 2 * frame.n as u32) / 2;
    let (before, after) = (random.within(half / 2..=half), random.within(half / 2..=half));
    // At an odd offset, it can stay behind only once its neighbours can pair.
    let loner = (2 * random.below((frame.n / 2).max(1)) + 1).min(frame.n - 1);
    for (gap, far) in gaps.iter_mut().skip(loner.saturating_sub(1)).zip([before, after]) {
        *gap = far;
    }
    let (bridge, nearer) = (before + after, before.min(after));
    let queries = [
        Query::at(bridge),
        Query::under(bridge),
        Query::at(nearer),
        Query::under(nearer),
        Query::over(bridge),
    ];
    Shape { cheap: vec![(loner, Rank::CHEAPEST)], ..Shape::new(gaps, queries) }
}
