//! Tiny inputs for trying a program before it is judged. They are no part of its score.

use std::time::Duration;

use nile_problem::{Artifact, Instance};

use crate::Limits;

const LEAST_TIME: Duration = Duration::from_secs(4);

/// One artifact, which is in every subtask for up to five queries.
pub(super) fn one_artifact(queries: usize) -> Instance {
    Instance::new(vec![Artifact { weight: 1, alone: 2, shared: 1 }], vec![1; queries]).expect("these are in the limits")
}

/// With time to spare, so that a trial never runs out of time where the tests would not.
pub(super) fn limits(for_tests: Limits) -> Limits {
    Limits { cpu: (for_tests.cpu * 2).max(LEAST_TIME), ..for_tests }
}
