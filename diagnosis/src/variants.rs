//! Inputs that differ from another in one respect.

use std::ops::Range;

use nile_problem::{Artifact, Instance, Subtask};

const LEGAL: &str = "a variant keeps within the limits";

/// The same artifacts, with other queries.
pub(crate) fn asking(instance: &Instance, queries: Vec<u32>) -> Instance {
    Instance::new(instance.artifacts().to_vec(), queries).expect(LEGAL)
}

/// `change` must keep B below A, and both within the limits.
pub(crate) fn with_costs(instance: &Instance, change: impl Fn(u32) -> u32) -> Instance {
    with_rows(instance, |row| Artifact {
        alone: change(row.alone),
        shared: change(row.shared),
        ..row
    })
}

/// With B = 1, and with each A − B replaced by its rank. The best boats stay the same.
pub(crate) fn with_small_costs(instance: &Instance) -> Instance {
    let mut surcharges: Vec<u32> = instance.artifacts().iter().map(|row| row.surcharge()).collect();
    surcharges.sort_unstable();
    surcharges.dedup();
    let rank = |row: Artifact| surcharges.partition_point(|&other| other <= row.surcharge()) as u32;
    with_rows(instance, |row| Artifact { alone: 1 + rank(row), shared: 1, ..row })
}

/// `change` must keep within the limits.
pub(crate) fn with_rows(instance: &Instance, change: impl FnMut(Artifact) -> Artifact) -> Instance {
    let rows = instance.artifacts().iter().copied().map(change).collect();
    Instance::new(rows, instance.queries().to_vec()).expect(LEGAL)
}

/// With two and with three copies of its artifact, if it has only one.
pub(crate) fn with_more_artifacts(instance: &Instance) -> Vec<Instance> {
    let &[only] = instance.artifacts() else { return Vec::new() };
    [2, 3]
        .into_iter()
        .flat_map(|n| Instance::new(vec![only; n], instance.queries().to_vec()))
        .collect()
}

/// The artifacts' positions in the input, the lightest first.
pub(crate) fn by_weight(instance: &Instance) -> Vec<usize> {
    let mut positions: Vec<usize> = (0..instance.artifacts().len()).collect();
    positions.sort_by_key(|&position| instance.artifacts()[position].weight);
    positions
}

/// Cuts parts out of one input.
pub(crate) struct Parts<'a> {
    instance: &'a Instance,
    by_weight: Vec<usize>,
    has_consecutive_weights: bool,
}

impl<'a> Parts<'a> {
    pub(crate) fn of(instance: &'a Instance) -> Self {
        let has_consecutive_weights = Subtask::ALL[1].has_weights_of(instance);
        Self { instance, by_weight: by_weight(instance), has_consecutive_weights }
    }

    /// The artifacts with these ranks by weight, and all queries. They keep their gaps, their order
    /// and their subtasks.
    pub(crate) fn cut(&self, ranks: Range<usize>) -> Instance {
        let lighter_by = if self.has_consecutive_weights { ranks.start as u32 } else { 0 };
        let mut positions = self.by_weight[ranks].to_vec();
        positions.sort_unstable();
        let row = |position: usize| {
            let row = self.instance.artifacts()[position];
            Artifact { weight: row.weight - lighter_by, ..row }
        };
        let rows = positions.into_iter().map(row).collect();
        Instance::new(rows, self.instance.queries().to_vec()).expect(LEGAL)
    }
}
