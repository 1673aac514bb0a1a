//! Aligned columns for a terminal. Cells may be styled already.

use std::fmt;

use anstream::adapter::strip_str;
use unicode_width::UnicodeWidthStr;

use crate::style::{STRONG, paint};

/// It prints without a last newline.
pub struct Table {
    right_aligned: Vec<bool>,
    rows: Vec<Vec<String>>,
}

impl Table {
    /// A heading that starts with `>` aligns its column to the right.
    pub fn new(headings: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let heading = |text: &str| (text.starts_with('>'), paint(STRONG, text.trim_start_matches('>')));
        let (right_aligned, headings) = headings.into_iter().map(|text| heading(text.as_ref())).unzip();
        Self { right_aligned, rows: vec![headings] }
    }

    /// Adds a row, which may have fewer cells than there are headings.
    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        self.rows.push(cells.into_iter().collect());
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = |cell: &String| strip_str(cell).map(UnicodeWidthStr::width).sum::<usize>();
        let widest = |column: usize| self.rows.iter().filter_map(|row| row.get(column)).map(width).max().unwrap_or(0);
        let widths: Vec<usize> = (0..self.right_aligned.len()).map(widest).collect();
        let pad = |(column, cell): (usize, &String)| {
            let padding = " ".repeat(widths[column] - width(cell));
            if self.right_aligned[column] { padding + cell } else { format!("{cell}{padding}") }
        };
        let line =
            |row: &Vec<String>| row.iter().enumerate().map(pad).collect::<Vec<_>>().join("  ").trim_end().to_owned();
        f.write_str(&self.rows.iter().map(line).collect::<Vec<_>>().join("\n"))
    }
}
