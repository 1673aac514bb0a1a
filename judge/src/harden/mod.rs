//! Finds a few tests that take away the subtasks that solutions pass undeservedly.
//!
//! `hunt.rs` searches every passed subtask of every solution for an input that breaks it.
//! `choice.rs` then shrinks each such input, runs all solutions on it, and keeps it only if it is
//! needed and no time on it is in doubt.

mod choice;
mod hunt;
mod outcome;
#[cfg(test)]
mod tests;

use std::sync::Arc;
use std::time::Duration;

pub use outcome::{Doubt, DoubtReason, HardTest, Hardened, Hardening, LostSubtask};

use crate::execute::{Program, Worker};
use crate::{CompileFailure, JudgeError, Judgement, Solution};

/// A solution that has points to lose.
struct Target<'a> {
    /// Its place among those given.
    place: usize,
    program: Arc<Program>,
    judgement: &'a Judgement,
}

/// Searches and shrinks on all jobs for about `time` in all. The solutions are of one batch, and each
/// comes with its judgement on the suite. `seed` decides the inputs.
///
/// An error that concerns one solution is part of the result, and does not stop the others.
pub fn harden(
    judged: &[(Solution, &Judgement)],
    seed: u64,
    time: Duration,
) -> Result<Hardening, JudgeError> {
    let mut solutions: Vec<Hardened> = judged.iter().map(|_| Hardened::default()).collect();
    let Some(workspace) = judged.first().map(|(solution, _)| solution.workspace) else {
        return Ok(Hardening { tests: Vec::new(), solutions });
    };
    let mut workers = Worker::for_each_job(workspace)?;
    let mut targets = Vec::new();
    for (place, &(solution, judgement)) in judged.iter().enumerate() {
        if judgement.score() == 0 {
            continue;
        }
        match solution.program(&mut workers[0]) {
            Ok(program) => targets.push(Target { place, program, judgement }),
            Err(CompileFailure::Judge(error)) => solutions[place].error = Some(error),
            Err(CompileFailure::Refused(_)) => {
                let words = "it compiled for its score, and now it does not".to_owned();
                solutions[place].error = Some(JudgeError::Machine(words));
            }
        }
    }

    let deadline = workspace.machine.now() + time;
    let breaches = hunt::run(&targets, seed, deadline, &mut workers, &mut solutions);
    let tests = choice::run(&targets, breaches, deadline, &mut workers, &mut solutions);
    for (&(solution, _), hardened) in judged.iter().zip(&mut solutions) {
        if !hardened.losses.is_empty() {
            solution.check_health(&mut workers[0])?;
        }
        hardened.drop_settled_doubts();
    }
    workspace.progress.may_continue()?;
    Ok(Hardening { tests, solutions })
}
