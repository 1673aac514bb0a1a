//! Why a run is not accepted.

use nile_checker::Mismatch;
use nile_problem::escape::Excerpt;
use nile_problem::{Limits, Verdict};
use nile_sandbox::Ending;
use serde::{Deserialize, Serialize};

use super::ending;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rejection {
    pub cause: RejectionCause,
    /// A part of its standard error, where that may help.
    pub errors: Option<Excerpt>,
    /// The Python that could not import a module for it.
    pub failed_import: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RejectionCause {
    /// It crashed, or broke one of these limits.
    Ending(Ending, Limits),
    /// It ended well, with the wrong output.
    Output(Box<Mismatch>),
}

impl Rejection {
    pub fn verdict(&self) -> Verdict {
        self.cause.verdict()
    }

    pub fn mismatch_mut(&mut self) -> Option<&mut Mismatch> {
        match &mut self.cause {
            RejectionCause::Output(mismatch) => Some(mismatch),
            RejectionCause::Ending(..) => None,
        }
    }
}

impl RejectionCause {
    pub(super) fn verdict(&self) -> Verdict {
        match self {
            Self::Ending(ending, _) => ending::verdict(*ending),
            Self::Output(_) => Verdict::WrongAnswer,
        }
    }
}
