//! The fast method: one sweep over the values of D at which something changes.
//!
//! Pay every B up front, so that leaving an artifact alone adds its surcharge A − B. Sorted by weight, the artifacts fall
//! into *runs*, cut wherever neighbours differ by more than D. An even run pairs up completely. An odd run leaves out its
//! cheapest artifact among those at an even offset and those that can be *skipped*, because their two neighbours can pair
//! across them. As D grows, runs only join and artifacts only become skippable.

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

/// The least total cost for each of `queries`, which may be any values of D, 0 included.
pub fn costs_with(instance: &Instance, queries: &[u32], pairing: Pairing) -> Vec<i64> {
    let artifacts = instance.artifacts();
    let mut spare = Vec::new();
    let mut row: Vec<Keyed> = artifacts.iter().map(|artifact| (artifact.weight, artifact.surcharge())).collect();
    radix::sort(&mut row, &mut spare);
    let mut asked: Vec<Keyed> = queries.iter().zip(0..).map(|(&d, index)| (d.min(MAX_KEY), index)).collect();
    radix::sort(&mut asked, &mut spare);
    let joins = thresholds(&row, 1, &mut spare);
    let skips = if pairing == Pairing::Any { thresholds(&row, 2, &mut spare) } else { Vec::new() };

    let mut runs = Runs::apart(&row);
    let mut total: i64 = artifacts.iter().map(|artifact| i64::from(artifact.alone)).sum();
    let (mut joins, mut skips) = (joins.iter().peekable(), skips.iter().peekable());
    let mut costs = vec![0; queries.len()];
    for (d, index) in asked {
        while let Some(&(_, left)) = joins.next_if(|&&(gap, _)| gap <= d) {
            total += runs.join(left as usize);
        }
        while let Some(&(_, left)) = skips.next_if(|&&(gap, _)| gap <= d) {
            let middle = left as usize + 1;
            total += runs.allow_skip(middle, row[middle].1);
        }
        costs[index as usize] = total;
    }
    costs
}

/// The gaps between artifacts `distance` places apart, in rising order, each with the position of the lighter one.
fn thresholds(row: &[Keyed], distance: usize, spare: &mut Vec<Keyed>) -> Vec<Keyed> {
    let mut gaps =
        row.windows(distance + 1).zip(0..).map(|(ends, left)| (ends[distance].0 - ends[0].0, left)).collect();
    radix::sort(&mut gaps, spare);
    gaps
}

#[derive(Clone, Copy)]
struct Run {
    /// The least surcharge that may be left out if the run starts at an even position, and at an odd one.
    cheapest: [u32; 2],
    is_odd: bool,
}

impl Run {
    fn surcharge(&self, start: usize) -> i64 {
        i64::from(self.cheapest[start % 2]) * i64::from(self.is_odd)
    }
}

/// Each run is kept at the position of its first artifact. The methods return the change in the total cost.
struct Runs {
    at: Vec<Run>,
    starts: Starts,
}

impl Runs {
    fn apart(row: &[Keyed]) -> Self {
        let single = |(position, &(_, surcharge)): (usize, &Keyed)| {
            let mut cheapest = [u32::MAX; 2];
            cheapest[position % 2] = surcharge;
            Run { cheapest, is_odd: true }
        };
        Self { at: row.iter().enumerate().map(single).collect(), starts: Starts::all(row.len()) }
    }

    /// Joins the run that ends at `position` with the next.
    fn join(&mut self, position: usize) -> i64 {
        let start = self.starts.of(position);
        let (left, right) = (self.at[start], self.at[position + 1]);
        let joined = Run {
            cheapest: [0, 1].map(|parity| left.cheapest[parity].min(right.cheapest[parity])),
            is_odd: left.is_odd != right.is_odd,
        };
        self.at[start] = joined;
        self.starts.remove(position + 1);
        joined.surcharge(start) - left.surcharge(start) - right.surcharge(position + 1)
    }

    /// Lets the artifact at `position` be left out whatever its offset.
    fn allow_skip(&mut self, position: usize, surcharge: u32) -> i64 {
        let start = self.starts.of(position);
        let run = &mut self.at[start];
        let before = run.surcharge(start);
        run.cheapest = run.cheapest.map(|cheapest| cheapest.min(surcharge));
        run.surcharge(start) - before
    }
}
