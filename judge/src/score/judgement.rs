//! The results for one submission.

use std::time::Duration;

use nile_problem::{Contest, Subtask, Verdict};
use nile_suite::{Suite, Test};

use crate::{CompileError, Rejection};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TestResult {
    pub name: String,
    pub verdict: Verdict,
    /// CPU time; zero if it was not run. A slow run is stopped at the end of the margin, and then
    /// that is its time.
    pub cpu: Duration,
    /// By [`Limits::is_marginal`](nile_problem::Limits::is_marginal), whatever the verdict.
    pub is_marginal: bool,
    /// Peak resident memory; zero if it was not run.
    pub memory_kib: u64,
    /// `None` unless the test failed. It names no symptom.
    pub rejection: Option<Rejection>,
    /// Whether it comes from the [saved results](crate::Settings::keep).
    pub is_reused: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SubtaskResult {
    pub subtask: Subtask,
    /// That of its first failed test. A subtask without tests is `Skipped` and pays nothing.
    pub verdict: Verdict,
    pub points: u32,
    /// How many tests belong to it.
    pub tests: usize,
    /// How many of them were run and accepted.
    pub passed: usize,
    /// How many of them were not run.
    pub skipped: usize,
    /// The name of its first failed test.
    pub first_failed: Option<String>,
    /// The most CPU time on any of its tests.
    pub cpu: Duration,
    /// Whether any of its tests has a marginal time.
    pub is_marginal: bool,
    /// The most memory on any of its tests.
    pub memory_kib: u64,
}

/// The verdict on a subtask, while other tests still run. The submission may yet end with an error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decision {
    /// The submission's place in its batch.
    pub submission: usize,
    pub subtask: Subtask,
    /// As [`SubtaskResult::verdict`].
    pub verdict: Verdict,
    /// Its first failed test, or its last test if it has passed.
    pub test: Test,
}

/// A failed test, explained.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    pub test: Test,
    pub rejection: Rejection,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Judgement {
    /// The suite's, which gave the subtasks and their points.
    pub contest: Contest,
    /// The one that it was held to. That depends on the judge's settings and on its language.
    pub time_limit: Duration,
    /// The selected subtasks, in order.
    pub subtasks: Vec<SubtaskResult>,
    /// The selected tests, in running order.
    pub tests: Vec<TestResult>,
    pub compile_error: Option<CompileError>,
    /// The smallest of the tests that it failed.
    pub failure: Option<Failure>,
    /// Whether all of it comes from the [saved results](crate::Settings::keep).
    pub is_reused: bool,
}

impl Judgement {
    /// Each with its test. `suite` must be the one that it comes from, whose order the results keep.
    pub fn results_on<'a>(&self, suite: &'a Suite) -> Vec<(&'a Test, &TestResult)> {
        let mut tests = suite.tests().iter();
        self.tests
            .iter()
            .filter_map(|result| Some((tests.find(|test| test.name == result.name)?, result)))
            .collect()
    }

    /// Those whose verdict `is_wanted`.
    pub fn subtasks_with(&self, is_wanted: impl Fn(Verdict) -> bool) -> Vec<Subtask> {
        let results = self.subtasks.iter().filter(|result| is_wanted(result.verdict));
        results.map(|result| result.subtask).collect()
    }

    pub fn won_subtasks(&self) -> Vec<Subtask> {
        self.subtasks_with(|verdict| verdict == Verdict::Accepted)
    }

    pub fn score(&self) -> u32 {
        self.subtasks.iter().map(|result| result.points).sum()
    }

    /// Whether any test has a marginal time, so that another run might give another score.
    pub fn is_marginal(&self) -> bool {
        self.tests.iter().any(|result| result.is_marginal)
    }
}
