//! Aligned columns for a terminal. Cells may be styled already.

use std::fmt;

use anstream::adapter::strip_str;
use unicode_width::UnicodeWidthStr;

use crate::style::{STRONG, paint};

const GAP: &str = "  ";

/// It prints without a last newline.
pub struct Table {
    right_aligned: Vec<bool>,
    rows: Vec<TableLine>,
}

enum TableLine {
    Cells(Vec<String>),
    /// It runs across the columns, and widens none of them.
    Text(String),
}

impl Table {
    /// A heading that starts with `>` aligns its column to the right.
    pub fn new(headings: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let heading =
            |text: &str| (text.starts_with('>'), paint(STRONG, text.trim_start_matches('>')));
        let (right_aligned, headings) =
            headings.into_iter().map(|text| heading(text.as_ref())).unzip();
        Self { right_aligned, rows: vec![TableLine::Cells(headings)] }
    }

    /// Adds a row, which may have fewer cells than there are headings.
    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        self.rows.push(TableLine::Cells(cells.into_iter().collect()));
    }

    pub(crate) fn text(&mut self, text: String) {
        self.rows.push(TableLine::Text(text));
    }

    /// That of the columns.
    pub(crate) fn width(&self) -> usize {
        self.widths().iter().map(|width| width + GAP.len()).sum::<usize>().saturating_sub(GAP.len())
    }

    fn widths(&self) -> Vec<usize> {
        let of_cell = |line: &TableLine, column: usize| match line {
            TableLine::Cells(cells) => cells.get(column).map(|cell| width(cell)),
            TableLine::Text(_) => None,
        };
        let widest =
            |column| self.rows.iter().filter_map(|line| of_cell(line, column)).max().unwrap_or(0);
        (0..self.right_aligned.len()).map(widest).collect()
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let widths = self.widths();
        let pad = |(column, cell): (usize, &String)| {
            let padding = " ".repeat(widths[column] - width(cell));
            if self.right_aligned[column] { padding + cell } else { format!("{cell}{padding}") }
        };
        let line = |line: &TableLine| match line {
            TableLine::Cells(cells) => cells
                .iter()
                .enumerate()
                .map(pad)
                .collect::<Vec<_>>()
                .join(GAP)
                .trim_end()
                .to_owned(),
            TableLine::Text(text) => text.clone(),
        };
        f.write_str(&self.rows.iter().map(line).collect::<Vec<_>>().join("\n"))
    }
}

/// How many of a terminal's columns `text` takes.
pub(crate) fn width(text: &str) -> usize {
    strip_str(text).map(UnicodeWidthStr::width).sum()
}
