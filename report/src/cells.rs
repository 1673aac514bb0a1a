//! The scoreboard as a spreadsheet's rows, for the CSV file and the workbook alike.

use nile_classroom::rows::{self, Row};
use nile_classroom::{Results, Student};
use nile_problem::escape::{self, Printable};

use crate::{Words, notices, passed_over, say};

#[derive(Clone)]
pub(crate) enum Cell {
    Number(u64),
    /// It may be empty.
    Text(Printable),
}

impl Cell {
    fn text(text: impl AsRef<str>) -> Self {
        Self::Text(Printable::new(text))
    }
}

/// The headings first. All rows have the same length. In English, the headings are the
/// fields of the CSV file.
pub(crate) type Spreadsheet = Vec<Vec<Cell>>;

pub(crate) fn scoreboard(results: &Results, words: Words) -> Spreadsheet {
    match &results.roster.students {
        Some(students) => by_student(students, results, words),
        None => files(results, words),
    }
}

/// A row for each solution, and then one for each file that was passed over.
pub(crate) fn files(results: &Results, words: Words) -> Spreadsheet {
    let mut rows = with_reasons(rows::of_solutions(results), results, words);
    for (path, why) in &results.roster.passed_over {
        let reason = say!(words, "sheet-passed-over-as", reason = passed_over::reason(*why, words));
        rows.push((Row::named(Printable::path(path)), reason));
    }
    sheet(say!(words, "sheet-path"), &rows, results, words)
}

/// Those after the name, by which a sheet is known as ours.
pub(crate) fn first_headings(words: Words) -> [String; 2] {
    [say!(words, "sheet-score"), say!(words, "sheet-rank")]
}

fn by_student(students: &[Student], results: &Results, words: Words) -> Spreadsheet {
    let mut rows = rows::of_scoreboard(results);
    rows.extend(rows::of_nobody(students, results));
    let rows = with_reasons(rows, results, words);
    let mut sheet = sheet(say!(words, "sheet-student"), &rows, results, words);
    let mut add_column = |heading: String, text: &dyn Fn(&Row) -> String| {
        let column = [heading].into_iter().chain(rows.iter().map(|(row, _)| text(row)));
        for (cells, text) in sheet.iter_mut().zip(column) {
            cells.push(Cell::text(text));
        }
    };
    add_column(say!(words, "sheet-passed-over"), &|row| {
        let named = row.passed_over.iter().map(|(path, why)| {
            format!("{}: {}", escape::path(path), passed_over::reason(*why, words))
        });
        Vec::from_iter(named).join(" | ")
    });
    // Only then is it news, so that every other file keeps the released columns.
    if results.roster.classes.iter().any(|class| class.was_wrapped) {
        add_column(say!(words, "sheet-class"), &|row| {
            row.class.map_or(String::new(), escape::path)
        });
    }
    sheet
}

fn with_reasons<'a>(rows: Vec<Row<'a>>, results: &Results, words: Words) -> Vec<(Row<'a>, String)> {
    let reasons = Vec::from_iter(
        rows.iter().map(|row| notices::reason(row, results, words).unwrap_or_default()),
    );
    rows.into_iter().zip(reasons).collect()
}

fn sheet(
    first_heading: String,
    rows: &[(Row, String)],
    results: &Results,
    words: Words,
) -> Spreadsheet {
    let mut headings = vec![first_heading];
    headings.extend(first_headings(words));
    for subtask in results.subtasks() {
        headings
            .extend([say!(words, "sheet-points", subtask), say!(words, "sheet-verdict", subtask)]);
    }
    headings.extend([
        say!(words, "sheet-cpu"),
        say!(words, "sheet-memory"),
        say!(words, "sheet-error"),
    ]);
    let error_column = headings.len() - 1;
    // Only when there is something to mark, so that every other file keeps the released columns.
    let has_marks = results.is_any_marginal();
    headings.extend(has_marks.then(|| say!(words, "sheet-marginal")));

    let cells = |(row, reason): &(Row, String)| {
        let mut cells = vec![Cell::Text(row.name.clone())];
        if let Some(score) = &row.score {
            cells.extend([score.points().into(), score.rank as u64].map(Cell::Number));
            for result in &score.subtasks {
                cells.extend([
                    Cell::Number(result.points.into()),
                    Cell::text(result.verdict.code()),
                ]);
            }
            cells.extend([score.cpu().as_millis() as u64, score.memory_kib()].map(Cell::Number));
        }
        cells.resize(error_column, Cell::text(""));
        cells.push(Cell::text(reason));
        if has_marks {
            let mark = row
                .score
                .as_ref()
                .map(|it| say!(words, "sheet-yes-or-no", is_so = it.is_marginal()));
            cells.push(Cell::text(mark.unwrap_or_default()));
        }
        cells
    };
    [headings.into_iter().map(Cell::text).collect()]
        .into_iter()
        .chain(rows.iter().map(cells))
        .collect()
}
