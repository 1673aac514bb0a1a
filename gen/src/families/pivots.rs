//! Rows and queries in an order in which a quicksort with a fixed pivot splits off only one or two
//! items at each step.
//!
//! An order is built by undoing the sort's steps. Sorted orders, which defeat a pivot at either
//! end, are an option of every family.

use crate::Weights;
use crate::random::Random;
use crate::shape::{Frame, Query, Shape};

/// The pivot is the middle item, and it is always the greatest.
pub(super) fn middle(frame: &Frame, random: &mut Random) -> Shape {
    distinct_in_order(frame, random, |count| {
        let mut order = Vec::from_iter(0..count);
        (1..count).for_each(|last| order.swap(last / 2, last));
        order
    })
}

/// The pivot is the median of the first, middle and last items, and it is always the second
/// greatest.
pub(super) fn median_of_three(frame: &Frame, random: &mut Random) -> Shape {
    distinct_in_order(frame, random, |count| {
        let mut order = Vec::from_iter(0..count);
        (2 + (count + 1) % 2..count).step_by(2).for_each(|last| order.swap(last / 2, last - 1));
        order
    })
}

fn distinct_in_order(frame: &Frame, random: &mut Random, order: fn(usize) -> Vec<usize>) -> Shape {
    let gaps = (1..frame.n).map(|_| random.within(1..=6)).collect();
    let queries: Vec<Query> = (1..=frame.q as u32).map(Query::at).collect();
    Shape {
        weights: Some(Weights::Low),
        row_order: Some(order(frame.n)),
        query_order: Some(order(frame.q)),
        ..Shape::new(gaps, queries)
    }
}
