//! Tiny inputs for trying a program before it is judged. They are no part of its score.

use std::time::Duration;

use nile_problem::{Artifact, Instance};

use crate::execute::execution::{Run, Terms};
use crate::execute::program::Program;
use crate::execute::worker::Worker;
use crate::{JudgeError, Limits};

const LEAST_TIME: Duration = Duration::from_secs(4);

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

/// With time to spare, so that a trial never runs out of time where the tests would not.
pub(super) fn run(
    program: &Program,
    instance: &Instance,
    worker: &mut Worker,
) -> Result<Run, JudgeError> {
    let for_tests = worker.workspace.settings.limits;
    let limits = Limits { cpu: (for_tests.cpu * 2).max(LEAST_TIME), ..for_tests };
    worker.run_on(program, instance, &Terms::new(limits, limits.cpu))
}
