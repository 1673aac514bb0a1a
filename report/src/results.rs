//! Everything that one call of `nile judge` found.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use nile_diagnosis::Diagnosis;
use nile_judge::{JudgeError, Judgement, Limits, Selection};
use nile_problem::{Subtask, escape, text};
use nile_suite::Test;

/// A submission that has a score.
pub struct Judged {
    pub(crate) path: PathBuf,
    pub(crate) judgement: Judgement,
    /// Why it fails, once that has been looked into.
    pub diagnosis: Option<Diagnosis>,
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
#[non_exhaustive]
pub struct Results {
    /// In the order given.
    pub judged: Vec<Judged>,
    /// These get no score, not a score of 0.
    pub not_judged: Vec<(PathBuf, JudgeError)>,
    pub(crate) subtasks: Vec<Subtask>,
    pub(crate) limits: Limits,
    is_suite_temporary: bool,
}

impl Results {
    /// Starts with no submissions. A temporary suite's files are gone by the time that a report is read.
    pub fn new(selection: Selection, limits: Limits, is_suite_temporary: bool) -> Self {
        Self {
            judged: Vec::new(),
            not_judged: Vec::new(),
            subtasks: selection.subtasks().collect(),
            limits,
            is_suite_temporary,
        }
    }

    /// Takes one of the judge's results.
    pub fn add(&mut self, path: &Path, judgement: Result<Judgement, JudgeError>) {
        match judgement {
            Ok(judgement) => self.judged.push(Judged { path: path.to_owned(), judgement, diagnosis: None }),
            Err(error) => self.not_judged.push((path.to_owned(), error)),
        }
    }

    pub(crate) fn max_score(&self) -> u32 {
        self.subtasks.iter().map(|subtask| subtask.points()).sum()
    }

    pub(crate) fn is_any_marginal(&self) -> bool {
        self.judged.iter().any(|judged| judged.judgement.is_marginal())
    }

    /// The best first. Equal scores share a rank.
    pub(crate) fn ranking(&self) -> Vec<(usize, &Judged)> {
        let mut sorted: Vec<&Judged> = self.judged.iter().collect();
        sorted.sort_by_cached_key(|judged| Reverse(judged.judgement.score()));
        let rank =
            |judged: &Judged| 1 + sorted.partition_point(|other| other.judgement.score() > judged.judgement.score());
        sorted.iter().map(|&judged| (rank(judged), judged)).collect()
    }

    /// A shell command that prints the test's input.
    pub(crate) fn command_for(&self, test: &Test) -> String {
        if let Some(command) = &test.command {
            return command.clone();
        }
        match self.is_suite_temporary.then(|| test.read()) {
            Some(Ok(instance)) => format!("printf '{}'", text::input_bytes(&instance).escape_ascii()),
            _ => format!("validator --fix < {}", shell_word(&test.path)),
        }
    }
}

/// A path as one word for a shell, with nothing in it that a terminal would act on.
fn shell_word(path: &Path) -> String {
    let name = escape::path(path);
    match shlex::try_quote(&name) {
        Ok(quoted) if path == Path::new(&name) => quoted.into_owned(),
        _ => format!("$'{}'", path.as_os_str().as_encoded_bytes().escape_ascii()),
    }
}
