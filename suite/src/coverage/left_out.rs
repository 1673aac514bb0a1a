//! Which artifact an odd run leaves out, and which cheaper ones it may not.

use nile_problem::limits::MAX_N;

use super::property::{Property, property};
use super::row::{Row, spread};
use super::scope::Scope;
use super::sweep::Run;

/// Some checks take a pass over a run, so they look at only this many.
const EXAMINED_RUNS: usize = 20;
/// A long run is this many times as long as a short one.
const LOPSIDED: usize = 100;

/// A sparse table that lacks its last level sees only so much from each end.
pub(super) const FAR_FROM_THE_ENDS: &str =
    "a run leaves out an even offset that is more than 32768 from both its ends";

pub(super) const LEFT_OUT: &[Property] = &[
    property(
        "the first run leaves out its first artifact",
        Scope::is_class_with_free_costs,
        |row| leaves_out(row, |_, at| at == 0),
    ),
    property(
        "the first run leaves out its second artifact",
        Scope::is_class_with_free_costs,
        |row| leaves_out(row, |_, at| at == 1),
    ),
    property("the last run leaves out its last artifact", Scope::is_class_with_free_costs, |row| {
        leaves_out(row, |_, at| at + 1 == n(row))
    }),
    property(
        "the last run leaves out its second last artifact",
        Scope::is_class_with_free_costs,
        |row| leaves_out(row, |_, at| at + 2 == n(row)),
    ),
    property("a run leaves out an inner even offset", Scope::is_class_with_free_costs, |row| {
        leaves_out(row, |run, at| is_inner(run, at) && is_even(run, at))
    }),
    property("a run leaves out an inner odd offset", unless_tiny_and_equal, |row| {
        leaves_out(row, |run, at| is_inner(run, at) && !is_even(run, at))
    }),
    property("the only run leaves out an even offset", Scope::is_class_with_free_costs, |row| {
        leaves_out(row, |run, at| run.len() == n(row) && is_even(run, at))
    }),
    property("the only run leaves out an odd offset", Scope::is_class_with_free_costs, |row| {
        leaves_out(row, |run, at| run.len() == n(row) && !is_even(run, at))
    }),
    property("the first run's cheapest is second, and not skippable", with_decoys, |row| {
        holds_back(row, |_, at| at == 1)
    }),
    property("the last run's cheapest is second last, and not skippable", with_decoys, |row| {
        holds_back(row, |_, at| at + 2 == n(row))
    }),
    property("a run's cheapest is inner, and not skippable", with_decoys, |row| {
        holds_back(row, is_inner)
    }),
    property(
        "an inner artifact is left out, though a quarter of all are cheaper",
        |it| with_decoys(it) && !it.is_tiny(),
        has_many_decoys,
    ),
    property(
        "the artifact left out becomes skippable exactly at the largest query",
        |it| free_costs(it) && it.has_unequal_weights(),
        |row| leaves_out(row, |run, at| !is_even(run, at) && row.gap_across(at) == row.largest_d()),
    ),
    property("a long run with varied costs has a tie for the one left out", free_costs, |row| {
        long_odd_runs(row).iter().any(|run| run.decisive().is_none())
    }),
    property("the artifact left out has the greatest A and B of a long run", free_costs, |row| {
        long_odd_runs(row).iter().any(|run| is_dearest_left_out(row, run))
    }),
    property(
        FAR_FROM_THE_ENDS,
        |it| it.is_top_with_free_costs() && it.has_few_queries() && it.subtask.max_n() == MAX_N,
        |row| {
            leaves_out(row, |run, at| {
                is_even(run, at) && (at - run.first).min(run.last - at) > 1 << 15
            })
        },
    ),
    property(
        "a short run brings its skippable artifact to a long one on its right",
        anywhere,
        |row| has_satellite(row, |run| (run.first..=run.last).collect()),
    ),
    property(
        "a short run brings its skippable artifact to a long one on its left",
        anywhere,
        |row| has_satellite(row, |run| (run.first..=run.last).rev().collect()),
    ),
];

/// Among equal weights every artifact may be left out, so one size is enough for both parities.
fn unless_tiny_and_equal(scope: Scope) -> bool {
    scope.is_class_with_free_costs() && (scope.has_unequal_weights() || !scope.is_tiny())
}

fn free_costs(scope: Scope) -> bool {
    scope.is_any_size() && scope.has_free_costs()
}

fn anywhere(scope: Scope) -> bool {
    free_costs(scope) && scope.has_free_weights()
}

fn with_decoys(scope: Scope) -> bool {
    scope.is_class_with_free_costs() && scope.has_unequal_weights()
}

fn n(row: &Row) -> usize {
    row.artifacts.len()
}

fn is_inner(run: &Run, position: usize) -> bool {
    run.first + 1 < position && position + 1 < run.last
}

fn is_even(run: &Run, position: usize) -> bool {
    (position - run.first).is_multiple_of(2)
}

fn leaves_out(row: &Row, is_wanted: impl Fn(&Run, usize) -> bool) -> bool {
    row.decisive().any(|(run, position)| is_wanted(run, position))
}

fn holds_back(row: &Row, is_wanted: impl Fn(&Run, usize) -> bool) -> bool {
    let mut runs = row.runs.iter().filter(|run| has_decoy(run));
    runs.any(|run| run.cheapest.position.is_some_and(|position| is_wanted(run, position)))
}

fn has_decoy(run: &Run) -> bool {
    run.left_out.is_some_and(|least| run.cheapest.surcharge < least.surcharge)
}

/// Those in which not every artifact is a cheapest one.
fn long_odd_runs(row: &Row) -> Vec<Run> {
    let long = row.runs.iter().filter(|run| run.len() >= LOPSIDED && run.left_out.is_some());
    let mut runs = spread(&Vec::from_iter(long.copied()), EXAMINED_RUNS);
    runs.retain(|run| row.members(run).iter().any(|it| it.surcharge() > run.cheapest.surcharge));
    runs
}

fn is_dearest_left_out(row: &Row, run: &Run) -> bool {
    let members = row.members(run);
    let most_shared = members.iter().map(|artifact| artifact.shared).max();
    members.iter().max_by_key(|artifact| artifact.alone).is_some_and(|dearest| {
        Some(dearest.shared) == most_shared
            && run.left_out.is_some_and(|least| least.surcharge == dearest.surcharge())
    })
}

fn has_many_decoys(row: &Row) -> bool {
    let is_hidden = |run: &Run| {
        has_decoy(run) && run.decisive().is_some_and(|position| is_inner(run, position))
    };
    let long: Vec<Run> =
        row.runs.iter().copied().filter(|run| 2 * run.len() >= n(row) && is_hidden(run)).collect();
    spread(&long, EXAMINED_RUNS).iter().any(|run| {
        let is_decoy =
            |surcharge: &u32| run.left_out.is_some_and(|least| *surcharge < least.surcharge);
        4 * row.members(run).iter().map(|it| it.surcharge()).filter(is_decoy).count() >= n(row)
    })
}

/// Whether a run's last join added a short run, whose artifact was skippable by then and is now
/// left out.
///
/// `inwards` gives a run's positions, from the end where the short run should be.
fn has_satellite(row: &Row, inwards: fn(&Run) -> Vec<usize>) -> bool {
    let gap =
        |from: usize, to: usize| row.artifacts[from].weight.abs_diff(row.artifacts[to].weight);
    let is_near_an_end =
        |run: &Run, at: usize| LOPSIDED * (at - run.first).min(run.last - at) < run.len();
    let skipped =
        |run: &Run| run.decisive().filter(|&at| !is_even(run, at) && is_near_an_end(run, at));
    let candidates: Vec<(Run, usize)> =
        row.runs.iter().filter_map(|run| Some((*run, skipped(run)?))).collect();
    spread(&candidates, EXAMINED_RUNS).iter().any(|&(ref run, at)| {
        let positions = inwards(run);
        let (link, length) = positions
            .windows(2)
            .map(|pair| gap(pair[0], pair[1]))
            .zip(1..)
            .max()
            .unwrap_or_default();
        LOPSIDED * length < run.len()
            && positions[..length].contains(&at)
            && gap(at - 1, at + 1) < link
    })
}
