//! Reads Markdown. Whatever would not be shown is a mistake, also where the parser passes over it.

use std::mem::take;
use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use super::{Block, Document, Face, Formula, Mistake, MistakeAt, Span, Text};

/// The last three are known only so that they can be refused.
const OPTIONS: Options = Options::ENABLE_MATH
    .union(Options::ENABLE_TABLES)
    .union(Options::ENABLE_STRIKETHROUGH)
    .union(Options::ENABLE_FOOTNOTES)
    .union(Options::ENABLE_TASKLISTS);

impl Document {
    pub(crate) fn read(source: &str) -> Result<Self, MistakeAt> {
        let (mut reader, mut events) = (
            Reader { source, ..Reader::default() },
            Parser::new_ext(source, OPTIONS).into_offset_iter(),
        );
        for (event, place) in &mut events {
            reader.take_in(event, place.clone()).map_err(|mistake| (place.start, mistake))?;
        }
        match events.reference_definitions().iter().map(|(_, link)| link.span.start).min() {
            Some(place) => Err((place, Mistake::Markup("a link"))),
            None => Ok(Self { heading: None, blocks: reader.blocks }),
        }
    }
}

#[derive(Default)]
struct Reader<'s> {
    source: &'s str,
    blocks: Vec<(usize, Block)>,
    /// What has begun and not ended, from the outside in.
    open: Vec<Tag<'s>>,
    text: Text,
    /// The items of a list, or the cells of a row.
    parts: Vec<Text>,
    rows: Vec<Vec<Text>>,
    last_cells_end: usize,
}

impl<'s> Reader<'s> {
    fn take_in(&mut self, event: Event<'s>, place: Range<usize>) -> Result<(), Mistake> {
        let span = match event {
            Event::Start(tag) => return self.begin(tag, place.start),
            Event::End(_) => return self.end(place),
            Event::Text(lines) if self.is_in(TagEnd::CodeBlock) => {
                return self.add_code(&lines, place.start);
            }
            Event::Text(words) => {
                let is_bare = |(at, _)| !self.source[..place.start + at].ends_with('\\');
                if self.source[place.clone()].match_indices('$').any(is_bare) {
                    return Err(Mistake::Dollar);
                }
                Span::Words(self.face(), words.replace('\t', " "))
            }
            Event::Code(code) => Span::Words(Face::Code, code.replace('\t', " ")),
            Event::InlineMath(tex) | Event::DisplayMath(tex) => Span::Formula(Formula::read(&tex)?),
            Event::SoftBreak => Span::Words(self.face(), " ".to_owned()),
            Event::HardBreak => Span::LineBreak,
            Event::Rule => return Err(Mistake::Markup("a line across the page")),
            Event::FootnoteReference(_) => return Err(Mistake::Markup("a footnote")),
            Event::TaskListMarker(_) => return Err(Mistake::Markup("a check box")),
            Event::Html(_) | Event::InlineHtml(_) => return Err(Mistake::Markup("HTML")),
        };
        self.text.push((place.start, span));
        Ok(())
    }

    /// Each line is a span, so that a mistake in it has its own place.
    fn add_code(&mut self, lines: &str, mut place: usize) -> Result<(), Mistake> {
        if lines.contains(r"\end{verbatim}") {
            return Err(Mistake::Markup(r"code with \end{verbatim} in it"));
        }
        for line in lines.split_inclusive('\n') {
            let shown = line
                .strip_suffix('\n')
                .map_or(line.to_owned(), |it| format!("{}\n", it.trim_end()));
            self.text.push((place, Span::Words(Face::Code, shown.replace('\t', "    "))));
            place += line.len();
        }
        Ok(())
    }

    fn is_in(&self, kind: TagEnd) -> bool {
        self.open.iter().any(|tag| tag.to_end() == kind)
    }

    fn face(&self) -> Face {
        match self.open.last() {
            Some(Tag::Strong) => Face::Bold,
            Some(Tag::Emphasis) => Face::Italic,
            _ => Face::Plain,
        }
    }

    fn begin(&mut self, tag: Tag<'s>, place: usize) -> Result<(), Mistake> {
        let is_in_a_heading = matches!(self.open.first(), Some(Tag::Heading { .. }));
        let refused = match tag {
            Tag::Emphasis if is_in_a_heading => "a heading in italics",
            Tag::Emphasis | Tag::Strong if self.face() != Face::Plain => "bold text in italics",
            Tag::List(_) | Tag::CodeBlock(_) | Tag::Table(_) | Tag::Heading { .. }
                if self.is_in(TagEnd::Item) =>
            {
                "a list, code, a table or a heading inside a list"
            }
            Tag::Link { .. } => "a link",
            Tag::Image { .. } => "a picture",
            Tag::BlockQuote(_) => "a quotation with >",
            Tag::Strikethrough => "text between ~ signs",
            Tag::FootnoteDefinition(_) => "a footnote",
            Tag::HtmlBlock => "HTML",
            _ => {
                // An item of a list may have several paragraphs.
                if tag == Tag::Paragraph && !self.text.is_empty() {
                    self.text.push((place, Span::LineBreak));
                }
                self.open.push(tag);
                return Ok(());
            }
        };
        Err(Mistake::Markup(refused))
    }

    fn end(&mut self, place: Range<usize>) -> Result<(), Mistake> {
        let block = match self.open.pop().expect("the parser ends only what it has begun") {
            Tag::Heading { level: HeadingLevel::H1, .. } if self.blocks.is_empty() => {
                Block::Title(take(&mut self.text))
            }
            Tag::Heading { level: HeadingLevel::H1 | HeadingLevel::H2, .. } => {
                Block::Heading(take(&mut self.text))
            }
            Tag::Heading { .. } => Block::Subheading(take(&mut self.text)),
            Tag::Paragraph if self.open.is_empty() => Block::Paragraph(take(&mut self.text)),
            Tag::List(first) => Block::List(first, take(&mut self.parts)),
            Tag::CodeBlock(CodeBlockKind::Fenced(kind)) => {
                Block::Code(kind.into_string(), take(&mut self.text))
            }
            Tag::CodeBlock(_) => Block::Code(String::new(), take(&mut self.text)),
            Tag::Table(columns) => Block::Table(columns, take(&mut self.rows)),
            part => return self.end_part(&part, place),
        };
        self.blocks.push((place.start, block));
        Ok(())
    }

    fn end_part(&mut self, part: &Tag, place: Range<usize>) -> Result<(), Mistake> {
        match part {
            Tag::Item | Tag::TableCell => {
                self.parts.push(take(&mut self.text));
                self.last_cells_end = place.end;
            }
            Tag::TableHead | Tag::TableRow => {
                let rest = self.source.get(self.last_cells_end..place.end).unwrap_or_default();
                if !rest.replace('|', "").trim().is_empty() {
                    return Err(Mistake::LongRow);
                }
                self.rows.push(take(&mut self.parts));
            }
            _ => {}
        }
        Ok(())
    }
}
