//! A suite and its tests, as the rest of the toolkit sees them.

use std::path::PathBuf;

use nile_problem::escape::{self, counted};
use nile_problem::{Instance, Subtask};
use nile_validator::LeftOut;

use crate::{BrokenTest, Checksum, checksum};

/// One test. It holds no artifacts or answers, so a suite of any size takes little memory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Test {
    /// Unique in its suite. In someone else's folder it is the file's path there, and may hold any
    /// characters.
    pub name: String,
    /// The input file.
    pub path: PathBuf,
    /// Whether that file is in the canonical form.
    pub is_canonical: bool,
    /// The `gen` command that makes it, if that is known.
    pub command: Option<String>,
    /// Whether it is the statement's example.
    pub is_sample: bool,
    /// The number of artifacts.
    pub n: usize,
    /// The number of queries.
    pub q: usize,
    /// Every subtask whose limits it meets.
    pub subtasks: Vec<Subtask>,
    /// Of the input in the canonical form.
    pub input_checksum: Checksum,
    /// Of the answers in the canonical form.
    pub answer_checksum: Checksum,
}

impl Test {
    /// A test whose file at `path` holds the canonical form of `instance`, with the checksum
    /// `input`.
    pub(crate) fn new(
        name: String,
        path: PathBuf,
        instance: &Instance,
        input: Checksum,
        answers: &[u8],
    ) -> Self {
        Self {
            name,
            path,
            is_canonical: true,
            command: None,
            is_sample: input == Checksum::of(nile_problem::assets::SAMPLE_INPUT.as_bytes()),
            n: instance.artifacts().len(),
            q: instance.queries().len(),
            subtasks: Subtask::fitting(instance).collect(),
            input_checksum: input,
            answer_checksum: Checksum::of(answers),
        }
    }

    /// Reads the input again, and makes sure that it is still the same.
    pub fn read(&self) -> Result<Instance, BrokenTest> {
        let (reading, checksum) = checksum::read_input(&self.path)?;
        if checksum == self.input_checksum {
            Ok(reading.instance)
        } else {
            Err(BrokenTest::Changed(self.path.clone()))
        }
    }
}

/// Tests in running order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suite {
    pub(crate) tests: Vec<Test>,
    /// The names of the tests without an answer file.
    pub(crate) unanswered: Vec<String>,
    pub(crate) left_out: LeftOut,
}

impl Suite {
    /// What the owner of its folder should know: which files were not used, and which inputs have
    /// no answer file.
    ///
    /// They are safe to print.
    pub fn notes(&self) -> Vec<String> {
        const NAMED_TESTS: usize = 10;
        let (count, names) = (self.unanswered.len(), self.unanswered.iter().take(NAMED_TESTS));
        let mut names: Vec<String> = names.map(|name| escape::line(name)).collect();
        names.extend((count > NAMED_TESTS).then(|| format!("and {} more", count - NAMED_TESTS)));
        let unanswered = format!(
            "no answer file was found for {}, so the solver's answers are used: {}",
            counted(count, "input"),
            names.join(", ")
        );
        let notes = [
            (!self.left_out.0.is_empty()).then(|| self.left_out.to_string()),
            (count > 0).then_some(unanswered),
        ];
        notes.into_iter().flatten().collect()
    }

    /// Every test.
    pub fn tests(&self) -> &[Test] {
        &self.tests
    }

    /// The tests that belong to `subtask`.
    pub fn tests_in(&self, subtask: Subtask) -> impl Iterator<Item = &Test> {
        self.tests.iter().filter(move |test| test.subtasks.contains(&subtask))
    }

    /// The subtasks that no test belongs to.
    pub fn empty_subtasks(&self) -> Vec<Subtask> {
        Subtask::ALL
            .into_iter()
            .filter(|&subtask| self.tests_in(subtask).next().is_none())
            .collect()
    }
}
