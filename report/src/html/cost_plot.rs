//! The total cost of an explained input against D, with labelled axes.

use nile_solver::{DRange, Explanation};

use super::axis::{self, Tick, percent};

/// If a linear axis were longer than so many first stages, the early steps would crowd at its left.
const MOST_FOR_LINEAR: u32 = 100;
/// The share of the height that a label needs.
const LABEL_PERCENT: f64 = 11.0;

pub(super) struct CostPlot {
    pub(super) steps: Vec<Step>,
    /// Where the queries are, from the left and from the top.
    pub(super) queries: Vec<(f64, f64)>,
    pub(super) thresholds: Vec<Tick>,
    pub(super) totals: Vec<Tick>,
    pub(super) is_logarithmic: bool,
    /// For the margins.
    pub(super) total_digits: usize,
    pub(super) d_digits: usize,
}

/// One stage. The line falls from `above` to `y` at its left end.
pub(super) struct Step {
    pub(super) left: f64,
    pub(super) right: f64,
    pub(super) above: f64,
    pub(super) y: f64,
}

impl CostPlot {
    pub(super) fn of(Explanation { instance, stages, .. }: &Explanation) -> Self {
        let (first, last) = (&stages[0], &stages[stages.len() - 1]);
        let greatest = instance.queries().iter().fold(last.from + 1, |most, &d| most.max(d));
        let is_logarithmic = greatest / first.to > MOST_FOR_LINEAR;
        let offset = |d: u32| if is_logarithmic { f64::from(d).ln() } else { f64::from(d - 1) };
        let x = |d: u32| percent(offset(d.min(greatest)), offset(greatest));
        let saving = |stage: &DRange| (first.total - stage.total) as f64;
        let y = |stage: &DRange| percent(saving(stage), saving(last));

        let (mut steps, mut queries, mut above) = (Vec::new(), Vec::new(), y(first));
        let (mut thresholds, mut totals) = (Vec::new(), Vec::new());
        let mut asked = instance.queries().to_vec();
        asked.sort_unstable();
        for stage in stages {
            steps.push(Step { left: x(stage.from), right: x(stage.to + 1), above, y: y(stage) });
            above = y(stage);
            thresholds.push(Tick { at: x(stage.from), value: stage.from.into() });
            totals.push(Tick { at: y(stage), value: stage.total });
            let own = asked.iter().filter(|d| (stage.from..=stage.to).contains(d));
            queries.extend(own.map(|&d| (x(d), y(stage))));
        }
        // Thousands of queries are no more than a row of dots.
        queries.dedup_by(|(right, y), (left, same_y)| *right - *left < 1.0 && y == same_y);
        thresholds.push(Tick { at: 100.0, value: greatest.into() });
        let (total_digits, d_digits) = (axis::digits(first.total), axis::digits(greatest));
        Self {
            steps,
            queries,
            thresholds: axis::side_by_side(thresholds, total_digits + d_digits / 2),
            totals: axis::with_room(totals, LABEL_PERCENT),
            is_logarithmic,
            total_digits,
            d_digits,
        }
    }
}
