//! Aligned columns of text.

use std::fmt;

/// How many of a terminal's columns a text takes. Its colours take none.
pub use textwrap::core::display_width as width;

/// It prints without a last newline.
pub struct Table {
    gap: usize,
    right_aligned: Vec<bool>,
    lines: Vec<Line>,
}

enum Line {
    Cells(Vec<String>),
    /// It runs across the columns, and widens none of them.
    Text(String),
}

impl Table {
    /// A heading that starts with `>` aligns its column to the right.
    pub fn new(headings: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let heading = |text: &str| (text.starts_with('>'), text.trim_start_matches('>').to_owned());
        let (right_aligned, headings) =
            headings.into_iter().map(|text| heading(text.as_ref())).unzip();
        Self { gap: 2, right_aligned, lines: vec![Line::Cells(headings)] }
    }

    /// With `gap` spaces between the columns.
    pub fn without_headings(gap: usize) -> Self {
        Self { gap, right_aligned: Vec::new(), lines: Vec::new() }
    }

    /// Rows may differ in their number of cells.
    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        self.lines.push(Line::Cells(cells.into_iter().collect()));
    }

    pub fn text(&mut self, text: String) {
        self.lines.push(Line::Text(text));
    }

    /// That of the columns.
    pub fn width(&self) -> usize {
        self.widths().iter().map(|width| width + self.gap).sum::<usize>().saturating_sub(self.gap)
    }

    fn widths(&self) -> Vec<usize> {
        let mut widths = Vec::new();
        for line in &self.lines {
            let Line::Cells(cells) = line else { continue };
            widths.resize(widths.len().max(cells.len()), 0);
            for (widest, cell) in widths.iter_mut().zip(cells) {
                *widest = width(cell).max(*widest);
            }
        }
        widths
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (widths, gap) = (self.widths(), " ".repeat(self.gap));
        let pad = |(column, cell): (usize, &String)| {
            let padding = " ".repeat(widths[column] - width(cell));
            let is_right = self.right_aligned.get(column) == Some(&true);
            if is_right { padding + cell } else { format!("{cell}{padding}") }
        };
        let line = |line: &Line| match line {
            Line::Cells(cells) => {
                let padded = Vec::from_iter(cells.iter().enumerate().map(pad));
                padded.join(&gap).trim_end().to_owned()
            }
            Line::Text(text) => text.clone(),
        };
        f.write_str(&Vec::from_iter(self.lines.iter().map(line)).join("\n"))
    }
}

/// With two spaces before each line.
pub fn indented(text: &str) -> String {
    Vec::from_iter(text.lines().map(|line| format!("  {line}"))).join("\n")
}
