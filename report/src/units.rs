//! Figures and indentation, as every report writes them.

use std::time::Duration;

pub(crate) fn seconds(time: Duration) -> String {
    format!("{:.3} s", time.as_secs_f64())
}

pub(crate) fn mebibytes(kib: u64) -> String {
    format!("{:.1} MiB", kib as f64 / 1024.0)
}

pub(crate) fn indented(text: &str) -> String {
    text.lines().map(|line| format!("  {line}")).collect::<Vec<_>>().join("\n")
}

/// In lines that fit 80 columns once they are [`indented`].
pub(crate) fn wrapped(text: &str) -> String {
    textwrap::fill(
        text,
        textwrap::Options::new(78).break_words(false).word_splitter(textwrap::WordSplitter::NoHyphenation),
    )
}
