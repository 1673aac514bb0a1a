//! `nile judge --csv`.

use csv::{QuoteStyle, WriterBuilder};

use crate::cells::{self, Cell};
use crate::{ReportError, Results};

/// The scoreboard in UTF-8, the best first.
pub fn render(results: &Results) -> Result<Vec<u8>, ReportError> {
    let mut writer =
        WriterBuilder::new().quote_style(QuoteStyle::NonNumeric).from_writer(Vec::new());
    let field = |cell| match cell {
        Cell::Number(number) => number.to_string(),
        Cell::Text(text) => as_text(text.to_string()),
    };
    for row in cells::scoreboard(results) {
        writer.write_record(row.into_iter().map(field)).map_err(ReportError::new)?;
    }
    writer.into_inner().map_err(ReportError::new)
}

/// A leading apostrophe keeps a spreadsheet from running the cell as a formula.
fn as_text(cell: String) -> String {
    if cell.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{cell}") } else { cell }
}
