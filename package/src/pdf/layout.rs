//! Puts blocks on pages.

use pulldown_cmark::Alignment;

use super::drawing::{Drawing, GAP, LEADING, PAGE_HEIGHT, PAGE_WIDTH, Rule, TEXT_SIZE};
use super::figure::Figure;
use super::font::{Font, Letter, width};
use super::letters;
use crate::markup::{
    Block, Document, Face, Mistake, MistakeAt, Span, Text, plain, widest_that_fits,
};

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
const LEAST_COLUMN: f32 = 40.0;

/// A block is never cut in two. It is parted from what introduces it only if both fill more than a
/// page.
pub(super) fn pages(document: &Document) -> Result<Vec<Drawing>, MistakeAt> {
    let introduces = |(_, first): &(usize, Block), (_, second): &(usize, Block)| match first {
        Block::Title(_) | Block::Heading(_) | Block::Subheading(_) => true,
        Block::Paragraph(_) => {
            matches!(second, Block::List(..) | Block::Code(..) | Block::Table(..))
        }
        _ => false,
    };
    let (mut pages, mut page) = (Vec::new(), Drawing::blank());
    if let Some(heading) = &document.heading {
        let text = vec![(0, Span::Words(Face::Plain, heading.clone()))];
        page.paragraph(LEFT, &letters::of(&text, Font::Plain)?, TEXT_SIZE);
    }
    for together in document.blocks.chunk_by(introduces) {
        let fits_a_page = Drawing::of(together)?.y <= BOTTOM;
        for part in together.chunks(if fits_a_page { together.len() } else { 1 }) {
            let alone = Drawing::of(part)?;
            if alone.y > BOTTOM {
                return Err((part[0].0, Mistake::TooLong));
            } else if page.y + (alone.y - TOP) > BOTTOM {
                pages.push(std::mem::replace(&mut page, alone));
            } else {
                page.draw(part)?;
            }
        }
    }
    pages.push(page);
    for (number, page) in (1..).zip(&mut pages) {
        let number = Font::Plain.letters(&format!("{number}"));
        page.y = BOTTOM + 2.0 * GAP;
        page.write((PAGE_WIDTH - width(&number, TEXT_SIZE)) / 2.0, &number, TEXT_SIZE);
    }
    Ok(pages)
}

impl Drawing {
    fn blank() -> Self {
        Self { lines: Vec::new(), rules: Vec::new(), shapes: Vec::new(), y: TOP }
    }

    fn of(blocks: &[(usize, Block)]) -> Result<Self, MistakeAt> {
        let mut page = Self::blank();
        page.draw(blocks).map(|()| page)
    }

    fn draw(&mut self, blocks: &[(usize, Block)]) -> Result<(), MistakeAt> {
        for (place, block) in blocks {
            match block {
                Block::Title(text) => {
                    self.paragraph(LEFT, &letters::of(text, Font::Bold)?, TITLE_SIZE);
                    self.rule_across(LEFT, RIGHT);
                }
                Block::Heading(text) => {
                    self.y += GAP;
                    self.paragraph(LEFT, &letters::of(text, Font::Bold)?, HEADING_SIZE);
                }
                Block::Subheading(text) => {
                    self.y += GAP / 2.0;
                    self.paragraph(LEFT, &letters::of(text, Font::Bold)?, SUBHEADING_SIZE);
                    self.y -= GAP / 2.0;
                }
                Block::Paragraph(text) => {
                    self.paragraph(LEFT, &letters::of(text, Font::Plain)?, TEXT_SIZE)
                }
                Block::List(first, items) => self.list(*first, items)?,
                Block::Code(kind, lines)
                    if kind == "boats"
                        && let Some(figure) = Figure::read(&plain(lines)) =>
                {
                    letters::of(lines, Font::Code)?;
                    figure.draw(self)
                }
                Block::Code(_, lines) => self.code(lines)?,
                Block::Table(columns, rows) => self.table(*place, columns, rows)?,
            }
            self.y += GAP;
        }
        Ok(())
    }

    fn rule_across(&mut self, left: f32, right: f32) {
        self.rules.push(Rule { from: (left, self.y), to: (right, self.y) });
    }

    fn paragraph(&mut self, left: f32, text: &[Letter], size: f32) {
        for line in broken(text, RIGHT - left, size) {
            self.write(left, &line, size);
            self.y += size * LEADING;
        }
    }

    fn list(&mut self, first: Option<u64>, items: &[Text]) -> Result<(), MistakeAt> {
        for (place, item) in (0..).zip(items) {
            let mark = first.map_or("•".to_owned(), |first| format!("{}.", first + place));
            let mark = Font::Plain.letters(&mark);
            self.write(LEFT + INDENT - GAP - width(&mark, TEXT_SIZE), &mark, TEXT_SIZE);
            self.paragraph(LEFT + INDENT, &letters::of(item, Font::Plain)?, TEXT_SIZE);
            self.y += GAP / 3.0;
        }
        Ok(())
    }

    fn code(&mut self, lines: &Text) -> Result<(), MistakeAt> {
        let ends_a_line =
            |(_, span): &(usize, Span)| matches!(span, Span::Words(_, it) if it.ends_with('\n'));
        for spans in lines.split_inclusive(ends_a_line) {
            let mut line = letters::of(spans, Font::Code)?;
            line.pop_if(|last| last.character == '\n');
            if LEFT + INDENT + width(&line, CODE_SIZE) > RIGHT {
                return Err((spans[0].0, Mistake::TooWide));
            }
            self.write(LEFT + INDENT, &line, CODE_SIZE);
            self.y += CODE_SIZE * LEADING;
        }
        Ok(())
    }

    /// In the middle of the page, with each column as wide as its widest cell if there is room.
    fn table(
        &mut self,
        place: usize,
        columns: &[Alignment],
        rows: &[Vec<Text>],
    ) -> Result<(), MistakeAt> {
        let cells =
            |row: &Vec<Text>| row.iter().map(|cell| letters::of(cell, Font::Plain)).collect();
        let rows: Vec<Vec<Vec<Letter>>> = rows.iter().map(cells).collect::<Result<_, _>>()?;
        let widths = column_widths(&rows).ok_or((place, Mistake::TooWide))?;
        let (left, top) = ((PAGE_WIDTH - widths.iter().sum::<f32>()) / 2.0, self.y);
        let mut borders = vec![left];
        for (column, width) in widths.iter().enumerate() {
            borders.push(borders[column] + width);
        }
        for row in &rows {
            self.rule_across(left, PAGE_WIDTH - left);
            let (start, mut end) = (self.y + PADDING / 2.0, self.y);
            for (column, cell) in row.iter().enumerate() {
                self.y = start;
                self.cell(
                    borders[column] + PADDING,
                    widths[column] - 2.0 * PADDING,
                    columns[column],
                    cell,
                );
                end = end.max(self.y);
            }
            self.y = end + PADDING / 2.0;
        }
        self.rule_across(left, PAGE_WIDTH - left);
        for border in borders {
            self.rules.push(Rule { from: (border, top), to: (border, self.y) });
        }
        self.y += GAP / 2.0;
        Ok(())
    }

    fn cell(&mut self, left: f32, room: f32, alignment: Alignment, text: &[Letter]) {
        for line in broken(text, room, TEXT_SIZE) {
            let spare = room - width(&line, TEXT_SIZE);
            let inset = match alignment {
                Alignment::Center => spare / 2.0,
                Alignment::Right => spare,
                Alignment::Left | Alignment::None => 0.0,
            };
            self.write(left + inset, &line, TEXT_SIZE);
            self.y += TEXT_SIZE * LEADING;
        }
    }
}

/// With their padding. `None` if a column would be too narrow to read.
fn column_widths(rows: &[Vec<Vec<Letter>>]) -> Option<Vec<f32>> {
    let widest =
        |column: usize| rows.iter().map(|row| width(&row[column], TEXT_SIZE)).fold(0.0, f32::max);
    let wanted =
        Vec::from_iter((0..rows[0].len()).map(|it| (widest(it) + 2.0 * PADDING) as usize + 1));
    let most = widest_that_fits(&wanted, (RIGHT - LEFT) as usize);
    (most as f32 >= LEAST_COLUMN).then(|| wanted.iter().map(|&own| own.min(most) as f32).collect())
}

/// Into lines that fit the `room`. There is one at least. A word is cut only if it is longer than that.
fn broken(text: &[Letter], room: f32, size: f32) -> Vec<Vec<Letter>> {
    let mut lines = Vec::new();
    for forced in text.split(|letter| letter.character == '\n') {
        let (mut line, mut used) = (Vec::new(), 0.0);
        for word in forced.split_inclusive(|letter| letter.character == ' ') {
            let whole = if width(word, size) > room { 1 } else { word.len() };
            for piece in word.chunks(whole) {
                if used + width(piece, size) > room {
                    lines.push(std::mem::take(&mut line));
                    used = 0.0;
                }
                line.extend(piece);
                used += width(piece, size);
            }
        }
        lines.push(line);
    }
    lines
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use nile_problem::{Contest, Language, Style, Subtask};

    use super::*;
    use crate::analysis::ANALYSES;
    use crate::statement::TRANSLATIONS;
    use crate::statement::tests::markdown;

    fn letters_and_digits(text: &str) -> String {
        text.chars().filter(|character| character.is_alphanumeric()).collect()
    }

    /// Gives the number of pages.
    fn assert_whole_and_in_order_within_the_margins(markdown: &str) -> usize {
        let pages = pages(&Document::read(markdown).unwrap()).unwrap();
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
        widest.own_time_limits.set(Language::Python, Duration::from_millis(999_999_999));
        for contest in Contest::every_choice().into_iter().step_by(3).chain([widest]) {
            for translation in &TRANSLATIONS {
                let text = markdown(translation, contest, Language::Cpp);
                assert_eq!(assert_whole_and_in_order_within_the_margins(&text), 2);
            }
        }
        widest.style = Some(Style::Program);
        for translation in &TRANSLATIONS {
            let text = markdown(translation, widest, Language::Cpp);
            assert!(assert_whole_and_in_order_within_the_margins(&text) <= 2);
        }
    }

    #[test]
    fn a_setters_long_words_cells_and_paragraphs_stay_on_the_page() {
        let (word, words) = ("я".repeat(300), "дума ".repeat(700));
        let table = format!("| a | b | c |\n|-|:-:|-:|\n| {word} | {} | d |", &words[..900]);
        let text = format!("# {word}\n\n{words}\n\n{}\n{table}\n\n```\nopen", "- a\n".repeat(50));
        assert_eq!(assert_whole_and_in_order_within_the_margins(&text), 3);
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
