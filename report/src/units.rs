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
    // A formula stays on one line.
    let glue = |text: String, sign: &str| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}"));
    let text = ["=", "×", "-", "+"].into_iter().fold(text.to_owned(), glue);
    let options = textwrap::Options::new(78).break_words(false).word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(&text, options).replace('\u{a0}', " ")
}
