//! What an experiment returns.

use std::rc::Rc;

use nile_judge::Line;
use nile_problem::escape::Printable;

use crate::CauseId;
use crate::case::{Case, Cases};

pub(crate) enum Finding {
    /// A cause that is the whole reason why its cases fail.
    Cause(Claim),
    /// A cause that shows in its cases, which may have another flaw too.
    PartialCause(Claim),
    /// Failures that have nothing more to tell.
    Explained(Cases),
    /// Failures by a limit that even a small input breaks, all of a sudden.
    Cliff(Cases),
    /// A small input that overflows the stack.
    FullStack(Rc<Case>),
    /// Where the program was when it ran out of time on this case.
    StoppedAt(Rc<Case>, Line),
}

/// A cause, and the cases that show it.
pub(crate) struct Claim {
    pub(crate) id: CauseId,
    pub(crate) text: Printable,
    pub(crate) line: Option<Line>,
    pub(crate) cases: Cases,
}

impl Claim {
    pub(crate) fn new(id: CauseId, text: &str, line: Option<Line>, cases: Cases) -> Self {
        Self { id, text: Printable::new(text), line, cases }
    }
}

impl Finding {
    pub(crate) fn cause(id: CauseId, text: &str, line: Option<Line>, cases: Cases) -> Self {
        Self::Cause(Claim::new(id, text, line, cases))
    }

    /// The cases that later experiments need not look at.
    pub(crate) fn explained(&self) -> &[Rc<Case>] {
        match self {
            Self::Cause(Claim { cases, .. }) | Self::Explained(cases) => cases,
            _ => &[],
        }
    }
}
