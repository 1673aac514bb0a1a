//! The fast method: one sweep over the values of D at which something changes.
//!
//! Pay every B up front, so that leaving an artifact alone adds its surcharge A − B. Sorted by
//! weight, the artifacts fall into *runs*, cut wherever neighbours differ by more than D. An even
//! run pairs up completely. An odd run leaves out its cheapest artifact among those at an even
//! offset and those that can be *skipped*, because their two neighbours can pair across them. As D
//! grows, runs only join and artifacts only become skippable.

use std::hint::select_unpredictable;

use nile_problem::Instance;
use nile_problem::limits::MAX_WEIGHT;

use crate::radix::{self, Keyed, MAX_KEY};
use crate::starts::Starts;

const _: () = assert!(MAX_WEIGHT <= MAX_KEY);

/// Which artifacts may share a boat, besides being close enough in weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pairing {
    /// Any two, as in the task.
    Any,
    /// Only neighbours in sorted order: a common mistake, which the checker recognises.
    NeighboursOnly,
}

/// When artifacts may share a boat. The default is the task; any other value is a known way to get
/// it wrong.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rules {
    /// Neighbours share only if they differ by less than D.
    pub are_joins_strict: bool,
    /// When an artifact at an odd offset of its run may be left out.
    pub skips: Skips,
}

/// When the two neighbours of an artifact may pair across it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Skips {
    /// If they differ by at most D, as in the task.
    #[default]
    WithinD,
    /// If they differ by less than D.
    BelowD,
    /// Whatever their weights.
    Always,
    /// As for [`Pairing::NeighboursOnly`].
    Never,
}

/// The least total cost for each of `queries`, which may be any values of D, 0 included.
pub fn costs_with(instance: &Instance, queries: &[u32], pairing: Pairing) -> Vec<i64> {
    let skips = if pairing == Pairing::Any { Skips::WithinD } else { Skips::Never };
    costs_under(instance, queries, Rules { skips, ..Rules::default() })
}

/// As [`costs_with`], for a solution that follows `rules`.
pub fn costs_under(instance: &Instance, queries: &[u32], rules: Rules) -> Vec<i64> {
    let artifacts = instance.artifacts();
    // Fresh memory is slow to touch, so the sorts share one spare buffer, and the row's becomes the
    // queries'.
    let mut spare = Vec::with_capacity((2 * artifacts.len()).max(queries.len()));
    let mut row: Vec<Keyed> =
        artifacts.iter().map(|artifact| (artifact.weight, artifact.surcharge())).collect();
    radix::sort(&mut row, &mut spare);
    let mut events = events(&row, rules, is_worth_skipping);
    radix::sort(&mut events, &mut spare);

    // An event never raises the cost and saves at most two surcharges, so its saving fits in its
    // place.
    let mut runs = Runs::apart(&row);
    for (_, event) in &mut events {
        *event = runs.apply(*event, &row);
    }

    let mut asked = row;
    asked.clear();
    asked.extend(queries.iter().zip(0..).map(|(&d, index)| (d.min(MAX_KEY), index)));
    radix::sort(&mut asked, &mut spare);
    let mut total: i64 = artifacts.iter().map(|artifact| i64::from(artifact.alone)).sum();
    let mut savings = events.iter().peekable();
    let mut costs = vec![0; queries.len()];
    for (d, index) in asked {
        while let Some(&(_, saving)) = savings.next_if(|&&(threshold, _)| threshold <= d) {
            total -= i64::from(saving);
        }
        costs[index as usize] = total;
    }
    costs
}

/// An event is twice a position, plus one of these.
const JOIN: u32 = 0;
const SKIP: u32 = 1;

/// The position in an event, and whether that is skipped or joined with the next.
pub(crate) fn position_and_is_skip(event: u32) -> (usize, bool) {
    ((event / 2) as usize, event % 2 == SKIP)
}

/// Whenever an artifact needs a skip, both of its neighbours can stay behind without one.
fn is_worth_skipping(three: &[Keyed]) -> bool {
    three[1].1 < three[0].1.min(three[2].1)
}

/// Each event under the least D at which it happens. Joins come first, which the stable sort keeps
/// among ties. `wants_skip` gets each artifact between its two neighbours.
pub(crate) fn events(
    row: &[Keyed],
    rules: Rules,
    wants_skip: impl Fn(&[Keyed]) -> bool,
) -> Vec<Keyed> {
    let mut events = Vec::with_capacity(2 * row.len());
    let join_at = |pair: &[Keyed]| pair[1].0 - pair[0].0 + u32::from(rules.are_joins_strict);
    events.extend(row.windows(2).zip(0..).map(|(pair, left)| (join_at(pair), 2 * left + JOIN)));
    match rules.skips {
        Skips::Never => {}
        Skips::Always => {
            events.extend((0..row.len() as u32).map(|position| (0, 2 * position + SKIP)))
        }
        Skips::WithinD | Skips::BelowD => {
            let skip_at =
                |three: &[Keyed]| three[2].0 - three[0].0 + u32::from(rules.skips == Skips::BelowD);
            let skips = row.windows(3).zip(1..).filter(|(three, _)| wants_skip(three));
            events.extend(skips.map(|(three, middle)| (skip_at(three), 2 * middle + SKIP)));
        }
    }
    events
}

#[derive(Clone, Copy)]
struct Run {
    /// The least surcharge that may be left out if the run starts at an even position, and at an
    /// odd one.
    cheapest: [u32; 2],
    is_odd: bool,
}

impl Run {
    fn surcharge(&self, start: usize) -> u32 {
        let [at_even, at_odd] = self.cheapest;
        select_unpredictable(start % 2 == 1, at_odd, at_even) * u32::from(self.is_odd)
    }
}

/// Each run is kept at the position of its first artifact. The methods that change a run return how
/// much the total cost falls.
pub(crate) struct Runs {
    at: Vec<Run>,
    starts: Starts,
}

impl Runs {
    pub(crate) fn apart(row: &[Keyed]) -> Self {
        let single = |(position, &(_, surcharge)): (usize, &Keyed)| {
            let cheapest =
                if position % 2 == 0 { [surcharge, u32::MAX] } else { [u32::MAX, surcharge] };
            Run { cheapest, is_odd: true }
        };
        Self { at: row.iter().enumerate().map(single).collect(), starts: Starts::all(row.len()) }
    }

    /// The position at which the run of `position` starts.
    pub(crate) fn start_of(&self, position: usize) -> usize {
        self.starts.of(position)
    }

    /// What the run at `start` adds to the total.
    pub(crate) fn surcharge(&self, start: usize) -> u32 {
        self.at[start].surcharge(start)
    }

    #[inline]
    pub(crate) fn apply(&mut self, event: u32, row: &[Keyed]) -> u32 {
        match position_and_is_skip(event) {
            (position, true) => self.allow_skip(position, row[position].1),
            (position, false) => self.join(position),
        }
    }

    /// Joins the run that ends at `position` with the next.
    fn join(&mut self, position: usize) -> u32 {
        let start = self.starts.of(position);
        let (left, right) = (self.at[start], self.at[position + 1]);
        let joined = Run {
            cheapest: [0, 1].map(|parity| left.cheapest[parity].min(right.cheapest[parity])),
            is_odd: left.is_odd != right.is_odd,
        };
        self.at[start] = joined;
        self.starts.remove(position + 1);
        left.surcharge(start) + right.surcharge(position + 1) - joined.surcharge(start)
    }

    /// Lets the artifact at `position` be left out whatever its offset.
    fn allow_skip(&mut self, position: usize, surcharge: u32) -> u32 {
        let start = self.starts.of(position);
        let run = &mut self.at[start];
        let before = run.surcharge(start);
        run.cheapest = run.cheapest.map(|cheapest| cheapest.min(surcharge));
        before - run.surcharge(start)
    }
}
