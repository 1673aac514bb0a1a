//! A suite and its tests, as the rest of the toolkit sees them.

use std::path::PathBuf;

use nile_problem::{Contest, FreeSubtask, Instance, Subtask, assets, text};
use serde::{Deserialize, Serialize};

use crate::finder::LeftOut;
use crate::{BrokenTest, Checksum, KnownSolution, Note, Presentation, SuiteError, checksum};

/// In the default suite.
pub(crate) const SAMPLE_NAME: &str = "000-sample";
pub(crate) const EXTRA_PREFIX: &str = "extra-";

/// One test. It holds no artifacts or answers, so a suite of any size takes little memory.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Test {
    /// Unique in its suite. In someone else's folder it is the file's path there, and may hold any
    /// characters.
    pub name: String,
    /// The names that its files have in a package.
    pub aliases: Vec<String>,
    /// The input file. It is not saved with a result, since it may be another next time.
    #[serde(skip)]
    pub path: PathBuf,
    /// Whether that file is in the canonical form.
    pub is_canonical: bool,
    /// The `gen` command that makes it, if that is known.
    pub command: Option<String>,
    /// Whether it is the statement's example.
    pub is_sample: bool,
    pub n: usize,
    pub q: usize,
    /// Every subtask whose limits it meets, whether that is in the contest or not.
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
            aliases: Vec::new(),
            path,
            is_canonical: true,
            command: None,
            is_sample: input == Checksum::of(assets::SAMPLE_INPUT.as_bytes()),
            n: instance.artifacts().len(),
            q: instance.queries().len(),
            subtasks: Subtask::fitting(instance).collect(),
            input_checksum: input,
            answer_checksum: Checksum::of(answers),
        }
    }

    /// Whether it belongs to any of `subtasks`.
    pub fn is_in(&self, subtasks: &[Subtask]) -> bool {
        self.subtasks.iter().any(|own| subtasks.contains(own))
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

/// Tests in running order, and the contest that they are for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Suite {
    pub(crate) tests: Vec<Test>,
    pub(crate) contest: Contest,
    /// The name and the file of each of the setter's own solutions.
    pub(crate) solutions: Vec<(String, PathBuf)>,
    /// The names of the default tests that fit none of the contest's subtasks.
    pub(crate) outside_the_contest: Vec<String>,
    pub(crate) presentation: Presentation,
    /// The names of the tests that the setter has withdrawn.
    pub(crate) withdrawn: Vec<String>,
    /// The number of tests that the setter has asked for, if there were more.
    pub(crate) cut_to: Option<usize>,
    /// The names of the tests without an answer file.
    pub(crate) unanswered: Vec<String>,
    pub(crate) left_out: LeftOut,
    /// A folder around its own or inside it, whose contest it has.
    pub(crate) contests_folder: Option<PathBuf>,
}

impl Suite {
    /// What the owner of its folder should know.
    pub fn notes(&self) -> Vec<Note> {
        let notes = [
            (!self.left_out.0.is_empty()).then(|| Note::LeftOut(self.left_out.clone())),
            (!self.unanswered.is_empty()).then(|| Note::Unanswered(self.unanswered.clone())),
            self.contests_folder.clone().map(Note::ContestOf),
        ];
        notes.into_iter().flatten().collect()
    }

    /// Its subtasks, points and limits: the IOI's, unless its `suite.json` has others.
    pub fn contest(&self) -> Contest {
        self.contest
    }

    pub fn presentation(&self) -> &Presentation {
        &self.presentation
    }

    /// The names of the tests that the setter has withdrawn.
    pub fn withdrawn(&self) -> &[String] {
        &self.withdrawn
    }

    /// The number of tests that it was built to keep, if there were more.
    pub fn cut_to(&self) -> Option<usize> {
        self.cut_to
    }

    /// Reads the setter's own solutions. Judging does not need them, so loading has not.
    pub fn solutions(&self) -> Result<Vec<KnownSolution>, SuiteError> {
        self.solutions.iter().map(|(name, path)| KnownSolution::read(path, name)).collect()
    }

    /// The statement's example. If the suite lacks it, this test has no file to be read from.
    pub fn sample(&self) -> Test {
        if let Some(own) = self.tests.iter().find(|test| test.is_sample) {
            return own.clone();
        }
        let was_left_out = self.outside_the_contest.iter().any(|name| name == SAMPLE_NAME);
        let mut name = if was_left_out { SAMPLE_NAME } else { "sample" }.to_owned();
        while self.tests.iter().any(|test| test.name == name) {
            name.push('_');
        }
        let (input, instance) = (assets::SAMPLE_INPUT.as_bytes(), assets::sample());
        let answers = text::answer_bytes(&nile_solver::solve(&instance));
        Test::new(name, PathBuf::new(), &instance, Checksum::of(input), &answers)
    }

    pub fn tests(&self) -> &[Test] {
        &self.tests
    }

    pub fn tests_in(&self, subtask: Subtask) -> impl Iterator<Item = &Test> {
        self.tests.iter().filter(move |test| test.subtasks.contains(&subtask))
    }

    /// The contest's subtasks that no test belongs to.
    pub fn empty_subtasks(&self) -> Vec<Subtask> {
        let mut subtasks = self.contest.subtasks();
        subtasks.retain(|&subtask| self.tests_in(subtask).next().is_none());
        subtasks
    }

    /// The contest's subtasks that have no test beyond a narrower subtask.
    pub fn free_subtasks(&self) -> Vec<FreeSubtask> {
        let fits: Vec<&[Subtask]> = self.tests.iter().map(|test| &test.subtasks[..]).collect();
        self.contest.free_subtasks(&fits)
    }
}

/// Whether the test with this name is one of the setter's own.
pub fn is_extra(name: &str) -> bool {
    name.starts_with(EXTRA_PREFIX)
}
