//! Inputs that have the weights of subtask 1 or 2 without its other limits, or only seem to have
//! them.

use crate::Weights;
use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

pub(super) fn ones(frame: &Frame, random: &mut Random) -> Shape {
    exactly(0, frame, random)
}

pub(super) fn consecutive(frame: &Frame, random: &mut Random) -> Shape {
    exactly(1, frame, random)
}

/// Two heavier artifacts, which are alone at D = 1, hide among the inner rows.
pub(super) fn looks_ones(frame: &Frame, random: &mut Random) -> Shape {
    let (mut gaps, mut rows) = (vec![0; frame.n - 1], Vec::from_iter(0..frame.n));
    for gap in gaps.iter_mut().rev().take(2) {
        *gap = 2;
        rows[inner_position(frame.n, random)..].rotate_right(1);
    }
    Shape { row_order: Some(rows), ..from_one_upwards(gaps, frame) }
}

/// In two places, the weights 5 6 7 8 become 5 5 8 8. That keeps their order, ends and sum, but
/// cuts off two odd runs.
pub(super) fn looks_consecutive(frame: &Frame, random: &mut Random) -> Shape {
    let mut gaps = vec![1; frame.n - 1];
    let first_cut = inner_position(frame.n, random).next_multiple_of(2).max(2);
    for cut in [first_cut, first_cut + 3 + 2 * random.below(4)] {
        if let Some(around) = gaps.get_mut(cut - 1..=cut + 1) {
            around.copy_from_slice(&[0, 3, 0]);
        }
    }
    from_one_upwards(gaps, frame)
}

/// Two inner rows change places, so that the cheapest artifact has an odd offset by weight but an
/// even one in the input.
pub(super) fn swapped(frame: &Frame, random: &mut Random) -> Shape {
    let mut shape = from_one_upwards(vec![1; frame.n - 1], frame);
    let (cheapest, mut rows) =
        ((inner_position(frame.n, random) | 1).min(frame.n - 1), Vec::from_iter(0..frame.n));
    rows.swap(cheapest, cheapest.saturating_sub(1));
    shape.make_cheap([cheapest]);
    Shape { row_order: Some(rows), ..shape }
}

fn exactly(gap: u32, frame: &Frame, random: &mut Random) -> Shape {
    let mut shape = from_one_upwards(vec![gap; frame.n - 1], frame);
    shape.make_cheap(frame.cheapest_positions(0, random));
    shape
}

/// The queries are all different, so that remembering an answer does not help.
pub(super) fn from_one_upwards(gaps: Vec<u32>, frame: &Frame) -> Shape {
    let queries: Vec<Query> = (1..=frame.q as u32).map(Query::at).collect();
    Shape {
        weights: Some(Weights::Low),
        row_order: Some((0..frame.n).collect()),
        ..Shape::new(gaps, queries)
    }
}

/// Away from both ends and from the middle, where a guess would look.
pub(super) fn inner_position(n: usize, random: &mut Random) -> usize {
    n / 5 + random.below(1 + n / 5)
}
