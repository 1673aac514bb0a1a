//! The page on a suite.

use std::collections::BTreeSet;

use askama::Template;
use nile_judge::{Verification, size_rank};
use nile_problem::escape;
use nile_suite::archive::Origins;
use nile_suite::{Group, Requirement, Test};

use super::grid::Grid;
use crate::plot::Plot;
use crate::verify::advice::Advice;
use crate::verify::sentences::{self, FEW};
use crate::verify::time_limit::TimeLimit;
use crate::verify::{Verified, trial};
use crate::{ReportError, Words, say};

#[derive(Template)]
#[template(path = "verification.html")]
struct VerificationPage<'a> {
    words: Words,
    name: &'a str,
    verification: &'a Verification,
    origins: &'a Origins,
    /// With every step. Those after the first [`FEW`] are folded away.
    advice: Option<Advice>,
    grid: Grid<'a>,
    plots: Vec<(&'a Test, Plot)>,
}

impl VerificationPage<'_> {
    /// Each requirement, and for each subtask that allows it, whether it is met.
    fn requirements(&self) -> Vec<(&Requirement, Vec<Option<bool>>)> {
        let coverage = &self.verification.audit.coverage;
        let mut seen = BTreeSet::new();
        // The last subtask allows nearly everything, so it gives the order.
        let all = coverage.iter().rev().flat_map(|subtask| &subtask.requirements);
        let mut distinct: Vec<&Requirement> =
            all.filter(|it| seen.insert((it.size_class, &it.description))).collect();
        distinct.sort_by_key(|requirement| (size_rank(requirement.size_class), requirement.group));
        let reached_in_each = |wanted: &Requirement| {
            let is_same = |own: &&Requirement| {
                (own.size_class, &own.description) == (wanted.size_class, &wanted.description)
            };
            let own = coverage.iter().map(|subtask| subtask.requirements.iter().find(is_same));
            own.map(|own| own.map(|own| own.is_reached)).collect()
        };
        distinct
            .into_iter()
            .map(|requirement| (requirement, reached_in_each(requirement)))
            .collect()
    }
}

/// The page of `nile verify`.
pub fn verification(
    Verified { name, verification, origins }: Verified,
) -> Result<String, ReportError> {
    let grid = Grid::new(
        verification.trials.iter().map(|trial| (trial::name(trial), None, &trial.judgement)),
    );
    let plots = verification
        .audit
        .suite
        .tests()
        .iter()
        .zip(verification.audit.curves.iter().map(Plot::of))
        .collect();
    let advice = Advice::of(verification, usize::MAX);
    VerificationPage { words: Words::english(), name, verification, origins, advice, grid, plots }
        .render()
        .map_err(ReportError::new)
}
