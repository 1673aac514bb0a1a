//! A suite and its tests, as the rest of the toolkit sees them.

use std::path::PathBuf;

use nile_problem::{Instance, Subtask};

use crate::{BrokenTest, Checksum, checksum};

/// One test. It holds no artifacts or answers, so a suite of any size takes little memory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Test {
    /// Unique in its suite. In someone else's folder it is the file's path there, and may hold any characters.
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
    /// A test whose file at `path` holds the canonical form of `instance`, with the checksum `input`.
    pub(crate) fn new(name: String, path: PathBuf, instance: &Instance, input: Checksum, answers: &[u8]) -> Self {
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
        if checksum == self.input_checksum { Ok(reading.instance) } else { Err(BrokenTest::Changed(self.path.clone())) }
    }
}

/// Tests in running order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Suite {
    pub(crate) tests: Vec<Test>,
}

impl Suite {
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
        Subtask::ALL.into_iter().filter(|&subtask| self.tests_in(subtask).next().is_none()).collect()
    }
}
