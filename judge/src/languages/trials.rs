//! Tiny inputs for trying a program before it is judged. They are no part of its score.

use nile_problem::{Artifact, Instance};

/// One artifact, which is in every subtask for up to five queries.
pub(super) fn one_artifact(queries: usize) -> Instance {
    Instance::new(vec![Artifact { weight: 1, alone: 2, shared: 1 }], vec![1; queries])
        .expect("these are in the limits")
}

/// Five queries with answers that nobody prints by chance.
pub(super) fn three_artifacts() -> Instance {
    let rows = [(1, 7919, 311), (2, 5273, 97), (3, 8821, 1009)];
    let artifacts = rows.map(|(weight, alone, shared)| Artifact { weight, alone, shared });
    Instance::new(artifacts.into(), vec![1, 2, 3, 1, 2]).expect("these are in the limits")
}
