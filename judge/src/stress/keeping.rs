//! Shrinks an input by a test of the caller's own.

use std::time::{Duration, Instant};

use nile_problem::{Instance, Subtask};

use super::shrink::{Candidates, Stop, Tester, shrink};
use crate::execute::Machine;
use crate::{JudgeError, Solution};

impl Solution<'_> {
    /// Makes `instance` smaller for about `time`, while it stays in `subtask` and `is_kept` holds.
    pub fn shrink(
        &self,
        instance: &mut Instance,
        subtask: Subtask,
        time: Duration,
        is_kept: &mut dyn FnMut(&Instance) -> Result<bool, JudgeError>,
    ) -> Result<(), JudgeError> {
        let machine = self.workspace.machine;
        let mut tester = OneByOne { machine, deadline: machine.now() + time, is_kept };
        match shrink(instance, &[subtask], &mut tester) {
            Ok(()) | Err(Stop::OutOfTime) => Ok(()),
            Err(Stop::Error(error)) => Err(error),
        }
    }
}

struct OneByOne<'a> {
    machine: &'a dyn Machine,
    deadline: Instant,
    is_kept: &'a mut dyn FnMut(&Instance) -> Result<bool, JudgeError>,
}

impl Tester for OneByOne<'_> {
    fn first_failing(&mut self, candidates: Candidates) -> Result<Option<(usize, Instance)>, Stop> {
        for (number, instance) in candidates {
            if self.machine.now() >= self.deadline {
                return Err(Stop::OutOfTime);
            }
            if (self.is_kept)(&instance)? {
                return Ok(Some((number, instance)));
            }
        }
        Ok(None)
    }
}
