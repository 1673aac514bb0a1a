//! Tests and sources in a temporary folder, and a judge for them.

use std::fs;
use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use nile_gen::Request;
use nile_problem::{Contest, Instance, Language, Subtask, assets, text};
use nile_suite::{PackageList, Suite};
use tempfile::TempDir;

use super::machine::{MadeUpMachine, Means, Play};
use super::toolchain;
use crate::languages::SetUp;
use crate::{Judge, JudgeError, Judgement, Selection, Settings, Submission};

pub struct Scenario {
    pub suite: Suite,
    /// They start with one job, so that the clock gives the same times on every run.
    pub settings: Settings,
    pub selection: Selection,
    pub means: Means,
    folder: TempDir,
}

impl Scenario {
    /// The tests are named by their place in `inputs`.
    pub fn with_tests(inputs: &[Instance]) -> Self {
        // The runs are little but making and removing files, which is far quicker in memory.
        let folder = TempDir::new_in("/dev/shm").or_else(|_| TempDir::new()).unwrap();
        let tests = folder.path().join("tests");
        fs::create_dir(&tests).unwrap();
        for (index, input) in inputs.iter().enumerate() {
            let answers = text::answer_bytes(&nile_solver::solve(input));
            fs::write(tests.join(format!("{index:02}.in")), text::input_bytes(input)).unwrap();
            fs::write(tests.join(format!("{index:02}.ans")), answers).unwrap();
        }
        let mut settings = Settings::new(PathBuf::new(), Vec::new());
        (settings.jobs, settings.confine) = (NonZero::<usize>::MIN, false);
        let suite = Suite::load(&tests, &()).unwrap();
        let means = Means { memory_bytes: 16 << 30, has_threads: true };
        Self { suite, settings, selection: Selection::default(), means, folder }
    }

    /// Makes the tests a suite of `contest`, and takes its limits.
    pub fn in_contest(mut self, contest: Contest) -> Self {
        let tests = self.suite.tests().iter();
        let tests = tests.map(|test| (test, vec![format!("{}.in", test.name)])).collect();
        let list = PackageList { contest, tests, ..PackageList::default() };
        let (name, text) = list.into_file(&self.suite);
        fs::write(self.path("tests").join(name), text).unwrap();
        self.suite = Suite::load(&self.path("tests"), &()).unwrap();
        self.settings.contest = contest;
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn submit(&self, name: &str, source: &str) -> Submission {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, source).unwrap();
        Submission::open(&path).unwrap()
    }

    pub fn judge(&self, play: impl Play) -> Judge {
        self.judge_with(toolchain::set_up, play)
    }

    pub(crate) fn judge_with(&self, set_up: SetUp, play: impl Play) -> Judge {
        let machine = Box::new(MadeUpMachine::new(play, self.means));
        Judge::on(machine, set_up, self.settings.clone(), self.folder.path()).unwrap()
    }

    /// Judges one submission.
    pub fn score(&self, play: impl Play) -> Result<Judgement, JudgeError> {
        let submissions = [self.submit("a.cpp", "")];
        self.judge(play).judge(&submissions, &self.suite, self.selection, &())?.remove(0)
    }
}

/// Subtasks 1, 3 and 5 for 10, 25 and 50 points, with 1 s and 256 MiB, and 5 s for Python.
pub fn own_contest() -> Contest {
    let points = [(1, 10), (3, 25), (5, 50)].map(|(k, worth)| (k.try_into().unwrap(), worth));
    let mut contest = Contest::default().with_points(&points.into()).unwrap();
    contest.time_limit = Duration::from_secs(1);
    contest.own_time_limits.set(Language::Python, Duration::from_secs(5));
    contest.memory_limit_mib = Some(256);
    contest
}

pub fn sample() -> Instance {
    parsed(assets::SAMPLE_INPUT)
}

pub fn parsed(input: &str) -> Instance {
    text::read_input(input.as_bytes()).unwrap()
}

/// As `gen --subtask K --seed K --n N --q Q`.
pub fn generated(subtask: Subtask, n: usize, q: usize) -> Instance {
    let mut request = Request::new(subtask);
    (request.seed, request.n, request.q) = (subtask.number().into(), Some(n), Some(q));
    request.generate().unwrap()
}

/// The sample, and then one small test for each subtask.
pub fn small_tests() -> Vec<Instance> {
    let own = Subtask::ALL.map(|subtask| generated(subtask, 41, subtask.max_q().min(20)));
    [sample()].into_iter().chain(own).collect()
}
