//! The page on a class.

use anstream::adapter::strip_str;
use askama::Template;
use nile_diagnosis::{Cause, Fault};
use nile_judge::Verdict;
use nile_problem::escape;

use super::grid::Grid;
use super::listing::Listing;
use crate::lessons::{self, Lesson};
use crate::rows::{self, Row, Score};
use crate::units::{mebibytes, seconds};
use crate::{Judged, ReportError, Results, diagnosis, marginal, terminal};

const VERDICTS: [(Verdict, &str); 8] = [
    (Verdict::Accepted, "every test passed"),
    (Verdict::WrongAnswer, "a wrong answer"),
    (Verdict::TimeLimit, "too slow"),
    (Verdict::MemoryLimit, "too much memory"),
    (Verdict::OutputLimit, "too much output"),
    (Verdict::RuntimeError, "a crash"),
    (Verdict::CompileError, "it does not compile"),
    (Verdict::Skipped, "the subtask has no tests"),
];

#[derive(Template)]
#[template(path = "scoreboard.html")]
struct Page<'a> {
    results: &'a Results,
    /// What a row stands for.
    noun: &'static str,
    rows: Vec<Row<'a>>,
    lessons: Vec<Lesson>,
    grid: Grid<'a>,
}

/// Of the report on one solution.
enum Part<'a> {
    Cause(&'a Cause),
    /// Its spaces and line ends matter.
    Text(String),
}

impl Page<'_> {
    fn percent_of_limit(&self, score: &Score) -> u32 {
        (100.0 * score.share_of_limit).ceil().min(100.0) as u32
    }

    fn attempts(&self, row: &Row) -> Vec<(usize, &Judged)> {
        row.attempts.iter().map(|&place| (place, &self.results.judged[place])).collect()
    }

    fn report_on<'j>(&self, judged: &'j Judged) -> Vec<Part<'j>> {
        let plain = |text: String| Part::Text(strip_str(&text).to_string());
        let of_fault = |fault: &'j Fault| {
            let examples = diagnosis::examples_of(fault, |test| Some(self.results.way_to(test)));
            let texts = diagnosis::without_cause(fault).into_iter().chain(examples);
            fault.causes.iter().map(Part::Cause).chain(texts.map(plain))
        };
        let mut parts: Vec<Part> = match &judged.diagnosis {
            Some(found) => found.faults.iter().flat_map(of_fault).collect(),
            None => {
                vec![plain(
                    terminal::reasons(judged, self.results)
                        .unwrap_or_else(|| "No test failed.".to_owned()),
                )]
            }
        };
        let also_seen = judged.diagnosis.iter().flat_map(|found| &found.also_seen);
        parts.extend(also_seen.map(diagnosis::also_seen).map(plain));
        parts.extend(terminal::warning(&judged.judgement).map(plain));
        parts
    }

    fn lacks_causes(&self) -> bool {
        let judged = || self.results.judged.iter();
        judged().any(|it| it.judgement.failure.is_some())
            && judged().all(|it| it.diagnosis.is_none())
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
    Page { results, noun: rows::noun(results), rows, lessons, grid }
        .render()
        .map_err(ReportError::new)
}
