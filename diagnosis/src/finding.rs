//! What an experiment returns.

use std::rc::Rc;

use nile_judge::Line;
use nile_problem::Subtask;

use crate::case::{Case, Cases};
use crate::{AlsoSeen, CauseId, Fact};

pub(crate) enum Finding {
    /// A cause that is the whole reason why its cases fail.
    Cause(Claim),
    /// A cause that shows in its cases, which may have another flaw too.
    PartialCause(Claim),
    /// When or how its cases fail, rather than why. It becomes part of a cause that shares a case
    /// with it. Otherwise it stands alone.
    Symptom(Claim),
    /// Growth so fast that nothing else matters until it is fixed.
    Explosion(Claim),
    /// Failures that have nothing more to tell.
    Explained(Cases),
    /// Failures by a limit that even a small input breaks, all of a sudden.
    Jump(Cases),
    /// A small input that overflows the stack.
    FullStack(Rc<Case>),
    /// Where the program was when it ran out of time on this case.
    StoppedAt(Rc<Case>, Line),
    AlsoSeen(AlsoSeen),
}

/// A cause, and the cases that show it.
pub(crate) struct Claim {
    pub(crate) id: CauseId,
    pub(crate) fact: Fact,
    pub(crate) more_facts: Vec<Fact>,
    pub(crate) line: Option<Line>,
    pub(crate) cases: Cases,
    /// The case that the fact speaks of. Without it, the smallest is shown.
    pub(crate) example: Option<Rc<Case>>,
    /// Those that it costs besides the subtasks of its cases.
    pub(crate) more_subtasks: Vec<Subtask>,
}

impl Claim {
    pub(crate) fn new(id: CauseId, fact: Fact, line: Option<Line>, cases: Cases) -> Self {
        Self {
            id,
            fact,
            more_facts: Vec::new(),
            line,
            cases,
            example: None,
            more_subtasks: Vec::new(),
        }
    }

    pub(crate) fn shown_by(self, example: Rc<Case>) -> Self {
        Self { example: Some(example), ..self }
    }

    pub(crate) fn has_any(&self, cases: &[Rc<Case>]) -> bool {
        self.cases.iter().any(|case| cases.contains(case))
    }
}

impl Finding {
    /// The cases that later experiments need not look at.
    pub(crate) fn explained(&self) -> &[Rc<Case>] {
        match self {
            Self::Cause(claim) | Self::Symptom(claim) | Self::Explosion(claim) => &claim.cases,
            Self::Explained(cases) => cases,
            _ => &[],
        }
    }
}
