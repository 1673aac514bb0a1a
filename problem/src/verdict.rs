//! What a run deserves, and what a solution says that it will get.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// The verdict on a test or a subtask. It prints as its usual abbreviation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Verdict {
    Accepted,
    /// Malformed output included.
    WrongAnswer,
    /// By CPU time or by the wall clock.
    TimeLimit,
    MemoryLimit,
    OutputLimit,
    /// A signal, or an exit status other than 0.
    RuntimeError,
    CompileError,
    /// A test that was not run, or a subtask without tests.
    Skipped,
}

impl Verdict {
    /// Those that one run can get.
    const OF_A_RUN: [Self; 6] = [
        Self::Accepted,
        Self::WrongAnswer,
        Self::TimeLimit,
        Self::MemoryLimit,
        Self::OutputLimit,
        Self::RuntimeError,
    ];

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

/// One entry of a solution's `Verdicts` line, such as `WA`, `TLE|MLE` or `FAIL`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stated([bool; Verdict::OF_A_RUN.len()]);

impl Stated {
    const ANY_FAILURE: &str = "FAIL";

    pub fn verdicts(self) -> impl Iterator<Item = Verdict> {
        Verdict::OF_A_RUN
            .into_iter()
            .zip(self.0)
            .filter_map(|(verdict, is_in)| is_in.then_some(verdict))
    }

    pub fn allows(self, verdict: Verdict) -> bool {
        self.verdicts().any(|own| own == verdict)
    }

    pub fn is_only(self, verdict: Verdict) -> bool {
        self.verdicts().eq([verdict])
    }
}

impl FromStr for Stated {
    /// The word that is no verdict.
    type Err = String;

    fn from_str(entry: &str) -> Result<Self, String> {
        let names = |word: &str, verdict: Verdict| {
            word == verdict.code() || (word == Self::ANY_FAILURE && verdict.is_failure())
        };
        for word in entry.split('|') {
            if !Verdict::OF_A_RUN.into_iter().any(|verdict| names(word, verdict)) {
                return Err(word.to_owned());
            }
        }
        Ok(Self(Verdict::OF_A_RUN.map(|verdict| entry.split('|').any(|word| names(word, verdict)))))
    }
}

impl fmt::Display for Stated {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == Verdict::OF_A_RUN.map(Verdict::is_failure) {
            return f.write_str(Self::ANY_FAILURE);
        }
        f.write_str(&Vec::from_iter(self.verdicts().map(Verdict::code)).join("|"))
    }
}
