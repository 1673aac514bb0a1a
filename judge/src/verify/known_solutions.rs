//! Judges solutions that state their verdicts, and so have a text but no file.

use fs_err as fs;
use nile_problem::{Stated, Subtask, Verdict, escape};
use nile_suite::archive::{private_folder, temporary_folder};
use nile_suite::{KnownSolution, Progress, Suite};

use crate::{Judge, JudgeError, Judgement, Selection, Submission};

/// A subtask in which a solution does not get the verdict that it states.
#[derive(Debug, thiserror::Error)]
#[error(
    "in subtask {subtask} it states {stated} and gets {verdict}{}",
    .test.as_ref().map(|test| format!(" on test {}", escape::line(test))).unwrap_or_default()
)]
pub struct Misstated {
    subtask: Subtask,
    stated: Stated,
    verdict: Verdict,
    test: Option<String>,
}

impl Judgement {
    /// Where it differs from the line of `solution`, whose judgement it must be.
    pub fn against_the_line_of(&self, solution: &KnownSolution) -> Vec<Misstated> {
        let results = self.subtasks.iter();
        let unexpected =
            results.filter(|result| !solution.verdict(result.subtask).allows(result.verdict));
        let misstated = unexpected.map(|result| Misstated {
            subtask: result.subtask,
            stated: solution.verdict(result.subtask),
            verdict: result.verdict,
            test: result.first_failed.clone(),
        });
        misstated.collect()
    }
}

impl Judge {
    /// One judgement for each, in order. If one cannot be judged, there is none.
    pub fn judge_known(
        &self,
        solutions: &[KnownSolution],
        suite: &Suite,
        selection: Selection,
        progress: &dyn Progress,
    ) -> Result<Vec<Judgement>, JudgeError> {
        let folder = private_folder(&temporary_folder(), "nile-solutions-")?;
        let mut submissions = Vec::new();
        for (place, solution) in solutions.iter().enumerate() {
            // A setter's solution may have the name of a bundled one.
            let own_folder = folder.path().join(place.to_string());
            fs::create_dir(&own_folder)?;
            let path = own_folder.join(&solution.file_name);
            fs::write(&path, &solution.source)?;
            submissions.push(Submission::open(&path)?);
        }
        let results = self.judge(&submissions, suite, selection, progress)?;
        let named = |(solution, result): (&KnownSolution, Result<_, _>)| {
            let name = escape::line(&solution.file_name);
            result.map_err(|cause| JudgeError::NotJudged(name, Box::new(cause)))
        };
        solutions.iter().zip(results).map(named).collect()
    }
}
