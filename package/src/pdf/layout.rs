//! Puts blocks on pages.

use pulldown_cmark::Alignment;

use super::blocks::{Block, Text};
use super::drawing::{Drawing, GAP, LEADING, PAGE_HEIGHT, PAGE_WIDTH, Rule, TEXT_SIZE};
use super::font::{Font, Letter, width};

const LEFT: f32 = 56.0;
const RIGHT: f32 = PAGE_WIDTH - LEFT;
const TOP: f32 = 42.0;
const BOTTOM: f32 = PAGE_HEIGHT - 48.0;

const TITLE_SIZE: f32 = 20.0;
const HEADING_SIZE: f32 = 13.0;
const SUBHEADING_SIZE: f32 = 9.8;
const CODE_SIZE: f32 = 8.5;
const INDENT: f32 = 20.0;
/// Beside the text in a table's cell. There is half as much above and below it.
const PADDING: f32 = 4.5;

/// A block is never cut in two, and none is parted from what introduces it.
pub(super) fn pages(blocks: &[Block]) -> Vec<Drawing> {
    let introduces = |first: &Block, second: &Block| match first {
        Block::Title(_) | Block::Heading(_) | Block::Subheading(_) => true,
        Block::Paragraph(_) => {
            matches!(second, Block::List(_) | Block::Code(_) | Block::Table(..) | Block::Figure(_))
        }
        _ => false,
    };
    let (mut pages, mut page) = (Vec::new(), Drawing::blank());
    for together in blocks.chunk_by(introduces) {
        let mut alone = Drawing::blank();
        alone.draw(together);
        if page.y + (alone.y - TOP) > BOTTOM {
            pages.push(std::mem::replace(&mut page, alone));
        } else {
            page.draw(together);
        }
    }
    pages.push(page);
    for (number, page) in (1..).zip(&mut pages) {
        let number = Font::Plain.letters(&format!("{number}"));
        page.y = BOTTOM + 2.0 * GAP;
        page.write((PAGE_WIDTH - width(&number, TEXT_SIZE)) / 2.0, &number, TEXT_SIZE);
    }
    pages
}

impl Drawing {
    fn blank() -> Self {
        Self { lines: Vec::new(), rules: Vec::new(), shapes: Vec::new(), y: TOP }
    }

    fn draw(&mut self, blocks: &[Block]) {
        for block in blocks {
            match block {
                Block::Title(text) => {
                    self.paragraph(LEFT, text, TITLE_SIZE);
                    self.rule_across(LEFT, RIGHT);
                }
                Block::Heading(text) => {
                    self.y += GAP;
                    self.paragraph(LEFT, text, HEADING_SIZE);
                }
                Block::Subheading(text) => {
                    self.y += GAP / 2.0;
                    self.paragraph(LEFT, text, SUBHEADING_SIZE);
                    self.y -= GAP / 2.0;
                }
                Block::Paragraph(text) => self.paragraph(LEFT, text, TEXT_SIZE),
                Block::List(items) => self.list(items),
                Block::Code(text) => self.code(text),
                Block::Figure(figure) => figure.draw(self),
                Block::Table(columns, rows) => self.table(columns, rows),
            }
            self.y += GAP;
        }
    }

    fn rule_across(&mut self, left: f32, right: f32) {
        self.rules.push(Rule { from: (left, self.y), to: (right, self.y) });
    }

    fn paragraph(&mut self, left: f32, text: &[Letter], size: f32) {
        let (mut line, mut end) = (Vec::new(), left);
        for word in text.split_inclusive(|letter| letter.character == ' ') {
            let length = width(word, size);
            if end + length > RIGHT {
                self.write(left, &std::mem::take(&mut line), size);
                self.y += size * LEADING;
                end = left;
            }
            line.extend(word);
            end += length;
        }
        self.write(left, &line, size);
        self.y += size * LEADING;
    }

    fn list(&mut self, items: &[Text]) {
        for item in items {
            self.write(LEFT + INDENT / 2.0, &Font::Plain.letters("•"), TEXT_SIZE);
            self.paragraph(LEFT + INDENT, item, TEXT_SIZE);
            self.y += GAP / 3.0;
        }
    }

    fn code(&mut self, text: &[Letter]) {
        for line in text.split_inclusive(|letter| letter.character == '\n') {
            self.write(LEFT + INDENT, &line[..line.len() - 1], CODE_SIZE);
            self.y += CODE_SIZE * LEADING;
        }
    }

    /// In the middle of the page, with each column as wide as its widest cell.
    fn table(&mut self, columns: &[Alignment], rows: &[Vec<Text>]) {
        let mut borders = vec![0.0];
        for column in 0..columns.len() {
            let widest = rows.iter().map(|row| width(&row[column], TEXT_SIZE)).fold(0.0, f32::max);
            borders.push(borders[column] + widest + 2.0 * PADDING);
        }
        let left = (PAGE_WIDTH - borders[columns.len()]) / 2.0;
        let (right, top) = (PAGE_WIDTH - left, self.y);
        for row in rows {
            self.rule_across(left, right);
            self.y += PADDING / 2.0;
            for (column, cell) in row.iter().enumerate() {
                let spare = borders[column + 1] - borders[column] - width(cell, TEXT_SIZE);
                let inset =
                    if columns[column] == Alignment::Center { spare / 2.0 } else { PADDING };
                self.write(left + borders[column] + inset, cell, TEXT_SIZE);
            }
            self.y += TEXT_SIZE * LEADING + PADDING / 2.0;
        }
        self.rule_across(left, right);
        for border in borders {
            self.rules.push(Rule { from: (left + border, top), to: (left + border, self.y) });
        }
        self.y += GAP / 2.0;
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use nile_problem::{Contest, Subtask};

    use super::*;
    use crate::analysis::ANALYSES;
    use crate::pdf::blocks;
    use crate::statement::STATEMENTS;

    fn letters_and_digits(text: &str) -> String {
        text.chars().filter(|character| character.is_alphanumeric()).collect()
    }

    /// Gives the number of pages.
    fn assert_whole_and_in_order_within_the_margins(markdown: &str) -> usize {
        let pages = pages(&blocks::read(markdown));
        let mut shown = String::new();
        for page in &pages {
            let (_number, lines) = page.lines.split_last().unwrap();
            for line in lines {
                let end = line.x + width(&line.letters, line.size);
                assert!(LEFT <= line.x && end.floor() <= RIGHT && line.baseline <= BOTTOM);
                shown.extend(line.letters.iter().map(|letter| letter.character));
            }
        }
        let mut source = markdown.replace("^{2}", "²").replace("^{5}", "⁵").replace("^{9}", "⁹");
        for markup in [r"\le", r"\ge", r"\times", "```boats"] {
            source = source.replace(markup, "");
        }
        assert_eq!(letters_and_digits(&shown), letters_and_digits(&source));
        pages.len()
    }

    #[test]
    fn a_contests_statement_fits_on_one_sheet() {
        let most = Subtask::ALL.map(|subtask| (subtask, Contest::MOST_POINTS));
        let mut widest = Contest::default().with_points(&most.into()).unwrap();
        widest.python_time_limit = Some(Duration::from_millis(999_999_999));
        for contest in Contest::every_choice().into_iter().step_by(3).chain([widest]) {
            for statement in STATEMENTS {
                let markdown = statement.markdown_for(contest);
                assert_eq!(assert_whole_and_in_order_within_the_margins(&markdown), 2);
            }
        }
    }

    #[test]
    fn a_contests_analysis_fits_its_pages() {
        for contest in Contest::every_choice().into_iter().step_by(9) {
            for analysis in ANALYSES {
                assert_whole_and_in_order_within_the_margins(&analysis.markdown_for(contest));
            }
        }
    }
}
