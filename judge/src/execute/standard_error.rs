//! What a program wrote to standard error.

use std::str::FromStr;

use nile_problem::escape::{Excerpt, Printable};
use serde::{Deserialize, Serialize};

use super::program::Program;

const SHOWN_LINES: usize = 10;
/// The graders write this, and then how many values the function returned.
const COUNT_MARK: &str = "\x01returned ";
/// `assets/grader.py` writes this after an import has failed, and then the path of its Python.
const IMPORT_MARK: &str = "\x01imported with ";
/// `assets/new_handler.cpp` and `assets/grader.py` write this.
pub(super) const REFUSAL_MARK: &str = "\x01refused memory\n";

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct StandardError {
    /// Without the graders' marks, and speaking of the user's file. It is not yet escaped.
    pub(crate) text: String,
    /// `None` if the grader did not run, or the function did not return.
    pub(crate) returned: Option<usize>,
    /// The Python that could not import a module.
    pub(crate) failed_import: Option<String>,
    /// It is not saved, since a file may be renamed.
    #[serde(skip)]
    pub(crate) own_name: Printable,
}

impl StandardError {
    pub(crate) fn of(program: &Program, messages: &str) -> Self {
        let mut text = program.in_users_terms(messages).replace(REFUSAL_MARK, "");
        let returned = take_marked(&mut text, COUNT_MARK);
        let failed_import = take_marked(&mut text, IMPORT_MARK);
        Self { text, returned, failed_import, own_name: program.own_name.clone() }
    }

    /// `None` if the program wrote nothing.
    pub(crate) fn excerpt(&self) -> Option<Excerpt> {
        let mut lines: Vec<&str> = self.text.trim_end().lines().collect();
        // A sanitizer's report starts with what matters. Anything else ends with it.
        let report = lines.iter().position(|line| line.contains("ERROR: AddressSanitizer"));
        lines.drain(..report.unwrap_or(lines.len().saturating_sub(SHOWN_LINES)));
        let is_frame = |line: &str| line.trim_start().starts_with('#');
        let is_own = |line: &str| line.contains(&format!("{}:", self.own_name));
        if report.is_some() && lines.iter().any(|line| is_frame(line) && is_own(line)) {
            lines.retain(|line| !is_frame(line) || is_own(line));
        }
        (!lines.is_empty()).then(|| Excerpt::of(&lines.join("\n"), SHOWN_LINES))
    }
}

/// Takes the last `mark` out of `text` with the rest of its line, and gives that rest.
fn take_marked<T: FromStr>(text: &mut String, mark: &str) -> Option<T> {
    let (before, rest) = text.rsplit_once(mark)?;
    let (value, after) = rest.split_once('\n')?;
    let value = value.parse().ok()?;
    *text = format!("{before}{after}");
    Some(value)
}
