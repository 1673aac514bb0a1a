//! Does each further artifact multiply its time?
//!
//! Such a solution need not run out of time on any test. `1 << n` is undefined for the larger ones,
//! so it may crash or answer at once. That is why this comes first, whatever the verdicts.

use std::rc::Rc;
use std::time::Duration;

use nile_judge::{Conditions, JudgeError};
use nile_problem::{Instance, Subtask};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use crate::case::{Case, breaks_a_limit};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::variants::asking;
use crate::{CauseId, Fact, probes};

const LEAST_N: usize = 4;
const MOST_N: usize = 64;
/// A small input that takes this much longer than twice the start is a reason to measure.
const SUSPICIOUS: Duration = Duration::from_millis(20);
/// The seconds above the start that are clear of the noise, and the time that a step may take.
const ENOUGH: f64 = 0.06;
const LONGEST_STEP: Duration = Duration::from_millis(900);
/// Over the last steps, the time must rise like this power of N at least.
const LEAST_POWER: f64 = 6.0;
/// Any two artifacts may share, so that nothing cuts a search short.
const QUERIES: [u32; 5] = [1000, 1001, 1002, 1003, 1004];

/// `had_time` is whether all the probes have ended in time.
pub(crate) fn run(
    study: &mut Investigation,
    had_time: bool,
) -> Result<Option<Finding>, JudgeError> {
    let start = study.start_time().unwrap_or_default();
    let is_slow = |case: &Case| {
        case.is_small() && (breaks_a_limit(case.verdict) || case.cpu() > 2 * start + SUSPICIOUS)
    };
    let Some(&widest) = study.lost.last() else { return Ok(None) };
    if had_time && study.select(is_slow).is_empty() {
        return Ok(None);
    }
    let Some(climb) = Climb::measured(study, widest)? else { return Ok(None) };
    let Some(example) = climb.too_slow_input(study, widest)? else { return Ok(None) };

    // It may have other code for some subtasks.
    let mut subtasks = Vec::new();
    for subtask in study.lost.clone() {
        let slow_enough = Duration::from_secs_f64(climb.start + climb.height / 4.0);
        let run = study.runner.run(&input(subtask, climb.n), &Conditions::within(slow_enough))?;
        subtasks.extend(breaks_a_limit(run.verdict).then_some(subtask));
    }
    let mut cases = study.open();
    cases.retain(|case| {
        let least_n = if breaks_a_limit(case.verdict) { climb.n } else { climb.reach(study) };
        case.n() >= least_n && case.subtasks.iter().any(|own| subtasks.contains(own))
    });
    let fact = Fact::Exponential {
        factor: climb.factor,
        n: climb.n,
        seconds: climb.start + climb.height,
        reach: climb.reach(study),
    };
    let claim = Claim::new(CauseId::Growth, fact, None, cases).shown_by(example);
    Ok(Some(Finding::Explosion(Claim { more_subtasks: subtasks, ..claim })))
}

/// The first N that takes a time worth measuring.
struct Climb {
    n: usize,
    /// In seconds, as is the height above it.
    start: f64,
    height: f64,
    /// By which one more artifact multiplies the height.
    factor: f64,
}

impl Climb {
    fn measured(study: &mut Investigation, subtask: Subtask) -> Result<Option<Self>, JudgeError> {
        let (mut times, mut start) = (Vec::new(), f64::INFINITY);
        let patience = LONGEST_STEP + study.start_time().unwrap_or_default();
        for n in LEAST_N..=MOST_N {
            let run = study.runner.run(&input(subtask, n), &Conditions::within(patience))?;
            if breaks_a_limit(run.verdict) {
                break;
            }
            let time = run.cpu.as_secs_f64();
            times.push(time);
            start = start.min(time);
            if time - start >= ENOUGH + start {
                return Ok(Self::of(n, &times, start));
            }
        }
        Ok(None)
    }

    /// `times` end at `n`. `None` unless they rise steeply, and not in one jump.
    fn of(n: usize, times: &[f64], start: f64) -> Option<Self> {
        let heights: Vec<f64> = times.iter().rev().map(|time| time - start).collect();
        let height = heights[0];
        let steps = heights.iter().position(|&lower| lower <= height / 6.0)?;
        let rise = height / heights[steps];
        let power = rise.ln() / (n as f64 / (n - steps) as f64).ln();
        let factor = rise.powf(1.0 / steps as f64);
        (rise < 30.0 && power >= LEAST_POWER).then_some(Self { n, start, height, factor })
    }

    /// The N at which it is expected to break the time limit.
    fn reach(&self, study: &Investigation) -> usize {
        self.n + (study.time_limit().as_secs_f64() / self.height).log(self.factor).ceil() as usize
    }

    /// Proof that it does break the limit, and has no other method for more artifacts.
    fn too_slow_input(
        &self,
        study: &mut Investigation,
        subtask: Subtask,
    ) -> Result<Option<Rc<Case>>, JudgeError> {
        let is_proof = |case: &Case| {
            breaks_a_limit(case.verdict) && case.n() > self.n && case.is_small() && case.is_given()
        };
        if let Some(known) = study.select(is_proof).first() {
            return Ok(Some(Rc::clone(known)));
        }
        for n in [1, 3].map(|more| self.reach(study) + more) {
            let case = study.attempt_as_a_test(input(subtask, n))?;
            if breaks_a_limit(case.verdict) {
                return Ok(Some(case));
            }
        }
        Ok(None)
    }
}

fn input(subtask: Subtask, n: usize) -> Instance {
    asking(&probes::draw(subtask, n, 1, &mut ChaCha8Rng::seed_from_u64(0)), QUERIES.into())
}
