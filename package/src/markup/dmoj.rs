//! Markdown as the DMOJ site takes it. That shows the title by itself, and has formulas between `~`
//! signs.

use pulldown_cmark::Alignment;

use super::{Block, Document, Face, Span, Text, plain};

const MARKS: &str = r"\`*_[]<>&#|$~@";

impl Document {
    pub(crate) fn for_dmoj(&self) -> String {
        let mut paragraphs = Vec::from_iter(self.heading.as_deref().map(escaped));
        paragraphs.extend(self.blocks.iter().filter_map(|(_, own)| block(own)));
        paragraphs.join("\n\n") + "\n"
    }
}

fn block(block: &Block) -> Option<String> {
    Some(match block {
        Block::Title(_) => return None,
        Block::Heading(own) => format!("## {}", text(own)),
        Block::Subheading(own) => format!("### {}", text(own)),
        Block::Paragraph(own) => text(own),
        Block::List(first, items) => {
            let mark = |place| first.map_or("-".to_owned(), |first| format!("{}.", first + place));
            let item = |(place, item)| format!("{} {}", mark(place), text(item));
            Vec::from_iter((0..).zip(items).map(item)).join("\n")
        }
        Block::Code(_, lines) => {
            let lines = plain(lines);
            format!("{0}\n{1}\n{0}", fence(&lines), lines.trim_end())
        }
        Block::Table(columns, rows) => {
            let row = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
            let cells = |own: &Vec<Text>| own.iter().map(cell).collect();
            let mut lines = Vec::from_iter(rows.iter().map(cells).map(row));
            let alignment = |column: &Alignment| match column {
                Alignment::Center => ":-:".to_owned(),
                Alignment::Right => "--:".to_owned(),
                Alignment::Left | Alignment::None => ":--".to_owned(),
            };
            lines.insert(1, row(columns.iter().map(alignment).collect()));
            lines.join("\n")
        }
    })
}

fn text(text: &Text) -> String {
    spans(text, "|")
}

/// A bar in a formula would end the cell.
fn cell(text: &Text) -> String {
    spans(text, r"\vert ")
}

fn spans(text: &Text, bar: &str) -> String {
    let span = |(_, span): &(usize, Span)| match span {
        Span::Words(Face::Plain, words) => escaped(words),
        Span::Words(Face::Bold, words) => format!("<b>{}</b>", escaped(words)),
        Span::Words(Face::Italic, words) => format!("<i>{}</i>", escaped(words)),
        Span::Words(Face::Code, code) if code.contains(['`', '|']) => {
            format!("<code>{}</code>", escaped(code))
        }
        Span::Words(Face::Code, code) => format!("`{code}`"),
        Span::Formula(formula) => format!("~{}~", formula.tex.replace('|', bar)),
        Span::LineBreak => "<br>".to_owned(),
    };
    text.iter().map(span).collect()
}

/// It is longer than any run of backticks in `code`.
fn fence(code: &str) -> String {
    let longest = code.split(|it| it != '`').map(str::len).max().unwrap_or(0);
    "`".repeat((longest + 1).max(3))
}

/// `words` as Markdown that shows just them.
pub(crate) fn escaped(words: &str) -> String {
    let shown =
        |it: char| if MARKS.contains(it) { format!("&#{};", u32::from(it)) } else { it.into() };
    words.chars().map(shown).collect()
}
