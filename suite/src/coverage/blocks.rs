//! Sizes and positions at which a solution that keeps a summary of each block, or a tree of them,
//! goes wrong.
//!
//! Blocks start at the lightest artifact. A block counts only if its run goes on at both sides,
//! since most solutions scan the blocks at a run's ends and use no summary there.

use std::fmt;

use nile_gen::USUAL_BLOCK_SIZES;
use nile_problem::WeightRule;
use nile_problem::limits::MAX_N;

use super::property::{Property, property};
use super::row::Row;
use super::scope::Scope;
use super::sweep::Run;

/// The largest block that has room inside a run of 2000 artifacts wherever it falls.
const MEDIUM_SIZE: usize = 512;
/// A test of subtask 1 leaves out one artifact, so each of these would take two tests of its own.
const UNSHARED_SIZES: [usize; 4] = [316, 317, 350, 450];

pub(super) const LENGTHS: &[Property] = &[
    property(
        "N is a power of two",
        |it| few_queries(it) && it.subtask.weights() != WeightRule::Consecutive,
        |row| row.artifacts.len().is_power_of_two(),
    ),
    property("N is one more than a power of two", few_queries, |row| {
        (row.artifacts.len() - 1).is_power_of_two()
    }),
    property("N is a multiple of 1024", few_queries, |row| {
        row.artifacts.len().is_multiple_of(1024)
    }),
    property("N is a multiple of 320", few_queries, |row| row.artifacts.len().is_multiple_of(320)),
    property(
        "N is a multiple of 300",
        |it| few_queries(it) && it.subtask.max_n() == MAX_N,
        |row| row.artifacts.len().is_multiple_of(300),
    ),
    property("N and sqrt(N) are both odd", Scope::is_top_with_free_costs, |row| {
        row.artifacts.len() % 2 == 1 && row.artifacts.len().isqrt() % 2 == 1
    }),
    property("Q is a power of two", most_queries, |row| {
        row.instance.queries().len().is_power_of_two()
    }),
    property("Q is a multiple of 300, 320 and 1024", most_queries, |row| {
        [300, 320, 1024].iter().all(|&size| row.instance.queries().len().is_multiple_of(size))
    }),
    property(
        "the second last of a block of 256, and of 320, is left out",
        |it| it.is_any_size() && it.has_free_costs(),
        has_second_last,
    ),
    property(
        "every place in a block is left out, for each size up to 512",
        |it| it.is_top_with_free_costs() && !it.has_few_queries(),
        has_all_places,
    ),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Size {
    Fixed(usize),
    /// The square root of the test's N, rounded down, and this much more.
    Root(usize),
}

/// The first or the last artifact of a block is left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Border {
    size: Size,
    is_last: bool,
    /// `None` if either way will do.
    is_skipped: Option<bool>,
}

impl fmt::Display for Border {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the first and the last of a block of ")?;
        match self.size {
            Size::Fixed(size) => write!(f, "{size}"),
            Size::Root(0) => f.write_str("sqrt(N)"),
            Size::Root(more) => write!(f, "sqrt(N) + {more}"),
        }?;
        f.write_str(" are left out")
    }
}

pub(super) fn demanded(scope: Scope) -> Vec<Border> {
    let is_large = scope.subtask.max_n() == MAX_N;
    let has_room = |size: &Size| match size {
        Size::Fixed(size) if !scope.has_unequal_weights() && UNSHARED_SIZES.contains(size) => false,
        Size::Fixed(size) => is_large || *size <= MEDIUM_SIZE,
        Size::Root(_) => true,
    };
    let ways: &[_] =
        if is_large && scope.has_free_weights() { &[Some(false), Some(true)] } else { &[None] };
    let of_size = |size| {
        ways.iter().flat_map(move |&is_skipped| {
            [false, true].map(|is_last| Border { size, is_last, is_skipped })
        })
    };
    sizes()
        .filter(|size| scope.is_top_with_free_costs() && has_room(size))
        .flat_map(of_size)
        .collect()
}

pub(super) fn found(row: &Row) -> Vec<Border> {
    let mut found = Vec::new();
    for (run, position) in row.decisive() {
        for size in sizes() {
            let length = match size {
                Size::Fixed(length) => length,
                Size::Root(more) => row.artifacts.len().isqrt() + more,
            };
            let Some(place) = place_in_block(run, position, length) else { continue };
            if place == 0 || place == length - 1 {
                let ways = [None, Some((position - run.first) % 2 == 1)];
                found.extend(ways.map(|is_skipped| Border {
                    size,
                    is_last: place > 0,
                    is_skipped,
                }));
            }
        }
    }
    found
}

fn few_queries(scope: Scope) -> bool {
    scope.is_top() && scope.has_few_queries()
}

fn most_queries(scope: Scope) -> bool {
    scope.is_top() && !scope.has_few_queries()
}

fn sizes() -> impl Iterator<Item = Size> {
    USUAL_BLOCK_SIZES.into_iter().map(Size::Fixed).chain([Size::Root(0), Size::Root(1)])
}

/// `None` unless the run goes on at both sides of the block.
fn place_in_block(run: &Run, position: usize, size: usize) -> Option<usize> {
    let start = position - position % size;
    (run.first < start && start + size <= run.last).then_some(position - start)
}

/// That is the last of its block, for a solution that counts from 1.
fn has_second_last(row: &Row) -> bool {
    row.decisive().any(|(run, at)| {
        [256, 320].iter().all(|&size| place_in_block(run, at, size) == Some(size - 2))
    })
}

fn has_all_places(row: &Row) -> bool {
    (2..=MEDIUM_SIZE).rev().all(|size| {
        let mut is_left_out = vec![false; size];
        let places =
            row.decisive().filter_map(|(run, position)| place_in_block(run, position, size));
        places.for_each(|place| is_left_out[place] = true);
        !is_left_out.contains(&false)
    })
}
