//! Everything that one call of `nile judge` found.

use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use nile_archive::Origins;
use nile_diagnosis::Diagnosis;
use nile_judge::{Class, JudgeError, Judgement, Limits, Selection, Source, Student};
use nile_problem::escape::{self, Printable};
use nile_problem::{Contest, FreeSubtask, Subtask, text};
use nile_suite::Test;

use crate::Shell;

/// A submission that has a score.
pub struct Judged {
    pub(crate) path: PathBuf,
    pub(crate) judgement: Judgement,
    /// Why it fails, once that has been looked into.
    pub diagnosis: Option<Diagnosis>,
    /// The pages show it, and [`Results::find_same_code`] compares it.
    pub source: Option<Source>,
}

impl Judged {
    /// As it was added.
    pub fn judgement(&self) -> &Judgement {
        &self.judgement
    }

    /// Its path, safe to print.
    pub fn name(&self) -> String {
        escape::path(&self.path)
    }
}

/// The source of every report on a class or a solution.
pub struct Results {
    /// In the order given.
    pub judged: Vec<Judged>,
    /// These get no score, not a score of 0.
    pub not_judged: Vec<(PathBuf, JudgeError)>,
    /// Whether the work was interrupted.
    pub is_partial: bool,
    /// The scored subtasks that ask for no more than narrower ones do.
    pub free_subtasks: Vec<FreeSubtask>,
    /// Whether the judge had a folder of saved results.
    pub keeps_results: bool,
    /// Which tests were used, in words for the coach.
    pub suite_name: Option<Printable>,
    /// When the judging ended.
    pub time: Option<SystemTime>,
    /// Groups of places in `judged`.
    pub(crate) same_code: Vec<Vec<usize>>,
    pub(crate) passed_over: Vec<(PathBuf, &'static str)>,
    /// Is there if the scoreboard has a row for each student.
    pub(crate) students: Option<Vec<Student>>,
    /// Where those students were found.
    pub(crate) classes: Vec<Class>,
    selection: Selection,
    /// For its subtasks and points. The limits below are those that were used.
    pub(crate) contest: Contest,
    pub(crate) limits: Limits,
    pub(crate) python_time_limit: Option<Duration>,
    is_suite_temporary: bool,
    origins: Origins,
}

impl Results {
    /// Starts with no submissions. A temporary suite's files are gone by the time that a report is
    /// read.
    pub fn new(selection: Selection, limits: Limits, is_suite_temporary: bool) -> Self {
        Self {
            judged: Vec::new(),
            not_judged: Vec::new(),
            is_partial: false,
            keeps_results: false,
            suite_name: None,
            time: None,
            same_code: Vec::new(),
            passed_over: Vec::new(),
            students: None,
            classes: Vec::new(),
            selection,
            contest: Contest::default(),
            limits,
            python_time_limit: None,
            free_subtasks: Vec::new(),
            is_suite_temporary,
            origins: Origins::default(),
        }
    }

    /// Makes it show the subtasks, points and Python limit of `contest`.
    pub fn in_contest(self, contest: Contest) -> Self {
        Self { contest, python_time_limit: contest.python_time_limit, ..self }
    }

    /// Makes it name the unpacked files that are added from now on by their place in the archive.
    pub fn with_origins(self, origins: &Origins) -> Self {
        Self { origins: origins.clone(), ..self }
    }

    /// Takes one of the judge's results.
    pub fn add(&mut self, path: &Path, judgement: Result<Judgement, JudgeError>) {
        match judgement {
            Ok(judgement) => _ = self.add_judged(path, judgement),
            Err(error) => self.not_judged.push((self.origins.shown(path), error)),
        }
    }

    /// Takes a submission that has a score, and gives its place for the diagnosis and the source.
    pub fn add_judged(&mut self, path: &Path, judgement: Judgement) -> &mut Judged {
        // The columns must fit the results, also for a caller that knows of no contests.
        self.contest = judgement.contest;
        let path = self.origins.shown(path);
        self.judged.push_mut(Judged { path, judgement, diagnosis: None, source: None })
    }

    /// Takes a file or a folder that is no submission.
    pub fn pass_over(&mut self, path: &Path, reason: &'static str) {
        self.passed_over.push((self.origins.shown(path), reason));
    }

    /// Gives each student one row, with the best result of each subtask over the submissions under
    /// the student's paths.
    pub fn group_by(&mut self, mut students: Vec<Student>) {
        for path in students.iter_mut().flat_map(|student| &mut student.paths) {
            *path = self.origins.shown(path);
        }
        self.students = Some(students);
    }

    /// Makes every report say in which folders the students were found.
    pub fn name_classes(&mut self, mut classes: Vec<Class>) {
        for class in &mut classes {
            class.folder = self.origins.shown(&class.folder);
        }
        self.classes = classes;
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
        let mut used = self.contest;
        (used.time_limit, used.python_time_limit) = (self.limits.cpu, self.python_time_limit);
        used.memory_limit_mib = Some(self.limits.memory_bytes >> 20);
        (!self.contest.is_iois()).then(|| format!("The limits are {}.", used.limits_in_words()))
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
        match self.python_time_limit {
            Some(python) => format!("{:?} ({python:?} for Python)", self.limits.cpu),
            None => format!("{:?}", self.limits.cpu),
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
