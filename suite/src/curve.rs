//! The least cost as a function of D, sampled for a plot.

use nile_solver::{Pairing, costs_with};

use crate::coverage::{Row, spread};

const THRESHOLDS: usize = 60;
const QUERIES: usize = 20;

/// Points (D, least cost), in rising order of D.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Curve {
    /// A spread of the places where the cost may drop, and the queries below.
    pub steps: Vec<(u32, i64)>,
    /// A spread of the test's own queries.
    pub queries: Vec<(u32, i64)>,
}

impl Curve {
    pub(crate) fn of(row: &Row) -> Self {
        let points = |values: Vec<u32>| {
            values.iter().copied().zip(costs_with(row.instance, &values, Pairing::Any)).collect()
        };
        let queries = spread(&row.queries, QUERIES);
        let thresholds = spread(&row.thresholds(), THRESHOLDS)
            .into_iter()
            .flat_map(|gap| [gap.saturating_sub(1), gap]);
        let mut steps: Vec<u32> =
            thresholds.filter(|&d| d > 0).chain(queries.iter().copied()).collect();
        steps.sort_unstable();
        steps.dedup();
        Self { steps: points(steps), queries: points(queries) }
    }
}
