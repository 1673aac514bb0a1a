//! The page on a class.

use std::collections::BTreeSet;
use std::path::Path;

use askama::Template;
use nile_problem::{Verdict, escape};

use super::attempt::{Attempt, Part};
use super::grid::Grid;
use super::legend;
use super::picture::Picture;
use crate::hints::NextSubtask;
use crate::lessons::{self, Lesson};
use crate::rows::{self, NotJudged, Row, Score};
use crate::units::{mebibytes, seconds};
use crate::{Judged, ReportError, Results, diagnosis, losses, marginal, reuse, same_code};

#[derive(Template)]
#[template(path = "scoreboard.html")]
struct Page<'a> {
    results: &'a Results,
    /// What a row stands for.
    noun: &'static str,
    rows: Vec<Row<'a>>,
    lessons: Vec<Lesson>,
    grid: Grid<'a>,
    /// The files for which a row gives the reason, so that no list repeats it.
    explained: BTreeSet<&'a Path>,
}

impl Page<'_> {
    fn percent_of_limit(&self, score: &Score) -> u32 {
        (100.0 * score.share_of_limit).ceil().min(100.0) as u32
    }

    fn verdicts(&self) -> Vec<Verdict> {
        let scores = self.rows.iter().flat_map(|row| &row.score);
        legend::of(scores.flat_map(|score| &score.subtasks).map(|result| result.verdict))
    }

    /// Without the folder that all are in.
    fn name_of(&self, place: &usize) -> String {
        let name = self.results.judged[*place].name();
        name.strip_prefix(&self.grid.folder).unwrap_or(&name).to_owned()
    }

    fn attempts(&self, row: &Row) -> Vec<(usize, &Judged, Attempt)> {
        let attempt = |&place: &usize| {
            let judged = &self.results.judged[place];
            (place, judged, Attempt::of(judged, |test| self.results.way_to(test)))
        };
        row.attempts.iter().map(attempt).collect()
    }

    fn next_subtask(&self, row: &Row) -> Option<NextSubtask> {
        NextSubtask::after(&losses::of(row, self.results), self.results)
    }

    /// Those that no row tells of.
    fn not_judged(&self) -> Vec<&NotJudged> {
        let all = self.results.not_judged.iter();
        all.filter(|(path, _)| !self.explained.contains(&**path)).collect()
    }

    fn lacks_causes(&self) -> bool {
        let judged = &self.results.judged;
        judged.iter().any(|judged| judged.judgement.failure.is_some())
            && judged.iter().all(|judged| judged.diagnosis.is_none())
    }
}

/// The page of `nile judge`.
pub fn scoreboard(results: &Results) -> Result<String, ReportError> {
    let rows = rows::of_scoreboard(results);
    let strip = |&place: &usize| {
        (results.judged[place].name(), Some(place), &results.judged[place].judgement)
    };
    let grid = Grid::new(rows.iter().flat_map(|row| &row.attempts).map(strip));
    let lessons = lessons::of(&rows, results);
    let explained = rows.iter().flat_map(|row| row.explained.clone()).collect();
    Page { results, noun: rows::noun(results), rows, lessons, grid, explained }
        .render()
        .map_err(ReportError::new)
}
