//! Kinds of argument that several programs take.

use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use nile_problem::text::{self, FileError, ReadError};
use nile_report::say;
use strum::VariantArray;

use crate::console;
use crate::language::{self, words};

/// Parses one of a library's enums, and lists its values in the help.
pub(crate) fn one_of<T>() -> impl TypedValueParser<Value = T>
where
    T: VariantArray + Into<&'static str> + FromStr<Err = strum::ParseError> + Copy + Send + Sync,
{
    PossibleValuesParser::new(T::VARIANTS.iter().map(|&value| value.into()))
        .try_map(|name| name.parse::<T>())
}

/// The path that stands for standard input.
pub(crate) const STANDARD_INPUT: &str = "-";

/// How messages name a path argument.
pub(crate) fn display_name(path: &Path) -> PathBuf {
    match language::chosen() {
        _ if path != STANDARD_INPUT => path.to_owned(),
        Some(words) => say!(words, "standard-input").into(),
        // Reading a catalogue would be a third of a small tool's time on a small input.
        None => "standard input".into(),
    }
}

/// Gives a file, or standard input, to one of the readers.
pub(crate) fn read<T>(
    path: &Path,
    reader: impl FnOnce(Box<dyn Read>) -> Result<T, ReadError>,
) -> Result<T, FileError> {
    if path == STANDARD_INPUT {
        if io::stdin().is_terminal() {
            console::note(say!(words(), "reading-keyboard", is_windows = cfg!(windows)));
        }
        reader(Box::new(io::stdin().lock())).map_err(FileError::at(&display_name(path)))
    } else {
        text::read_file(path, |file| reader(Box::new(file)))
    }
}
