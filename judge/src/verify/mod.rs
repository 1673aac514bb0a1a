//! Everything that one call of `nile verify` found, and what it adds up to.

mod known_solutions;
mod suggestion;
mod timing;
mod trial;

use std::time::Duration;

pub use known_solutions::Misstated;
use nile_gen::SizeClass;
use nile_problem::Subtask;
use nile_suite::{Audit, Interrupted, Progress, Remedy, Requirement};
pub use suggestion::Suggestion;
pub use timing::{Timing, Timings};
pub use trial::Trial;

/// The source of every report on a suite.
pub struct Verification {
    pub audit: Audit,
    pub trials: Vec<Trial>,
    /// The most useful first.
    pub remedies: Vec<Remedy>,
    pub time_limit: Duration,
    pub timings: Timings,
}

impl Verification {
    /// For the gaps, only so many tests are looked for.
    pub const FEW_REMEDIES: usize = 5;

    /// `trials` is empty if no solutions were run.
    pub fn new(
        audit: Audit,
        mut trials: Vec<Trial>,
        time_limit: Duration,
        timings: Timings,
    ) -> Self {
        for trial in &mut trials {
            trial.is_on_a_cut_suite = audit.suite.cut_to().is_some();
        }
        let unstopped: Vec<_> = trials.iter().flat_map(Trial::unstopped).collect();
        let remedies = audit.remedies_for_solutions(&unstopped);
        Self { audit, trials, remedies, time_limit, timings }
    }

    /// Unless solutions have shown which tests are missing, it looks for those that close the most
    /// gaps. That takes a few seconds. Faulty tests must be fixed first, since they may close some.
    pub fn with_remedies(mut self, progress: &dyn Progress) -> Result<Self, Interrupted> {
        if self.remedies.is_empty() && self.audit.faults.is_empty() && !self.is_cut() {
            self.remedies = self.audit.remedies_for_gaps(Self::FEW_REMEDIES, progress)?;
        }
        Ok(self)
    }

    pub fn is_cut(&self) -> bool {
        self.audit.suite.cut_to().is_some()
    }

    /// Whether there is no faulty test, no misjudged solution, and no gap but those of a cut.
    pub fn has_passed(&self) -> bool {
        let is_covered = self.is_cut() || self.gaps().is_empty();
        self.audit.faults.is_empty() && is_covered && !self.trials.iter().any(Trial::is_misjudged)
    }

    /// Each requirement that is not met, with the subtasks that miss it.
    pub fn gaps(&self) -> Vec<(&Requirement, Vec<Subtask>)> {
        let mut gaps: Vec<(&Requirement, Vec<Subtask>)> = Vec::new();
        for coverage in &self.audit.coverage {
            for gap in coverage.gaps() {
                match gaps.iter_mut().find(|(known, _)| *known == gap) {
                    Some((_, subtasks)) => subtasks.push(coverage.subtask),
                    None => gaps.push((gap, vec![coverage.subtask])),
                }
            }
        }
        gaps.sort_by_key(|(gap, _)| (size_rank(gap.size_class), gap.group));
        gaps
    }

    pub fn subtasks(&self) -> Vec<Subtask> {
        self.audit.suite.contest().subtasks()
    }
}

/// It sorts by N and then by Q.
pub fn size_rank(class: Option<SizeClass>) -> Option<(usize, usize)> {
    class.map(|class| (*class.n().end(), *class.q().end()))
}
