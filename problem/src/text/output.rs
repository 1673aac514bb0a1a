//! Outputs and answer files: integers as testlib reads them, and whatever else stands among them.

use std::io::Read;

use super::scanner::{Mode, Scanner, Word};
use super::{FormatError, Place, ReadError};
use crate::limits::MAX_Q;

/// Room for the answers among plenty of debug output, in bounded memory.
const KEPT_NUMBERS: usize = 10 * MAX_Q;
const KEPT_TEXTS: usize = 200;

/// A word of an output that is not a plain 64-bit integer, such as `debug`, `05`, `+5` or `5.0`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StrayText {
    /// Where it stands.
    pub place: Place,
    /// How many numbers come before it.
    pub numbers_before: usize,
    /// Its start, escaped.
    pub excerpt: String,
}

/// What a program printed.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Output {
    /// The numbers, up to ten times as many as any input asks for.
    pub numbers: Vec<i64>,
    /// How many numbers there were in all.
    pub number_count: usize,
    /// The first of the other words.
    pub texts: Vec<StrayText>,
    /// Whether reading stopped at the size limit.
    pub too_large: bool,
}

impl Output {
    /// Takes it as the jury's answers, which must be exactly `q` integers.
    pub fn into_answers(self, q: usize) -> Result<Vec<i64>, ReadError> {
        if self.too_large {
            Err(ReadError::TooLarge)
        } else if let Some(text) = self.texts.into_iter().next() {
            Err(ReadError::at(text.place, FormatError::StrayText(text.excerpt)))
        } else if self.number_count != q {
            Err(ReadError::AnswerCount { q, found: self.number_count })
        } else {
            Ok(self.numbers)
        }
    }

    #[inline]
    fn push_number(&mut self, number: i64) {
        if self.numbers.len() < KEPT_NUMBERS {
            self.numbers.push(number);
        }
        self.number_count += 1;
    }

    fn push_word(&mut self, word: &Word) {
        match (word.value(), word.head()) {
            (Some(number), b"0" | [b'1'..=b'9', ..] | [b'-', b'1'..=b'9', ..]) => {
                self.push_number(number)
            }
            _ if self.texts.len() < KEPT_TEXTS => {
                self.texts.push(StrayText {
                    place: word.place,
                    numbers_before: self.number_count,
                    excerpt: word.excerpt(),
                });
            }
            _ => {}
        }
    }

    fn read_all(&mut self, mut scanner: Scanner) -> Result<(), ReadError> {
        let mut word = scanner.next_word()?;
        // The IOI's own answers start with a token and `OK`.
        if let Some(token) = word.take_if(|first| first.is_frame_token()) {
            word = scanner.next_word()?;
            if word.take_if(|second| second.head() == b"OK").is_some() {
                word = scanner.next_word()?;
            } else {
                self.push_word(&token);
            }
        }
        while let Some(first) = word {
            self.push_word(&first);
            while let Some(next) = scanner.next_word_in_line()? {
                self.push_word(&next);
            }
            scanner.take_canonical_lines(|[number]| {
                self.push_number(number);
                true
            })?;
            word = scanner.next_word()?;
        }
        Ok(())
    }
}

/// Reads a contestant's output. Content is an error only if its encoding cannot be read at all.
pub fn read_output(stream: impl Read) -> Result<Output, ReadError> {
    parse(Scanner::open(stream, Mode::Output)?)
}

pub(super) fn parse(scanner: Scanner) -> Result<Output, ReadError> {
    let mut output = Output { numbers: Vec::with_capacity(MAX_Q), ..Output::default() };
    match output.read_all(scanner) {
        Err(ReadError::TooLarge) => output.too_large = true,
        other => other?,
    }
    Ok(output)
}

/// Reads the jury's answers, which must be exactly `q` integers.
pub fn read_answers(stream: impl Read, q: usize) -> Result<Vec<i64>, ReadError> {
    read_output(stream)?.into_answers(q)
}
