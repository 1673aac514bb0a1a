//! Sizes and positions at which a solution that keeps a summary of each block, or a tree of them,
//! goes wrong.
//!
//! Blocks start at the lightest artifact. A block counts only if its run goes on at both sides,
//! since most solutions scan the blocks at a run's ends and use no summary there.

use std::collections::BTreeSet;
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
    property("a full last block of 1024 has the end of an odd run", with_odd_runs, |row| {
        has_odd_run_in_last_block(row, 1024)
    }),
    property("a full last block of 300 has the end of an odd run", with_odd_runs, |row| {
        has_odd_run_in_last_block(row, 300)
    }),
    property(
        "the last artifact is alone in a block of 1024, and the one before it is skipped",
        |it| it.is_any_size() && it.subtask.weights() == WeightRule::Consecutive,
        |row| {
            let n = row.artifacts.len();
            n % 1024 == 1
                && row.decisive().any(|(run, at)| at + 2 == n && is_late_skip(row, run, at))
        },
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
    way: Way,
}

/// Why the artifact may be left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Way {
    Any,
    EvenOffset,
    /// It becomes skippable between two queries, so its block must be worked out again.
    LateSkip,
}

impl fmt::Display for Border {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_late = self.way == Way::LateSkip;
        let start = if is_late { "a skip at the border" } else { "the first and the last" };
        write!(f, "{start} of a block of ")?;
        match self.size {
            Size::Fixed(size) => write!(f, "{size}"),
            Size::Root(0) => f.write_str("sqrt(N)"),
            Size::Root(more) => write!(f, "sqrt(N) + {more}"),
        }?;
        f.write_str(if is_late { " opens between two queries" } else { " are left out" })
    }
}

pub(super) fn demanded(scope: Scope) -> Vec<Border> {
    let is_large = scope.subtask.max_n() == MAX_N;
    let has_room = |size: &Size| match size {
        Size::Fixed(size) if !scope.has_unequal_weights() && UNSHARED_SIZES.contains(size) => false,
        Size::Fixed(size) => is_large || *size <= MEDIUM_SIZE,
        Size::Root(_) => true,
    };
    let plain_way = if is_large && scope.has_free_weights() { Way::EvenOffset } else { Way::Any };
    let mut demanded = Vec::new();
    for size in sizes().filter(|size| scope.is_top_with_free_costs() && has_room(size)) {
        let both_ends = |way| [false, true].map(|is_last| Border { size, is_last, way });
        demanded.extend(both_ends(plain_way));
        let [first, last] = both_ends(Way::LateSkip);
        match (scope.subtask.weights(), size) {
            (WeightRule::Free, Size::Fixed(_)) => demanded.extend([first, last]),
            (WeightRule::Free, Size::Root(_)) if is_large => demanded.extend([first, last]),
            // The only run starts at 0, so the first of an even block is never skipped.
            (WeightRule::Consecutive, _) => demanded.push(last),
            _ => {}
        }
    }
    demanded
}

pub(super) fn found(row: &Row) -> BTreeSet<Border> {
    let mut found = BTreeSet::new();
    for (run, position) in row.decisive() {
        for size in sizes() {
            let length = match size {
                Size::Fixed(length) => length,
                Size::Root(more) => row.artifacts.len().isqrt() + more,
            };
            let Some(place) = place_in_block(run, position, length) else { continue };
            if place == 0 || place == length - 1 {
                let border = |way| Border { size, is_last: place > 0, way };
                found.insert(border(Way::Any));
                if (position - run.first).is_multiple_of(2) {
                    found.insert(border(Way::EvenOffset));
                } else if is_late_skip(row, run, position) {
                    found.insert(border(Way::LateSkip));
                }
            }
        }
    }
    found
}

fn few_queries(scope: Scope) -> bool {
    scope.is_top() && scope.has_few_queries()
}

/// A single run with an even N leaves out nobody.
fn with_odd_runs(scope: Scope) -> bool {
    few_queries(scope) && scope.has_free_weights() && scope.has_free_costs()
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

fn is_late_skip(row: &Row, run: &Run, position: usize) -> bool {
    (position - run.first) % 2 == 1 && row.gap_across(position) > row.queries[0]
}

fn has_odd_run_in_last_block(row: &Row, size: usize) -> bool {
    let n = row.artifacts.len();
    n.is_multiple_of(size) && row.runs.iter().any(|run| run.len() % 2 == 1 && run.last >= n - size)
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
