//! Where does a build with checks stop, on the inputs that fail?

mod trace;

use std::rc::Rc;
use std::time::Duration;

use nile_judge::{Bench, Build, Checks, Conditions, JudgeError, Line, Subject, Verdict};

use self::trace::{Kind, Trace};
use super::overflow;
use crate::CauseId;
use crate::case::{Case, Cases};
use crate::finding::{Claim, Finding};
use crate::investigation::{Investigation, compiled};

const SMALL_RUN: Duration = Duration::from_millis(1000);
const LARGE_RUN: Duration = Duration::from_millis(2500);
/// A crash is sure to show something, so it is worth a longer wait.
const LARGE_CRASH: Duration = Duration::from_millis(5000);
/// No further run starts after this much CPU time.
const CPU_TIME: Duration = Duration::from_millis(1200);
/// Up to this many artifacts and queries, the thorough checks are quick enough.
const THOROUGH_SIZE: usize = 2100;

/// The cases that a build with checks may shed light on.
pub(crate) struct Suspects {
    /// `None` if no build is needed.
    checks: Option<Checks>,
    cases: Cases,
    /// Those whose answers show a 32-bit overflow.
    wrapped: Cases,
}

impl Suspects {
    /// Python and Rust name the line of a crash by themselves, so that needs no build.
    pub(crate) fn among(study: &Investigation, wrapped: Cases) -> Self {
        let mut cases = study.open();
        cases.retain(|case| {
            case.is_given() && (case.verdict != Verdict::TimeLimit || case.is_small())
        });
        let needs_build = cases.iter().any(|case| lacks_line(&own_trace(study, case)));
        let crash = cases.iter().find(|case| case.verdict == Verdict::RuntimeError);
        let is_small = crash.or(cases.first()).is_none_or(|case| case.size() <= THOROUGH_SIZE);
        let checks = if is_small { Checks::Thorough } else { Checks::Quick };

        // An overflow may hide behind the failures that came first, or lack its line.
        let mut overflowing =
            study.select(|case| study.is_open(case) && overflow::depends_on_scale(case));
        overflowing.extend(wrapped.iter().filter(|case| case.is_small()).cloned());
        overflowing.sort_by_key(|case| case.size());
        cases.extend(overflowing.first().cloned());
        cases.extend(overflowing.last().cloned());
        let is_wanted =
            (needs_build || !overflowing.is_empty()) && study.subject.gains_from_checks();
        Self { checks: is_wanted.then_some(checks), cases, wrapped }
    }

    /// What compiles the build for [`Self::examine`], on any thread.
    pub(crate) fn builder<'a>(
        &self,
        subject: Subject<'a>,
    ) -> impl FnOnce() -> Result<Option<Bench<'a>>, JudgeError> + Send + use<'a> {
        let checks = self.checks;
        move || checks.map_or(Ok(None), |checks| compiled(subject, Build::Checked(checks)))
    }

    pub(crate) fn examine(
        mut self,
        study: &Investigation,
        mut checked: Option<Bench>,
    ) -> Result<Vec<Finding>, JudgeError> {
        self.cases.extend(study.select(Case::is_shrunk));
        self.cases.sort_by_key(|case| (case.size(), case.number));
        self.cases.dedup();
        let (mut findings, mut spent) = (Vec::new(), Duration::ZERO);
        for case in &self.cases {
            let mut trace = own_trace(study, case);
            if lacks_line(&trace) {
                let is_quick = case.size() <= THOROUGH_SIZE || self.checks == Some(Checks::Quick);
                if let Some(bench) = &mut checked
                    && is_quick
                    && spent < CPU_TIME
                {
                    let run = bench.run(&case.instance, &conditions(case))?;
                    spent += run.cpu;
                    if let Some(found) = Trace::in_errors(&run.errors, study.source.as_ref())
                        && (found.kind != Kind::Time || trace.is_none())
                    {
                        trace = Some(found);
                    }
                } else if let Some(twin) = twin_of(case, &mut findings) {
                    twin.cases.push(Rc::clone(case));
                    continue;
                }
            }
            if let Some(trace) = trace {
                record(case, self.wrapped.contains(case), trace, &mut findings);
            }
        }
        Ok(findings)
    }
}

/// What the program that got the score said by itself.
fn own_trace(study: &Investigation, case: &Case) -> Option<Trace> {
    Trace::in_errors(&case.run.as_ref()?.errors, study.source.as_ref())
}

fn lacks_line(trace: &Option<Trace>) -> bool {
    trace.as_ref().is_none_or(|trace| trace.line.is_none())
}

fn conditions(case: &Case) -> Conditions {
    let is_crash = case.verdict == Verdict::RuntimeError;
    let large = if is_crash { LARGE_CRASH } else { LARGE_RUN };
    let mut conditions = Conditions::within(if case.is_small() { SMALL_RUN } else { large });
    // What comes before a crash may be harmless.
    conditions.goes_past_faults = is_crash;
    conditions
}

fn crashes(findings: &mut [Finding]) -> impl Iterator<Item = &mut Claim> {
    findings.iter_mut().filter_map(|finding| match finding {
        Finding::Cause(claim) if claim.id == CauseId::Crash => Some(claim),
        _ => None,
    })
}

/// A crash that there is no time for goes with one that ended in the very same way.
fn twin_of<'f>(case: &Case, findings: &'f mut [Finding]) -> Option<&'f mut Claim> {
    if case.verdict != Verdict::RuntimeError {
        return None;
    }
    let is_twin = |other: &Rc<Case>| other.explanation == case.explanation;
    crashes(findings).find(|claim| claim.cases.iter().any(is_twin))
}

fn record(case: &Rc<Case>, has_wrapped: bool, trace: Trace, findings: &mut Vec<Finding>) {
    let Trace { kind, what, line } = trace;
    let is_overflow = kind == Kind::IntOverflow || (kind == Kind::Overflow && has_wrapped);
    match kind {
        // A program that ends well may write anything to standard error.
        _ if case.is_wrong_answer() && line.is_none() => {}
        _ if case.is_wrong_answer() && is_overflow => {
            let text = format!("{what} {}", overflow::ADVICE);
            findings.push(Finding::cause(CauseId::Overflow, &text, line, vec![Rc::clone(case)]));
        }
        // Such a case was run only to look for an overflow.
        _ if has_wrapped || case.is_scaled() => {}
        Kind::Time | Kind::Recursion | Kind::Stack | Kind::Allocation if case.is_wrong_answer() => {
        }
        // The program that got the score had room for that array.
        Kind::Stack if case.verdict == Verdict::TimeLimit => {}
        Kind::Time if case.verdict == Verdict::TimeLimit => {
            findings.extend(line.map(|line| Finding::StoppedAt(Rc::clone(case), line)));
        }
        Kind::Time => {}
        // The size of a large input explains that better.
        Kind::Allocation if !case.is_small() => {}
        _ => {
            if case.is_small() && matches!(kind, Kind::Recursion | Kind::Stack) {
                findings.push(Finding::FullStack(Rc::clone(case)));
            }
            add_crash(case, &what, line, findings);
        }
    }
}

/// One line is one cause, whatever the values.
fn add_crash(case: &Rc<Case>, text: &str, line: Option<Line>, findings: &mut Vec<Finding>) {
    let same = crashes(findings).find(|claim| claim.line == line);
    match same {
        Some(claim) => claim.cases.push(Rc::clone(case)),
        None => findings.push(Finding::cause(CauseId::Crash, text, line, vec![Rc::clone(case)])),
    }
}
