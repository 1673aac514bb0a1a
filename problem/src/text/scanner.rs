//! The careful path: words and line ends one at a time, with their places and every oddity of
//! spelling.

use std::io::Read;

use super::digits::{WINDOW, canonical_line};
use super::source::{ByteSource, UTF8_BOM};
use super::{Place, ReadError, Spelling};
use crate::escape::{self, EXCERPT_BYTES};

/// The length of the token on the first line of the IOI's own tests.
const FRAME_TOKEN_BYTES: usize = 32;

/// What the scanner does about spelling.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    /// Any oddity is an error.
    CanonicalInput,
    /// Oddities are passed over.
    Input,
    /// Oddities are passed over, but only ASCII blanks separate words, as in the graders of real
    /// contests.
    Output,
}

/// A stretch of bytes between blanks.
pub(super) struct Word {
    pub(super) place: Place,
    /// One byte more than an excerpt shows, so that it can tell when to cut.
    head: [u8; EXCERPT_BYTES + 1],
    length: usize,
    only_digits: bool,
    magnitude: u64,
}

impl Word {
    fn push(&mut self, byte: u8) {
        if let Some(slot) = self.head.get_mut(self.length) {
            *slot = byte;
        }
        if byte.is_ascii_digit() {
            self.magnitude =
                self.magnitude.saturating_mul(10).saturating_add(u64::from(byte - b'0'));
        } else if self.length > 0 || !matches!(byte, b'+' | b'-') {
            self.only_digits = false;
        }
        self.length += 1;
    }

    pub(super) fn head(&self) -> &[u8] {
        &self.head[..self.length.min(self.head.len())]
    }

    pub(super) fn excerpt(&self) -> String {
        escape::ascii_start(self.head())
    }

    /// Whether it is digits after an optional sign, however many.
    pub(super) fn is_integer(&self) -> bool {
        self.only_digits && !matches!(self.head(), b"+" | b"-")
    }

    /// Its value, if it is an integer that fits.
    pub(super) fn value(&self) -> Option<i64> {
        let magnitude = i128::from(self.magnitude);
        i64::try_from(if self.head[0] == b'-' { -magnitude } else { magnitude })
            .ok()
            .filter(|_| self.is_integer())
    }

    pub(super) fn is_frame_token(&self) -> bool {
        self.length == FRAME_TOKEN_BYTES
            && !self.only_digits
            && self.head().iter().all(u8::is_ascii_alphanumeric)
    }
}

pub(super) struct Scanner<'a> {
    source: ByteSource<'a>,
    mode: Mode,
    place: Place,
    line_has_word: bool,
    canonical: bool,
    /// Switched off only by the test that both paths agree.
    #[cfg(test)]
    pub(super) fast_path: bool,
}

impl<'a> Scanner<'a> {
    pub(super) fn open(stream: impl Read + 'a, mode: Mode) -> Result<Self, ReadError> {
        let (source, encoding) = ByteSource::open(stream)?;
        let mut scanner = Self {
            source,
            mode,
            place: Place::START,
            line_has_word: false,
            canonical: true,
            #[cfg(test)]
            fast_path: true,
        };
        if let Some(spelling) = encoding {
            scanner.misspelt(Place::START, spelling)?;
        }
        Ok(scanner)
    }

    pub(super) fn place(&self) -> Place {
        self.place
    }

    pub(super) fn is_canonical(&self) -> bool {
        self.canonical
    }

    pub(super) fn misspelt(&mut self, place: Place, spelling: Spelling) -> Result<(), ReadError> {
        self.canonical = false;
        if self.mode == Mode::CanonicalInput { Err(ReadError::at(place, spelling)) } else { Ok(()) }
    }

    /// Hands whole canonical lines to `accept`, and stops before the first that is unusual or that
    /// it declines.
    #[inline]
    pub(super) fn take_canonical_lines<const COUNT: usize>(
        &mut self,
        mut accept: impl FnMut([i64; COUNT]) -> bool,
    ) -> Result<(), ReadError> {
        #[cfg(test)]
        if !self.fast_path {
            return Ok(());
        }
        while self.place.column == 1 {
            let block = self.source.peek(WINDOW)?;
            let (mut rest, mut lines) = (block, 0);
            while let Some((values, length)) = rest.first_chunk().and_then(canonical_line)
                && accept(values)
            {
                rest = &rest[length..];
                lines += 1;
            }
            let taken = block.len() - rest.len();
            self.source.consume(taken);
            self.place.line += lines;
            if lines == 0 {
                break;
            }
        }
        Ok(())
    }

    /// The next word on any line, or `None` at the end of the stream.
    pub(super) fn next_word(&mut self) -> Result<Option<Word>, ReadError> {
        while self.line_has_word || !self.source.peek(1)?.is_empty() {
            if let Some(word) = self.next_word_in_line()? {
                return Ok(Some(word));
            }
        }
        Ok(None)
    }

    /// The next word on this line, or `None` after stepping over the line's end.
    pub(super) fn next_word_in_line(&mut self) -> Result<Option<Word>, ReadError> {
        let gap = self.place;
        let spaces = self.skip_blanks()?;
        if matches!(self.source.peek(1)?, [] | [b'\n' | b'\r', ..]) {
            if !self.line_has_word {
                self.misspelt(gap, Spelling::BlankLine)?;
            } else if spaces > 0 {
                self.misspelt(gap, Spelling::TrailingSpace)?;
            }
            self.end_line()?;
            return Ok(None);
        }
        if spaces > 0 && !self.line_has_word {
            self.misspelt(gap, Spelling::LeadingSpace)?;
        } else if spaces > 1 {
            self.misspelt(Place { column: gap.column + 1, ..gap }, Spelling::RepeatedSpace)?;
        }
        self.read_word().map(Some)
    }

    fn skip_blanks(&mut self) -> Result<usize, ReadError> {
        let mut spaces = 0;
        loop {
            let length = match self.source.peek(LONGEST_BLANK)? {
                [b' ', ..] => {
                    spaces += 1;
                    1
                }
                [b'\t', ..] => self.misspelt(self.place, Spelling::Tab).map(|()| 1)?,
                bytes => match special_space(bytes, self.mode) {
                    Some(length) => {
                        self.misspelt(self.place, Spelling::SpecialSpace).map(|()| length)?
                    }
                    None => return Ok(spaces),
                },
            };
            self.source.consume(length);
            self.place.column += 1;
        }
    }

    fn end_line(&mut self) -> Result<(), ReadError> {
        let (length, oddity) = match self.source.peek(2)? {
            [] => (0, Some(Spelling::NoLastNewline)),
            [b'\r', b'\n', ..] => (2, Some(Spelling::CrLf)),
            [b'\r', ..] => (1, Some(Spelling::Cr)),
            _ => (1, None),
        };
        if let Some(spelling) = oddity {
            self.misspelt(self.place, spelling)?;
        }
        self.source.consume(length);
        self.place = Place { line: self.place.line + 1, column: 1 };
        self.line_has_word = false;
        Ok(())
    }

    fn read_word(&mut self) -> Result<Word, ReadError> {
        let mut word =
            Word { place: self.place, head: [0; _], length: 0, only_digits: true, magnitude: 0 };
        while let bytes @ [byte, ..] = self.source.peek(LONGEST_BLANK)?
            && !matches!(byte, b' ' | b'\t' | b'\n' | b'\r')
            // Within text, 0xA0 may well be part of a letter.
            && !(word.only_digits && special_space(bytes, self.mode).is_some())
        {
            word.push(*byte);
            self.source.consume(1);
        }
        self.place.column += word.length;
        self.line_has_word = true;
        Ok(word)
    }
}

const LONGEST_BLANK: usize = 3;

/// The length of the space that `bytes` starts with, if it is one that editors and web pages put
/// in.
#[inline]
fn special_space(bytes: &[u8], mode: Mode) -> Option<usize> {
    match bytes {
        [] | [..0x80, ..] => None,
        _ if mode == Mode::Output => None,
        // The non-breaking space in Windows' code pages, then in UTF-8.
        [0xA0, ..] => Some(1),
        [0xC2, 0xA0, ..] => Some(2),
        // U+2000 to U+200A, the narrow non-breaking space and the ideographic space.
        [0xE2, 0x80, 0x80..=0x8A | 0xAF, ..] | [0xE3, 0x80, 0x80, ..] => Some(3),
        // Joining two files leaves the second one's mark in the middle.
        _ => bytes.starts_with(UTF8_BOM).then_some(UTF8_BOM.len()),
    }
}
