//! What a run deserves.

use std::fmt;

use strum::VariantArray;

/// The verdict on a test or a subtask. It prints as its usual abbreviation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Verdict {
    /// `AC`.
    Accepted,
    /// `WA`, malformed output included.
    WrongAnswer,
    /// `TLE`, by CPU time or by the wall clock.
    TimeLimit,
    /// `MLE`.
    MemoryLimit,
    /// `OLE`.
    OutputLimit,
    /// `RE`: a signal, or an exit status other than 0.
    RuntimeError,
    /// `CE`.
    CompileError,
    /// `SKIP`: a test that was not run, or a subtask without tests.
    Skipped,
}

impl Verdict {
    /// The abbreviation.
    pub fn code(self) -> &'static str {
        match self {
            Self::Accepted => "AC",
            Self::WrongAnswer => "WA",
            Self::TimeLimit => "TLE",
            Self::MemoryLimit => "MLE",
            Self::OutputLimit => "OLE",
            Self::RuntimeError => "RE",
            Self::CompileError => "CE",
            Self::Skipped => "SKIP",
        }
    }

    /// The verdict with this abbreviation.
    pub fn from_code(code: &str) -> Option<Self> {
        Self::VARIANTS.iter().copied().find(|verdict| verdict.code() == code)
    }

    /// Whether something ran and was not accepted.
    pub fn is_failure(self) -> bool {
        !matches!(self, Self::Accepted | Self::Skipped)
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}
