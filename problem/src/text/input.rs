//! The grammar of an input: N, the rows, Q, the queries.
//!
//! N, Q and each row keep to lines of their own even when spelling is lenient. If line ends meant
//! nothing, a file with a row too many or too few could pass for a different legal input.

use std::io::Read;

use super::scanner::{Mode, Scanner, Word};
use super::{FormatError, Place, ReadError, Spelling};
use crate::{Artifact, Field, Instance};

/// An input, and how it was spelt.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reading {
    pub instance: Instance,
    /// Whether the stream was byte for byte the canonical form.
    pub canonical: bool,
}

/// Reads an input as people save it, passing over every kind of [`Spelling`].
pub fn read_input(stream: impl Read) -> Result<Instance, ReadError> {
    inspect_input(stream).map(|reading| reading.instance)
}

/// As [`read_input`], and also tells whether the spelling was canonical.
pub fn inspect_input(stream: impl Read) -> Result<Reading, ReadError> {
    parse(Scanner::open(stream, Mode::Input)?)
}

/// Reads an input that must be in the canonical form.
pub fn read_canonical_input(stream: impl Read) -> Result<Instance, ReadError> {
    parse(Scanner::open(stream, Mode::CanonicalInput)?).map(|reading| reading.instance)
}

pub(super) fn parse(mut scanner: Scanner) -> Result<Reading, ReadError> {
    let n = read_n(&mut scanner)?;
    let artifacts = read_artifacts(&mut scanner, n)?;
    let q = read_q(&mut scanner, n)?;
    let queries = read_queries(&mut scanner, q)?;
    if let Some(word) = scanner.next_word()? {
        return Err(ReadError::at(
            word.place,
            FormatError::DataAfterEnd { q, text: word.excerpt() },
        ));
    }
    Ok(Reading {
        instance: Instance::from_checked(artifacts, queries),
        canonical: scanner.is_canonical(),
    })
}

fn read_n(scanner: &mut Scanner) -> Result<usize, ReadError> {
    let mut word = require_word(scanner, FormatError::Empty)?;
    if word.is_frame_token() {
        scanner.misspelt(word.place, Spelling::Frame)?;
        word = require_word(scanner, FormatError::Empty)?;
    }
    let n = number(scanner, &word, Field::N)?;
    end_line(scanner, Field::N)?;
    Ok(n as usize)
}

fn read_artifacts(scanner: &mut Scanner, n: usize) -> Result<Vec<Artifact>, ReadError> {
    let mut artifacts = Vec::with_capacity(n);
    loop {
        scanner.take_canonical_lines(|row| {
            artifacts.len() < n
                && Artifact::checked(artifacts.len(), row)
                    .map(|legal| artifacts.push(legal))
                    .is_ok()
        })?;
        if artifacts.len() == n {
            return Ok(artifacts);
        }
        artifacts.push(read_row(scanner, artifacts.len(), n)?);
    }
}

fn read_row(scanner: &mut Scanner, index: usize, n: usize) -> Result<Artifact, ReadError> {
    let too_few_rows = FormatError::TooFewRows { n, found: index };
    let first = require_word(scanner, too_few_rows.clone())?;
    let weight = number(scanner, &first, Field::W(index))?;
    // A number alone on its line is Q, come too soon.
    let second = scanner.next_word_in_line()?.ok_or(ReadError::at(first.place, too_few_rows))?;
    let alone = number(scanner, &second, Field::A(index))?;
    let end = scanner.place();
    let third = scanner
        .next_word_in_line()?
        .ok_or(ReadError::at(end, FormatError::ShortRow(Field::B(index))))?;
    let shared = number(scanner, &third, Field::B(index))?;
    let artifact = Artifact::checked(index, [weight, alone, shared].map(i64::from))
        .map_err(|violation| ReadError::at(third.place, violation))?;
    end_line(scanner, Field::B(index))?;
    Ok(artifact)
}

fn read_q(scanner: &mut Scanner, n: usize) -> Result<usize, ReadError> {
    let word = require_word(scanner, FormatError::NoQueries)?;
    // The line's shape comes first: a weight that is too large for Q is not the real cause.
    if word.is_integer()
        && let Some(second) = scanner.next_word_in_line()?
    {
        let is_row = second.is_integer()
            && matches!(scanner.next_word_in_line(), Ok(Some(third)) if third.is_integer());
        return Err(if is_row {
            ReadError::at(word.place, FormatError::TooManyRows { n })
        } else {
            ReadError::at(second.place, FormatError::LongLine(Field::Q, second.excerpt()))
        });
    }
    number(scanner, &word, Field::Q).map(|q| q as usize)
}

fn read_queries(scanner: &mut Scanner, q: usize) -> Result<Vec<u32>, ReadError> {
    let mut queries = Vec::with_capacity(q);
    loop {
        scanner.take_canonical_lines(|[value]| {
            queries.len() < q
                && Field::E(queries.len()).check(value).map(|legal| queries.push(legal)).is_ok()
        })?;
        if queries.len() == q {
            return Ok(queries);
        }
        let first = require_word(scanner, FormatError::TooFewQueries { q, found: queries.len() })?;
        queries.push(number(scanner, &first, Field::E(queries.len()))?);
        while queries.len() < q
            && let Some(word) = scanner.next_word_in_line()?
        {
            let field = Field::E(queries.len());
            queries.push(number(scanner, &word, field)?);
            scanner.misspelt(word.place, Spelling::SharedLine(field))?;
        }
    }
}

fn require_word(scanner: &mut Scanner, at_end: FormatError) -> Result<Word, ReadError> {
    let place = Place { column: 1, ..scanner.place() };
    scanner.next_word()?.ok_or(ReadError::at(place, at_end))
}

fn end_line(scanner: &mut Scanner, last: Field) -> Result<(), ReadError> {
    match scanner.next_word_in_line()? {
        Some(word) => Err(ReadError::at(word.place, FormatError::LongLine(last, word.excerpt()))),
        None => Ok(()),
    }
}

fn number(scanner: &mut Scanner, word: &Word, field: Field) -> Result<u32, ReadError> {
    let value = match word.value() {
        Some(value) => field.check(value).map_err(FormatError::from),
        None if word.is_integer() => Err(FormatError::Enormous(field, word.excerpt())),
        None => Err(FormatError::NotANumber(field, word.excerpt())),
    };
    let value = value.map_err(|fault| ReadError::at(word.place, fault))?;
    match word.head() {
        [b'+', ..] => scanner.misspelt(word.place, Spelling::PlusSign(field, word.excerpt()))?,
        [b'0', ..] => scanner.misspelt(word.place, Spelling::LeadingZero(field, word.excerpt()))?,
        _ => {}
    }
    Ok(value)
}
