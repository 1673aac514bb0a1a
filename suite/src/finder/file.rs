//! What a file seems to be, from its start.

use std::io::Read;
use std::path::{Path, PathBuf};

use nile_problem::text::{self, read_file};

use super::name::Name;

const START_BYTES: u64 = 4096;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Content {
    /// It starts as an input does, and may still be invalid further on.
    Input,
    /// Such as `a.out`, which is named like an answer.
    Program,
    Other,
}

pub(super) struct File {
    pub(super) path: PathBuf,
    pub(super) name: Name,
    pub(super) content: Content,
}

impl File {
    pub(super) fn look_at(path: PathBuf, root: &Path) -> Self {
        let mut start = Vec::new();
        // Whoever needs the file will report why it cannot be read.
        let _ = std::fs::File::open(&path)
            .and_then(|file| file.take(START_BYTES).read_to_end(&mut start));
        let content = if infer::app::is_elf(&start) {
            Content::Program
        } else if starts_as_an_input(&start) || read_file(&path, text::read_input).is_ok() {
            Content::Input
        } else {
            Content::Other
        };
        Self { name: Name::of(path.strip_prefix(root).unwrap_or(&path)), path, content }
    }

    /// Whether this is a valid input, and `other` holds one number for each of its queries.
    pub(super) fn could_be_answered_by(&self, other: &Self) -> bool {
        let Ok(instance) = read_file(&self.path, text::read_input) else { return false };
        read_file(&other.path, |file| text::read_answers(file, instance.queries().len())).is_ok()
    }
}

/// A line with one number, and then a line with three. This spares the common file from being read
/// twice.
fn starts_as_an_input(start: &[u8]) -> bool {
    let numbers_in = |line: &str| {
        line.split_whitespace()
            .map(|word| word.parse::<i128>().ok().map(|_| 1))
            .sum::<Option<usize>>()
    };
    let text = String::from_utf8_lossy(start);
    text.lines().map(numbers_in).filter(|&count| count != Some(0)).take(2).eq([Some(1), Some(3)])
}
