//! Markdown as blocks of letters, each letter in its font.

use std::mem::take;

use pulldown_cmark::{Alignment, CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use super::font::{FIXED_SPACE, Font, Letter};

const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
/// Between two runs of a figure.
const CUT: &str = "|";

pub(super) type Text = Vec<Letter>;

pub(super) enum Block {
    Title(Text),
    Heading(Text),
    Subheading(Text),
    Paragraph(Text),
    List(Vec<Text>),
    Code(Text),
    Figure(Figure),
    /// The first row has the headings.
    Table(Vec<Alignment>, Vec<Vec<Text>>),
}

/// A figure of artifacts in their boats. Its source is a block of the kind `boats`, which can also be
/// read as it stands:
///
/// ```text
/// D = 3, R = 11 + 1 + 2 = 14
/// W  1  2  4 |  8
///    a  b  a |  c
/// ```
///
/// Under the caption come named rows of values, and then a letter for each artifact's boat.
pub(super) struct Figure {
    pub(super) caption: Text,
    /// Each starts with its name.
    pub(super) rows: Vec<Vec<Text>>,
    pub(super) boats: Vec<String>,
    /// How many artifacts stand before each cut.
    pub(super) cuts: Vec<usize>,
}

impl Figure {
    fn read(source: &str) -> Self {
        let [caption, rows @ .., last] = &source.lines().collect::<Vec<_>>()[..] else {
            unreachable!("a figure lacks its caption or its boats: {source}")
        };
        let (mut boats, mut cuts) = (Vec::new(), Vec::new());
        for word in last.split_whitespace() {
            if word == CUT {
                cuts.push(boats.len());
            } else {
                boats.push(word.to_owned());
            }
        }
        let cells = |row: &&str| row.replace(CUT, "").split_whitespace().map(formula).collect();
        Self { caption: formula(caption), rows: rows.iter().map(cells).collect(), boats, cuts }
    }
}

/// The sources are ours, so markup that has no block here is a mistake that the tests meet.
pub(super) fn read(markdown: &str) -> Vec<Block> {
    let (mut blocks, mut font) = (Vec::new(), Font::Plain);
    // `parts` are the items of a list, or the cells of a row.
    let (mut text, mut parts, mut rows, mut columns) = (vec![], vec![], vec![], vec![]);
    let mut events = Parser::new_ext(markdown, Options::ENABLE_MATH | Options::ENABLE_TABLES);
    while let Some(event) = events.next() {
        match event {
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(kind))) if &*kind == "boats" => {
                let (Some(Event::Text(source)), _end) = (events.next(), events.next()) else {
                    unreachable!("a figure is empty")
                };
                blocks.push(Block::Figure(Figure::read(&source)));
            }
            Event::Text(words) => text.extend(font.letters(&words)),
            Event::Code(code) => text.extend(Font::Code.letters(&unbreakable(&code))),
            Event::InlineMath(tex) => text.extend(formula(&tex)),
            Event::Start(Tag::Heading { .. } | Tag::Strong) => font = Font::Bold,
            Event::End(TagEnd::Strong) => font = Font::Plain,
            Event::Start(Tag::CodeBlock(_)) => font = Font::Code,
            Event::Start(Tag::Paragraph | Tag::List(None)) => font = Font::Plain,
            Event::Start(Tag::Table(alignments)) => (font, columns) = (Font::Plain, alignments),
            Event::Start(Tag::Item | Tag::TableHead | Tag::TableRow | Tag::TableCell) => {}
            Event::End(TagEnd::Item | TagEnd::TableCell) => parts.push(take(&mut text)),
            Event::End(TagEnd::TableHead | TagEnd::TableRow) => rows.push(take(&mut parts)),
            Event::End(end) => blocks.push(match end {
                TagEnd::Heading(HeadingLevel::H1) => Block::Title(take(&mut text)),
                TagEnd::Heading(HeadingLevel::H2) => Block::Heading(take(&mut text)),
                TagEnd::Heading(_) => Block::Subheading(take(&mut text)),
                TagEnd::CodeBlock => Block::Code(take(&mut text)),
                TagEnd::List(_) => Block::List(take(&mut parts)),
                TagEnd::Table => Block::Table(take(&mut columns), take(&mut rows)),
                _ => Block::Paragraph(take(&mut text)),
            }),
            other => unreachable!("a text has markup that a PDF cannot show: {other:?}"),
        }
    }
    blocks
}

fn unbreakable(text: &str) -> String {
    text.replace(' ', &FIXED_SPACE.to_string())
}

/// Its variables are in italics, and it stays on one line.
fn formula(tex: &str) -> Text {
    let signs = [(r"\le", "≤"), (r"\ge", "≥"), (r"\times", "×"), ("-", "−")];
    let mut text = unbreakable(tex);
    for (command, sign) in signs {
        text = text.replace(command, sign);
    }
    assert!(!text.replace(r"\log", "").contains('\\'), "a PDF cannot show this formula: {tex}");
    let mut letters = Vec::new();
    // The name `\log` is upright.
    let (mut is_exponent, mut is_name) = (false, false);
    for character in text.chars() {
        is_name &= character.is_ascii_alphabetic();
        match (character, character.to_digit(10)) {
            ('\\', _) => is_name = true,
            ('^', _) => is_exponent = true,
            ('{', _) if is_exponent => {}
            ('}', _) if is_exponent => is_exponent = false,
            (_, Some(digit)) if is_exponent => {
                letters.push(Letter { font: Font::Plain, character: RAISED_DIGITS[digit as usize] })
            }
            _ if is_exponent || "_{}".contains(character) => {
                unreachable!("a text has a formula that a PDF cannot show: {tex}")
            }
            ('a'..='z' | 'A'..='Z', _) if !is_name => {
                letters.push(Letter { font: Font::Italic, character })
            }
            _ => letters.push(Letter { font: Font::Plain, character }),
        }
    }
    letters
}
