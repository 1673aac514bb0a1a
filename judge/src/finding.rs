//! Why a run failed.

use std::fmt;

use nile_checker::{Cause, Report};
use nile_problem::Instance;

use crate::{JudgeError, Verdict};

/// It prints as an explanation that is safe to show.
pub(crate) enum Finding {
    /// The program broke a limit or crashed.
    Ending(Verdict, String),
    /// It ended well, with the wrong output.
    Mismatch(Report),
}

impl Finding {
    /// What is wrong with `output`, if anything.
    pub(crate) fn in_output(instance: &Instance, output: &[u8]) -> Result<Option<Self>, JudgeError> {
        let report =
            nile_checker::check(instance, output, None).map_err(|error| JudgeError::Machine(error.to_string()))?;
        Ok((report.verdict != nile_checker::Verdict::Accepted).then_some(Self::Mismatch(report)))
    }

    pub(crate) fn verdict(&self) -> Verdict {
        match self {
            Self::Ending(verdict, _) => *verdict,
            Self::Mismatch(_) => Verdict::WrongAnswer,
        }
    }

    /// The likely causes, if this is a mismatch.
    pub(crate) fn causes(&self) -> Option<&[Cause]> {
        if let Self::Mismatch(report) = self { Some(&report.causes) } else { None }
    }

    /// On a tiny input a mistake can fit by chance. So a likely cause stays only if it explains `other` mismatch too.
    pub(crate) fn weigh_against(&mut self, other: &[Cause]) {
        if let Self::Mismatch(report) = self {
            report.causes.retain(|cause| other.contains(cause));
        }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ending(_, explanation) => explanation.fmt(f),
            Self::Mismatch(report) => report.fmt(f),
        }
    }
}
