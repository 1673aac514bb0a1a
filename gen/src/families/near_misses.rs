//! Inputs that miss the weights of subtask 1 or 2 by one value, or that mix the two.

use nile_problem::limits::MAX_WEIGHT;

use super::looks::{from_one_upwards, inner_position};
use crate::random::Random;
use crate::shape::{Frame, Shape};

pub(super) fn almost_ones(frame: &Frame, random: &mut Random) -> Shape {
    but_for_one(|_| 1, consecutive, frame, random)
}

pub(super) fn almost_consecutive(frame: &Frame, random: &mut Random) -> Shape {
    but_for_one(consecutive, |_| 1, frame, random)
}

pub(super) fn ones_or_consecutive(frame: &Frame, random: &mut Random) -> Shape {
    let weight = |row| if random.one_in(2) { 1 } else { consecutive(row) };
    with_weights((0..frame.n).map(weight).collect(), frame)
}

fn consecutive(row: usize) -> u32 {
    row as u32 + 1
}

/// The page chooses the row that differs and, with every fifth page, its weight.
fn but_for_one(
    own: fn(usize) -> u32,
    other: fn(usize) -> u32,
    frame: &Frame,
    random: &mut Random,
) -> Shape {
    let last = frame.n - 1;
    let rows = [last, 0, inner_position(frame.n, random) | 1, 1, last.saturating_sub(1)];
    let row = rows[(frame.page - 1) % rows.len()].min(last);
    let choices = [MAX_WEIGHT, other(row), own(row) + 2, own(row) + 1];
    let mut weights: Vec<u32> = (0..frame.n).map(own).collect();
    weights[row] = choices[(frame.page - 1) / rows.len() % choices.len()];
    with_weights(weights, frame)
}

/// `weights` are in the order of the rows.
fn with_weights(weights: Vec<u32>, frame: &Frame) -> Shape {
    let mut by_weight: Vec<usize> = (0..frame.n).collect();
    by_weight.sort_by_key(|&row| weights[row]);
    let mut row_order = vec![0; frame.n];
    for (position, &row) in by_weight.iter().enumerate() {
        row_order[row] = position;
    }
    let gaps = by_weight.windows(2).map(|pair| weights[pair[1]] - weights[pair[0]]).collect();
    Shape {
        first_gap: weights[by_weight[0]] - 1,
        row_order: Some(row_order),
        ..from_one_upwards(gaps, frame)
    }
}
