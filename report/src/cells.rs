//! The scoreboard as a spreadsheet's rows, for the CSV file and the workbook alike.

use nile_classroom::Student;
use nile_problem::escape::{self, Printable};

use crate::rows::{self, PassedOver, Row};
use crate::{Results, marginal};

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

/// The headings first. All rows have the same length.
pub(crate) type Spreadsheet = Vec<Vec<Cell>>;

pub(crate) fn scoreboard(results: &Results) -> Spreadsheet {
    results
        .students
        .as_ref()
        .map_or_else(|| files(results), |students| by_student(students, results))
}

/// A row for each solution, and then one for each file that was passed over.
pub(crate) fn files(results: &Results) -> Spreadsheet {
    let passed_over = results.passed_over.iter().map(|(path, reason)| Row {
        reason: Some(format!("passed over: {reason}")),
        ..Row::named(Printable::path(path))
    });
    let rows: Vec<Row> = rows::of_solutions(results).into_iter().chain(passed_over).collect();
    sheet("path", &rows, results)
}

fn by_student(students: &[Student], results: &Results) -> Spreadsheet {
    let mut rows = rows::of_scoreboard(results);
    rows.extend(rows::of_nobody(students, results));
    let listed = |row: &Row| {
        let named = |(path, reason): &&PassedOver| format!("{}: {reason}", escape::path(path));
        row.passed_over.iter().map(named).collect::<Vec<_>>().join(" | ")
    };
    let column = ["passed_over".to_owned()].into_iter().chain(rows.iter().map(listed));
    let mut sheet = sheet("student", &rows, results);
    for (cells, text) in sheet.iter_mut().zip(column) {
        cells.push(Cell::text(text));
    }
    // Only then is it news, so that every other file keeps the released columns.
    if results.classes.iter().any(|class| class.was_wrapped) {
        let folder = |row: &Row| row.class.map_or(String::new(), escape::path);
        let column = ["class".to_owned()].into_iter().chain(rows.iter().map(folder));
        for (cells, text) in sheet.iter_mut().zip(column) {
            cells.push(Cell::text(text));
        }
    }
    sheet
}

fn sheet(first_heading: &str, rows: &[Row], results: &Results) -> Spreadsheet {
    let mut headings = Vec::from([first_heading, "score", "rank"].map(String::from));
    headings.extend(
        results
            .subtasks()
            .iter()
            .flat_map(|subtask| [format!("points_{subtask}"), format!("verdict_{subtask}")]),
    );
    headings.extend(["cpu_ms", "memory_kib", "error"].map(String::from));
    let error_column = headings.len() - 1;
    // Only when there is something to mark, so that every other file keeps the released columns.
    let has_marks = results.is_any_marginal();
    headings.extend(has_marks.then(|| marginal::WORD.to_owned()));

    let cells = |row: &Row| {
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
        cells.push(Cell::text(row.reason.as_deref().unwrap_or_default()));
        let mark =
            row.score.as_ref().map_or("", |score| if score.is_marginal() { "yes" } else { "no" });
        if has_marks {
            cells.push(Cell::text(mark));
        }
        cells
    };
    [headings.into_iter().map(Cell::text).collect()]
        .into_iter()
        .chain(rows.iter().map(cells))
        .collect()
}
