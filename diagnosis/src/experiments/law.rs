//! Finds the powers of N and Q from how a reading falls on smaller inputs.

use nile_judge::JudgeError;

use super::ladder::{Gauge, Ladder, Rung};

/// Each size is divided by this, to see how much the reading falls.
const STEP: usize = 4;

/// The reading grows as N^n * Q^q, or if `is_sum`, as N^n + Q^q.
pub(super) struct Law {
    pub(super) n: f64,
    q: f64,
    is_sum: bool,
}

impl Law {
    pub(super) fn measured(ladder: &mut Ladder, top: Rung, gauge: Gauge) -> Result<Option<Self>, JudgeError> {
        let (n, q) = (top.n.div_ceil(STEP), (top.q / STEP).max(1));
        let base = ladder.base;
        let mut fall = |n, q| -> Result<Option<f64>, JudgeError> {
            let lower = if (n, q) == (top.n, top.q) { Some(top) } else { ladder.measure(n, q)? };
            Ok(lower.map(|lower| ((top.reading - base) / (lower.reading - base).max(gauge.noise())).ln().max(0.0)))
        };
        let (Some(by_n), Some(by_q), Some(by_both)) = (fall(n, top.q)?, fall(top.n, q)?, fall(n, q)?) else {
            return Ok(None);
        };
        let power =
            |fall: f64, from: usize, to: usize| if from == to { 0.0 } else { fall / (from as f64 / to as f64).ln() };
        let (of_n, of_q, of_both) = (power(by_n, top.n, n), power(by_q, top.q, q), power(by_both, top.n, n));
        let is_both_clear = (top.reading - base) / by_both.exp() > 2.0 * gauge.noise();
        Ok(Some(if of_n.max(of_q) < 0.7 * of_both && of_n + of_q < 1.25 && top.n > 1 && top.q > 1 {
            Self { n: snapped(of_both), q: snapped(of_both), is_sum: true }
        } else if is_both_clear && of_n + of_q > of_both + 0.6 && top.q > STEP * STEP {
            // The work is N times the smaller of the two, which must not count twice.
            Self { n: snapped(of_both - snapped(of_q)), q: snapped(of_q), is_sum: false }
        } else {
            Self { n: snapped(of_n), q: snapped(of_q), is_sum: false }
        })
        .filter(|law| law.n + law.q > 0.0))
    }

    /// How many times the reading of `rung` it gives for `n` and `q`.
    pub(super) fn factor(&self, rung: Rung, n: usize, q: usize) -> f64 {
        let value = |n: usize, q: usize| {
            let (of_n, of_q) = ((n as f64).powf(self.n), (q as f64).powf(self.q));
            if self.is_sum { of_n + of_q } else { of_n * of_q }
        };
        value(n, q) / value(rung.n, rung.q)
    }

    pub(super) fn formula(&self) -> String {
        let term = |(name, power): (&str, f64)| match power {
            0.0 => None,
            1.0 => Some(name.to_owned()),
            _ => Some(format!("{name}^{power}")),
        };
        let terms: Vec<String> = [("N", self.n), ("Q", self.q)].into_iter().filter_map(term).collect();
        terms.join(if self.is_sum { " + " } else { " × " })
    }
}

/// Caches and logarithms bend a power a little. Only one that is far from whole becomes a half.
fn snapped(power: f64) -> f64 {
    if (power - power.round()).abs() < 0.4 { power.round().max(0.0) } else { power.floor().max(0.0) + 0.5 }
}
