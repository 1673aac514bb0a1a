//! Makes other people's bytes safe to show.

use std::fmt;
use std::ops::Deref;
use std::path::Path;

use serde::{Deserialize, Serialize};

/// How many bytes of a word an [`ascii_start`] shows.
pub(crate) const EXCERPT_BYTES: usize = 32;

/// One line that is safe to print. The only way to make one is to escape a text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Printable(String);

impl Printable {
    /// Escapes `text` as [`line()`] does, which leaves a safe text as it is.
    pub fn new(text: impl AsRef<str>) -> Self {
        Self(line(text.as_ref()))
    }

    pub fn path(file: &Path) -> Self {
        Self(path(file))
    }
}

impl Deref for Printable {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Printable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

/// The start of `bytes` in printable ASCII, which is all that every judging system accepts in a
/// message.
pub(crate) fn ascii_start(bytes: &[u8]) -> String {
    let shown = &bytes[..bytes.len().min(EXCERPT_BYTES)];
    let more = if shown.len() < bytes.len() { "..." } else { "" };
    format!("{}{more}", shown.escape_ascii())
}

/// `text` on one line, with every character that could steer a terminal or reorder the line written
/// as an escape.
pub fn line(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        let reorders = matches!(character, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        if character.is_control() || reorders {
            safe.extend(character.escape_default());
        } else {
            safe.push(character);
        }
    }
    safe
}

/// A path as a safe [`line()`].
pub fn path(path: &Path) -> String {
    line(&path.to_string_lossy())
}

/// Why a file operation failed, without the random path that the `tempfile` crate adds.
pub fn cause(error: &std::io::Error) -> String {
    line(error.to_string().split(" at path \"").next().unwrap_or_default())
}

/// The start of a text, safe to print.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Excerpt {
    pub text: String,
    /// How many lines are left out.
    pub more_lines: usize,
}

impl Excerpt {
    /// The first `max_lines` lines of `text`, each one cut short.
    pub fn of(text: &str, max_lines: usize) -> Self {
        const MAX_WIDTH: usize = 200;
        let cut = |full: &str| {
            let shown: String = full.chars().take(MAX_WIDTH).collect();
            let more = if shown.len() < full.len() { "..." } else { "" };
            line(&shown.replace('\t', "    ")) + more
        };
        let mut lines = text.lines();
        let shown: Vec<String> = lines.by_ref().take(max_lines).map(cut).collect();
        Self { text: shown.join("\n"), more_lines: lines.count() }
    }
}

impl fmt::Display for Excerpt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.more_lines {
            0 => f.write_str(&self.text),
            more => write!(f, "{}\n... and {}", self.text, counted(more, "more line")),
        }
    }
}

/// An [`Excerpt`] for the message of an error.
pub fn block(text: &str, max_lines: usize) -> String {
    Excerpt::of(text, max_lines).to_string()
}

/// `text` in ASCII, and still readable: `моят тест` becomes `moyat test`.
pub fn in_latin_letters(text: &str) -> String {
    let mut latin = String::new();
    for character in text.chars() {
        match character {
            // A vowel in Bulgarian. The table has the silent Russian sign.
            'ъ' => latin.push('a'),
            'Ъ' => latin.push('A'),
            _ if character.is_ascii() => latin.push(character),
            _ => latin += any_ascii::any_ascii_char(character).trim_matches(['\'', '`']),
        }
    }
    latin
}

/// `1 test`, `2 tests`, `3 queries`.
pub fn counted(count: usize, noun: &str) -> String {
    match (count, noun.strip_suffix('y')) {
        (1, _) => format!("1 {noun}"),
        (_, Some(stem)) => format!("{count} {stem}ies"),
        (_, None) => format!("{count} {noun}s"),
    }
}
