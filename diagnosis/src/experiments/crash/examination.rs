//! Goes through the failures, and keeps the faults that are blamed apart from those that are only
//! seen.

use std::rc::Rc;
use std::time::Duration;

use nile_judge::{Checks, JudgeError, Line};
use nile_problem::{Instance, Verdict};

use super::inspector::Inspector;
use super::trace::Trace;
use super::{Blamed, THOROUGH_SIZE, blame, own_trace};
use crate::case::{Case, Cases, sum_of_a};
use crate::finding::Claim;
use crate::investigation::Investigation;
use crate::variants::with_costs;
use crate::{AlsoSeen, CauseId, Effect, Fact};

/// No further failure of one verdict is examined after this much CPU time.
const CPU_TIME: Duration = Duration::from_millis(1200);
/// Of each verdict, besides the given failures.
const MOST_PROBES: usize = 8;
const MOST_ALSO_SEEN: usize = 3;

pub(super) struct Examination<'s, 'a> {
    pub(super) study: &'s mut Investigation<'a>,
    pub(super) inspector: Inspector<'a>,
    checks: Option<Checks>,
    /// Faults on inputs whose failure they do not explain.
    seen: Vec<Trace>,
}

impl<'s, 'a> Examination<'s, 'a> {
    pub(super) fn new(study: &'s mut Investigation<'a>, checks: Option<Checks>) -> Self {
        Self { study, inspector: Inspector::default(), checks, seen: Vec::new() }
    }

    /// The line of an overflow that the answers show. It must not be reached once the totals fit.
    pub(super) fn overflow(
        &mut self,
        wrapping: Option<Rc<Case>>,
        scaled: Cases,
    ) -> Result<Option<Claim>, JudgeError> {
        let Some(checks) = self.checks else { return Ok(None) };
        for case in wrapping.iter().chain(scaled.first()).chain(scaled.last()) {
            let Some(fitting) = just_fitting(&case.instance).filter(|_| case.is_small()) else {
                continue;
            };
            let failure = self.inspector.inspect(self.study, checks, &case.instance)?;
            let control = self.inspector.inspect(self.study, checks, &fitting)?;
            let (Some(failure), Some(control)) = (failure, control) else { break };
            self.seen.extend(control.traces.iter().cloned());
            let is_new =
                |trace: &&Trace| trace.kind.is_overflow() && !control.names(trace.line.as_ref());
            if let Some(trace) =
                failure.traces.iter().find(is_new).filter(|trace| trace.line.is_some())
            {
                let fact = Fact::Faulty(trace.fault.clone(), Effect::Overflow);
                let claim = Claim::new(CauseId::Overflow, fact, trace.line.clone(), scaled.clone());
                return Ok(Some(claim.shown_by(Rc::clone(case))));
            }
        }
        Ok(None)
    }

    /// `cases` have one verdict, and the smallest comes first. An `overflow` is known to matter.
    pub(super) fn blame_all(
        &mut self,
        cases: &Cases,
        overflow: Option<&Line>,
    ) -> Result<Vec<Blamed>, JudgeError> {
        let (mut blamed, mut probes): (Vec<Blamed>, _) = (Vec::new(), 0);
        self.inspector.spent = Duration::ZERO;
        for case in cases {
            let own = own_trace(self.study, case).filter(|_| !case.is_wrong_answer());
            probes += usize::from(!case.is_given());
            let is_in_time =
                self.inspector.spent < CPU_TIME && (case.is_given() || probes <= MOST_PROBES);
            let is_cheap = case.size() <= THOROUGH_SIZE || self.checks == Some(Checks::Quick);
            let trace = match own {
                Some(own) if own.line.is_some() => Some(own),
                _ if is_in_time && is_cheap => self.blame(case, &blamed, overflow)?.or(own),
                // A crash that there is no time for goes with one that ended in the very same way.
                _ if let Some((_, twin)) =
                    blamed.iter().find(|(other, _)| are_twins(case, other)) =>
                {
                    Some(twin.clone())
                }
                _ if is_in_time && case.verdict == Verdict::RuntimeError => {
                    self.blame(case, &blamed, overflow)?.or(own)
                }
                _ => continue,
            };
            match trace {
                Some(trace) => blamed.push((Rc::clone(case), trace)),
                // There is another flaw, so the faults on other inputs may be there by chance.
                None if case.is_wrong_answer() && case.is_small() => {
                    let is_known = |(_, trace): &mut Blamed| trace.line.as_ref() == overflow;
                    let known = blamed.extract_if(.., is_known).collect();
                    self.seen.extend(blamed.into_iter().map(|(_, trace)| trace));
                    return Ok(known);
                }
                None => {}
            }
        }
        Ok(blamed)
    }

    fn blame(
        &mut self,
        case: &Case,
        blamed: &[Blamed],
        overflow: Option<&Line>,
    ) -> Result<Option<Trace>, JudgeError> {
        let Some(checks) = self.checks_on(case) else { return Ok(None) };
        let Some(first) = self.inspector.inspect(self.study, checks, &case.instance)? else {
            return Ok(None);
        };
        let is_proven = |trace: &&Trace| {
            let mut lines =
                blamed.iter().filter_map(|(_, trace)| trace.line.as_ref()).chain(overflow);
            lines.any(|line| trace.line.as_ref() == Some(line))
        };
        // A crash is where the run ends.
        let skipped = if case.is_wrong_answer() { 0 } else { first.traces.len().saturating_sub(1) };
        if let Some(proven) = first.traces.iter().skip(skipped).find(is_proven) {
            return Ok(Some(proven.clone()));
        }
        let mut seen = first.traces.clone();
        let trace = blame::blame(self.study, &mut self.inspector, case, &first, &mut seen)?;
        // What follows a harmful fault may be its effect.
        let is_before = |other: &Trace| trace.as_ref().is_none_or(|trace| trace.line != other.line);
        self.seen.extend(seen.into_iter().take_while(is_before));
        Ok(trace)
    }

    pub(super) fn checks_on(&self, case: &Case) -> Option<Checks> {
        match self.checks {
            _ if !self.study.solution.gains_from_checks(case.verdict) => None,
            Some(checks) if case.size() <= THOROUGH_SIZE => Some(checks),
            _ => Some(Checks::Quick),
        }
    }

    pub(super) fn also_seen(&self, blamed: &[Blamed]) -> Vec<AlsoSeen> {
        let controls = &self.inspector.controls;
        let on_controls = controls.iter().flat_map(|control| &control.traces);
        let mut all: Vec<AlsoSeen> = Vec::new();
        for trace in self.seen.iter().chain(on_controls) {
            let Some(line) = trace.line.clone() else { continue };
            // The same bad index on another line is the same mistake.
            let is_blamed = blamed.iter().any(|(_, other)| other.fault == trace.fault);
            if is_blamed || trace.kind.needs_room() || all.iter().any(|seen| seen.line == line) {
                continue;
            }
            let id = if trace.kind.is_overflow() { CauseId::Overflow } else { CauseId::Crash };
            let is_on_passed_inputs = controls.iter().any(|control| control.names(Some(&line)));
            all.push(AlsoSeen { id, fault: trace.fault.clone(), is_on_passed_inputs, line });
        }
        all.truncate(MOST_ALSO_SEEN);
        all
    }
}

fn are_twins(case: &Case, other: &Case) -> bool {
    case.verdict == Verdict::RuntimeError && case.rejection == other.rejection
}

/// The same input with the largest costs whose total fits in an `int`.
fn just_fitting(instance: &Instance) -> Option<Instance> {
    let divisor = (sum_of_a(instance) / i64::from(i32::MAX) + 1) as u32;
    let mut rows = instance.artifacts().iter();
    let is_divisible = rows.all(|row| row.surcharge().min(row.shared) >= divisor);
    is_divisible.then(|| with_costs(instance, |cost| cost / divisor))
}
