//! The self-contained pages. `askama` escapes every value, and the pages hold no script.

use std::collections::BTreeSet;
use std::time::Duration;

use anstream::adapter::strip_str;
use askama::Template;
use nile_judge::{Judgement, Verdict};
use nile_problem::{Subtask, escape};
use nile_suite::{Group, Requirement, Test};

use crate::plot::Plot;
use crate::units::{mebibytes, seconds};
use crate::{Judged, ReportError, Results, Verification, marginal, terminal};

/// Solutions by tests.
struct Grid {
    tests: Vec<String>,
    rows: Vec<(String, Vec<Cell>)>,
}

struct Cell {
    verdict: Verdict,
    is_marginal: bool,
    hint: String,
}

impl Grid {
    fn new<'a>(rows: impl Iterator<Item = (String, &'a Judgement)>) -> Self {
        let mut grid = Self { tests: Vec::new(), rows: Vec::new() };
        for (name, judgement) in rows {
            grid.tests = judgement.tests.iter().map(|result| escape::line(&result.name)).collect();
            let cells = judgement.tests.iter().zip(&grid.tests).map(|(result, test)| {
                let used = format!(", {}, {}", seconds(result.cpu), mebibytes(result.memory_kib));
                let used = if result.verdict == Verdict::Skipped { "" } else { &used };
                let mark = if result.is_marginal { format!(", {}", marginal::WORD) } else { String::new() };
                Cell {
                    verdict: result.verdict,
                    is_marginal: result.is_marginal,
                    hint: format!("{test}: {}{used}{mark}", result.verdict),
                }
            });
            grid.rows.push((name, cells.collect()));
        }
        grid
    }

    fn is_any_marginal(&self) -> bool {
        self.rows.iter().flat_map(|(_, cells)| cells).any(|cell| cell.is_marginal)
    }
}

#[derive(Template)]
#[template(path = "scoreboard.html")]
struct Scoreboard<'a> {
    results: &'a Results,
    grid: Grid,
}

impl Scoreboard<'_> {
    fn percent_of_limit(&self, time: Duration) -> u32 {
        (100.0 * time.div_duration_f64(self.results.limits.cpu)).ceil().min(100.0) as u32
    }

    fn explanation(&self, judged: &Judged) -> Option<String> {
        terminal::reasons(judged, self.results).map(|text| strip_str(&text).to_string())
    }
}

/// The page of `nile judge`.
pub fn scoreboard(results: &Results) -> Result<String, ReportError> {
    let grid = Grid::new(results.ranking().into_iter().map(|(_, judged)| (judged.name(), &judged.judgement)));
    Scoreboard { results, grid }.render().map_err(ReportError::new)
}

#[derive(Template)]
#[template(path = "verification.html")]
struct VerificationPage<'a> {
    verification: &'a Verification,
    grid: Grid,
    plots: Vec<(&'a Test, Plot)>,
}

impl VerificationPage<'_> {
    /// Each requirement, and for each subtask that allows it, whether it is met.
    fn requirements(&self) -> Vec<(&Requirement, Vec<Option<bool>>)> {
        let coverage = &self.verification.audit.coverage;
        let mut seen = BTreeSet::new();
        // The last subtask allows nearly everything, so it gives the order.
        let all = coverage.iter().rev().flat_map(|subtask| &subtask.requirements);
        let mut distinct: Vec<&Requirement> = all.filter(|it| seen.insert((it.size_class, &it.description))).collect();
        distinct.sort_by_key(|requirement| (requirement.size_class, requirement.group));
        let reached_in_each = |wanted: &Requirement| {
            let is_same =
                |own: &&Requirement| (own.size_class, &own.description) == (wanted.size_class, &wanted.description);
            let own = coverage.iter().map(|subtask| subtask.requirements.iter().find(is_same));
            own.map(|own| own.map(|own| own.is_reached)).collect()
        };
        distinct.into_iter().map(|requirement| (requirement, reached_in_each(requirement))).collect()
    }
}

/// The page of `nile verify`.
pub fn verification(verification: &Verification) -> Result<String, ReportError> {
    let grid = Grid::new(verification.trials.iter().map(|trial| (trial.name(), &trial.judgement)));
    let plots = verification.audit.suite.tests().iter().zip(verification.audit.curves.iter().map(Plot::of)).collect();
    VerificationPage { verification, grid, plots }.render().map_err(ReportError::new)
}
