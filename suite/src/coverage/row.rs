//! An input in sorted order, where its structure shows.

use nile_problem::{Artifact, Instance};

use super::joins::{self, Join};
use super::sweep::{self, Run};

pub(crate) struct Row<'a> {
    pub(crate) instance: &'a Instance,
    /// By weight; ties keep the input's order.
    pub(crate) artifacts: Vec<Artifact>,
    /// The distinct values of D, rising.
    pub(crate) queries: Vec<u32>,
    /// The distinct gaps between neighbours, rising.
    pub(crate) joins: Vec<u32>,
    /// The distinct gaps across one artifact, rising.
    pub(crate) skips: Vec<u32>,
    /// Each run that some query sees, once for each time that it has changed.
    pub(super) runs: Vec<Run>,
    /// The joins that the queries need, as seen from the lighter run, and from the heavier one.
    pub(super) joins_rightwards: Vec<Join>,
    pub(super) joins_leftwards: Vec<Join>,
}

impl<'a> Row<'a> {
    pub(crate) fn of(instance: &'a Instance) -> Self {
        let mut artifacts = instance.artifacts().to_vec();
        artifacts.sort_by_key(|artifact| artifact.weight);
        let (joins, skips) = (distinct(gaps(&artifacts, 1)), distinct(gaps(&artifacts, 2)));
        let queries = distinct(instance.queries().to_vec());
        let runs = sweep::runs(&artifacts, &queries);
        let (mut in_order, largest_d) = (gaps(&artifacts, 1), queries[queries.len() - 1]);
        let joins_rightwards = joins::up_to(largest_d, &in_order);
        in_order.reverse();
        let joins_leftwards = joins::up_to(largest_d, &in_order);
        Self { instance, artifacts, queries, joins, skips, runs, joins_rightwards, joins_leftwards }
    }

    pub(super) fn largest_d(&self) -> u32 {
        self.queries[self.queries.len() - 1]
    }

    pub(super) fn members(&self, run: &Run) -> &[Artifact] {
        &self.artifacts[run.first..=run.last]
    }

    /// The least D at which the neighbours of an inner artifact can share a boat.
    pub(super) fn gap_across(&self, position: usize) -> u32 {
        self.artifacts[position + 1].weight - self.artifacts[position - 1].weight
    }

    /// Each run that must leave out one certain artifact, with that artifact's position.
    pub(super) fn decisive(&self) -> impl Iterator<Item = (&Run, usize)> {
        self.runs.iter().filter_map(|run| Some((run, run.decisive()?)))
    }

    /// The distinct gaps of both kinds, rising.
    pub(crate) fn thresholds(&self) -> Vec<u32> {
        distinct([&self.joins[..], &self.skips].concat())
    }
}

/// The differences in weight between sorted artifacts `distance` places apart.
pub(super) fn gaps(artifacts: &[Artifact], distance: usize) -> Vec<u32> {
    artifacts.windows(distance + 1).map(|ends| ends[distance].weight - ends[0].weight).collect()
}

fn distinct(mut values: Vec<u32>) -> Vec<u32> {
    values.sort_unstable();
    values.dedup();
    values
}

/// At most `count` items, at least 2, evenly spaced and with both ends.
pub(crate) fn spread<T: Copy>(items: &[T], count: usize) -> Vec<T> {
    if items.len() <= count {
        return items.to_vec();
    }
    (0..count as u64)
        .map(|step| items[(step * (items.len() as u64 - 1) / (count as u64 - 1)) as usize])
        .collect()
}
