//! A verdict with its reasons.

use nile_problem::Verdict;
use serde::{Deserialize, Serialize};

use crate::Symptom;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    /// Accepted, or a wrong answer.
    pub verdict: Verdict,
    /// Whether something other than an integer comes before any wrong number.
    pub is_malformed: bool,
    /// One line.
    pub summary: String,
    /// Paragraphs that explain a mismatch: the first differences, a diff and the optimal boats.
    pub details: Vec<String>,
    /// The known mistakes that each explain the whole output. A caller with more evidence may
    /// strike some out.
    pub causes: Vec<Symptom>,
    /// Whether the last of the details has the optimal boats.
    pub(crate) has_boats: bool,
}

impl Report {
    /// The verdict on an output that cannot be read as text at all.
    pub fn malformed(summary: String) -> Self {
        Self { is_malformed: true, ..Self::brief(Verdict::WrongAnswer, summary) }
    }

    pub(crate) fn brief(verdict: Verdict, summary: String) -> Self {
        Self {
            verdict,
            is_malformed: false,
            summary,
            details: Vec::new(),
            causes: Vec::new(),
            has_boats: false,
        }
    }

    /// Takes the optimal boats out of the details, for a caller who knows better when they help.
    pub fn leave_out_boats(&mut self) {
        if std::mem::take(&mut self.has_boats) {
            self.details.pop();
        }
    }
}

impl std::fmt::Display for Report {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.summary)?;
        match &self.causes[..] {
            [] => {}
            [cause] => write!(f, "\n\nLikely cause: {cause}.")?,
            // On a small input several mistakes can give the same output, and then none is singled
            // out.
            causes => {
                f.write_str("\n\nLikely cause, one of:")?;
                for cause in causes {
                    write!(f, "\n  - {cause}")?;
                }
            }
        }
        for paragraph in &self.details {
            write!(f, "\n\n{paragraph}")?;
        }
        Ok(())
    }
}
