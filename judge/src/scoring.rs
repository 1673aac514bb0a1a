//! Runs a program over the tests and scores it by the IOI's rules.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::time::Duration;

use nile_problem::Subtask;
use nile_suite::{Checksum, Progress, Test};

use crate::error::CompileFailure;
use crate::finding::Finding;
use crate::program::Program;
use crate::worker::Worker;
use crate::{Failure, JudgeError, Judgement, Limits, Selection, SubtaskResult, TestResult, Verdict};

/// `inputs` has the file to feed for each of `tests`.
pub(crate) fn score(
    compiled: Result<Program, CompileFailure>,
    tests: &[&Test],
    inputs: &[PathBuf],
    selection: Selection,
    limits: Limits,
    worker: &mut Worker,
    progress: &dyn Progress,
) -> Result<Judgement, JudgeError> {
    let compiled = match compiled {
        Ok(program) => Ok(program),
        Err(CompileFailure::Refused(words)) => Err(words),
        Err(CompileFailure::Judge(error)) => return Err(error),
    };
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
