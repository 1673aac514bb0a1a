//! `nile judge --csv`.

use crate::cells::{self, Cell};
use crate::{ReportError, Results};

/// The scoreboard in UTF-8, the best first. Every text is quoted, and no number is.
pub fn render(results: &Results) -> Result<Vec<u8>, ReportError> {
    let mut table = String::new();
    for row in cells::scoreboard(results) {
        table += &row.iter().map(field).collect::<Vec<_>>().join(",");
        table.push('\n');
    }
    Ok(table.into_bytes())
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
