//! Counts the steps that slow methods would take, so that this part of coverage does not depend on
//! the machine.

use nile_gen::{Artifacts, Queries, SizeClass};
use nile_problem::limits::MAX_N;

use super::joins::Join;
use super::property::{Property, property};
use super::row::{Row, gaps};
use super::scope::Scope;

/// Beyond any machine in the time limit, and within reach for each method below.
const PUNISHING_STEPS: u64 = 3_000_000_000;
/// A solution may scan whenever N × Q is small enough. From here on, that is too slow on most
/// machines.
const MOST_SCANS: u64 = 2_000_000_000;
/// Near the most that the range of the weights allows, if equal gaps add only one link together.
const DEEP_CHAIN_STEPS: u64 = 600_000_000;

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
    property("punishes walking the odd runs of three or more", many_queries, |row| {
        odd_run_walks(row) >= PUNISHING_STEPS
    }),
    property("punishes merging the left run into the right", large, |row| {
        moves(&row.joins_rightwards) >= PUNISHING_STEPS
    }),
    property("punishes merging the right run into the left", large, |row| {
        moves(&row.joins_leftwards) >= PUNISHING_STEPS
    }),
    property("punishes a plain union-find whose leader is on the right", large, |row| {
        chain_walks(&row.joins_rightwards, row) >= DEEP_CHAIN_STEPS
    }),
    property("punishes a plain union-find whose leader is on the left", large, |row| {
        chain_walks(&row.joins_leftwards, row) >= DEEP_CHAIN_STEPS
    }),
];

fn large(scope: Scope) -> bool {
    scope.is_any_size() && scope.has_free_weights() && scope.subtask.max_n() == MAX_N
}

fn many_queries(scope: Scope) -> bool {
    large(scope) && scope.allows_many_queries()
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

fn odd_run_walks(row: &Row) -> u64 {
    let is_walked = |length: usize| i64::from(length >= 3 && length % 2 == 1);
    let (joins, mut counts) = (&row.joins_rightwards, vec![0]);
    for &Join { behind, ahead, .. } in joins {
        let gained = is_walked(behind + ahead) - is_walked(behind) - is_walked(ahead);
        counts.push(counts[counts.len() - 1] + gained);
    }
    let count_at = |&d: &u32| counts[joins.partition_point(|join| join.gap <= d)] as u64;
    row.instance.queries().iter().map(count_at).sum()
}

fn moves(joins: &[Join]) -> u64 {
    joins.iter().map(|join| join.behind as u64).sum()
}

/// A lower bound: a join adds a step to each skip of the run behind it that is still to come.
fn chain_walks(joins: &[Join], row: &Row) -> u64 {
    let mut skips = gaps(&row.artifacts, 2);
    skips.sort_unstable();
    let unreached = skips.len() - skips.partition_point(|&gap| gap <= row.largest_d());
    let waiting = |join: &Join| {
        join.behind.saturating_sub(unreached + skips.partition_point(|&gap| gap <= join.gap)) as u64
    };
    joins.iter().map(waiting).sum()
}
