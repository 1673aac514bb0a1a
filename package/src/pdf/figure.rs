//! Draws a figure of artifacts in their boats.

use super::drawing::{Drawing, GAP, LEADING, PAGE_WIDTH, Rule, Shape, TEXT_SIZE};
use super::font::{Font, Letter, width};
use super::letters;
use crate::markup::Formula;

const COLUMN: f32 = 30.0;
const RADIUS: f32 = 7.5;
/// Of the arc under two neighbours. One across a third is twice as deep.
const DEPTH: f32 = 6.0;

/// Between two runs.
const CUT: &str = "|";

/// Its source is a block of code of the kind `boats`, which can also be read as it stands:
///
/// ```text
/// D = 3, R = 11 + 1 + 2 = 14
/// W  1  2  4 |  8
///    a  b  a |  c
/// ```
///
/// Under the caption come named rows of values, and then a letter for each artifact's boat.
pub(super) struct Figure {
    caption: Vec<Letter>,
    /// Each starts with its name.
    rows: Vec<Vec<Vec<Letter>>>,
    boats: Vec<String>,
    /// How many artifacts stand before each cut.
    cuts: Vec<usize>,
}

impl Figure {
    /// `None` unless the source is a figure that fits the page.
    pub(super) fn read(source: &str) -> Option<Self> {
        let [caption, rows @ .., last] = &source.lines().collect::<Vec<_>>()[..] else {
            return None;
        };
        let (mut boats, mut cuts) = (Vec::new(), Vec::new());
        for word in last.split_whitespace() {
            if word == CUT {
                cuts.push(boats.len());
            } else {
                boats.push(word.to_owned());
            }
        }
        let formula = |tex: &str| Some(letters::of_formula(&Formula::read(tex).ok()?));
        let cells = |row: &&str| row.replace(CUT, "").split_whitespace().map(formula).collect();
        let rows: Vec<Vec<_>> = rows.iter().map(cells).collect::<Option<_>>()?;
        let fits = COLUMN * (boats.len() + 4) as f32 <= PAGE_WIDTH
            && rows.iter().all(|row| row.len() <= boats.len() + 1);
        fits.then_some(Self { caption: formula(caption)?, rows, boats, cuts })
    }

    /// In the middle of the page.
    pub(super) fn draw(&self, page: &mut Drawing) {
        page.y += GAP / 2.0;
        write_centred(page, PAGE_WIDTH / 2.0, &self.caption);
        page.y += TEXT_SIZE * LEADING + GAP / 2.0;
        let top = page.y;
        for row in &self.rows {
            for (column, cell) in row.iter().enumerate() {
                write_centred(page, self.x_of(column) - COLUMN, cell);
            }
            page.y += TEXT_SIZE * LEADING;
        }
        page.y += GAP / 2.0;
        self.draw_boats(page);
        for &cut in &self.cuts {
            let x = self.x_of(cut) - COLUMN / 2.0;
            page.rules.push(Rule { from: (x, top), to: (x, page.y) });
        }
    }

    /// Partners are joined by an arc, and a lone artifact is shaded.
    fn draw_boats(&self, page: &mut Drawing) {
        let (middle, foot) = (page.y + RADIUS, page.y + 2.0 * RADIUS);
        page.y = middle - 0.7 * TEXT_SIZE;
        for (place, boat) in self.boats.iter().enumerate() {
            let x = self.x_of(place);
            let is_shaded = self.boats.iter().filter(|&other| other == boat).count() == 1;
            page.shapes.push(Shape::Disc { centre: (x, middle), radius: RADIUS, is_shaded });
            write_centred(page, x, &Font::Plain.letters(boat));
            if let Some(partner) = self.boats[..place].iter().position(|other| other == boat) {
                let (left, depth) = (self.x_of(partner), DEPTH * (place - partner) as f32);
                page.shapes.push(Shape::Arc { left, right: x, y: foot, depth });
            }
        }
        page.y = foot + 2.0 * DEPTH;
    }

    /// The middle of an artifact's column.
    fn x_of(&self, place: usize) -> f32 {
        (PAGE_WIDTH - COLUMN * self.boats.len() as f32) / 2.0 + COLUMN * (place as f32 + 0.5)
    }
}

fn write_centred(page: &mut Drawing, x: f32, text: &[Letter]) {
    page.write(x - width(text, TEXT_SIZE) / 2.0, text, TEXT_SIZE);
}
