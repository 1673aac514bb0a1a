//! `nile judge --xlsx`. Unlike a CSV file, a workbook says which cells are text and how that is
//! encoded.

use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use crate::cells::{self, Cell, Spreadsheet};
use crate::{ReportError, Results};

/// Excel takes 32767 UTF-16 units in a cell, and a character may need two.
const LONGEST_TEXT: usize = 16_000;
const WIDEST_COLUMN_PIXELS: u32 = 500;

/// The table of the CSV file. With a row for each student, a second sheet has one for each file.
pub fn render(results: &Results) -> Result<Vec<u8>, ReportError> {
    let mut workbook = Workbook::new();
    let files = results.students.is_some().then(|| ("Files", cells::files(results)));
    for (name, sheet) in [("Scores", cells::scoreboard(results))].into_iter().chain(files) {
        let name = if results.is_partial { format!("{name} (partial)") } else { name.to_owned() };
        fill(workbook.add_worksheet(), &name, &sheet).map_err(ReportError::new)?;
    }
    workbook.save_to_buffer().map_err(ReportError::new)
}

fn fill(worksheet: &mut Worksheet, name: &str, sheet: &Spreadsheet) -> Result<(), XlsxError> {
    // In this format a name such as `007` or `=1` stays text even after the cell is edited.
    let as_text = Format::new().set_num_format("@");
    let heading = as_text.clone().set_bold();
    for (row, cells) in (0..).zip(sheet) {
        for (column, cell) in (0..).zip(cells) {
            match cell {
                Cell::Number(number) => worksheet.write_number(row, column, *number as f64)?,
                Cell::Text(text) if text.is_empty() => continue,
                Cell::Text(text) => {
                    let format = if row == 0 { &heading } else { &as_text };
                    worksheet.write_string_with_format(row, column, shortened(text), format)?
                }
            };
        }
    }
    worksheet
        .set_name(name)?
        .set_freeze_panes(1, 1)?
        .set_autofit_max_width(WIDEST_COLUMN_PIXELS)
        .autofit();
    Ok(())
}

fn shortened(text: &str) -> String {
    text.char_indices()
        .nth(LONGEST_TEXT)
        .map_or_else(|| text.to_owned(), |(end, _)| format!("{}...", &text[..end]))
}
