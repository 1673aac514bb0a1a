//! How do its time and its memory grow with N and Q?

pub(crate) mod explosion;
mod formula;
mod ladder;

use std::rc::Rc;

use nile_judge::{JudgeError, definition};
use nile_problem::{Instance, Subtask, Verdict};

use self::formula::{Formula, STEP};
use self::ladder::{FEW_QUERIES, Ladder, Top};
use crate::case::{Case, SMALL_SIZE, fits_on_a_screen};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::shrinking::is_handy;
use crate::{CauseId, Fact, Gauge, GrowthLaw, UsageAtSize};

/// Above this, the reading at the smaller size is lost in the noise.
const HIGHEST_POWER: f64 = 3.3;
/// In a run of so many seconds, the JIT compiler has only a small share.
const PAST_THE_WARM_UP: f64 = 0.6;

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
    let has_no_formula = gauge == Gauge::Time
        && study.source.as_ref().is_some_and(|it| definition(it.language()).speeds_up);
    let mut ladder = Ladder::new(&mut study.runner, &case.instance, gauge, limits.cpu);
    if has_no_formula {
        ladder.enough = PAST_THE_WARM_UP;
    }
    let top = ladder.climb()?;
    let hits_jump = matches!(top, Top::Jump { n, q, .. } if n + q <= SMALL_SIZE);
    let claim = |fact: Fact| Claim::new(CauseId::Growth, fact, None, cases.clone());
    let mut findings = Vec::new();
    match top {
        Top::Measured(top) if has_no_formula => {
            let fact = two_readings(&mut ladder, top, case, gauge, limit)?;
            findings.extend(fact.map(|fact| Finding::Cause(claim(fact).shown_by(Rc::clone(case)))));
        }
        Top::Measured(top) => {
            let first = ladder.first;
            let formula = Formula::measured(first, top, gauge, |n, q| ladder.below(top, n, q))?;
            let measurement = Measurement { first, top, gauge, case };
            if let Some(formula) = formula
                && let Some(fact) =
                    measurement.fact(&formula, limit, widest.unwrap_or(Subtask::FULL))
            {
                let claim = |fact| claim(fact).shown_by(Rc::clone(case));
                findings.extend(if formula.n > HIGHEST_POWER {
                    Some(Finding::Explosion(claim(fact)))
                } else if holds_elsewhere(&mut ladder, &formula, top, case)? {
                    Some(Finding::Cause(claim(fact)))
                } else {
                    two_readings(&mut ladder, top, case, gauge, limit)?
                        .map(claim)
                        .map(Finding::Cause)
                });
            }
        }
        Top::Jump { last, n, q } => {
            let part = ladder.part(n, q);
            if let Some(mut claim) = of_jump(last, n, q, gauge, limit).map(claim) {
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

/// Whether `formula` predicts runs that it was not fitted to.
fn holds_elsewhere(
    ladder: &mut Ladder,
    formula: &Formula,
    top: UsageAtSize,
    case: &Case,
) -> Result<bool, JudgeError> {
    let (n, q) = formula.trial_sizes(top, case.n());
    let mut trials = vec![ladder.part(n, q)];
    if formula.is_steep() && top.q / STEP > FEW_QUERIES {
        trials.push(ladder.part_with_its_own_queries(top.n.div_ceil(2), top.q / STEP));
    }
    for trial in trials {
        let sizes = (trial.artifacts().len(), trial.queries().len());
        if !formula.predicts(top, sizes, || ladder.compare(top, &trial))? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// What is left to say without a formula.
fn two_readings(
    ladder: &mut Ladder,
    larger: UsageAtSize,
    case: &Case,
    gauge: Gauge,
    limit: f64,
) -> Result<Option<Fact>, JudgeError> {
    let q = if larger.q > FEW_QUERIES { larger.q / 2 } else { larger.q };
    let test = case.test().map(|test| test.name.clone());
    Ok(ladder.measure(larger.n.div_ceil(2), q)?.map(|smaller| Fact::Readings {
        gauge,
        test,
        smaller,
        larger,
        limit,
    }))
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
    first: UsageAtSize,
    top: UsageAtSize,
    gauge: Gauge,
    case: &'a Case,
}

impl Measurement<'_> {
    /// `None` if the formula does not account for the failure.
    fn fact(&self, formula: &Formula, limit: f64, widest: Subtask) -> Option<Fact> {
        let Self { first, top, gauge, case } = *self;
        let test = case.test().map(|test| test.name.clone());
        if formula.n > HIGHEST_POWER {
            return Some(Fact::Growth { gauge, test, measured: top, law: None });
        }
        let at = |n, q| first.amount + (top.amount - first.amount) * formula.factor(top, n, q);
        if at(case.n(), case.q()) < limit / 3.0 {
            return None;
        }
        let (n, q) = (widest.max_n(), widest.max_q());
        let estimate = (at(n, q) > limit).then(|| UsageAtSize { n, q, amount: at(n, q) });
        let law = Some(GrowthLaw { formula: formula.text(), estimate, limit });
        Some(Fact::Growth { gauge, test, measured: top, law })
    }
}

fn of_jump(
    last: Option<UsageAtSize>,
    n: usize,
    q: usize,
    gauge: Gauge,
    limit: f64,
) -> Option<Fact> {
    match (gauge, last) {
        (Gauge::Time, None) => Some(Fact::NeverEnds { n, q }),
        (Gauge::Memory, None) => Some(Fact::AlwaysTooLarge { n, q, limit_mib: limit }),
        (Gauge::Time, Some(last)) => {
            Some(Fact::SuddenlySlow { last, n, q, is_small: n + q <= SMALL_SIZE })
        }
        // The ladder may have ended for lack of time.
        (Gauge::Memory, Some(_)) => None,
    }
}
