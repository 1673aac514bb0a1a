//! Adds up a submission's executions by the IOI's rules.

use nile_problem::{Subtask, Verdict};
use nile_suite::Test;

use super::judgement::{Failure, Judgement, SubtaskResult, TestResult};
use super::selection::Rules;
use crate::CompileError;
use crate::execute::Execution;

/// A selected test, and its execution unless it was skipped.
pub(super) type Tested<'a> = (&'a Test, Option<Execution>);

pub(super) fn add_up(tested: &[Tested], rules: Rules) -> Judgement {
    let executions = || tested.iter().filter_map(|(_, execution)| execution.as_ref());
    Judgement {
        contest: rules.contest,
        time_limit: rules.time_limit,
        subtasks: rules.subtasks().map(|subtask| subtask_result(subtask, rules, tested)).collect(),
        tests: tested.iter().map(test_result).collect(),
        compile_error: None,
        failure: smallest_failure(tested),
        is_reused: executions().count() > 0 && executions().all(|execution| execution.is_reused),
    }
}

/// For a source that the compiler has refused.
pub(super) fn not_compiled(tests: &[&Test], rules: Rules, error: CompileError) -> Judgement {
    let skipped: Vec<Tested> = tests.iter().map(|&test| (test, None)).collect();
    let mut judgement = Judgement { compile_error: Some(error), ..add_up(&skipped, rules) };
    for result in &mut judgement.subtasks {
        result.verdict = Verdict::CompileError;
    }
    judgement
}

fn test_result((test, execution): &Tested) -> TestResult {
    let execution = execution.as_ref();
    TestResult {
        name: test.name.clone(),
        verdict: execution.map_or(Verdict::Skipped, Execution::verdict),
        cpu: execution.map(|execution| execution.cpu).unwrap_or_default(),
        is_marginal: execution.is_some_and(Execution::is_marginal),
        memory_kib: execution.map_or(0, |execution| execution.memory_kib),
        rejection: execution.and_then(|execution| execution.rejection(&[])),
        is_reused: execution.is_some_and(|execution| execution.is_reused),
    }
}

fn subtask_result(subtask: Subtask, rules: Rules, tested: &[Tested]) -> SubtaskResult {
    let mut result = SubtaskResult {
        subtask,
        verdict: Verdict::Skipped,
        points: 0,
        tests: 0,
        passed: 0,
        skipped: 0,
        first_failed: None,
        cpu: Default::default(),
        is_marginal: false,
        memory_kib: 0,
    };
    for (test, execution) in tested {
        if !test.subtasks.contains(&subtask) {
            continue;
        }
        result.tests += 1;
        let Some(execution) = execution else {
            result.skipped += 1;
            continue;
        };
        result.cpu = result.cpu.max(execution.cpu);
        result.memory_kib = result.memory_kib.max(execution.memory_kib);
        result.is_marginal |= execution.is_marginal();
        if !execution.has_failed() {
            result.passed += 1;
        } else if result.first_failed.is_none() {
            result.verdict = execution.verdict();
            result.first_failed = Some(test.name.clone());
        }
    }
    if result.tests > 0 && result.passed == result.tests {
        (result.verdict, result.points) = (Verdict::Accepted, rules.contest.points(subtask));
    }
    result
}

fn smallest_failure(tested: &[Tested]) -> Option<Failure> {
    let mut failed = Vec::new();
    for (test, execution) in tested {
        if let Some(execution) = execution
            && execution.has_failed()
        {
            failed.push((*test, execution));
        }
    }
    let &(test, smallest) = failed.iter().min_by_key(|(test, _)| test.n + test.q)?;
    // On a tiny input a mistake can fit by chance, so every wrong output must show it.
    let mut confirmed = smallest.symptoms().unwrap_or_default().to_vec();
    for (_, other) in failed {
        if let Some(symptoms) = other.symptoms() {
            confirmed.retain(|symptom| symptoms.contains(symptom));
        }
    }
    Some(Failure { test: test.clone(), rejection: smallest.rejection(&confirmed)? })
}
