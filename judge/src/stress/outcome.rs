//! A whole stress test, and what it found.

use std::time::Duration;

use nile_gen::Request;
use nile_problem::Instance;
use nile_suite::Stage;

use super::minimise::Minimiser;
use super::search::{self, FailedCase, Passes, Search, Searched};
use crate::execute::Worker;
use crate::languages::Build;
use crate::runner::Runner;
use crate::solution::Solution;
use crate::{CompileError, CompileFailure, JudgeError, Rejection};

const LEAST_SHRINKING_TIME: Duration = Duration::from_secs(10);

/// An input that a solution fails on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Counterexample {
    /// The input after shrinking.
    pub instance: Instance,
    pub rejection: Rejection,
    /// The first case that failed.
    pub first_failed: Request,
    /// How many cases it took to find that one.
    pub cases: usize,
    /// False if the time ran out while it could perhaps still shrink.
    pub is_fully_shrunk: bool,
}

/// What a stress test found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StressOutcome {
    /// It passed this many cases, until the time was up.
    Passed(usize),
    /// It fails on this.
    Failed(Box<Counterexample>),
    /// It does not compile.
    CompileError(Box<CompileError>),
}

/// A stress test's outcome, and how far it can be trusted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StressResult {
    pub outcome: StressOutcome,
    /// Whether the counterexample, or without one any case, had a
    /// [marginal](nile_problem::Limits::is_marginal) time.
    pub is_marginal: bool,
    /// What it passed before the search ended: for each size class of the subtask, and then for the
    /// other sizes.
    pub passes: Vec<Passes>,
}

impl Solution<'_> {
    /// Looks for an input that it fails on, and shrinks that input, both with
    /// [`Settings::jobs`](crate::Settings::jobs) runs at once.
    pub fn stress(self, search: Search) -> Result<StressResult, JudgeError> {
        let result = match Runner::new(self, Build::AsJudged) {
            Ok(mut runner) => search_and_shrink(&mut runner, search),
            Err(CompileFailure::Refused(error)) => Ok(StressResult {
                outcome: StressOutcome::CompileError(error),
                is_marginal: false,
                passes: Vec::new(),
            }),
            Err(CompileFailure::Judge(error)) => Err(error),
        };
        self.progress().may_continue()?;
        result
    }
}

fn search_and_shrink(runner: &mut Runner, search: Search) -> Result<StressResult, JudgeError> {
    let solution = runner.solution;
    solution.progress().enter(Stage::Searching, 0);
    let Searched { failed, passes } = search::run(&runner.program, search, solution.workspace)?;
    let Some(FailedCase { number, request, mut instance, execution }) = failed else {
        let limits = solution.limits();
        return Ok(StressResult {
            outcome: StressOutcome::Passed(passes.iter().map(|size| size.cases).sum()),
            is_marginal: passes.iter().any(|size| limits.is_marginal(size.slowest)),
            passes,
        });
    };

    solution.progress().enter(Stage::Shrinking, 0);
    let time = search.time.max(LEAST_SHRINKING_TIME);
    let (mut workers, subtasks) = (Worker::for_each_job(solution.workspace)?, [search.subtask]);
    let mut minimiser = Minimiser::new(&runner.program, &mut workers, &subtasks, time);
    let is_fully_shrunk = minimiser.run(&mut instance, search.seed)?;
    let execution = minimiser.latest.unwrap_or(execution);
    solution.check_health(&mut runner.worker)?;
    let found = Counterexample {
        instance,
        rejection: execution.rejection(&[]).expect("the search keeps only failures"),
        first_failed: request,
        cases: number,
        is_fully_shrunk,
    };
    let outcome = StressOutcome::Failed(Box::new(found));
    Ok(StressResult { outcome, is_marginal: execution.is_marginal(), passes })
}
