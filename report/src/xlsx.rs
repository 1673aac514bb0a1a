//! `nile judge --xlsx`. Unlike a CSV file, a workbook says which cells are text and how that is
//! encoded.

use std::io::{Cursor, Read};

use nile_classroom::Results;
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};
use zip::ZipArchive;

use crate::cells::{self, Cell, Spreadsheet};
use crate::{ReportError, Words, say};

/// Excel takes 32767 UTF-16 units in a cell, and a character may need two.
const LONGEST_TEXT: usize = 16_000;
/// Enough for a workbook's properties, and for its first texts.
const START_BYTES: u64 = 4096;
const WIDEST_COLUMN_PIXELS: u32 = 500;

/// The table of the CSV file. With a row for each student, a second sheet has one for each file.
pub fn render(results: &Results, words: Words) -> Result<Vec<u8>, ReportError> {
    let mut workbook = Workbook::new();
    let files =
        results.has_students().then(|| (say!(words, "sheet-files"), cells::files(results, words)));
    for (name, sheet) in
        [(say!(words, "sheet-scores"), cells::scoreboard(results, words))].into_iter().chain(files)
    {
        let name = if results.is_partial { say!(words, "named-partial", name) } else { name };
        fill(workbook.add_worksheet(), &name, &sheet).map_err(ReportError::new)?;
    }
    workbook.save_to_buffer().map_err(ReportError::new)
}

/// Whether `file` is a workbook from [`render`] that no other program has saved since.
pub fn is_ours(file: &[u8]) -> bool {
    let Ok(mut archive) = ZipArchive::new(Cursor::new(file)) else { return false };
    let mut start_of = |name: &str| {
        let mut start = Vec::new();
        let _ = archive.by_name(name).map(|part| part.take(START_BYTES).read_to_end(&mut start));
        String::from_utf8_lossy(&start).into_owned()
    };
    // A program that saves a workbook writes its own version, and the time.
    let properties = start_of("docProps/core.xml");
    let times = properties.split("W3CDTF\">").skip(1).map(|rest| rest.split('<').next());
    let texts = start_of("xl/sharedStrings.xml");
    let has_headings = |[score, rank]: [String; 2]| {
        texts.contains(&format!("<t>{score}</t></si><si><t>{rank}</t></si><si><t>"))
    };
    matches!(Vec::from_iter(times)[..], [created, modified] if created == modified)
        && start_of("docProps/app.xml").contains("<AppVersion>12.0000<")
        && Words::all().map(cells::first_headings).any(has_headings)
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
