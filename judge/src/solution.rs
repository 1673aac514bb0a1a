//! One submission of a batch, and the programs that can be made of it.

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use nile_problem::{Limits, Verdict};
use nile_suite::Progress;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::early_build::EarlyBuild;
use crate::error::CompileFailure;
use crate::execute::{Pool, Program, Worker, Workspace};
use crate::languages::{Build, Checks, Toolchains, definition};
use crate::saved::Saved;
use crate::submission::Source;
use crate::{JudgeError, Settings, Submission};

/// A submission that is ready for experiments on a [`Runner`](crate::Runner), from
/// [`Batch::solutions`](crate::Batch::solutions).
#[derive(Clone, Copy)]
pub struct Solution<'a> {
    pub(crate) submission: &'a Submission,
    /// Its place among the saved results, if any are kept.
    pub(crate) saved: Option<&'a Saved<'a>>,
    /// What came of compiling it before the tests were there, if it was among the first.
    pub(crate) ahead: Option<&'a Result<Arc<Program>, CompileFailure>>,
    pub(crate) early_build: &'a EarlyBuild,
    pub(crate) toolchains: &'a Toolchains,
    pub(crate) workspace: &'a Workspace<'a>,
    pub(crate) deadline: Option<Instant>,
}

impl<'a> Solution<'a> {
    pub fn path(&self) -> &'a Path {
        self.submission.path()
    }

    /// `None` for an executable.
    pub fn source(&self) -> Result<Option<Source>, JudgeError> {
        Source::of(self.submission)
    }

    /// Whether [`Build::Checked`] tells more about that verdict than the program that gets the score.
    pub fn gains_from_checks(&self, verdict: Verdict) -> bool {
        self.submission.language.is_some_and(|it| definition(it).checks_explain.contains(&verdict))
    }

    /// Those of the judge for its language.
    pub fn limits(&self) -> Limits {
        self.settings().contest.limits_for(self.submission.language)
    }

    pub fn settings(&self) -> &'a Settings {
        self.workspace.settings
    }

    pub fn pool(&self) -> &'a Pool {
        self.workspace.pool
    }

    pub fn progress(&self) -> &'a dyn Progress {
        self.workspace.progress
    }

    /// The same solution, whose experiments end with [`JudgeError::Interrupted`] after so much time on
    /// the clock.
    pub fn for_at_most(self, time: Duration) -> Self {
        Self { deadline: Some(self.workspace.machine.now() + time), ..self }
    }

    pub fn time_left(&self) -> Duration {
        self.deadline.map_or(Duration::MAX, |end| {
            end.saturating_duration_since(self.workspace.machine.now())
        })
    }

    /// Compiles [`Build::Checked`] now, for the next [`Runner`](crate::Runner) that asks for it. Only
    /// the first call does anything.
    pub fn compile_checks_early(&self, checks: Checks) {
        self.early_build.make(checks, || {
            let worker = &mut Worker::start(self.workspace)?;
            self.toolchains.build(self.submission, Build::Checked(checks), worker)
        });
    }

    /// Fills the cache now, if a [`Switchboard`](crate::Switchboard) would gain from that. A failure costs
    /// only the gain.
    pub fn prepare_for_switching(&self) {
        if let Ok(mut worker) = self.worker() {
            let _ = self.toolchains.prepare_for_switching(self.submission, &mut worker);
        }
    }

    /// The answer to `question` that was [saved](Self::save_finding) for the same source under the
    /// same name, tools and limits.
    pub fn saved_finding<T: DeserializeOwned>(&self, question: &str) -> Option<T> {
        self.saved?.finding(question)
    }

    /// Saves what experiments have found, if there is a [folder](Settings::keep) for it. `question`
    /// must hold all else that `answer` depends on.
    pub fn save_finding(&self, question: &str, answer: &impl Serialize) {
        if let Some(saved) = self.saved {
            saved.add_finding(question, answer);
        }
    }

    pub(crate) fn worker(&self) -> Result<Worker<'a>, JudgeError> {
        let mut worker = Worker::start(self.workspace)?;
        worker.deadline = self.deadline;
        Ok(worker)
    }

    /// The program that gets the score. If the machine was at fault when it was compiled ahead, it
    /// gets another try.
    pub(crate) fn program(&self, worker: &mut Worker) -> Result<Arc<Program>, CompileFailure> {
        match self.ahead {
            Some(Ok(program)) => Ok(Arc::clone(program)),
            Some(Err(CompileFailure::Refused(error))) => {
                Err(CompileFailure::Refused(error.clone()))
            }
            _ => self.toolchains.compile(self.submission, worker).map(Arc::new),
        }
    }

    pub(crate) fn check_health(&self, worker: &mut Worker) -> Result<(), JudgeError> {
        self.toolchains.check_health(self.submission, worker)
    }
}
