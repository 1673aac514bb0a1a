//! Long runs that leave out the artifacts at the borders of blocks, for solutions that keep a
//! summary of each block.
//!
//! Each block size gets three runs with a border deep inside, and two whose ends grow across
//! borders. The usual sizes come first, and random ones fill the rest. With many queries, every odd
//! offset of the three is left out in turn.

use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

/// The block sizes that people choose for N = 100 000. The family draws from this list, so it never
/// changes.
pub const USUAL_BLOCK_SIZES: [usize; 22] = [
    16, 32, 50, 64, 100, 128, 200, 250, 256, 300, 316, 317, 320, 350, 400, 450, 500, 512, 600, 700,
    1000, 1024,
];

/// Enough for every odd offset of the longest run.
const MOST_STAGES: usize = 1100;
/// How far the ends of a run grow: from two before a border to two after it.
const GROWTH: usize = 4;
const RANDOM_SIZES: usize = 100;

#[derive(Clone, Copy)]
enum Aim {
    /// This far before a border, with whole blocks of the run on both sides.
    Inside(usize),
    LeftEnd,
    RightEnd,
}

const AIMS: [Aim; 5] =
    [Aim::Inside(0), Aim::Inside(1), Aim::Inside(2), Aim::LeftEnd, Aim::RightEnd];

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    // The runs are whole at D = `reach`, and each stage adds 1 to D.
    let stages = (frame.q - 1).clamp(GROWTH, MOST_STAGES);
    let reach = stages as u32;
    let queries: Vec<Query> = (reach..=2 * reach).map(Query::at).collect();
    let mut shape = Shape::new(vec![1; frame.n - 1], queries);

    let root = frame.n.isqrt().max(2 * GROWTH);
    let own_sizes = [root, root + 1].into_iter().filter(|size| !USUAL_BLOCK_SIZES.contains(size));
    let sizes = USUAL_BLOCK_SIZES.into_iter().chain(own_sizes);
    let mut runs: Vec<(usize, Aim)> = sizes.flat_map(|size| AIMS.map(|aim| (size, aim))).collect();
    random.shuffle(&mut runs);
    runs.extend(
        (0..RANDOM_SIZES).map(|_| (2 * GROWTH + random.below(2 * root), random.pick(&AIMS))),
    );

    let mut free = 1;
    for (size, aim) in runs {
        let (first, last) = extent(size, aim, free);
        if last + 1 >= frame.n {
            continue;
        }
        (shape.gaps[first - 1], shape.gaps[last], free) = (2 * reach + 1, 2 * reach + 1, last + 1);
        match aim {
            Aim::Inside(_) => skip_in_turn(&mut shape, first, last, stages, random),
            Aim::LeftEnd => grow(&mut shape, first, last, reach).make_cheap(first..=first + GROWTH),
            Aim::RightEnd => {
                grow(&mut shape, first, last, reach).make_cheap((last - GROWTH..=last).rev())
            }
        }
    }
    shape
}

/// The ends of an odd run that starts at `free` or later. An aim inside is in its middle, at an
/// even offset.
fn extent(size: usize, aim: Aim, free: usize) -> (usize, usize) {
    match aim {
        Aim::Inside(before) => {
            let half = (size + 2).next_multiple_of(2);
            let middle = (free + half + before).next_multiple_of(size) - before;
            (middle - half, middle + half)
        }
        Aim::LeftEnd | Aim::RightEnd => {
            let first = (free + GROWTH / 2).next_multiple_of(size) - GROWTH / 2;
            (first, first + (size + GROWTH - 1).next_multiple_of(2))
        }
    }
}

/// The run leaves out its middle first, then the two beside it, and then other odd offsets.
fn skip_in_turn(shape: &mut Shape, first: usize, last: usize, stages: usize, random: &mut Random) {
    let middle = first.midpoint(last);
    let mut others: Vec<usize> =
        (first + 1..last).step_by(2).filter(|&other| other.abs_diff(middle) > 1).collect();
    random.shuffle(&mut others);
    let skipped: Vec<usize> =
        [middle - 1, middle + 1].into_iter().chain(others).take(stages).collect();
    for (&position, threshold) in skipped.iter().zip(stages as u32 + 1..) {
        shape.bridge(position, threshold);
    }
    shape.make_cheap(skipped.into_iter().rev().chain([middle]));
}

/// The run gains an artifact at both ends with each stage.
fn grow(shape: &mut Shape, first: usize, last: usize, reach: u32) -> &mut Shape {
    for inwards in 0..GROWTH {
        let threshold = reach + (GROWTH - inwards) as u32;
        (shape.gaps[first + inwards], shape.gaps[last - 1 - inwards]) = (threshold, threshold);
    }
    shape
}
