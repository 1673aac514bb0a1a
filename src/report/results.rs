//! Everything that one call of `nile judge` found.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use nile_judge::{JudgeError, Judgement, Limits, Selection};
use nile_problem::{Subtask, escape, text};
use nile_suite::Test;

pub(crate) struct Judged {
    pub(crate) path: PathBuf,
    pub(crate) judgement: Judgement,
}

impl Judged {
    /// Safe to print.
    pub(super) fn name(&self) -> String {
        escape::path(&self.path)
    }
}

pub(crate) struct Results {
    /// In the order given.
    pub(crate) judged: Vec<Judged>,
    pub(crate) not_judged: Vec<(PathBuf, JudgeError)>,
    pub(super) subtasks: Vec<Subtask>,
    pub(super) limits: Limits,
    /// Whether the tests' files are gone once the program ends.
    is_suite_temporary: bool,
}

impl Results {
    pub(crate) fn new(selection: Selection, limits: Limits, is_suite_temporary: bool) -> Self {
        Self {
            judged: Vec::new(),
            not_judged: Vec::new(),
            subtasks: selection.subtasks().collect(),
            limits,
            is_suite_temporary,
        }
    }

    pub(crate) fn add(&mut self, path: &Path, judgement: Result<Judgement, JudgeError>) {
        match judgement {
            Ok(judgement) => self.judged.push(Judged { path: path.to_owned(), judgement }),
            Err(error) => self.not_judged.push((path.to_owned(), error)),
        }
    }

    pub(super) fn max_score(&self) -> u32 {
        self.subtasks.iter().map(|subtask| subtask.points()).sum()
    }

    /// The best first. Equal scores share a rank.
    pub(super) fn ranking(&self) -> Vec<(usize, &Judged)> {
        let mut sorted: Vec<&Judged> = self.judged.iter().collect();
        sorted.sort_by_cached_key(|judged| Reverse(judged.judgement.score()));
        let rank =
            |judged: &Judged| 1 + sorted.partition_point(|other| other.judgement.score() > judged.judgement.score());
        sorted.iter().map(|&judged| (rank(judged), judged)).collect()
    }

    /// A shell command that prints the test's input.
    pub(super) fn command_for(&self, test: &Test) -> String {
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
