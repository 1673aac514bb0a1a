//! Turns the faults that are blamed into causes, each with its own example.

use std::rc::Rc;

use nile_judge::JudgeError;
use nile_problem::Verdict;

use super::examination::Examination;
use super::trace::{Kind, Trace};
use super::{Blamed, own_trace};
use crate::case::{Case, Cases};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::{CauseId, Effect, Fact, shrinking};

/// One line is one cause, whatever the values.
pub(super) fn findings(
    examination: &mut Examination,
    blamed: Vec<Blamed>,
) -> Result<Vec<Finding>, JudgeError> {
    let mut findings = Vec::new();
    let mut by_line: Vec<(Trace, Cases)> = Vec::new();
    for (case, trace) in blamed {
        match trace.kind {
            Kind::Time if case.verdict == Verdict::TimeLimit => {
                findings.extend(trace.line.map(|line| Finding::StoppedAt(case, line)));
                continue;
            }
            Kind::Time => continue,
            // The program that got the score had room for that array.
            Kind::Stack if case.verdict == Verdict::TimeLimit => continue,
            // The size of a large input explains that better.
            Kind::Allocation if !case.is_small() => continue,
            Kind::Recursion | Kind::Stack if case.is_small() => {
                findings.push(Finding::FullStack(Rc::clone(&case)));
            }
            _ => {}
        }
        match by_line.iter_mut().find(|(other, _)| other.line == trace.line) {
            Some((_, cases)) => cases.push(case),
            None => by_line.push((trace, vec![case])),
        }
    }
    for (trace, cases) in by_line {
        findings.push(Finding::Cause(claim(examination, trace, cases)?));
    }
    Ok(findings)
}

/// The smallest of `cases` comes first.
fn claim(
    examination: &mut Examination,
    mut trace: Trace,
    cases: Cases,
) -> Result<Claim, JudgeError> {
    let mut example = None;
    if cases[0].is_small() && cases[0].run.is_some() {
        example = Some(shrunk_example(examination, &mut trace, &cases)?);
    }
    let (id, effect) = match trace.kind {
        _ if !cases[0].is_wrong_answer() => (CauseId::Crash, Effect::Stops),
        Kind::IntOverflow => (CauseId::Overflow, Effect::Overflow),
        _ if examination.study.has_undefined_behaviour() => (CauseId::Crash, Effect::Undefined),
        _ => (CauseId::Crash, Effect::Unnoticed),
    };
    Ok(Claim { example, ..Claim::new(id, Fact::Faulty(trace.fault, effect), trace.line, cases) })
}

/// It has a fault on the same line, and `trace` gets its values.
fn shrunk_example<'a>(
    examination: &mut Examination<'_, 'a>,
    trace: &mut Trace,
    cases: &Cases,
) -> Result<Rc<Case>, JudgeError> {
    let checks = examination.checks_on(&cases[0]);
    let Examination { study, inspector, .. } = examination;
    let mut same_fault = |study: &Investigation<'a>, case: &Case| -> Result<_, JudgeError> {
        let mut traces = Vec::from_iter(own_trace(study, case));
        if let Some(checks) = checks
            && traces.iter().all(|own| own.line.is_none())
            && let Some(inspection) = inspector.inspect(study, checks, &case.instance)?
        {
            traces.splice(..0, inspection.traces);
        }
        Ok(traces.into_iter().find(|other| other.line == trace.line))
    };
    let example =
        shrinking::example(study, cases, |study, case| Ok(same_fault(study, case)?.is_some()))?;
    if example.is_small()
        && let Some(same) = same_fault(study, &example)?
        && !same.kind.needs_room()
    {
        trace.fault = same.fault;
    }
    Ok(example)
}
