//! Grades one run, and adds up the runs by the IOI's rules.

use std::path::Path;
use std::time::Duration;

use nile_problem::Subtask;
use nile_suite::{Checksum, Test};

use crate::execute::execution::Terms;
use crate::execute::program::Program;
use crate::execute::rejection::Finding;
use crate::execute::worker::Worker;
use crate::{Failure, JudgeError, Judgement, Selection, SubtaskResult, TestResult, Verdict};

/// A test that was run.
pub(crate) struct Graded {
    pub(crate) cpu: Duration,
    pub(crate) is_marginal: bool,
    pub(crate) memory_kib: u64,
    pub(crate) finding: Option<Finding>,
}

/// `input` holds the test's canonical form. The run is given up once `is_moot` holds.
pub(crate) fn grade(
    program: &Program,
    test: &Test,
    input: &Path,
    is_moot: &dyn Fn() -> bool,
    worker: &mut Worker,
) -> Result<Graded, JudgeError> {
    let settings = worker.workspace.settings;
    let run = worker.run(
        program,
        input,
        &Terms { is_moot, ..Terms::new(settings.limits, settings.cutoff()) },
    )?;
    // Reading the test again also proves that it has not changed, before anyone is blamed.
    let finding = match run.result {
        Ok(output) if Checksum::of(&output) == test.answer_checksum => None,
        Ok(output) => Finding::in_output(&test.read()?, &output, &run.errors)?,
        Err(ending) => test.read().map(|_| Some(ending))?,
    };
    Ok(Graded {
        cpu: run.cpu,
        is_marginal: settings.limits.is_marginal(run.cpu),
        memory_kib: run.memory_kib,
        finding,
    })
}

/// `graded` has an entry for each of `tests`, which is empty if the test was skipped.
pub(crate) fn add_up(
    tests: &[&Test],
    graded: impl IntoIterator<Item = Option<Graded>>,
    selection: Selection,
    compile_error: Option<String>,
) -> Judgement {
    let (mut results, mut findings) = (Vec::new(), Vec::new());
    for (&test, graded) in tests.iter().zip(graded) {
        let mut result = TestResult {
            name: test.name.clone(),
            verdict: Verdict::Skipped,
            cpu: Duration::ZERO,
            is_marginal: false,
            memory_kib: 0,
            explanation: String::new(),
        };
        if let Some(graded) = graded {
            result.verdict = graded.finding.as_ref().map_or(Verdict::Accepted, Finding::verdict);
            (result.cpu, result.is_marginal, result.memory_kib) =
                (graded.cpu, graded.is_marginal, graded.memory_kib);
            result.explanation =
                graded.finding.clone().map(Finding::without_causes).unwrap_or_default();
            findings.extend(graded.finding.map(|finding| (test, finding)));
        }
        results.push(result);
    }
    let subtasks = selection
        .subtasks()
        .map(|subtask| sum_up(subtask, tests, &results, compile_error.is_some()))
        .collect();
    Judgement { subtasks, tests: results, compile_error, failure: smallest(findings) }
}

fn smallest(mut findings: Vec<(&Test, Finding)>) -> Option<Failure> {
    findings.sort_by_key(|(test, _)| test.n + test.q);
    let ((test, finding), others) = findings.split_first_mut()?;
    others
        .iter()
        .filter_map(|(_, other)| other.causes())
        .for_each(|causes| finding.weigh_against(causes));
    Some(Failure {
        test: (*test).clone(),
        verdict: finding.verdict(),
        explanation: finding.to_string(),
    })
}

fn sum_up(
    subtask: Subtask,
    tests: &[&Test],
    results: &[TestResult],
    is_compile_error: bool,
) -> SubtaskResult {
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
        skipped: members.iter().filter(|result| result.verdict == Verdict::Skipped).count(),
        first_failed: first_failed.map(|result| result.name.clone()),
        cpu: members.iter().map(|result| result.cpu).max().unwrap_or_default(),
        is_marginal: members.iter().any(|result| result.is_marginal),
        memory_kib: members.iter().map(|result| result.memory_kib).max().unwrap_or_default(),
    }
}
