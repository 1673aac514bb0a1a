//! Counts the steps that slow methods would take, so that this part of coverage does not depend on the machine.

use std::cmp::Reverse;

use nile_problem::Subtask;
use nile_problem::limits::{MAX_N, MAX_Q};

use super::Row;
use super::row::gaps;
use super::values::free_weights;

/// Beyond any machine in the time limit, and within reach for each method below.
const PUNISHING_STEPS: u64 = 3_000_000_000;

struct Method {
    description: &'static str,
    needs_many_queries: bool,
    steps: fn(&Row) -> u64,
}

const METHODS: [Method; 5] = [
    Method { description: "punishes a scan for each distinct query", needs_many_queries: true, steps: scans },
    Method { description: "punishes walking the runs for each query", needs_many_queries: true, steps: run_walks },
    Method { description: "punishes caching by threshold", needs_many_queries: true, steps: cached_scans },
    Method {
        description: "punishes merging the left run into the right",
        needs_many_queries: false,
        steps: left_moves,
    },
    Method {
        description: "punishes merging the right run into the left",
        needs_many_queries: false,
        steps: right_moves,
    },
];

pub(super) fn allowed(subtask: Subtask) -> Vec<&'static str> {
    let is_large = subtask.max_n() == MAX_N && free_weights(subtask);
    let methods = METHODS.iter().filter(|method| is_large && (!method.needs_many_queries || subtask.max_q() == MAX_Q));
    methods.map(|method| method.description).collect()
}

pub(super) fn found(row: &Row) -> Vec<&'static str> {
    let punished = METHODS.iter().filter(|method| (method.steps)(row) >= PUNISHING_STEPS);
    punished.map(|method| method.description).collect()
}

fn scans(row: &Row) -> u64 {
    row.queries.len() as u64 * row.artifacts.len() as u64
}

fn run_walks(row: &Row) -> u64 {
    let mut gaps = gaps(&row.artifacts, 1);
    gaps.sort_unstable();
    row.instance.queries().iter().map(|&d| (row.artifacts.len() - gaps.partition_point(|&gap| gap <= d)) as u64).sum()
}

/// One scan for each stretch between two joins that a query falls in.
fn cached_scans(row: &Row) -> u64 {
    let mut stretches: Vec<usize> = row.queries.iter().map(|&d| row.joins.partition_point(|&gap| gap <= d)).collect();
    stretches.dedup();
    stretches.len() as u64 * row.artifacts.len() as u64
}

fn left_moves(row: &Row) -> u64 {
    left_lengths(&gaps(&row.artifacts, 1), row)
}

fn right_moves(row: &Row) -> u64 {
    left_lengths(&gaps(&row.artifacts, 1).into_iter().rev().collect::<Vec<_>>(), row)
}

/// The sum of the left run's length over all joins that the queries need, with ties in the order that makes it least.
fn left_lengths(gaps: &[u32], row: &Row) -> u64 {
    let mut joins: Vec<usize> = (0..gaps.len()).filter(|&left| Some(&gaps[left]) <= row.queries.last()).collect();
    joins.sort_unstable_by_key(|&left| (gaps[left], Reverse(left)));
    let mut other_end: Vec<usize> = (0..=gaps.len()).collect();
    let join = |left: usize| {
        let (first, last) = (other_end[left], other_end[left + 1]);
        (other_end[first], other_end[last]) = (last, first);
        (left - first + 1) as u64
    };
    joins.into_iter().map(join).sum()
}
