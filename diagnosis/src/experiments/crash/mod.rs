//! Where does a build with checks find a fault, and is that why the program fails?

mod blame;
mod inspector;
pub(crate) mod survived;
mod trace;

use std::rc::Rc;
use std::time::Duration;

use nile_judge::{Checks, JudgeError, Line, Subject, Verdict};
use nile_problem::Language;

use self::inspector::Inspector;
use self::trace::{Kind, Trace};
use super::overflow;
use crate::case::{Case, Cases, SMALL_SIZE, can_overflow, sum_of_a};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::variants::with_costs;
use crate::{AlsoSeen, CauseId, shrinking};

/// No further failure is examined after this much CPU time.
const CPU_TIME: Duration = Duration::from_millis(1200);
/// Up to this many artifacts and queries, the thorough checks are quick enough.
const THOROUGH_SIZE: usize = 2100;
/// Of each verdict, besides the given failures.
const MOST_PROBES: usize = 8;
const MOST_ALSO_SEEN: usize = 3;

/// The build that can shed light on a failure with `size` artifacts and queries.
pub(crate) fn checks_for(subject: Subject, verdict: Verdict, size: usize) -> Option<Checks> {
    let is_wanted = match verdict {
        Verdict::WrongAnswer | Verdict::RuntimeError => true,
        Verdict::TimeLimit | Verdict::MemoryLimit => size <= SMALL_SIZE,
        _ => false,
    };
    let checks = if size <= THOROUGH_SIZE { Checks::Thorough } else { Checks::Quick };
    (is_wanted && subject.gains_from_checks()).then_some(checks)
}

/// The cases that a build with checks may shed light on.
pub(crate) struct Suspects {
    /// The build that is made anyway.
    checks: Option<Checks>,
    cases: Cases,
    /// One whose answers show a 32-bit overflow.
    wrapping: Option<Rc<Case>>,
}

/// A failure, and the fault that is blamed for it.
type Blamed = (Rc<Case>, Trace);

impl Suspects {
    pub(crate) fn among(
        study: &Investigation,
        wrapping: Option<Rc<Case>>,
        checks: Option<Checks>,
    ) -> Self {
        let mut cases = study.open();
        cases.retain(|case| case.verdict != Verdict::TimeLimit || case.is_small());
        Self { checks, cases, wrapping }
    }

    pub(crate) fn examine(mut self, study: &mut Investigation) -> Result<Vec<Finding>, JudgeError> {
        self.cases.extend(study.select(|case| case.is_shrunk() && case.verdict.is_failure()));
        self.cases.sort_by_key(|case| (case.size(), !case.is_shrunk(), case.number));
        self.cases.dedup();
        let mut examination = Examination {
            study,
            inspector: Inspector::default(),
            checks: self.checks,
            seen: Vec::new(),
        };
        let mut findings = Vec::new();
        let scaled = self.cases.iter().filter(|case| overflow::depends_on_scale(case));
        let overflow = examination.overflow(self.wrapping, scaled.cloned().collect())?;
        let mut blamed = Vec::new();
        for verdict in
            [Verdict::RuntimeError, Verdict::WrongAnswer, Verdict::TimeLimit, Verdict::MemoryLimit]
        {
            let mut cases = self.cases.clone();
            cases.retain(|case| case.verdict == verdict && !overflow::depends_on_scale(case));
            let known = overflow.as_ref().and_then(|claim| claim.line.as_ref());
            blamed.extend(examination.blame_all(&cases, known)?);
        }
        findings.extend(overflow.map(Finding::Cause));
        examination.conclude(blamed, &mut findings)?;
        if self.cases.is_empty() {
            examination.look_at_an_explained_failure()?;
        }
        findings.extend(examination.also_seen().into_iter().map(Finding::AlsoSeen));
        Ok(findings)
    }
}

struct Examination<'s, 'a> {
    study: &'s mut Investigation<'a>,
    inspector: Inspector<'a>,
    checks: Option<Checks>,
    /// Faults on inputs whose failure they do not explain.
    seen: Vec<Trace>,
}

impl<'a> Examination<'_, 'a> {
    /// The line of an overflow that the answers show. It must not be reached once the totals fit.
    fn overflow(
        &mut self,
        wrapping: Option<Rc<Case>>,
        scaled: Cases,
    ) -> Result<Option<Claim>, JudgeError> {
        let Some(checks) = self.checks else { return Ok(None) };
        for case in wrapping.iter().chain(scaled.first()).chain(scaled.last()) {
            let divisor = (sum_of_a(&case.instance) / i64::from(i32::MAX) + 1) as u32;
            let is_divisible = case
                .instance
                .artifacts()
                .iter()
                .all(|row| row.surcharge() >= divisor && row.shared >= divisor);
            if !case.is_small() || !is_divisible {
                continue;
            }
            let fitting = with_costs(&case.instance, |cost| cost / divisor);
            let failure = self.inspector.inspect(self.study, checks, &case.instance)?;
            let control = self.inspector.inspect(self.study, checks, &fitting)?;
            let (Some(failure), Some(control)) = (failure, control) else { break };
            self.seen.extend(control.traces.iter().cloned());
            let is_new =
                |trace: &&Trace| trace.kind.is_overflow() && !control.names(trace.line.as_ref());
            if let Some(trace) =
                failure.traces.iter().find(is_new).filter(|trace| trace.line.is_some())
            {
                let text = format!("{} {}", trace.what, overflow::ADVICE);
                let claim =
                    Claim::new(CauseId::Overflow, &text, trace.line.clone(), scaled.clone());
                return Ok(Some(claim.shown_by(Rc::clone(case))));
            }
        }
        Ok(None)
    }

    /// `cases` have one verdict, and the smallest comes first. An `overflow` is known to matter.
    fn blame_all(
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

    fn checks_on(&self, case: &Case) -> Option<Checks> {
        match self.checks {
            _ if !self.study.subject.gains_from_checks() => None,
            Some(checks) if case.size() <= THOROUGH_SIZE => Some(checks),
            _ => Some(Checks::Quick),
        }
    }

    /// One line is one cause, whatever the values.
    fn conclude(
        &mut self,
        blamed: Vec<Blamed>,
        findings: &mut Vec<Finding>,
    ) -> Result<(), JudgeError> {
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
            findings.push(Finding::Cause(self.claim(trace, cases)?));
        }
        Ok(())
    }

    fn claim(&mut self, mut trace: Trace, mut cases: Cases) -> Result<Claim, JudgeError> {
        cases.sort_by_key(|case| case.size());
        let mut example = None;
        let first = Rc::clone(&cases[0]);
        if first.is_small() && first.run.is_some() {
            let (checks, inspector) = (self.checks_on(&first), &mut self.inspector);
            let mut latest = None;
            let mut shows = |study: &mut Investigation<'a>, case: &Case| {
                let mut traces = Vec::from_iter(own_trace(study, case));
                if let Some(checks) = checks.filter(|_| traces.iter().all(|own| own.line.is_none()))
                {
                    let inspection = inspector.inspect(study, checks, &case.instance)?;
                    traces.splice(..0, inspection.into_iter().flat_map(|found| found.traces));
                }
                let same = traces.into_iter().find(|other| other.line == trace.line);
                latest = same.clone().or(latest.take());
                Ok(same.is_some())
            };
            let shown = shrinking::example(self.study, &cases, &mut shows)?;
            // The words have the values of the example.
            if shown.is_small() && shows(self.study, &shown)? {
                trace.what = latest.map_or(trace.what, |latest| latest.what);
            }
            example = Some(shown);
        }
        let is_cpp = self.study.source.as_ref().is_some_and(|own| own.language() == Language::Cpp);
        let (id, title, ending) = match trace.kind {
            _ if !first.is_wrong_answer() => (CauseId::Crash, None, ""),
            Kind::IntOverflow => (CauseId::Overflow, None, overflow::ADVICE),
            _ if is_cpp => {
                (CauseId::Crash, None, "That need not crash, but it spoils the answers.")
            }
            _ => (CauseId::Crash, Some("a fault that goes unnoticed"), "That spoils the answers."),
        };
        let mut claim = Claim { title, example, ..Claim::new(id, &trace.what, trace.line, cases) };
        claim.add_text(ending);
        Ok(claim)
    }

    /// A fault that costs nothing today is still worth knowing of.
    fn look_at_an_explained_failure(&mut self) -> Result<(), JudgeError> {
        let is_plain = |case: &Case| {
            case.is_wrong_answer()
                && case.is_small()
                && case.n() > 2
                && !can_overflow(&case.instance)
        };
        if let (Some(checks), Some(case)) = (self.checks, self.study.select(is_plain).first())
            && let Some(inspection) = self.inspector.inspect(self.study, checks, &case.instance)?
        {
            self.seen.extend(inspection.traces);
        }
        Ok(())
    }

    fn also_seen(&self) -> Vec<AlsoSeen> {
        let on_controls = self.inspector.controls.iter().flat_map(|control| &control.traces);
        let mut all: Vec<AlsoSeen> = Vec::new();
        for trace in self.seen.iter().chain(on_controls) {
            let Some(line) = trace.line.clone() else { continue };
            if trace.kind.needs_room() || all.iter().any(|seen| seen.line == line) {
                continue;
            }
            let id = if trace.kind.is_overflow() { CauseId::Overflow } else { CauseId::Crash };
            let doubt = if self.inspector.is_on_a_control(trace) {
                "That happens on inputs that it gets right too."
            } else {
                "Nothing shows that this is why it fails."
            };
            all.push(AlsoSeen { id, text: format!("{} {doubt}", trace.what), line });
        }
        all.truncate(MOST_ALSO_SEEN);
        all
    }
}

fn are_twins(case: &Case, other: &Case) -> bool {
    case.verdict == Verdict::RuntimeError && case.explanation == other.explanation
}

/// What the program that got the score said by itself, as Python and Rust do with the line.
fn own_trace(study: &Investigation, case: &Case) -> Option<Trace> {
    Trace::all_in(&case.run.as_ref()?.errors, study.source.as_ref()).pop()
}
