//! Which artifact an odd run leaves out, and which cheaper ones it may not. Every size class has room for these.

use super::property::{Property, property};
use super::row::{Row, spread};
use super::scope::Scope;
use super::sweep::Run;

/// Counting a run's cheap artifacts takes a pass over it, so only this many runs are counted.
const COUNTED_RUNS: usize = 20;

#[rustfmt::skip]
pub(super) const LEFT_OUT: &[Property] = &[
    property("the first run leaves out its first artifact", any_class, |row| leaves_out(row, |_, at| at == 0)),
    property("the first run leaves out its second artifact", any_class, |row| leaves_out(row, |_, at| at == 1)),
    property("the last run leaves out its last artifact", any_class, |row| leaves_out(row, |_, at| at + 1 == n(row))),
    property("the last run leaves out its second last artifact", any_class, |row| leaves_out(row, |_, at| at + 2 == n(row))),
    property("a run leaves out an inner even offset", any_class, |row| leaves_out(row, |run, at| is_inner(run, at) && is_even(run, at))),
    property("a run leaves out an inner odd offset", any_class, |row| leaves_out(row, |run, at| is_inner(run, at) && !is_even(run, at))),
    property("the only run leaves out an even offset", any_class, |row| leaves_out(row, |run, at| run.len() == n(row) && is_even(run, at))),
    property("the only run leaves out an odd offset", any_class, |row| leaves_out(row, |run, at| run.len() == n(row) && !is_even(run, at))),
    property("the first run's cheapest is second, and not skippable", with_decoys, |row| holds_back(row, |_, at| at == 1)),
    property("the last run's cheapest is second last, and not skippable", with_decoys, |row| holds_back(row, |_, at| at + 2 == n(row))),
    property("a run's cheapest is inner, and not skippable", with_decoys, |row| holds_back(row, is_inner)),
    property("a quarter of all artifacts are cheaper than the one left out", |it| with_decoys(it) && !it.is_tiny(), has_many_decoys),
];

fn any_class(scope: Scope) -> bool {
    !scope.is_whole() && scope.has_free_costs()
}

fn with_decoys(scope: Scope) -> bool {
    any_class(scope) && scope.has_unequal_weights()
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
    row.runs.iter().any(|run| run.decisive().is_some_and(|position| is_wanted(run, position)))
}

fn holds_back(row: &Row, is_wanted: impl Fn(&Run, usize) -> bool) -> bool {
    let mut runs = row.runs.iter().filter(|run| has_decoy(run));
    runs.any(|run| run.cheapest.position.is_some_and(|position| is_wanted(run, position)))
}

fn has_decoy(run: &Run) -> bool {
    run.left_out.is_some_and(|least| run.cheapest.surcharge < least.surcharge)
}

fn has_many_decoys(row: &Row) -> bool {
    let long: Vec<Run> = row.runs.iter().copied().filter(|run| 2 * run.len() >= n(row) && has_decoy(run)).collect();
    spread(&long, COUNTED_RUNS).iter().any(|run| {
        let is_decoy = |surcharge: &u32| run.left_out.is_some_and(|least| *surcharge < least.surcharge);
        4 * row.artifacts[run.first..=run.last].iter().map(|it| it.surcharge()).filter(is_decoy).count() >= n(row)
    })
}
