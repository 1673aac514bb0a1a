//! What every format makes its package of.

use nile_judge::Settings;
use nile_problem::limits::MEMORY_LIMIT_MIB;
use nile_problem::quantities::to_whole_milliseconds;
use nile_problem::{Contest, Limits};
use nile_suite::{Progress, Suite};

use crate::format::Format;
use crate::references::{LEAST_LIMITS, References};
use crate::tests_in_package::{self, Group, PackedTest};
use crate::{ExportError, trial};

pub(crate) struct Parts {
    pub(crate) format: Format,
    /// The suite's, with the package's limits.
    pub(crate) contest: Contest,
    /// The same as the statement tells it.
    pub(crate) stated: Contest,
    pub(crate) limits: Limits,
    /// Whether the memory limit is the setter's, and not just the most that the system accepts.
    pub(crate) is_memory_chosen: bool,
    pub(crate) tests: Vec<PackedTest>,
    pub(crate) references: References,
}

impl Parts {
    pub(crate) fn of(
        suite: &Suite,
        format: Format,
        limits: Limits,
        settings: &Settings,
        progress: &dyn Progress,
    ) -> Result<Self, ExportError> {
        let empty = suite.empty_subtasks();
        if !empty.is_empty() {
            return Err(ExportError::EmptySubtasks(empty));
        }
        let own = suite.contest();
        let limits = Limits { cpu: to_whole_milliseconds(limits.cpu), ..limits };
        let mut contest = own;
        if limits.cpu != own.time_limit {
            contest = own.with_time_limit(limits.cpu);
        }
        if own.memory_limit_mib.is_some() || limits.memory_mib != MEMORY_LIMIT_MIB {
            contest.memory_limit_mib = Some(limits.memory_mib);
        }
        let mut stated = if own.is_iois() && limits == format.limits_for(Contest::default()) {
            own
        } else {
            contest
        };
        // A package has no grader for Python.
        stated.python_time_limit = None;

        let tried = trial::own_solutions(suite, format, contest, settings, progress)?;
        let references = References::of(tried, contest, |bundled| suite.is_known_to_judge(bundled));
        if format.needs_a_full_solution() && references.model().is_none() {
            return Err(ExportError::LimitsTooLow(format, limits, LEAST_LIMITS));
        }
        let (tests, is_memory_chosen) =
            (tests_in_package::of(suite), own.memory_limit_mib.is_some());
        Ok(Self { format, contest, stated, limits, is_memory_chosen, tests, references })
    }

    /// The sample, then the subtasks.
    pub(crate) fn groups(&self) -> Vec<Group> {
        tests_in_package::groups(&self.tests, self.contest)
    }

    /// The subtasks, then the sample. CMS 1.5 counts its groups from 1, so a sample at the start
    /// would shift every subtask's number.
    pub(crate) fn groups_with_the_sample_last(&self) -> Vec<Group> {
        let mut groups = self.groups();
        groups.rotate_left(1);
        groups
    }
}
