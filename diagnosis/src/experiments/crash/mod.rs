//! Where does a build with checks stop, on the inputs that fail?

mod trace;

use std::time::Duration;

use nile_judge::{Bench, Checks, Conditions, JudgeError, Line, Verdict};

use self::trace::{Kind, Trace};
use super::overflow;
use crate::CauseId;
use crate::case::{Case, Origin};
use crate::lab::{Finding, Lab};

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
    pub(crate) checks: Option<Checks>,
    cases: Vec<usize>,
}

impl Suspects {
    /// Python and Rust name the line of a crash by themselves, so that needs no build.
    pub(crate) fn among(lab: &mut Lab) -> Self {
        let is_suspect = |case: &Case| {
            case.is_given()
                && case.is_open()
                && (case.verdict != Verdict::TimeLimit || case.is_small())
        };
        let mut cases = lab.select(is_suspect);
        let has_line =
            |&place: &usize| own_trace(lab, place).is_some_and(|trace| trace.line.is_some());
        let needs_build = !cases.iter().all(has_line);
        let smallest = |verdict| {
            cases.iter().map(|&place| &lab.cases[place]).find(|case| case.verdict == verdict)
        };
        let deciding =
            smallest(Verdict::RuntimeError).or(cases.first().map(|&place| &lab.cases[place]));
        let checks = if deciding.is_none_or(|case| case.size() <= THOROUGH_SIZE) {
            Checks::Thorough
        } else {
            Checks::Quick
        };

        // An overflow may hide behind the failures that came first, or lack its line.
        let mut overflowing = overflow::scale_dependent(lab);
        overflowing.extend(lab.select(|case| case.has_wrapped && case.is_small()));
        overflowing.sort_by_key(|&place| lab.cases[place].size());
        let is_wanted = (needs_build || !overflowing.is_empty()) && lab.subject.gains_from_checks();
        cases.extend(overflowing.first().into_iter().chain(overflowing.last()));
        Self { checks: is_wanted.then_some(checks), cases }
    }

    pub(crate) fn examine(
        mut self,
        lab: &mut Lab,
        mut checked: Option<Bench>,
    ) -> Result<(), JudgeError> {
        self.cases.extend(lab.select(|case| case.origin == Origin::Shrunk));
        self.cases.sort_by_key(|&place| (lab.cases[place].size(), place));
        self.cases.dedup();
        let mut spent = Duration::ZERO;
        for place in self.cases {
            let (case, mut trace) = (&lab.cases[place], own_trace(lab, place));
            let lacks_line = trace.as_ref().is_none_or(|trace| trace.line.is_none());
            let is_affordable = spent < CPU_TIME
                && (case.size() <= THOROUGH_SIZE || self.checks == Some(Checks::Quick));
            if let Some(bench) = checked.as_mut().filter(|_| lacks_line && is_affordable) {
                let run = bench.run(&case.instance, &conditions(case))?;
                spent += run.cpu;
                trace = Trace::in_errors(&run.errors, lab.source.as_ref())
                    .filter(|it| it.kind != Kind::Time || trace.is_none())
                    .or(trace);
            } else if lacks_line && join_its_twin(lab, place) {
                continue;
            }
            if let Some(trace) = trace {
                record(lab, place, trace);
            }
        }
        Ok(())
    }
}

/// An endless recursion breaks the limit of time or of memory, whichever comes first, and the
/// checks see it on few inputs. The other inputs must not get a cause of their own.
pub(crate) fn blame_stack_for_cliffs(lab: &mut Lab) {
    let cliffs = lab.select(|case| case.hits_cliff);
    let fills_stack = |it: &Finding| {
        it.id == CauseId::Crash && it.cases.iter().any(|&at| lab.cases[at].fills_stack)
    };
    let Some(crash) = lab.findings.iter().position(fills_stack) else { return };
    lab.file_under(crash, &cliffs);
    lab.findings.retain(|it| {
        it.id != CauseId::Growth || !it.cases.iter().any(|place| cliffs.contains(place))
    });
}

/// What the program that got the score said by itself.
fn own_trace(lab: &Lab, place: usize) -> Option<Trace> {
    Trace::in_errors(&lab.cases[place].run.as_ref()?.errors, lab.source.as_ref())
}

fn conditions(case: &Case) -> Conditions {
    let is_crash = case.verdict == Verdict::RuntimeError;
    let large = if is_crash { LARGE_CRASH } else { LARGE_RUN };
    let mut conditions = Conditions::within(if case.is_small() { SMALL_RUN } else { large });
    // What comes before a crash may be harmless.
    conditions.goes_past_faults = is_crash;
    conditions
}

/// Files a crash that there is no time for under one that ended in the very same words.
fn join_its_twin(lab: &mut Lab, place: usize) -> bool {
    let is_twin = |&other: &usize| lab.cases[other].explanation == lab.cases[place].explanation;
    let twin =
        lab.findings.iter().position(|it| it.id == CauseId::Crash && it.cases.iter().any(is_twin));
    let Some(twin) = twin.filter(|_| lab.cases[place].verdict == Verdict::RuntimeError) else {
        return false;
    };
    lab.file_under(twin, &[place]);
    true
}

fn record(lab: &mut Lab, place: usize, Trace { kind, what, line }: Trace) {
    let case = &lab.cases[place];
    let is_wrong_answer = case.verdict == Verdict::WrongAnswer;
    match kind {
        // A program that ends well may write anything to standard error.
        _ if is_wrong_answer && line.is_none() => {}
        Kind::IntOverflow | Kind::Overflow
            if is_wrong_answer && (kind == Kind::IntOverflow || case.has_wrapped) =>
        {
            name(lab, place, CauseId::Overflow, format!("{what} {}", overflow::ADVICE), line)
        }
        // Such a case was run only to look for an overflow.
        _ if case.has_wrapped || matches!(case.origin, Origin::Scaled(_)) => {}
        Kind::Time | Kind::Recursion | Kind::Stack | Kind::Allocation if is_wrong_answer => {}
        // The program that got the score had room for that array.
        Kind::Stack if case.verdict == Verdict::TimeLimit => {}
        Kind::Time => point_growth_at(lab, place, line),
        // The size of a large input explains that better.
        Kind::Allocation if !case.is_small() => {}
        _ => {
            lab.cases[place].fills_stack =
                case.is_small() && matches!(kind, Kind::Recursion | Kind::Stack);
            // The fault is why it never ended.
            lab.findings
                .retain(|finding| finding.id != CauseId::Growth || finding.cases != [place]);
            name(lab, place, CauseId::Crash, what, line);
        }
    }
}

/// One line is one cause, whatever the values. All overflows are one cause too.
fn name(lab: &mut Lab, place: usize, id: CauseId, text: String, line: Option<Line>) {
    let is_same = |it: &Finding| it.id == id && (id == CauseId::Overflow || it.line == line);
    let Some(same) = lab.findings.iter().position(is_same) else {
        return lab.explain(id, text, line, vec![place]);
    };
    let finding = &mut lab.findings[same];
    if finding.line.is_none() && line.is_some() {
        (finding.text, finding.line) = (text, line);
    }
    lab.file_under(same, &[place]);
}

fn point_growth_at(lab: &mut Lab, place: usize, line: Option<Line>) {
    let mut growth =
        lab.findings.iter_mut().filter(|it| it.id == CauseId::Growth && it.cases.contains(&place));
    if let Some((finding, line)) = growth.find(|finding| finding.line.is_none()).zip(line) {
        finding.text += &format!(" When it was stopped, it was on line {}.", line.number);
        finding.line = Some(line);
    }
}
