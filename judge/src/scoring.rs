//! Runs a program over the tests and scores it by the IOI's rules.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::time::Duration;

use nile_problem::Subtask;
use nile_suite::{Checksum, Progress, Test};

use crate::finding::Finding;
use crate::toolchain::Program;
use crate::worker::Worker;
use crate::{JudgeError, Limits, Verdict};

/// With N and Q up to this, even a slow solution takes no time worth saving.
const SMALL: usize = 5000;

/// Which tests are left out once all of their subtasks have failed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Skipping {
    /// All of them.
    #[default]
    All,
    /// Those with N or Q above 5000.
    Large,
    /// None.
    Nothing,
}

/// Which tests to run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Selection {
    /// Only this subtask's.
    pub subtask: Option<Subtask>,
    /// What to skip.
    pub skipping: Skipping,
}

impl Selection {
    /// The subtasks that are scored.
    pub fn subtasks(self) -> impl Iterator<Item = Subtask> {
        Subtask::ALL.into_iter().filter(move |&subtask| self.subtask.is_none_or(|only| only == subtask))
    }

    /// Whether `test` belongs to one of them.
    pub fn includes(self, test: &Test) -> bool {
        self.subtasks().any(|subtask| test.subtasks.contains(&subtask))
    }

    fn skips(self, test: &Test, failed: &BTreeSet<Subtask>) -> bool {
        let is_moot = self.subtasks().all(|subtask| failed.contains(&subtask) || !test.subtasks.contains(&subtask));
        match self.skipping {
            Skipping::All => is_moot,
            Skipping::Large => is_moot && test.n.max(test.q) > SMALL,
            Skipping::Nothing => false,
        }
    }
}

/// How one test went.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TestResult {
    /// The test's name.
    pub name: String,
    /// The verdict.
    pub verdict: Verdict,
    /// CPU time; zero if it was not run.
    pub cpu: Duration,
    /// Peak resident memory; zero if it was not run.
    pub memory_kib: u64,
}

/// How one subtask went.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SubtaskResult {
    /// The subtask.
    pub subtask: Subtask,
    /// That of its first failed test. A subtask without tests is `Skipped` and pays nothing.
    pub verdict: Verdict,
    /// The points earned.
    pub points: u32,
    /// How many tests belong to it.
    pub tests: usize,
    /// How many of them were run and accepted.
    pub passed: usize,
    /// The name of its first failed test.
    pub first_failed: Option<String>,
    /// The most CPU time on any of its tests.
    pub cpu: Duration,
    /// The most memory on any of its tests.
    pub memory_kib: u64,
}

/// A failed test, explained.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Failure {
    /// The test.
    pub test: Test,
    /// The verdict.
    pub verdict: Verdict,
    /// The checker's report, or how the program ended. It is safe to print.
    pub explanation: String,
}

/// Everything about one submission.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Judgement {
    /// The selected subtasks, in order.
    pub subtasks: Vec<SubtaskResult>,
    /// The selected tests, in running order.
    pub tests: Vec<TestResult>,
    /// The compiler's words, safe to print, if it did not compile.
    pub compile_error: Option<String>,
    /// The smallest of the tests that it failed.
    pub failure: Option<Failure>,
}

impl Judgement {
    /// The points earned in all.
    pub fn score(&self) -> u32 {
        self.subtasks.iter().map(|result| result.points).sum()
    }

    /// The most CPU time on any test.
    pub fn cpu(&self) -> Duration {
        self.tests.iter().map(|result| result.cpu).max().unwrap_or_default()
    }

    /// The most memory on any test.
    pub fn memory_kib(&self) -> u64 {
        self.tests.iter().map(|result| result.memory_kib).max().unwrap_or_default()
    }
}

/// `inputs` has the file to feed for each of `tests`.
pub(crate) fn score(
    compiled: Result<Program, String>,
    tests: &[&Test],
    inputs: &[PathBuf],
    selection: Selection,
    limits: Limits,
    worker: &mut Worker,
    progress: &dyn Progress,
) -> Result<Judgement, JudgeError> {
    let (mut results, mut failed, mut findings) = (Vec::new(), BTreeSet::new(), Vec::new());
    for (&test, input) in tests.iter().zip(inputs) {
        let mut result =
            TestResult { name: test.name.clone(), verdict: Verdict::Skipped, cpu: Duration::ZERO, memory_kib: 0 };
        if let Some(program) = compiled.as_ref().ok().filter(|_| !selection.skips(test, &failed)) {
            let run = worker.run(program, input, limits)?;
            // Reading the test again also proves that it has not changed, before anyone is blamed.
            let finding = match run.result {
                Ok(output) if Checksum::of(&output) == test.answer_checksum => None,
                Ok(output) => Finding::in_output(&test.read()?, &output)?,
                Err(ending) => test.read().map(|_| Some(ending))?,
            };
            result.verdict = finding.as_ref().map_or(Verdict::Accepted, Finding::verdict);
            (result.cpu, result.memory_kib) = (run.cpu, run.memory_kib);
            if let Some(finding) = finding {
                failed.extend(&test.subtasks);
                findings.push((test, finding));
            }
        }
        results.push(result);
        progress.advance();
    }
    let compile_error = compiled.err();
    let subtasks =
        selection.subtasks().map(|subtask| sum_up(subtask, tests, &results, compile_error.is_some())).collect();
    Ok(Judgement { subtasks, tests: results, compile_error, failure: smallest(findings) })
}

fn smallest(mut findings: Vec<(&Test, Finding)>) -> Option<Failure> {
    findings.sort_by_key(|(test, _)| test.n + test.q);
    let ((test, finding), others) = findings.split_first_mut()?;
    others.iter().filter_map(|(_, other)| other.causes()).for_each(|causes| finding.weigh_against(causes));
    Some(Failure { test: (*test).clone(), verdict: finding.verdict(), explanation: finding.to_string() })
}

fn sum_up(subtask: Subtask, tests: &[&Test], results: &[TestResult], is_compile_error: bool) -> SubtaskResult {
    let members = tests.iter().zip(results).filter(|(test, _)| test.subtasks.contains(&subtask));
    let members: Vec<&TestResult> = members.map(|(_, result)| result).collect();
    let passed = members.iter().filter(|result| result.verdict == Verdict::Accepted).count();
    let first_failed = members.iter().find(|result| result.verdict.is_failure());
    let verdict = match first_failed {
        _ if is_compile_error => Verdict::CompileError,
        Some(result) => result.verdict,
        None if passed > 0 && passed == members.len() => Verdict::Accepted,
        None => Verdict::Skipped,
    };
    SubtaskResult {
        subtask,
        verdict,
        points: if verdict == Verdict::Accepted { subtask.points() } else { 0 },
        tests: members.len(),
        passed,
        first_failed: first_failed.map(|result| result.name.clone()),
        cpu: members.iter().map(|result| result.cpu).max().unwrap_or_default(),
        memory_kib: members.iter().map(|result| result.memory_kib).max().unwrap_or_default(),
    }
}
