//! Gaps like the marks on a ruler: runs double in length with each step of D.

use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    // A few extra artifacts in front make some of the runs odd.
    let shift = random.below(4);
    let gaps = (1..frame.n).map(|position| (position + shift).trailing_zeros() + 1).collect();
    let levels = frame.n.ilog2() + 1;
    Shape::new(gaps, [2 * levels, levels - 1, levels / 2, 2, 1].map(Query::at))
}
