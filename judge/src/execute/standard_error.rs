//! What a program wrote to standard error.

use nile_problem::escape::{self, Printable};
use serde::{Deserialize, Serialize};

use super::program::Program;

const SHOWN_LINES: usize = 10;
/// The graders write this, and then how many values the function returned.
const COUNT_MARK: &str = "\x01returned ";
/// `assets/new_handler.cpp` and `assets/grader.py` write this.
pub(super) const REFUSAL_MARK: &str = "\x01refused memory\n";

#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct StandardError {
    /// Without the graders' marks, and speaking of the user's file. It is not yet escaped.
    pub(crate) text: String,
    /// `None` if the grader did not run, or the function did not return.
    pub(crate) returned: Option<usize>,
    /// It is not saved, since a file may be renamed.
    #[serde(skip)]
    pub(crate) own_name: Printable,
}

impl StandardError {
    pub(crate) fn of(program: &Program, messages: &str) -> Self {
        let counted = messages.rsplit_once(COUNT_MARK).and_then(|(before, rest)| {
            let (count, after) = rest.split_once('\n')?;
            Some((format!("{before}{after}"), count.parse().ok()?))
        });
        let (text, returned) = counted.unzip();
        let text =
            program.in_users_terms(text.as_deref().unwrap_or(messages)).replace(REFUSAL_MARK, "");
        Self { text, returned, own_name: program.own_name.clone() }
    }

    /// A paragraph to append to an explanation; empty if the program wrote nothing.
    pub(crate) fn excerpt(&self) -> String {
        let mut lines: Vec<&str> = self.text.trim_end().lines().collect();
        // A sanitizer's report starts with what matters. Anything else ends with it.
        let report = lines.iter().position(|line| line.contains("ERROR: AddressSanitizer"));
        lines.drain(..report.unwrap_or(lines.len().saturating_sub(SHOWN_LINES)));
        let is_frame = |line: &str| line.trim_start().starts_with('#');
        let is_own = |line: &str| line.contains(&format!("{}:", self.own_name));
        if report.is_some() && lines.iter().any(|line| is_frame(line) && is_own(line)) {
            lines.retain(|line| !is_frame(line) || is_own(line));
        }
        if lines.is_empty() {
            return String::new();
        }
        format!("\n\nFrom its standard error:\n{}", escape::block(&lines.join("\n"), SHOWN_LINES))
    }
}
