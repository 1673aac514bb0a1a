//! What stands on an A4 page. Lengths are in points, from the left and from the top.

use super::font::Letter;

pub(super) const PAGE_WIDTH: f32 = 595.0;
pub(super) const PAGE_HEIGHT: f32 = 842.0;
pub(super) const TEXT_SIZE: f32 = 9.2;
/// The height of a line, for each point of its size.
pub(super) const LEADING: f32 = 1.28;
/// After each block, and once more before a heading.
pub(super) const GAP: f32 = 5.0;

pub(super) struct Line {
    pub(super) x: f32,
    pub(super) baseline: f32,
    pub(super) size: f32,
    pub(super) letters: Vec<Letter>,
}

pub(super) struct Rule {
    pub(super) from: (f32, f32),
    pub(super) to: (f32, f32),
}

pub(super) enum Shape {
    Disc {
        centre: (f32, f32),
        radius: f32,
        is_shaded: bool,
    },
    /// It hangs from two points at the height `y`.
    Arc {
        left: f32,
        right: f32,
        y: f32,
        depth: f32,
    },
}

/// What stands on a page so far.
pub(super) struct Drawing {
    pub(super) lines: Vec<Line>,
    pub(super) rules: Vec<Rule>,
    pub(super) shapes: Vec<Shape>,
    /// Where the next line begins.
    pub(super) y: f32,
}

impl Drawing {
    /// On the current line, which stays the current one.
    pub(super) fn write(&mut self, x: f32, letters: &[Letter], size: f32) {
        self.lines.push(Line { x, baseline: self.y + size, size, letters: letters.to_vec() });
    }
}
