//! Why a run failed.

use std::fmt;

use nile_checker::{Cause, Report};
use nile_problem::Instance;
use nile_problem::escape::counted;

use crate::execute::standard_error::StandardError;
use crate::{JudgeError, Verdict};

/// Any other mistake can fit a few outputs by chance, so it is left to experiments.
const PLAIN_CAUSES: [Cause; 2] = [Cause::Overflow, Cause::DebugText];

/// It prints as an explanation that is safe to show.
#[derive(Clone)]
pub(crate) enum Finding {
    /// The program broke a limit or crashed.
    Ending(Verdict, String),
    /// It ended well, with the wrong output. The text is an excerpt of its standard error.
    Mismatch(Report, String),
}

impl Finding {
    /// What is wrong with `output`, if anything.
    pub(crate) fn in_output(
        instance: &Instance,
        output: &[u8],
        errors: &StandardError,
    ) -> Result<Option<Self>, JudgeError> {
        let mut report = nile_checker::check(instance, output, None)
            .map_err(|error| JudgeError::Machine(error.to_string()))?;
        report.causes.retain(|cause| PLAIN_CAUSES.contains(cause));
        let q = instance.queries().len();
        if let Some(count) = errors.returned.filter(|&count| count != q) {
            report.summary =
                format!("calculate_costs returned {}, but Q = {q}", counted(count, "value"));
        }
        Ok((report.verdict != nile_checker::Verdict::Accepted)
            .then(|| Self::Mismatch(report, errors.excerpt())))
    }

    pub(crate) fn verdict(&self) -> Verdict {
        match self {
            Self::Ending(verdict, _) => *verdict,
            Self::Mismatch(..) => Verdict::WrongAnswer,
        }
    }

    /// The likely causes, if this is a mismatch.
    pub(crate) fn causes(&self) -> Option<&[Cause]> {
        if let Self::Mismatch(report, _) = self { Some(&report.causes) } else { None }
    }

    /// The explanation for one output alone, which is too little to name a cause.
    pub(crate) fn without_causes(mut self) -> String {
        self.weigh_against(&[]);
        self.to_string()
    }

    /// On a tiny input a mistake can fit by chance. So a likely cause stays only if it explains
    /// `other` mismatch too.
    pub(crate) fn weigh_against(&mut self, other: &[Cause]) {
        if let Self::Mismatch(report, _) = self {
            report.causes.retain(|cause| other.contains(cause));
        }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ending(_, explanation) => explanation.fmt(f),
            Self::Mismatch(report, errors) => write!(f, "{report}{errors}"),
        }
    }
}
