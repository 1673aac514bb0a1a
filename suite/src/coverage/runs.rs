//! The runs that the queries cut: their lengths, where their cheapest artifact stands, and the order of their events.

use std::collections::BTreeSet;
use std::fmt;

use nile_gen::{EventOrder, LONGEST_ORDERED_RUN};
use nile_problem::{Artifact, Subtask, WeightRule};

use super::row::gaps;
use super::values::{free_costs, free_weights};
use super::{Row, spread};

/// A test's runs are looked at for as many of its queries as fit in this many steps.
const STEPS: usize = 2_000_000;

/// A run's place among the runs of its query.
const PLACES: [&str; 4] = ["the only run", "the first run", "a middle run", "the last run"];
const LENGTHS: [&str; 3] = ["has one artifact", "is even", "is odd and longer than one"];
/// Those at an odd offset come in two kinds: skippable or not.
const EVEN_SPOTS: [&str; 3] = ["first", "last", "at an inner even offset"];
const ODD_SPOTS: [&str; 3] = ["second", "second last", "at an inner odd offset"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Run {
    Length { place: &'static str, length: &'static str },
    Cheapest { place: &'static str, spot: &'static str, is_skippable: Option<bool> },
    EventOrder(EventOrder),
}

impl fmt::Display for Run {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Length { place, length } => write!(f, "{place} {length}"),
            Self::Cheapest { place, spot, is_skippable } => {
                let skip = is_skippable
                    .map_or("", |is_skippable| if is_skippable { ", skippable" } else { ", not skippable" });
                write!(f, "{place} is odd, with its cheapest {spot}{skip}")
            }
            Self::EventOrder(order) => write!(f, "every order of joins and skips in a run of {}", order.run_length()),
        }
    }
}

pub(super) fn allowed(subtask: Subtask) -> Vec<Run> {
    let mut runs = Vec::new();
    for place in PLACES.into_iter().take(if free_weights(subtask) { PLACES.len() } else { 1 }) {
        runs.extend(LENGTHS.map(|length| Run::Length { place, length }));
        if free_costs(subtask) {
            runs.extend(EVEN_SPOTS.map(|spot| Run::Cheapest { place, spot, is_skippable: None }));
            runs.extend(ODD_SPOTS.map(|spot| Run::Cheapest { place, spot, is_skippable: Some(true) }));
            if subtask.weights() != WeightRule::AllOne {
                runs.extend(ODD_SPOTS.map(|spot| Run::Cheapest { place, spot, is_skippable: Some(false) }));
            }
        }
    }
    let orders =
        EventOrder::all().filter(|order| order.run_length() >= 3 && free_weights(subtask) && free_costs(subtask));
    runs.into_iter().chain(orders.map(Run::EventOrder)).collect()
}

pub(super) fn found(row: &Row) -> Vec<Run> {
    let mut found = BTreeSet::new();
    for d in spread(&row.queries, STEPS / row.artifacts.len()) {
        let runs: Vec<&[Artifact]> = row.artifacts.chunk_by(|left, right| right.weight - left.weight <= d).collect();
        for (index, run) in runs.iter().enumerate() {
            let place = match (index == 0, index + 1 == runs.len()) {
                (true, true) => PLACES[0],
                (true, false) => PLACES[1],
                (false, false) => PLACES[2],
                (false, true) => PLACES[3],
            };
            let length = if run.len() == 1 { LENGTHS[0] } else { LENGTHS[1 + run.len() % 2] };
            found.insert(Run::Length { place, length });
            if let Some((spot, is_skippable)) = cheapest_spot(run, d) {
                found.insert(Run::Cheapest { place, spot, is_skippable });
            }
            // Where all surcharges are equal, the order of events cannot show in the answer.
            if run.len() <= LONGEST_ORDERED_RUN && run.iter().any(|artifact| artifact.surcharge() != run[0].surcharge())
            {
                found.extend(EventOrder::of(&gaps(run, 1), d).map(Run::EventOrder));
            }
        }
    }
    found.into_iter().collect()
}

/// Where the cheapest artifact stands, if the run is odd and has no tie for it.
fn cheapest_spot(run: &[Artifact], d: u32) -> Option<(&'static str, Option<bool>)> {
    let offset = (0..run.len()).min_by_key(|&offset| run[offset].surcharge())?;
    let ties = run.iter().filter(|artifact| artifact.surcharge() == run[offset].surcharge()).count();
    if run.len() < 3 || run.len().is_multiple_of(2) || ties > 1 {
        return None;
    }
    let kind = if offset <= 1 {
        0
    } else if offset + 2 >= run.len() {
        1
    } else {
        2
    };
    Some(match offset % 2 {
        0 => (EVEN_SPOTS[kind], None),
        _ => (ODD_SPOTS[kind], Some(run[offset + 1].weight - run[offset - 1].weight <= d)),
    })
}
