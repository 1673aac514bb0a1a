//! The part of Markdown that a statement may use. A text is read once into a [`Document`], and the
//! PDF, the LaTeX and DMOJ's Markdown are written from that. So they all take the same texts.

mod dmoj;
mod formula;
mod latex;
mod mistake;
mod reading;
#[cfg(test)]
mod tests;

pub(crate) use dmoj::escaped;
pub(crate) use formula::{Formula, Level};
pub(crate) use mistake::{Mistake, MistakeAt};
use pulldown_cmark::Alignment;

pub(crate) const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

pub(crate) struct Document {
    /// A line above the title.
    pub(crate) heading: Option<String>,
    /// Each after the place of its first byte in the source. Only the first can be a title.
    pub(crate) blocks: Vec<(usize, Block)>,
}

pub(crate) enum Block {
    Title(Text),
    Heading(Text),
    Subheading(Text),
    Paragraph(Text),
    /// With the number of its first item, if it has numbers.
    List(Option<u64>, Vec<Text>),
    /// The word after its opening fence, and its lines.
    Code(String, Text),
    /// The first row has the headings.
    Table(Vec<Alignment>, Vec<Vec<Text>>),
}

/// Each span stands after the place of its first byte in the source.
pub(crate) type Text = Vec<(usize, Span)>;

pub(crate) enum Span {
    Words(Face, String),
    Formula(Formula),
    LineBreak,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Face {
    Plain,
    Bold,
    Italic,
    Code,
}

impl Document {
    /// Without its markup.
    pub(crate) fn title(&self) -> Option<String> {
        match self.blocks.first()? {
            (_, Block::Title(text)) => Some(plain(text).replace('\n', " ")),
            _ => None,
        }
    }

    /// A title that it had becomes its first heading.
    pub(crate) fn put_title(&mut self, title: &str) {
        if let Some((_, first)) = self.blocks.first_mut()
            && let Block::Title(text) = first
        {
            *first = Block::Heading(std::mem::take(text));
        }
        let text = vec![(0, Span::Words(Face::Plain, title.to_owned()))];
        self.blocks.insert(0, (0, Block::Title(text)));
    }
}

/// Without its markup.
pub(crate) fn plain(text: &Text) -> String {
    let words = |(_, span): &(usize, Span)| match span {
        Span::Words(_, words) => words.clone(),
        Span::Formula(formula) => formula.signs.iter().map(|sign| sign.character).collect(),
        Span::LineBreak => "\n".to_owned(),
    };
    text.iter().map(words).collect()
}

/// The columns of a table that are wider than this must break their lines, so that all fit in `room`.
pub(crate) fn widest_that_fits(widths: &[usize], room: usize) -> usize {
    let fits = |most: &usize| widths.iter().map(|&width| width.min(*most)).sum::<usize>() <= room;
    (0..=room).rfind(fits).unwrap_or(0)
}
