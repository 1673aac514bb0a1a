//! The runs that the queries cut: their lengths, where their cheapest artifact stands, and the
//! order of their events.

use std::collections::BTreeSet;
use std::fmt;

use nile_gen::{EventOrder, LONGEST_ORDERED_RUN};

use super::row::{Row, gaps};
use super::scope::Scope;
use super::sweep::Run;

/// A run's place among the runs of its query.
const PLACES: [&str; 4] = ["the only run", "the first run", "a middle run", "the last run"];
const LENGTHS: [&str; 3] = ["has one artifact", "is even", "is odd and longer than one"];
/// Those at an odd offset come in two kinds: skippable or not.
const EVEN_SPOTS: [&str; 3] = ["first", "last", "at an inner even offset"];
const ODD_SPOTS: [&str; 3] = ["second", "second last", "at an inner odd offset"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Structure {
    Length { place: &'static str, length: &'static str },
    Cheapest { place: &'static str, spot: &'static str, is_skippable: Option<bool> },
    EventOrder(EventOrder),
}

impl fmt::Display for Structure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Length { place, length } => write!(f, "{place} {length}"),
            Self::Cheapest { place, spot, is_skippable } => {
                let skip = is_skippable.map_or("", |is_skippable| {
                    if is_skippable { ", skippable" } else { ", not skippable" }
                });
                write!(f, "{place} is odd, with its cheapest {spot}{skip}")
            }
            Self::EventOrder(order) => {
                write!(f, "every order of joins and skips in a run of {}", order.run_length())
            }
        }
    }
}

/// Lengths are demanded in each main size class, orders of events in each class that has room for
/// them, and spots in any.
pub(super) fn demanded(scope: Scope) -> Vec<Structure> {
    let mut demanded = Vec::new();
    for place in PLACES.into_iter().take(if scope.has_free_weights() { PLACES.len() } else { 1 }) {
        if scope.is_main_class() {
            let lengths =
                LENGTHS.into_iter().skip(usize::from(place == PLACES[0] && !scope.is_tiny()));
            demanded.extend(lengths.map(|length| Structure::Length { place, length }));
        } else if scope.is_any_size() && scope.has_free_costs() {
            demanded.extend(EVEN_SPOTS.map(|spot| Structure::Cheapest {
                place,
                spot,
                is_skippable: None,
            }));
            demanded.extend(ODD_SPOTS.map(|spot| Structure::Cheapest {
                place,
                spot,
                is_skippable: Some(true),
            }));
            if scope.has_unequal_weights() {
                demanded.extend(ODD_SPOTS.map(|spot| Structure::Cheapest {
                    place,
                    spot,
                    is_skippable: Some(false),
                }));
            }
        }
    }
    if !scope.is_any_size()
        && !scope.is_tiny()
        && scope.has_free_weights()
        && scope.has_free_costs()
    {
        demanded.extend(
            EventOrder::all().filter(|order| order.run_length() >= 3).map(Structure::EventOrder),
        );
    }
    demanded
}

pub(super) fn found(row: &Row) -> BTreeSet<Structure> {
    let mut found = BTreeSet::new();
    for run in &row.runs {
        let place = match (run.first == 0, run.last + 1 == row.artifacts.len()) {
            (true, true) => PLACES[0],
            (true, false) => PLACES[1],
            (false, false) => PLACES[2],
            (false, true) => PLACES[3],
        };
        let length = if run.len() == 1 { LENGTHS[0] } else { LENGTHS[1 + run.len() % 2] };
        found.insert(Structure::Length { place, length });
        if let Some((spot, is_skippable)) = cheapest_spot(run) {
            found.insert(Structure::Cheapest { place, spot, is_skippable });
        }
        // Where all surcharges are equal, the order of events cannot show in the answer.
        let artifacts = row.members(run);
        if run.len() <= LONGEST_ORDERED_RUN
            && artifacts.iter().any(|it| it.surcharge() > run.cheapest.surcharge)
        {
            found.extend(EventOrder::of(&gaps(artifacts, 1), run.d).map(Structure::EventOrder));
        }
    }
    found
}

/// Where the cheapest artifact stands, if the run is odd and has no tie for it.
fn cheapest_spot(run: &Run) -> Option<(&'static str, Option<bool>)> {
    let (position, left_out) = (run.cheapest.position?, run.left_out?);
    let offset = position - run.first;
    let kind = if offset <= 1 {
        0
    } else if offset + 2 >= run.len() {
        1
    } else {
        2
    };
    Some(match offset % 2 {
        0 => (EVEN_SPOTS[kind], None),
        _ => (ODD_SPOTS[kind], Some(left_out.position == Some(position))),
    })
}
