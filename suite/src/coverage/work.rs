//! Counts the steps that slow methods would take, so that this part of coverage does not depend on
//! the machine.

use std::cmp::Reverse;

use nile_gen::{Artifacts, Queries, SizeClass};
use nile_problem::limits::{MAX_N, MAX_Q};

use super::property::{Property, property};
use super::row::{Row, gaps};
use super::scope::Scope;

/// Beyond any machine in the time limit, and within reach for each method below.
const PUNISHING_STEPS: u64 = 3_000_000_000;
/// A solution may scan whenever N × Q is small enough. From here on, that is too slow on most
/// machines.
const MOST_SCANS: u64 = 2_000_000_000;

pub(super) const WORK: &[Property] = &[
    property("punishes a scan for each distinct query", many_queries, |row| {
        scans(row) >= PUNISHING_STEPS
    }),
    property(
        "punishes a scan for each query while N * Q is at most 2 * 10^9",
        many_queries,
        |row| (MOST_SCANS / 10 * 9..=MOST_SCANS).contains(&scans(row)),
    ),
    property(
        "punishes trying every pair that may share, for each query",
        medium_with_most_queries,
        |row| pair_tries(row) >= PUNISHING_STEPS,
    ),
    property(
        "punishes a scan for each query while N * Q seems small in 32 bits",
        many_queries,
        |row| {
            let product = row.artifacts.len() as u64 * row.instance.queries().len() as u64;
            product >= PUNISHING_STEPS && product as u32 as usize <= MAX_N
        },
    ),
    property("punishes walking the runs for each query", many_queries, |row| {
        run_walks(row) >= PUNISHING_STEPS
    }),
    property("punishes caching by threshold", many_queries, |row| {
        cached_scans(row) >= PUNISHING_STEPS
    }),
    property("punishes merging the left run into the right", large, |row| {
        left_moves(row) >= PUNISHING_STEPS
    }),
    property("punishes merging the right run into the left", large, |row| {
        right_moves(row) >= PUNISHING_STEPS
    }),
];

fn large(scope: Scope) -> bool {
    scope.is_any_size() && scope.has_free_weights() && scope.subtask.max_n() == MAX_N
}

fn many_queries(scope: Scope) -> bool {
    large(scope) && scope.subtask.max_q() == MAX_Q
}

/// There a solution may still use its code for N up to 2000.
fn medium_with_most_queries(scope: Scope) -> bool {
    scope.class == Some(SizeClass { artifacts: Artifacts::Medium, queries: Queries::Most })
}

/// A lower bound: half of the distinct queries allow at least the pairs that the middle one does.
fn pair_tries(row: &Row) -> u64 {
    let (d, artifacts) = (row.queries[row.queries.len() / 2], &row.artifacts);
    let partners = |index: usize| {
        artifacts[index + 1..].partition_point(|it| it.weight - artifacts[index].weight <= d)
    };
    (0..artifacts.len()).map(|index| partners(index) as u64).sum::<u64>()
        * (row.queries.len() as u64 / 2)
}

fn scans(row: &Row) -> u64 {
    row.queries.len() as u64 * row.artifacts.len() as u64
}

fn run_walks(row: &Row) -> u64 {
    let mut gaps = gaps(&row.artifacts, 1);
    gaps.sort_unstable();
    row.instance
        .queries()
        .iter()
        .map(|&d| (row.artifacts.len() - gaps.partition_point(|&gap| gap <= d)) as u64)
        .sum()
}

/// One scan for each stretch between two joins that a query falls in.
fn cached_scans(row: &Row) -> u64 {
    let mut stretches: Vec<usize> =
        row.queries.iter().map(|&d| row.joins.partition_point(|&gap| gap <= d)).collect();
    stretches.dedup();
    stretches.len() as u64 * row.artifacts.len() as u64
}

fn left_moves(row: &Row) -> u64 {
    left_lengths(&gaps(&row.artifacts, 1), row)
}

fn right_moves(row: &Row) -> u64 {
    left_lengths(&gaps(&row.artifacts, 1).into_iter().rev().collect::<Vec<_>>(), row)
}

/// The sum of the left run's length over all joins that the queries need, with ties in the order
/// that makes it least.
fn left_lengths(gaps: &[u32], row: &Row) -> u64 {
    let mut joins: Vec<usize> =
        (0..gaps.len()).filter(|&left| Some(&gaps[left]) <= row.queries.last()).collect();
    joins.sort_unstable_by_key(|&left| (gaps[left], Reverse(left)));
    let mut other_end: Vec<usize> = (0..=gaps.len()).collect();
    let join = |left: usize| {
        let (first, last) = (other_end[left], other_end[left + 1]);
        (other_end[first], other_end[last]) = (last, first);
        (left - first + 1) as u64
    };
    joins.into_iter().map(join).sum()
}
