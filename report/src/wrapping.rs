//! Makes lines and names fit the screen.

use std::path::MAIN_SEPARATOR;

use nile_problem::table::width;

pub(crate) const SCREEN_WIDTH: usize = 80;

/// In lines that fit the screen once they are indented.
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

/// The folder that all `names` start with: with its last separator, or empty.
pub(crate) fn common_folder<'a>(names: &[&'a str]) -> &'a str {
    let Some(first) = names.first() else { return "" };
    let mut folders = first.rmatch_indices(MAIN_SEPARATOR).map(|(end, _)| &first[..=end]);
    folders.find(|folder| names.iter().all(|name| name.starts_with(folder))).unwrap_or_default()
}
