//! How do its time and its memory grow with N and Q?

pub(crate) mod explosion;
mod formula;
mod ladder;

use std::rc::Rc;

use nile_judge::JudgeError;
use nile_problem::{Instance, Subtask, Verdict};

use self::formula::Formula;
use self::ladder::{Gauge, Ladder, Rung, Top};
use crate::CauseId;
use crate::case::{Case, SMALL_SIZE, fits_on_a_screen};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::shrinking::is_handy;
use crate::words::rounded;

/// Above this, the reading at the smaller size is lost in the noise.
const HIGHEST_POWER: f64 = 3.3;

/// `verdict` is that of the limit which was broken.
pub(crate) fn run(study: &mut Investigation, verdict: Verdict) -> Result<Vec<Finding>, JudgeError> {
    let cases = study.open_with(verdict);
    let given = || cases.iter().filter(|case| case.is_given());
    // A small input that breaks a limit says more than any other. Otherwise the largest is the
    // nearest to the worst.
    let case = given()
        .find(|case| case.is_small())
        .or_else(|| given().max_by_key(|case| case.n() * case.q()));
    let Some(case) = case else { return Ok(Vec::new()) };
    let widest = given()
        .flat_map(|case| case.subtasks.iter().copied())
        .max_by_key(|subtask| (subtask.max_q(), subtask.max_n()));
    let limits = study.solution.limits();
    let (gauge, limit) = match verdict {
        Verdict::TimeLimit => (Gauge::Time, limits.cpu.as_secs_f64()),
        _ => (Gauge::Memory, (limits.memory_mib) as f64),
    };
    let mut ladder = Ladder::new(&mut study.runner, &case.instance, gauge, limits.cpu);
    let top = ladder.climb()?;
    let hits_jump = matches!(top, Top::Jump { n, q, .. } if n + q <= SMALL_SIZE);
    let claim = |text: String| Claim::new(CauseId::Growth, &text, None, cases.clone());
    let mut findings = Vec::new();
    match top {
        Top::Measured(top) => {
            let first = ladder.first;
            let formula = Formula::measured(first, top, gauge, |n, q| ladder.below(top, n, q))?;
            let measurement = Measurement { first, top, gauge, case };
            if let Some(formula) = formula {
                let widest = widest.unwrap_or(Subtask::FULL);
                let text = measurement.describe(&formula, limit, widest);
                let claim = text.map(|text| claim(text).shown_by(Rc::clone(case)));
                let is_explosion = formula.n > HIGHEST_POWER;
                findings.extend(claim.map(if is_explosion {
                    Finding::Explosion
                } else {
                    Finding::Cause
                }));
            }
        }
        Top::Jump { last, n, q } => {
            let part = ladder.part(n, q);
            if let Some(mut claim) = describe_jump(last, n, q, gauge, limit).map(claim) {
                if !cases.iter().any(|case| is_handy(case)) {
                    claim.example = failure_on(study, part, case)?;
                }
                findings.push(Finding::Cause(claim));
            }
        }
        Top::Flat => {}
    }
    if hits_jump {
        findings.push(Finding::Jump(cases));
    }
    Ok(findings)
}

/// The ladder had less patience than the judge, so a better example must be run again.
fn failure_on(
    study: &mut Investigation,
    part: Instance,
    case: &Case,
) -> Result<Option<Rc<Case>>, JudgeError> {
    let (n, q) = (part.artifacts().len(), part.queries().len());
    if !fits_on_a_screen(n, q) || n + q >= case.size() {
        return Ok(None);
    }
    Ok(Some(study.attempt_as_a_test(part)?).filter(|smaller| smaller.verdict == case.verdict))
}

/// The ends of a ladder on `case`.
struct Measurement<'a> {
    first: Rung,
    top: Rung,
    gauge: Gauge,
    case: &'a Case,
}

impl Measurement<'_> {
    /// `None` if the formula does not account for the failure.
    fn describe(&self, formula: &Formula, limit: f64, widest: Subtask) -> Option<String> {
        let Self { first, top, gauge, case } = *self;
        let what = if gauge == Gauge::Time { "time" } else { "memory" };
        let input =
            case.test().map_or("this input".to_owned(), |test| format!("test {}", test.name));
        let measured = format!(
            "That was measured on parts of {input}. With N = {} and Q = {} it takes {}",
            top.n,
            top.q,
            amount(top.reading, gauge)
        );
        if formula.n > HIGHEST_POWER {
            return Some(format!(
                "Its {what} grows faster than N^3, so the largest tests are far out of reach. \
                 {measured} already."
            ));
        }
        let at = |n, q| first.reading + (top.reading - first.reading) * formula.factor(top, n, q);
        if at(case.n(), case.q()) < limit / 3.0 {
            return None;
        }
        let (n, q, limit_text) = (widest.max_n(), widest.max_q(), exactly(limit, gauge));
        let outlook = if at(n, q) > limit {
            let estimate = amount(at(n, q), gauge);
            format!(
                "With N = {n} and Q = {q} that makes about {estimate}, and the limit is {limit_text}."
            )
        } else {
            format!(
                "On the largest tests that comes to more than the limit of {limit_text}, though not \
                 by much."
            )
        };
        Some(format!("Its {what} grows like {}. {measured}. {outlook}", formula.text()))
    }
}

fn describe_jump(
    last: Option<Rung>,
    n: usize,
    q: usize,
    gauge: Gauge,
    limit: f64,
) -> Option<String> {
    let sizes = format!("N = {n} and Q = {q}");
    let before = last.map(|rung| {
        format!(
            "With N = {} and Q = {} it takes only {}",
            rung.n,
            rung.q,
            amount(rung.reading, gauge)
        )
    });
    Some(match (gauge, before) {
        (Gauge::Time, None) => {
            format!(
                "It does not finish even with {sizes}. Look for a loop that never ends, or for \
                 waiting."
            )
        }
        (Gauge::Memory, None) => format!(
            "It needs more than {} even with {sizes}. Look for an array of a fixed size that is \
             too large, or for a loop or a recursion that never ends.",
            exactly(limit, gauge)
        ),
        (Gauge::Time, Some(before)) if n + q <= SMALL_SIZE => {
            format!(
                "{before}, but with {sizes} it does not finish. Look for a loop that never ends."
            )
        }
        (Gauge::Time, Some(before)) => {
            format!("{before}, but with {sizes} it suddenly takes more than a second.")
        }
        // The ladder may have ended for lack of time.
        (Gauge::Memory, Some(_)) => return None,
    })
}

fn exactly(limit: f64, gauge: Gauge) -> String {
    format!("{limit} {}", if gauge == Gauge::Time { "s" } else { "MiB" })
}

fn amount(reading: f64, gauge: Gauge) -> String {
    let units: &[(f64, &str)] = match gauge {
        Gauge::Time => &[
            (1.0, "s"),
            (60.0, "minutes"),
            (3600.0, "hours"),
            (86400.0, "days"),
            (31_557_600.0, "years"),
        ],
        Gauge::Memory => &[(1.0, "MiB"), (1024.0, "GiB"), (1024.0 * 1024.0, "TiB")],
    };
    let &(size, name) =
        units.iter().rev().find(|(size, _)| reading >= 5.0 * size).unwrap_or(&units[0]);
    format!("{} {name}", rounded(reading / size))
}
