//! The four fonts, which `scripts/fonts.sh` has cut down so far that a PDF can hold them whole.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Finish, Name, Pdf, Rect, Ref, Str};
use ttf_parser::{Face, GlyphId};

use crate::markup::Level;

/// A space at which no line may end.
pub(super) const FIXED_SPACE: char = '\u{a0}';

/// The text holds the numbers of the font's own glyphs.
const GLYPH_NUMBERS: SystemInfo =
    SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };
/// Only for a viewer that cannot use the embedded file.
const STEM_WIDTH: f32 = 90.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Font {
    Plain,
    Bold,
    Italic,
    Code,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Letter {
    pub(super) font: Font,
    pub(super) character: char,
    pub(super) level: Level,
}

impl Letter {
    pub(super) fn is_in_its_font(self) -> bool {
        self.glyph() != 0
    }

    /// 0 if its font lacks it.
    pub(super) fn glyph(self) -> u16 {
        let character = if self.character == FIXED_SPACE { ' ' } else { self.character };
        self.font.face().glyph_index(character).map_or(0, |glyph| glyph.0)
    }

    /// Its size, and how far it stands above its line, as parts of the line's size.
    pub(super) fn scale_and_rise(self) -> (f32, f32) {
        match self.level {
            Level::Base => (1.0, 0.0),
            Level::Exponent => (0.7, 0.35),
            Level::Index => (0.7, -0.18),
        }
    }
}

/// In points, like `size`.
pub(super) fn width(letters: &[Letter], size: f32) -> f32 {
    let advance = |letter: &Letter| letter.font.advance(letter.glyph()) * letter.scale_and_rise().0;
    letters.iter().map(advance).sum::<f32>() * size / 1000.0
}

impl Font {
    pub(super) const ALL: [Self; 4] = [Self::Plain, Self::Bold, Self::Italic, Self::Code];

    pub(super) fn letters(self, text: &str) -> Vec<Letter> {
        text.chars().map(|character| Letter { font: self, character, level: Level::Base }).collect()
    }

    /// Six capitals and a plus sign tell a viewer that it is only a part of that font.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Plain => "SHORTA+DejaVuSerif",
            Self::Bold => "SHORTB+DejaVuSerif-Bold",
            Self::Italic => "SHORTC+DejaVuSerif-Italic",
            Self::Code => "SHORTD+DejaVuSansMono",
        }
    }

    fn file(self) -> &'static [u8] {
        match self {
            Self::Plain => include_bytes!("../../fonts/DejaVuSerif.ttf"),
            Self::Bold => include_bytes!("../../fonts/DejaVuSerif-Bold.ttf"),
            Self::Italic => include_bytes!("../../fonts/DejaVuSerif-Italic.ttf"),
            Self::Code => include_bytes!("../../fonts/DejaVuSansMono.ttf"),
        }
    }

    fn face(self) -> &'static Face<'static> {
        static FACES: LazyLock<[Face; 4]> = LazyLock::new(|| {
            Font::ALL.map(|font| Face::parse(font.file(), 0).expect("the embedded fonts are valid"))
        });
        &FACES[self as usize]
    }

    /// A length in the font's own units, as thousandths of its size.
    fn thousandths(self, units: impl Into<f32>) -> f32 {
        (units.into() * 1000.0 / f32::from(self.face().units_per_em())).round()
    }

    fn advance(self, glyph: u16) -> f32 {
        self.thousandths(self.face().glyph_hor_advance(GlyphId(glyph)).unwrap_or(0))
    }

    /// Writes the font's objects, and gives the one that a page refers to.
    pub(super) fn embed(self, pdf: &mut Pdf, next: &mut Ref) -> Ref {
        let [font, glyphs, descriptor, file, characters] = [(); 5].map(|()| next.bump());
        let (name, face) = (Name(self.name().as_bytes()), self.face());
        pdf.type0_font(font)
            .base_font(name)
            .encoding_predefined(Name(b"Identity-H"))
            .descendant_font(glyphs)
            .to_unicode(characters);

        let mut metrics = pdf.cid_font(glyphs);
        metrics
            .subtype(CidFontType::Type2)
            .base_font(name)
            .system_info(GLYPH_NUMBERS)
            .font_descriptor(descriptor)
            .cid_to_gid_map_predefined(Name(b"Identity"));
        metrics
            .widths()
            .consecutive(0, (0..face.number_of_glyphs()).map(|glyph| self.advance(glyph)));
        metrics.finish();

        let bounds = face.global_bounding_box();
        let [left, bottom, right, top] =
            [bounds.x_min, bounds.y_min, bounds.x_max, bounds.y_max].map(|x| self.thousandths(x));
        pdf.font_descriptor(descriptor)
            .name(name)
            .flags(FontFlags::SYMBOLIC)
            .bbox(Rect::new(left, bottom, right, top))
            .italic_angle(face.italic_angle())
            .ascent(self.thousandths(face.ascender()))
            .descent(self.thousandths(face.descender()))
            .cap_height(self.thousandths(face.ascender()))
            .stem_v(STEM_WIDTH)
            .font_file2(file);
        pdf.stream(file, self.file()).pair(Name(b"Length1"), self.file().len() as i32);
        pdf.cmap(characters, &self.characters());
        font
    }

    /// The character of each glyph, so that the text can be searched and copied.
    fn characters(self) -> Vec<u8> {
        let mut map = UnicodeCmap::new(Name(b"Characters"), GLYPH_NUMBERS);
        let mut known = BTreeMap::new();
        for table in self.face().tables().cmap.iter().flat_map(|cmap| cmap.subtables) {
            table
                .codepoints(|code| known.extend(table.glyph_index(code).zip(char::from_u32(code))));
        }
        for (glyph, character) in known {
            map.pair(glyph.0, character);
        }
        map.finish().into_vec()
    }
}
