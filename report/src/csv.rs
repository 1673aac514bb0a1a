//! `nile judge --csv`.

use nile_classroom::Results;
use regex_lite::Regex;

use crate::cells::{self, Cell};
use crate::{ReportError, Words};

/// The scoreboard in UTF-8, the best first. Every text is quoted, and no number is.
///
/// It is for programs, so it is the same in every locale.
pub fn render(results: &Results) -> Result<Vec<u8>, ReportError> {
    let mut table = String::new();
    for row in cells::scoreboard(results, Words::english()) {
        table += &row.iter().map(field).collect::<Vec<_>>().join(",");
        table.push('\n');
    }
    Ok(table.into_bytes())
}

/// Whether `file` is a table from [`render`], without a column, a row or a mark of somebody's own.
pub fn is_ours(file: &[u8]) -> bool {
    let headings = concat!(
        r#"^"(path|student)","score","rank"(,"points_\d","verdict_\d")+"#,
        r#","cpu_ms","memory_kib","error"(,"marginal")?(,"passed_over")?(,"class")?\n"#
    );
    let headings = Regex::new(headings).expect("the pattern is valid");
    let Some(headings) = str::from_utf8(file).ok().and_then(|text| headings.find(text)) else {
        return false;
    };
    let subtasks = headings.as_str().matches("points_").count();
    let adds_up = |row: csv::StringRecord| {
        let number = |column: usize| row[column].parse::<u64>().ok();
        let points: Option<Vec<u64>> = (0..subtasks).map(|place| number(3 + 2 * place)).collect();
        match points {
            Some(points) => number(1) == points.into_iter().try_fold(0, u64::checked_add),
            None => row[1].is_empty(),
        }
    };
    csv::Reader::from_reader(file).into_records().all(|row| row.is_ok_and(adds_up))
}

/// The `csv` crate would leave a name such as `007` without quotes.
fn field(cell: &Cell) -> String {
    match cell {
        Cell::Number(number) => number.to_string(),
        Cell::Text(text) => {
            // An apostrophe keeps a spreadsheet from running the cell as a formula.
            let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
            format!("\"{guard}{}\"", text.replace('"', "\"\""))
        }
    }
}
