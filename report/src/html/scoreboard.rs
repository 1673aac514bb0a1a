//! The page on a class.

use std::collections::BTreeSet;
use std::path::Path;

use askama::Template;
use nile_classroom::lessons::{self, Lesson};
use nile_classroom::rows::{self, Row, Score};
use nile_classroom::{Judged, NextSubtask, NotJudged, Results, losses};
use nile_judge::SubtaskResult;
use nile_problem::{Verdict, escape};

use super::attempt::{Attempt, Part};
use super::grid::Grid;
use super::legend;
use super::picture::Picture;
use crate::{ReportError, Words, cause, hints, marginal, notes, notices, passed_over, say};

#[derive(Template)]
#[template(path = "scoreboard.html")]
struct Page<'a> {
    results: &'a Results,
    words: Words,
    rows: Vec<Row<'a>>,
    lessons: Vec<Lesson>,
    grid: Grid<'a>,
    /// The files for which a row gives the reason, so that no list repeats it.
    explained: BTreeSet<&'a Path>,
}

impl Page<'_> {
    fn heading(&self) -> String {
        say!(self.words, "scoreboard", title = notices::title(self.results, self.words))
    }

    fn title(&self) -> String {
        let name = self.heading();
        if self.results.is_partial { say!(self.words, "named-partial", name) } else { name }
    }

    fn warnings(&self) -> Vec<String> {
        let free = self
            .results
            .round
            .free_subtasks
            .iter()
            .map(|free| notes::free_subtask(free, self.words));
        notices::warnings(self.results, self.words).into_iter().chain(free).collect()
    }

    /// Which tests were used, and when.
    fn suite(&self) -> Option<String> {
        let (round, words) = (&self.results.round, self.words);
        let (count, date) = (round.tests?, words.date(self.results.time)?);
        let suite = match &round.suite {
            Some(path) => say!(words, "suite-own", path),
            None => say!(words, "suite-built-in"),
        };
        Some(say!(words, "scoreboard-suite", suite, count, date))
    }

    fn limits(&self) -> String {
        let (contest, words) = (self.results.round.contest, self.words);
        let (time, mib) = (words.time_limits(contest), contest.limits().memory_mib);
        say!(words, "scoreboard-limits", points = words.points(self.results.max_score()), time, mib)
    }

    fn tally(&self, &SubtaskResult { passed, tests, skipped, cpu, .. }: &SubtaskResult) -> String {
        say!(
            self.words,
            "scoreboard-tally",
            passed,
            run = tests - skipped,
            skipped,
            time = self.words.time(cpu)
        )
    }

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
            (place, judged, Attempt::of(judged, self.results, self.words))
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
pub fn scoreboard(results: &Results, words: Words) -> Result<String, ReportError> {
    let rows = rows::of_scoreboard(results);
    let strip = |&place: &usize| {
        (results.judged[place].name(), Some(place), &results.judged[place].judgement)
    };
    let grid = Grid::new(rows.iter().flat_map(|row| &row.attempts).map(strip));
    let lessons = lessons::of(&rows, results);
    let explained = rows.iter().flat_map(notices::explained).collect();
    Page { results, words, rows, lessons, grid, explained }.render().map_err(ReportError::new)
}
