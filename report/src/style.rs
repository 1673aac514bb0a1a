//! Colours for a terminal. Whoever prints the text strips them where they are not wanted.

use std::fmt::Display;

use anstyle::{AnsiColor, Style};
use nile_problem::Verdict;
use nile_problem::table::Table;

/// Accepted, or passed.
pub const GOOD: Style = AnsiColor::Green.on_default();
/// Wrong, or an error.
pub const BAD: Style = AnsiColor::Red.on_default().bold();
/// Over or near a limit, or a note.
pub const CAUTION: Style = AnsiColor::Yellow.on_default();
pub(crate) const STRONG: Style = Style::new().bold();
pub(crate) const PLAIN: Style = Style::new();

/// `text` between the escape codes that switch `style` on and off.
pub fn paint(style: Style, text: impl Display) -> String {
    format!("{style}{text}{style:#}")
}

/// As [`Table::new`], with bold headings.
pub fn table(headings: impl IntoIterator<Item = impl AsRef<str>>) -> Table {
    Table::new(headings.into_iter().map(|heading| match heading.as_ref().strip_prefix('>') {
        Some(text) => format!(">{}", paint(STRONG, text)),
        None => paint(STRONG, heading.as_ref()),
    }))
}

/// The heading of a column that is aligned to the right.
pub(crate) fn right(heading: String) -> String {
    format!(">{heading}")
}

pub(crate) fn verdict(verdict: Verdict) -> String {
    let style = match verdict {
        Verdict::Accepted => GOOD,
        Verdict::Skipped => PLAIN,
        Verdict::TimeLimit | Verdict::MemoryLimit | Verdict::OutputLimit => CAUTION,
        Verdict::WrongAnswer | Verdict::RuntimeError | Verdict::CompileError => BAD,
    };
    paint(style, verdict)
}
