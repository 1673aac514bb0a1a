//! Draws a figure of artifacts in their boats.

use super::blocks::{Figure, Text};
use super::drawing::{Drawing, GAP, LEADING, PAGE_WIDTH, Rule, Shape, TEXT_SIZE};
use super::font::{Font, width};

const COLUMN: f32 = 30.0;
const RADIUS: f32 = 7.5;
/// Of the arc under two neighbours. One across a third is twice as deep.
const DEPTH: f32 = 6.0;

impl Figure {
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

fn write_centred(page: &mut Drawing, x: f32, text: &Text) {
    page.write(x - width(text, TEXT_SIZE) / 2.0, text, TEXT_SIZE);
}
