//! Figures and indentation, as every report writes them.

use std::time::Duration;

use nile_problem::table::{indented, width};
use nile_problem::{Subtask, escape};

pub(crate) const SCREEN_WIDTH: usize = 80;

pub(crate) fn seconds(time: Duration) -> String {
    format!("{:.3} s", time.as_secs_f64())
}

pub(crate) fn mebibytes(kib: u64) -> String {
    format!("{:.1} MiB", kib as f64 / 1024.0)
}

/// `subtask 3`, or `subtasks 3, 5 and 6`.
pub(crate) fn subtasks_in_words(subtasks: &[Subtask]) -> String {
    let noun = if subtasks.len() == 1 { "subtask" } else { "subtasks" };
    format!("{noun} {}", Subtask::in_words(subtasks, "and"))
}

/// The start of a compile error, [`indented`], for a report on many solutions.
pub(crate) fn compiler_excerpt(words: &str) -> String {
    const SHOWN_LINES: usize = 6;
    indented(&escape::block(words, SHOWN_LINES))
}

/// In lines that fit the screen once they are [`indented`].
pub(crate) fn wrapped(text: &str) -> String {
    // A formula stays on one line.
    let glue = |text: String, sign: &str| {
        text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}"))
    };
    let text = ["=", "×", "-", "+"].into_iter().fold(text.to_owned(), glue);
    let options = textwrap::Options::new(SCREEN_WIDTH - 2)
        .break_words(false)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(&text, options).replace('\u{a0}', " ")
}

/// With each line that is wider than the screen broken, and its rest indented further.
pub(crate) fn fitted(text: &str) -> String {
    let fit = |line: &str| {
        if width(line) <= SCREEN_WIDTH {
            return line.to_owned();
        }
        let start = line.trim_start_matches(' ');
        let indent = " ".repeat((line.len() - start.len()).min(SCREEN_WIDTH / 2));
        let further = format!("{indent}  ");
        let options = textwrap::Options::new(SCREEN_WIDTH)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        textwrap::fill(start, options.initial_indent(&indent).subsequent_indent(&further))
    };
    text.lines().map(fit).collect::<Vec<_>>().join("\n")
}
