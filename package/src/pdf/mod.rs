//! A document as a PDF, so that any contest has its statement and analysis with nothing installed.
//!
//! `layout` puts the blocks on pages, and this file writes those. The same text gives the same bytes.

mod drawing;
mod figure;
mod font;
mod layout;
mod letters;

use drawing::{Drawing, PAGE_HEIGHT, PAGE_WIDTH, Shape};
use font::Font;
use nile_problem::Locale;
use pdf_writer::{Content, Finish, Name, Pdf, Rect, Ref, Str, TextStr};

use crate::markup::{Document, Mistake, MistakeAt};

const RULE_WIDTH: f32 = 0.4;
const SHAPE_WIDTH: f32 = 0.9;
const SHADE: f32 = 0.78;
/// A curve whose control points lie this many times its depth away reaches that depth.
const PULL: f32 = 4.0 / 3.0;
/// The same for a quarter of a circle, in radii along the tangent.
const ROUNDING: f32 = 0.5523;

/// What all our PDFs begin with, also those of earlier releases, up to the name of the first font.
const FIRST_FONT: &[u8] = b"/BaseFont";

/// Whether `pdf` is one of ours, and no reader has added to it.
pub fn is_our_pdf(pdf: &[u8]) -> bool {
    let starts_like = |locale| {
        let own = of(&Document { heading: None, blocks: Vec::new() }, locale).unwrap_or_default();
        let shared = own.windows(FIRST_FONT.len()).position(|bytes| bytes == FIRST_FONT);
        shared.is_some_and(|shared| pdf.starts_with(&own[..shared]))
    };
    // A reader appends its changes.
    Locale::OF_STATEMENTS.into_iter().any(starts_like)
        && pdf.windows(9).filter(|bytes| bytes == b"startxref").count() == 1
}

/// Whether `line` can be a title, or stand above one.
pub(crate) fn check_line(line: &str) -> Result<(), Mistake> {
    let letters = [Font::Plain.letters(line), Font::Bold.letters(line)].concat();
    let lacking = letters.iter().find(|letter| !letter.is_in_its_font());
    lacking.map_or(Ok(()), |letter| Err(Mistake::Letter(letter.character)))
}

pub(crate) fn of(document: &Document, locale: Locale) -> Result<Vec<u8>, MistakeAt> {
    let (mut pdf, mut next) = (Pdf::new(), Ref::new(1));
    let (catalog, tree) = (next.bump(), next.bump());
    pdf.catalog(catalog).pages(tree).lang(TextStr(locale.code()));
    let fonts =
        Font::ALL.map(|font| (Name(font.name().as_bytes()), font.embed(&mut pdf, &mut next)));

    let mut pages = Vec::new();
    for drawing in layout::pages(document)? {
        let (id, contents) = (next.bump(), next.bump());
        pdf.stream(contents, &operations(&drawing));
        let mut page = pdf.page(id);
        page.parent(tree)
            .media_box(Rect::new(0.0, 0.0, PAGE_WIDTH, PAGE_HEIGHT))
            .contents(contents);
        page.resources().fonts().pairs(fonts);
        page.finish();
        pages.push(id);
    }
    pdf.pages(tree).count(pages.len() as i32).kids(pages);
    if let Some(title) = document.title() {
        pdf.document_info(next.bump()).title(TextStr(&title));
    }
    Ok(pdf.finish())
}

/// A PDF counts upwards from the foot of the page.
fn upwards(y: f32) -> f32 {
    PAGE_HEIGHT - y
}

fn operations(page: &Drawing) -> Vec<u8> {
    let mut content = Content::new();
    for shape in &page.shapes {
        content.save_state().set_line_width(SHAPE_WIDTH);
        draw(shape, &mut content);
        content.restore_state();
    }
    for line in &page.lines {
        content.begin_text().next_line(line.x, upwards(line.baseline));
        for run in line
            .letters
            .chunk_by(|left, right| (left.font, left.level) == (right.font, right.level))
        {
            let glyphs: Vec<u8> =
                run.iter().flat_map(|letter| letter.glyph().to_be_bytes()).collect();
            let (scale, rise) = run[0].scale_and_rise();
            content.set_font(Name(run[0].font.name().as_bytes()), line.size * scale);
            content.set_rise(line.size * rise).show(Str(&glyphs));
        }
        content.end_text();
    }
    content.set_line_width(RULE_WIDTH);
    for rule in &page.rules {
        content.move_to(rule.from.0, upwards(rule.from.1));
        content.line_to(rule.to.0, upwards(rule.to.1)).stroke();
    }
    content.finish().into_vec()
}

fn draw(shape: &Shape, content: &mut Content) {
    match *shape {
        Shape::Disc { centre: (x, y), radius, is_shaded } => {
            let (y, pull) = (upwards(y), ROUNDING * radius);
            content.set_fill_gray(if is_shaded { SHADE } else { 1.0 }).move_to(x + radius, y);
            for side in [1.0, -1.0] {
                let (far, near) = (side * radius, side * pull);
                content.cubic_to(x + far, y + near, x + near, y + far, x, y + far);
                content.cubic_to(x - near, y + far, x - far, y + near, x - far, y);
            }
            content.close_fill_nonzero_and_stroke();
        }
        Shape::Arc { left, right, y, depth } => {
            let (y, low) = (upwards(y), upwards(y + PULL * depth));
            content.move_to(left, y).cubic_to(left, low, right, low, right, y).stroke();
        }
    }
}
