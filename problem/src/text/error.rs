//! What can be wrong with a file, and where.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use serde::{Deserialize, Serialize};

use super::MAX_FILE_BYTES;
use crate::escape::{self, counted};
use crate::{Field, Instance, Violation};

/// A position in a file. Lines and columns count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub line: usize,
    pub column: usize,
}

impl Place {
    pub(super) const START: Self = Self { line: 1, column: 1 };

    /// Where `field` stands in the canonical form of `instance`. Panics if the instance has no such
    /// artifact.
    pub fn in_canonical_form(instance: &Instance, field: Field) -> Self {
        let artifacts = instance.artifacts();
        let width = |value: u32| value.ilog10() as usize + 2;
        let (line, column) = match field {
            Field::N => (1, 1),
            Field::W(index) => (index + 2, 1),
            Field::A(index) => (index + 2, 1 + width(artifacts[index].weight)),
            Field::B(index) => {
                (index + 2, 1 + width(artifacts[index].weight) + width(artifacts[index].alone))
            }
            Field::Q => (artifacts.len() + 2, 1),
            Field::E(index) => (artifacts.len() + 3 + index, 1),
        };
        Self { line, column }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}", self.line, self.column)
    }
}

/// A departure from the canonical form that changes no value.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum Spelling {
    #[error("the file starts with a UTF-8 byte-order mark (BOM); it must be plain ASCII")]
    ByteOrderMark,
    #[error("the file is UTF-16, as PowerShell's `>` writes; it must be plain ASCII")]
    Utf16,
    #[error(
        "the file starts with the token line that frames the IOI's tests; it must start with N"
    )]
    Frame,
    #[error("the line ends with CRLF (Windows); it must end with LF")]
    CrLf,
    #[error("the line ends with CR; it must end with LF")]
    Cr,
    #[error("a tab; only single spaces may separate numbers")]
    Tab,
    #[error("a non-breaking or other special space; only single ASCII spaces may separate numbers")]
    SpecialSpace,
    #[error("a leading space; a line must start with its first number")]
    LeadingSpace,
    #[error("a trailing space; a line must end right after its last number")]
    TrailingSpace,
    #[error("more than one space; numbers must be separated by exactly one")]
    RepeatedSpace,
    #[error("a blank line; every line must hold numbers")]
    BlankLine,
    #[error("no newline at the end of the last line")]
    NoLastNewline,
    #[error("{0} = {1} has a leading zero")]
    LeadingZero(Field, String),
    #[error("{0} = {1} has a plus sign")]
    PlusSign(Field, String),
    #[error("{0} must stand on a line of its own")]
    SharedLine(Field),
}

/// Why a file is invalid. Each variant's message describes it, and text from the file is already
/// escaped.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum FormatError {
    #[error(transparent)]
    Spelling(#[from] Spelling),
    #[error(transparent)]
    Violation(#[from] Violation),
    #[error("the file is UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8")]
    ZeroBytes,
    #[error("the file is empty; it must start with N")]
    Empty,
    #[error("{0} must be a whole number in decimal digits, but is \"{1}\"")]
    NotANumber(Field, String),
    #[error("{0} = {1} must be between 1 and {max}", max = .0.max())]
    Enormous(Field, String),
    #[error("{0} is missing; a row must hold W, A and B")]
    ShortRow(Field),
    #[error("\"{1}\" follows {0}, which must end its line")]
    LongLine(Field, String),
    #[error("too few rows: N = {n}, but the rows of W A B end after {found}")]
    TooFewRows { n: usize, found: usize },
    #[error("too many rows: N = {n}, but another row of W A B stands where Q must")]
    TooManyRows { n: usize },
    #[error("the file ends where Q must stand")]
    NoQueries,
    #[error("too few queries: Q = {q}, but the file ends after {found}")]
    TooFewQueries { q: usize, found: usize },
    #[error("data after the end: \"{text}\" follows the last of Q = {q} queries")]
    DataAfterEnd { q: usize, text: String },
    #[error("\"{0}\" is not a plain 64-bit integer")]
    StrayText(String),
}

/// Why a stream could not be read as what it should be.
#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    /// The stream itself failed, which says nothing about its content.
    #[error("cannot be read: {0}")]
    Io(io::Error),
    /// The stream goes on past the size limit.
    #[error("larger than the size limit of {} MiB, which no legal file comes near", MAX_FILE_BYTES >> 20)]
    TooLarge,
    /// The content is wrong at this place.
    #[error("{0}: {1}")]
    Invalid(Place, FormatError),
    /// An answer file does not hold one number for each query.
    #[error("holds {}, but the input has Q = {q}", counted(*.found, "answer"))]
    AnswerCount { q: usize, found: usize },
}

impl ReadError {
    pub(super) fn at(place: Place, fault: impl Into<FormatError>) -> Self {
        Self::Invalid(place, fault.into())
    }
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::FileTooLarge { Self::TooLarge } else { Self::Io(error) }
    }
}

/// A [`ReadError`] with the name of its file.
#[derive(Debug, thiserror::Error)]
#[error("{}: {cause}", escape::path(.path))]
pub struct FileError {
    pub path: PathBuf,
    pub cause: ReadError,
}

impl FileError {
    /// For `map_err`.
    pub fn at<E: Into<ReadError>>(path: &Path) -> impl FnOnce(E) -> Self {
        move |cause| Self { path: path.to_owned(), cause: cause.into() }
    }
}
