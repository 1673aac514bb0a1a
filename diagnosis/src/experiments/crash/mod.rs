//! Where does a build with checks find a fault, and is that why the program fails?

mod blame;
mod claims;
mod examination;
mod inspector;
pub(crate) mod survived;
mod trace;

use std::rc::Rc;

use nile_judge::{Checks, JudgeError, Solution};
use nile_problem::Verdict;

use self::examination::Examination;
use self::trace::Trace;
use super::overflow;
use crate::case::{Case, Cases, SMALL_SIZE};
use crate::finding::Finding;
use crate::investigation::Investigation;

/// Up to this many artifacts and queries, the thorough checks are quick enough.
const THOROUGH_SIZE: usize = 2100;

/// The build that can shed light on a failure with `size` artifacts and queries.
pub(crate) fn checks_for(solution: Solution, verdict: Verdict, size: usize) -> Option<Checks> {
    let is_wanted = match verdict {
        Verdict::WrongAnswer | Verdict::RuntimeError => true,
        Verdict::TimeLimit | Verdict::MemoryLimit => size <= SMALL_SIZE,
        _ => false,
    };
    let checks = if size <= THOROUGH_SIZE { Checks::Thorough } else { Checks::Quick };
    (is_wanted && solution.gains_from_checks(verdict)).then_some(checks)
}

/// The cases that a build with checks may shed light on.
pub(crate) struct Suspects {
    /// The build that is made anyway.
    checks: Option<Checks>,
    cases: Cases,
    /// One whose answers show a 32-bit overflow.
    wrapping: Option<Rc<Case>>,
}

/// A failure, and the fault that is blamed for it.
type Blamed = (Rc<Case>, Trace);

impl Suspects {
    pub(crate) fn among(
        study: &Investigation,
        wrapping: Option<Rc<Case>>,
        checks: Option<Checks>,
    ) -> Self {
        let mut cases = study.open();
        cases.retain(|case| case.verdict != Verdict::TimeLimit || case.is_small());
        Self { checks, cases, wrapping }
    }

    /// Then the build is not worth the wait.
    pub(crate) fn is_empty(&self) -> bool {
        self.cases.is_empty() && self.wrapping.is_none()
    }

    pub(crate) fn examine(mut self, study: &mut Investigation) -> Result<Vec<Finding>, JudgeError> {
        self.cases.extend(study.select(|case| case.is_shrunk() && case.verdict.is_failure()));
        self.cases.sort_by_key(|case| (case.size(), !case.is_shrunk(), case.number));
        self.cases.dedup();
        let mut examination = Examination::new(study, self.checks);
        let scaled = self.cases.iter().filter(|case| overflow::depends_on_scale(case));
        let overflow = examination.overflow(self.wrapping, scaled.cloned().collect())?;
        self.cases.retain(|case| overflow.as_ref().is_none_or(|claim| !claim.cases.contains(case)));
        let mut blamed = Vec::new();
        for verdict in
            [Verdict::RuntimeError, Verdict::WrongAnswer, Verdict::TimeLimit, Verdict::MemoryLimit]
        {
            let mut cases = self.cases.clone();
            cases.retain(|case| case.verdict == verdict);
            let known = overflow.as_ref().and_then(|claim| claim.line.as_ref());
            blamed.extend(examination.blame_all(&cases, known)?);
        }

        let mut findings = Vec::from_iter(overflow.map(Finding::Cause));
        findings.extend(examination.also_seen(&blamed).into_iter().map(Finding::AlsoSeen));
        findings.extend(claims::findings(&mut examination, blamed)?);
        Ok(findings)
    }
}

/// What the program that got the score said by itself, as Java, Python and Rust do with the line.
fn own_trace(study: &Investigation, case: &Case) -> Option<Trace> {
    Trace::all_in(&case.run.as_ref()?.errors, study.source.as_ref()).pop()
}
