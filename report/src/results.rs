//! Everything that one call of `nile judge` found.

use std::path::PathBuf;
use std::time::SystemTime;

use nile_classroom::{Class, Found, Student};
use nile_diagnosis::Diagnosis;
use nile_judge::{JudgeError, Judgement, Selection, Source};
use nile_problem::escape::{self, Printable};
use nile_problem::{Contest, FreeSubtask, Subtask, text};
use nile_suite::Test;
use nile_suite::archive::Origins;

use crate::Shell;

/// A submission that has a score.
pub struct Judged {
    /// As the user knows it.
    pub path: PathBuf,
    pub judgement: Judgement,
    /// Why it fails, once that has been looked into.
    pub diagnosis: Option<Diagnosis>,
    /// The pages show it, and [`Results::find_same_code`] compares it.
    pub source: Option<Source>,
}

impl Judged {
    /// Its path, safe to print.
    pub(crate) fn name(&self) -> String {
        escape::path(&self.path)
    }
}

/// The source of every report on a class or a solution. Paths are as the user knows them.
#[derive(Default)]
pub struct Results {
    /// In the order given.
    pub judged: Vec<Judged>,
    /// These get no score, not a score of 0.
    pub not_judged: Vec<(PathBuf, JudgeError)>,
    pub passed_over: Vec<(PathBuf, &'static str)>,
    /// Is there if the scoreboard has a row for each student.
    pub students: Option<Vec<Student>>,
    /// Where those students were found.
    pub classes: Vec<Class>,
    /// Groups of places in `judged`.
    pub same_code: Vec<Vec<usize>>,
    pub selection: Selection,
    /// The suite's, with the limits that were used.
    pub contest: Contest,
    /// Whether the suite's contest is not the IOI's.
    pub has_own_contest: bool,
    /// The scored subtasks that ask for no more than narrower ones do.
    pub free_subtasks: Vec<FreeSubtask>,
    /// Which tests were used, in words for the coach.
    pub suite_name: Option<Printable>,
    /// Whether its files are gone by the time that a report is read.
    pub is_suite_temporary: bool,
    /// Whether the work was interrupted.
    pub is_partial: bool,
    /// Whether the judge had a folder of saved results.
    pub keeps_results: bool,
    /// When the judging ended.
    pub time: Option<SystemTime>,
    pub origins: Origins,
}

impl Results {
    /// All that is known of a class before it is judged.
    pub fn of_class(found: Found, by_students: bool, origins: &Origins) -> Self {
        let Found { mut passed_over, mut unusable, mut students, mut classes, .. } = found;
        let paths = (passed_over.iter_mut().map(|(path, _)| path))
            .chain(unusable.iter_mut().map(|(path, _)| path))
            .chain(students.iter_mut().flat_map(|student| &mut student.paths))
            .chain(classes.iter_mut().map(|class| &mut class.folder));
        for path in paths {
            *path = origins.shown(path);
        }
        Self {
            not_judged: unusable,
            passed_over,
            students: by_students.then_some(students),
            classes: if by_students { classes } else { Vec::new() },
            origins: origins.clone(),
            ..Self::default()
        }
    }

    /// A sentence that says which folders those are.
    pub(crate) fn class_notice(&self) -> Option<String> {
        let folders: Vec<_> =
            self.classes.iter().map(|class| escape::path(&class.folder)).collect();
        (!folders.is_empty()).then(|| format!("Taken as the class: {}", folders.join(", ")))
    }

    /// One for each class that may be a whole class in one row. They are safe to print.
    pub fn warnings(&self) -> Vec<String> {
        let warning = |class: &Class| {
            format!(
                "the class in {} has only one student with solutions, who gets the best result of \
                 them all; if they are several people's, give the folder that has a file or a folder \
                 for each of them",
                escape::path(&class.folder)
            )
        };
        self.classes.iter().filter(|class| class.has_one_student).map(warning).collect()
    }

    /// Why a submission was not judged, safe to print.
    pub(crate) fn error_text(&self, error: &JudgeError) -> String {
        match error {
            JudgeError::Interrupted(_) => {
                "the judge was interrupted, so the results are partial".to_owned()
            }
            _ => self.origins.text(error),
        }
    }

    /// Says how far the work got, if it was interrupted.
    pub(crate) fn partial_notice(&self) -> Option<String> {
        let unfinished =
            self.not_judged.iter().filter(|(_, error)| matches!(error, JudgeError::Interrupted(_)));
        let missing = match unfinished.count() {
            0 => "The scores are complete, but some causes may be missing.".to_owned(),
            count => format!(
                "It did not finish {count} of {} solutions.",
                self.judged.len() + self.not_judged.len()
            ),
        };
        self.is_partial.then(|| {
            format!("These results are partial, because the judge was interrupted.\n{missing}")
        })
    }

    /// Those that are scored.
    pub(crate) fn subtasks(&self) -> Vec<Subtask> {
        self.selection.subtasks_in(self.contest).collect()
    }

    pub(crate) fn max_score(&self) -> u32 {
        self.points_of(&self.subtasks())
    }

    pub(crate) fn points_of(&self, subtasks: &[Subtask]) -> u32 {
        subtasks.iter().map(|&subtask| self.contest.points(subtask)).sum()
    }

    /// A sentence on the limits, if the suite has a contest of its own.
    pub(crate) fn limits_notice(&self) -> Option<String> {
        self.has_own_contest.then(|| format!("The limits are {}.", self.contest.limits_in_words()))
    }

    /// Such as `2026-05-17 at 14:05 UTC`.
    pub(crate) fn date(&self) -> Option<String> {
        let time = self.time.filter(|&time| time >= SystemTime::UNIX_EPOCH)?;
        let stamp = humantime::format_rfc3339_seconds(time).to_string();
        let (date, time) = stamp.split_once('T')?;
        Some(format!("{date} at {time:.5} UTC"))
    }

    /// Such as `1s (5s for Python)`.
    pub(crate) fn time_limits(&self) -> String {
        match self.contest.python_time_limit {
            Some(python) => format!("{:?} ({python:?} for Python)", self.contest.time_limit),
            None => format!("{:?}", self.contest.time_limit),
        }
    }

    pub(crate) fn is_any_marginal(&self) -> bool {
        self.judged.iter().any(|judged| judged.judgement.is_marginal())
    }

    /// The test's file, unless that is gone when the report is read.
    pub(crate) fn path_of(&self, test: &Test) -> Option<PathBuf> {
        (!self.is_suite_temporary).then(|| self.origins.path(&test.path))
    }

    /// A paragraph that tells where the test's input is, or how to make it.
    pub(crate) fn way_to(&self, test: &Test) -> String {
        match self.path_of(test) {
            Some(path) => format!("The input is in this file:\n  {}", Shell::HERE.word(&path)),
            None => format!("To get this input:\n  {}", self.command_for(test)),
        }
    }

    /// A shell command that prints the test's input.
    pub(crate) fn command_for(&self, test: &Test) -> String {
        if let Some(command) = &test.command {
            return command.clone();
        }
        let shown = self.origins.path(&test.path);
        let word = Shell::HERE.word(&shown);
        match self.is_suite_temporary.then(|| test.read()) {
            Some(Ok(instance)) => Shell::HERE.printing(&text::input_bytes(&instance)),
            _ if shown == test.path && Shell::HERE == Shell::Unix => {
                format!("validator --fix < {word}")
            }
            // A shell cannot open a file in an archive, and PowerShell has no `<`.
            _ => format!("validator --fix -- {word}"),
        }
    }
}
