//! Finds the powers of N and Q from how a reading falls on smaller inputs.
//!
//! A core that shares its hardware can lose half its speed from one run to the next, which looks
//! like half a power. So the inputs are run in rounds, and readings are compared only within a
//! round. A slow spell then spoils at most the two rounds in which it begins and ends: the first
//! lowers the powers and the second raises them, so they do not agree.

use std::collections::hash_map::{Entry, HashMap};

use nile_judge::JudgeError;

use super::ladder::FEW_QUERIES;
use crate::{Gauge, UsageAtSize};

/// Each size is divided by this, to see how much the reading falls.
pub(super) const STEP: usize = 4;
/// Unless the first two agree on whole powers. The median of so many outlasts two spoilt ones.
const ROUNDS: usize = 5;

/// A run that it was not fitted to may show a power of N that is wrong by so much.
const TOLERANCE: f64 = 0.35;
/// Such a run should not take more than so many times the top.
const DEAREST_TRIAL: f64 = 5.0;

/// The reading grows as N^n * Q^q, or if `is_sum`, as N^n + Q^q.
#[derive(PartialEq)]
pub(super) struct Formula {
    pub(super) n: f64,
    q: f64,
    is_sum: bool,
}

/// How far the top rung's reading is above the start, and the logarithms of how many times that
/// falls with each size.
struct Round {
    height: f64,
    by_n: f64,
    by_q: f64,
    by_both: f64,
}

impl Formula {
    /// `measure` gives the reading for N and Q, unless that breaks a limit. `first` and `top` begin
    /// the first round.
    pub(super) fn measured(
        first: UsageAtSize,
        top: UsageAtSize,
        gauge: Gauge,
        mut measure: impl FnMut(usize, usize) -> Result<Option<f64>, JudgeError>,
    ) -> Result<Option<Self>, JudgeError> {
        let (n, q) = smaller_sizes(top);
        let sizes = [(first.n, first.q), (top.n, top.q), (n, top.q), (top.n, q), (n, q)];
        let formula = |round: &Round| Self::fitting(round, top, gauge);
        let is_settled = |rounds: &[Round]| match rounds {
            [one, other] => {
                formula(one) == formula(other)
                    && formula(one).is_none_or(|formula| formula.has_whole_powers())
            }
            _ => rounds.len() == ROUNDS,
        };
        let mut rounds = Vec::new();
        let mut readings = HashMap::from([first, top].map(|rung| ((rung.n, rung.q), rung.amount)));
        'rounds: while !is_settled(&rounds) {
            for (n, q) in sizes {
                if let Entry::Vacant(place) = readings.entry((n, q)) {
                    let Some(reading) = measure(n, q)? else { break 'rounds };
                    place.insert(reading);
                }
            }
            rounds.push(Round::of(sizes.map(|size| readings[&size]), gauge));
            readings.clear();
        }
        Ok(Round::median(&rounds).as_ref().and_then(formula))
    }

    fn fitting(round: &Round, top: UsageAtSize, gauge: Gauge) -> Option<Self> {
        let (n, q) = smaller_sizes(top);
        let power = |fall: f64, from: usize, to: usize| {
            if from == to { 0.0 } else { fall / (from as f64 / to as f64).ln() }
        };
        let (of_n, of_q) = (power(round.by_n, top.n, n), power(round.by_q, top.q, q));
        let of_both = power(round.by_both, top.n, n);
        let is_both_clear = round.height / round.by_both.exp() > 2.0 * gauge.noise();
        let formula =
            if of_n.max(of_q) < 0.7 * of_both && of_n + of_q < 1.25 && top.n > 1 && top.q > 1 {
                Self { n: snapped(of_both), q: snapped(of_both), is_sum: true }
            } else if is_both_clear && of_n + of_q > of_both + 0.6 && top.q > STEP * STEP {
                // The work is N times the smaller of the two, which must not count twice.
                Self { n: snapped(of_both - snapped(of_q)), q: snapped(of_q), is_sum: false }
            } else {
                Self { n: snapped(of_n), q: snapped(of_q), is_sum: false }
            };
        // A slow spell can make a long start look like growth.
        (round.height > gauge.enough() / 3.0 && formula.n + formula.q > 0.0).then_some(formula)
    }

    /// Sizes that it was not fitted to, as far from the `top` as an input with `most_n` artifacts allows.
    pub(super) fn trial_sizes(&self, top: UsageAtSize, most_n: usize) -> (usize, usize) {
        let fewer = |step: usize| if top.q / step > FEW_QUERIES { top.q / step } else { top.q };
        let larger = [(STEP * top.n, fewer(STEP)), (2 * top.n, fewer(2))];
        let is_possible =
            |&(n, q): &(usize, usize)| n <= most_n && self.factor(top, n, q) <= DEAREST_TRIAL;
        larger.into_iter().find(is_possible).unwrap_or((top.n.div_ceil(2), fewer(2)))
    }

    /// Whether it predicts the reading for `n` and `q`. `measure` gives how many times that of the `top`
    /// it is, from two runs in a row.
    pub(super) fn predicts(
        &self,
        top: UsageAtSize,
        (n, q): (usize, usize),
        mut measure: impl FnMut() -> Result<Option<f64>, JudgeError>,
    ) -> Result<bool, JudgeError> {
        let step = (n as f64 / top.n as f64).ln().abs().max(2f64.ln());
        // A slow spell bends a pair either way, and a wrong formula always the same way.
        let mut errors = Vec::new();
        for (pairs, tolerance) in [(1, TOLERANCE / 3.0), (3, TOLERANCE), (ROUNDS, TOLERANCE)] {
            while errors.len() < pairs {
                let Some(factor) = measure()? else { return Ok(false) };
                errors.push((factor / self.factor(top, n, q)).ln() / step);
            }
            errors.sort_by(f64::total_cmp);
            if errors[pairs / 2].abs() <= tolerance {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether it is above N × Q, and owes that to both.
    pub(super) fn is_steep(&self) -> bool {
        !self.is_sum && self.q > 0.0 && self.n + self.q > 2.0
    }

    fn has_whole_powers(&self) -> bool {
        self.n.fract() == 0.0 && self.q.fract() == 0.0
    }

    /// How many times the reading of `rung` it gives for `n` and `q`.
    pub(super) fn factor(&self, rung: UsageAtSize, n: usize, q: usize) -> f64 {
        let value = |n: usize, q: usize| {
            let (of_n, of_q) = ((n as f64).powf(self.n), (q as f64).powf(self.q));
            if self.is_sum { of_n + of_q } else { of_n * of_q }
        };
        value(n, q) / value(rung.n, rung.q)
    }

    pub(super) fn text(&self) -> String {
        let term = |(name, power): (&str, f64)| match power {
            0.0 => None,
            1.0 => Some(name.to_owned()),
            _ => Some(format!("{name}^{power}")),
        };
        let terms: Vec<String> =
            [("N", self.n), ("Q", self.q)].into_iter().filter_map(term).collect();
        terms.join(if self.is_sum { " + " } else { " × " })
    }
}

impl Round {
    fn of([start, top, less_n, less_q, less_both]: [f64; 5], gauge: Gauge) -> Self {
        let height = |reading: f64| (reading - start).max(gauge.noise());
        let fall = |lower: f64| (height(top) / height(lower)).ln().max(0.0);
        Self {
            height: height(top),
            by_n: fall(less_n),
            by_q: fall(less_q),
            by_both: fall(less_both),
        }
    }

    fn median(rounds: &[Self]) -> Option<Self> {
        let of = |part: fn(&Self) -> f64| {
            let mut values: Vec<f64> = rounds.iter().map(part).collect();
            values.sort_by(f64::total_cmp);
            values.get(values.len() / 2).copied()
        };
        Some(Self {
            height: of(|round| round.height)?,
            by_n: of(|round| round.by_n)?,
            by_q: of(|round| round.by_q)?,
            by_both: of(|round| round.by_both)?,
        })
    }
}

fn smaller_sizes(top: UsageAtSize) -> (usize, usize) {
    (top.n.div_ceil(STEP), (top.q / STEP).max(1))
}

/// Caches and logarithms bend a power a little. Only one that is far from whole becomes a half.
fn snapped(power: f64) -> f64 {
    if (power - power.round()).abs() < 0.4 {
        power.round().max(0.0)
    } else {
        power.floor().max(0.0) + 0.5
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    type Work = fn(f64, f64) -> f64;

    const MOST_RUNS: usize = 5 * ROUNDS;
    const PROGRAMS: [(&str, Work, usize); 7] = [
        ("N^2 × Q", |n, q| n * n * q, 5),
        ("N^2", |n, _| n * n, 5),
        ("N × Q", |n, q| n * q, 4096),
        ("N × Q", |n, q| n * q * n.ln_1p(), 4096),
        ("N × Q", |n, q| n * n.min(q), 4096),
        ("N^0.5 × Q", |n, q| n.sqrt() * q, 4096),
        ("N + Q", |n, q| n + q, 4096),
    ];

    /// The formula and the number of runs, on a machine where those in `slow` take twice as long.
    fn simulate(
        q: usize,
        seconds: impl Fn(usize, usize) -> f64,
        slow: &[usize],
    ) -> (Option<String>, usize) {
        let mut runs = 0;
        let mut run = |n, q| {
            let reading = seconds(n, q) * if slow.contains(&runs) { 2.0 } else { 1.0 };
            runs += 1;
            UsageAtSize { n, q, amount: reading }
        };
        let (first, top) = (run(1, 1), run(4096, q));
        let formula =
            Formula::measured(first, top, Gauge::Time, |n, q| Ok(Some(run(n, q).amount))).unwrap();
        (formula.as_ref().map(Formula::text), runs)
    }

    fn timed(work: Work, top_q: usize, start: f64) -> impl Fn(usize, usize) -> f64 {
        move |n, q| start + 0.2 * work(n as f64, q as f64) / work(4096.0, top_q as f64)
    }

    fn spells() -> impl Iterator<Item = Vec<usize>> {
        (0..MOST_RUNS)
            .flat_map(|begin| (begin + 1..=MOST_RUNS).map(move |end| (begin..end).collect()))
    }

    #[test]
    fn a_steady_machine_needs_two_rounds_for_whole_powers() {
        for (formula, work, q) in PROGRAMS {
            let runs = if formula.contains(".5") { MOST_RUNS } else { 10 };
            assert_eq!(simulate(q, timed(work, q, 0.002), &[]), (Some(formula.to_owned()), runs));
        }
    }

    #[test]
    fn the_same_slow_run_in_two_rounds_makes_no_half_power() {
        for (formula, work, q) in
            PROGRAMS.into_iter().filter(|(formula, ..)| formula.starts_with("N^2"))
        {
            for run in 0..5 {
                let (found, _) = simulate(q, timed(work, q, 0.002), &[run, run + 5]);
                assert_eq!(found.as_deref(), Some(formula), "with run {run} of each slow");
            }
        }
    }

    #[test]
    fn no_slow_spell_changes_the_formula() {
        for (formula, work, q) in PROGRAMS {
            // C++ and Python.
            for (start, slow) in
                [0.002, 0.03].into_iter().flat_map(|start| spells().map(move |slow| (start, slow)))
            {
                let (found, _) = simulate(q, timed(work, q, start), &slow);
                assert_eq!(
                    found.as_deref(),
                    Some(formula),
                    "with a start of {start} s and runs {slow:?} slow"
                );
            }
        }
    }

    #[test]
    fn a_long_start_is_no_growth() {
        for slow in spells() {
            assert_eq!(simulate(5, |_, _| 0.5, &slow).0, None, "with runs {slow:?} slow");
        }
    }
}
