//! Many kinds of case in one input, so that a size that has room for few tests still meets all of
//! them.
//!
//! In order of weight: a run that tries the start of the row, one that tries the inside of a run,
//! the short runs of `event-orders` and `patterns` while there is room, a cheap artifact far from
//! all others, and the first run mirrored.

use super::{event_orders, patterns};
use crate::costs::Rank;
use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

/// Every short run is whole at this D.
const WHOLE: u32 = event_orders::REACH;
/// The runs at the ends, and the one after the first, leave out another artifact from this D on.
const SKIP: u32 = WHOLE * 3 / 2;
const MOST_PATTERN_GAPS: u32 = 5;

/// The gaps of a run, and the offsets of its cheap artifacts. The cheapest rank is kept for the far
/// artifact.
struct Run {
    gaps: Vec<u32>,
    cheap: Vec<(usize, Rank)>,
}

pub(super) fn draw(frame: &Frame, random: &mut Random) -> Shape {
    // As D grows, the first run is one artifact, then two, then five.
    let first = Run { gaps: vec![WHOLE / 2, WHOLE, 2, 2], cheap: vec![(1, Rank(2)), (0, Rank(3))] };
    let last = Run {
        gaps: first.gaps.iter().rev().copied().collect(),
        cheap: vec![(3, Rank(2)), (4, Rank(3))],
    };
    let inner = Run {
        gaps: [&[2][..], &[SKIP / 2; 5]].concat(),
        cheap: vec![(3, Rank::RUNNER_UP), (2, Rank(3))],
    };
    let before_loner = frame.n.saturating_sub(last.gaps.len() + 2).max(1);

    let mut shape = Shape::default();
    let (mut runs, mut round) = (vec![first, inner], 0);
    while shape.gaps.len() < before_loner {
        runs.into_iter()
            .for_each(|run| append(&mut shape, run, random.within(2 * WHOLE + 1..=2 * WHOLE + 4)));
        (runs, round) = (short_runs(round, random), round + 1);
    }
    cut(&mut shape, before_loner);
    let (near, far) =
        (random.within(100_000_000..=200_000_000), random.within(300_000_000..=400_000_000));
    shape.cheap.push((before_loner, Rank::CHEAPEST));
    shape.gaps.extend([near, far]);
    append(&mut shape, last, 0);
    cut(&mut shape, frame.n);

    // With unit costs a skip changes nothing, so the fourth and fifth query go to the gap that
    // joins two odd runs.
    let huge = if frame.n.is_multiple_of(2) { far } else { near };
    let telling = if frame.subtask.fixed_costs().is_some() { huge } else { SKIP };
    shape.queries = [WHOLE, WHOLE - 1, WHOLE / 2 - 1].map(Query::at).into();
    shape.queries.extend([Query::at(telling), Query::under(telling)]);
    shape.queries.extend(
        [near + far, far, near, WHOLE / 2]
            .into_iter()
            .flat_map(|gap| [Query::at(gap), Query::under(gap), Query::over(gap)]),
    );
    shape.queries.extend([Query::LEAST, Query::GREATEST]);
    shape
}

/// Both enumerations, shuffled. Each round makes the next artifact of every run its cheapest.
fn short_runs(round: usize, random: &mut Random) -> Vec<Run> {
    let stretched = patterns::up_to(MOST_PATTERN_GAPS)
        .map(|gaps| gaps.iter().map(|gap| gap * WHOLE / 2).collect());
    let shuffled = |runs: Vec<Vec<u32>>| {
        let mark = |(gaps, turn): (Vec<u32>, usize)| Run {
            cheap: vec![(turn % (gaps.len() + 1), Rank(2))],
            gaps,
        };
        let mut runs: Vec<Run> = runs.into_iter().zip(round..).map(mark).collect();
        random.shuffle(&mut runs);
        runs
    };
    [event_orders::runs().collect(), stretched.collect()].into_iter().flat_map(shuffled).collect()
}

/// Adds a run and the gap after it.
fn append(shape: &mut Shape, run: Run, gap: u32) {
    let start = shape.gaps.len();
    shape.cheap.extend(run.cheap.into_iter().map(|(offset, rank)| (start + offset, rank)));
    shape.gaps.extend(run.gaps.into_iter().chain([gap]));
}

/// Keeps the first `count` artifacts.
fn cut(shape: &mut Shape, count: usize) {
    shape.gaps.truncate(count - 1);
    shape.cheap.retain(|&(position, _)| position < count);
}
