//! An input in sorted order, where its structure shows.

use nile_problem::{Artifact, Instance};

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
}

impl<'a> Row<'a> {
    pub(crate) fn of(instance: &'a Instance) -> Self {
        let mut artifacts = instance.artifacts().to_vec();
        artifacts.sort_by_key(|artifact| artifact.weight);
        let (joins, skips) = (distinct(gaps(&artifacts, 1)), distinct(gaps(&artifacts, 2)));
        let queries = distinct(instance.queries().to_vec());
        Self { instance, runs: sweep::runs(&artifacts, &queries), artifacts, queries, joins, skips }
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
