//! Names that earlier releases have. Each only calls the one way to do its job.

use std::path::PathBuf;

use nile_suite::{Progress, Stage, Suite};

use crate::class::{self, Found};
use crate::{Batch, Judge, JudgeError, Judgement, Search, Selection};
use crate::{StressOutcome, StressResult, Submission};

/// As [`find_class`](crate::find_class), but it passes over zip archives.
pub fn find_submissions(paths: &[PathBuf]) -> Found {
    class::find(paths, &[], None)
}

impl Judge {
    /// The outcome of [`Subject::stress`](crate::Subject::stress).
    pub fn stress(
        &self,
        submission: &Submission,
        search: Search,
        progress: &dyn Progress,
    ) -> Result<StressOutcome, JudgeError> {
        Ok(self.stress_in_detail(submission, search, progress)?.outcome)
    }

    /// [`Self::prepare`], and then [`Subject::stress`](crate::Subject::stress).
    pub fn stress_in_detail(
        &self,
        submission: &Submission,
        search: Search,
        progress: &dyn Progress,
    ) -> Result<StressResult, JudgeError> {
        progress.enter(Stage::Compiling, 0);
        self.prepare(std::slice::from_ref(submission), &[], progress)?.subjects()[0].stress(search)
    }
}

impl Batch<'_> {
    /// [`Self::score`], after which the batch is gone.
    pub fn judge(
        self,
        suite: &Suite,
        selection: Selection,
    ) -> Result<Vec<Result<Judgement, JudgeError>>, JudgeError> {
        self.score(suite, selection)
    }
}
