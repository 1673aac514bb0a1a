//! What every format makes its package of.

use nile_judge::Settings;
use nile_problem::limits::MEMORY_LIMIT_MIB;
use nile_problem::quantities::to_whole_milliseconds;
use nile_problem::{Contest, Language, Limits, ShortName};
use nile_suite::{Presentation, Progress, Suite};

use crate::format::Format;
use crate::intake::Intake;
use crate::references::{LEAST_LIMITS, References};
use crate::statement::{self, Statement};
use crate::tests_in_package::{self, Group, PackedTest};
use crate::{ExportError, trial};

/// BOS tells what a file is by these words in its name.
const BOS_KEYWORDS: [&str; 3] = ["checker", "solution", "analysis"];

pub(crate) struct Parts {
    pub(crate) format: Format,
    /// The suite's, with the package's limits.
    pub(crate) contest: Contest,
    pub(crate) intake: Intake,
    pub(crate) presentation: Presentation,
    /// That in the contest's locale is the first.
    pub(crate) statements: Vec<Statement>,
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
        let (intake, presentation) = (Intake::of(format, contest)?, suite.presentation().clone());
        let is_unchanged = limits == format.limits_for(Contest::default());
        let mut stated =
            if statement::is_the_tasks(own, &presentation) && is_unchanged { own } else { contest };
        stated.languages = intake.languages.clone().try_into().ok();
        let statements = statement::all(stated, &presentation, &intake.languages)?;

        check(format, contest.name, &statements)?;

        let tried = trial::own_solutions(suite, format, contest, &intake, settings, progress)?;
        let references = References::of(tried, contest, |bundled| suite.is_known_to_judge(bundled));
        if format.needs_a_full_solution() && references.model().is_none() {
            return Err(ExportError::LimitsTooLow(format, limits, LEAST_LIMITS));
        }
        let (tests, is_memory_chosen) =
            (tests_in_package::of(suite), own.memory_limit_mib.is_some());
        Ok(Self {
            format,
            contest,
            intake,
            presentation,
            statements,
            limits,
            is_memory_chosen,
            tests,
            references,
        })
    }

    /// For a system's settings.
    pub(crate) fn title(&self) -> &str {
        &self.statements[0].title
    }

    /// The languages that the package takes with another time limit, and their limits.
    pub(crate) fn other_limits(&self) -> Vec<(Language, Limits)> {
        let mut others = self.contest.other_limits();
        others.retain(|&(language, _)| self.intake.runs(language));
        others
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

/// Fails if the system could not show these statements.
fn check(format: Format, name: ShortName, statements: &[Statement]) -> Result<(), ExportError> {
    let only_a_pdf = statements.iter().find(|statement| statement.document.is_none());
    let misleading = BOS_KEYWORDS.into_iter().find(|word| name.as_str().contains(word));
    match (format, only_a_pdf, misleading) {
        (Format::Kattis | Format::Dmoj, Some(statement), _) => {
            Err(ExportError::OnlyAPdf(format, statement.locale()))
        }
        (Format::Bos, _, Some(word)) => Err(ExportError::NameMisleadsBos(word)),
        _ => Ok(()),
    }
}
