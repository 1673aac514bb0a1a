//! Every run that some query of an input sees, with the artifact that it leaves out.
//!
//! It goes through the queries in rising order, and reports a run only when it has changed. So it
//! sees all of 100 000 queries in O(N log N).

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::mem;

use nile_problem::Artifact;

/// A run as one query sees it. Positions count in order of weight.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub(super) first: usize,
    pub(super) last: usize,
    pub(super) d: u32,
    /// Of all its artifacts.
    pub(super) cheapest: Least,
    /// The cheapest of those that it may leave out, if it is odd and longer than one.
    pub(super) left_out: Option<Least>,
}

impl Run {
    pub(super) fn len(&self) -> usize {
        self.last - self.first + 1
    }

    /// The position of the artifact that it leaves out, if no other would do as well.
    pub(super) fn decisive(&self) -> Option<usize> {
        self.left_out?.position
    }
}

/// The least surcharge among some artifacts.
#[derive(Clone, Copy)]
pub(super) struct Least {
    pub(super) surcharge: u32,
    /// `None` if several have it.
    pub(super) position: Option<usize>,
}

impl Least {
    const NOBODY: Self = Self { surcharge: u32::MAX, position: None };

    fn or(self, other: Self) -> Self {
        match self.surcharge.cmp(&other.surcharge) {
            Ordering::Less => self,
            Ordering::Greater => other,
            Ordering::Equal => {
                Self { position: self.position.filter(|_| self.position == other.position), ..self }
            }
        }
    }
}

#[derive(Clone, Copy)]
struct Summary {
    last: usize,
    /// For a run that starts at an even position, and at an odd one: the cheapest that it may leave
    /// out.
    allowed: [Least; 2],
}

/// `artifacts` are sorted by weight, and `queries` rise.
pub(super) fn runs(artifacts: &[Artifact], queries: &[u32]) -> Vec<Run> {
    let only = |position: usize| Least {
        surcharge: artifacts[position].surcharge(),
        position: Some(position),
    };
    let single = |position: usize| {
        let allowed = [0, 1]
            .map(|parity| if position % 2 == parity { only(position) } else { Least::NOBODY });
        (position, Summary { last: position, allowed })
    };
    let mut by_first: BTreeMap<usize, Summary> = (0..artifacts.len()).map(single).collect();
    let mut events = events(artifacts).into_iter().peekable();
    let (mut seen, mut changed) = (Vec::new(), Vec::from_iter(0..artifacts.len()));
    for &d in queries {
        while let Some((_, event)) = events.next_if(|&(threshold, _)| threshold <= d) {
            let (position, gained) = match event {
                Event::Join(right) => {
                    (right, by_first.remove(&right).expect("a run starts after each open gap"))
                }
                Event::Skip(position) => {
                    (position, Summary { last: position, allowed: [only(position); 2] })
                }
            };
            let (&first, run) =
                by_first.range_mut(..=position).next_back().expect("a run starts at 0");
            run.last = run.last.max(gained.last);
            run.allowed = [0, 1].map(|parity| run.allowed[parity].or(gained.allowed[parity]));
            changed.push(first);
        }
        changed.sort_unstable();
        changed.dedup();
        seen.extend(mem::take(&mut changed).into_iter().filter_map(|first| {
            let Summary { last, allowed } = *by_first.get(&first)?;
            let left_out =
                (last > first && (last - first).is_multiple_of(2)).then_some(allowed[first % 2]);
            Some(Run { first, last, d, cheapest: allowed[0].or(allowed[1]), left_out })
        }));
    }
    seen
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    /// The run that starts here joins the one before it.
    Join(usize),
    Skip(usize),
}

/// Each with the least D at which it happens, in that order.
fn events(artifacts: &[Artifact]) -> Vec<(u32, Event)> {
    let gap = |from: usize, to: usize| artifacts[to].weight - artifacts[from].weight;
    let joins = (1..artifacts.len()).map(|right| (gap(right - 1, right), Event::Join(right)));
    let skips = (2..artifacts.len()).map(|right| (gap(right - 2, right), Event::Skip(right - 1)));
    let mut events: Vec<_> = joins.chain(skips).collect();
    events.sort_unstable();
    events
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use nile_gen::varied_requests;
    use nile_problem::Subtask;

    use crate::coverage::Row;

    #[test]
    fn it_agrees_with_a_scan_for_each_query() {
        let small = varied_requests(Subtask::FULL, 5)
            .filter(|request| request.n.max(request.q) < Some(100));
        for request in small.take(1000) {
            let instance = request.generate().unwrap();
            let row = Row::of(&instance);
            let (mut scanned, all) = (BTreeSet::new(), &row.artifacts);
            let sole_cheapest = |mut positions: Vec<usize>| {
                let least = positions.iter().map(|&at| all[at].surcharge()).min();
                positions.retain(|&at| Some(all[at].surcharge()) == least);
                (positions.len() == 1).then(|| positions[0])
            };
            for &d in &row.queries {
                for run in Vec::from_iter(0..all.len())
                    .chunk_by(|&a, &b| all[b].weight - all[a].weight <= d)
                {
                    let (first, last) = (run[0], run[run.len() - 1]);
                    let may_stay = |&at: &usize| {
                        (at - first) % 2 == 0 || all[at + 1].weight - all[at - 1].weight <= d
                    };
                    let decisive = (run.len() > 1 && run.len() % 2 == 1)
                        .then(|| sole_cheapest(run.iter().copied().filter(may_stay).collect()));
                    scanned.insert((first, last, sole_cheapest(run.to_vec()), decisive.flatten()));
                }
            }
            let swept = row
                .runs
                .iter()
                .map(|run| (run.first, run.last, run.cheapest.position, run.decisive()));
            assert_eq!(swept.collect::<BTreeSet<_>>(), scanned, "{request}");
        }
    }
}
