//! Judges solutions that state their verdicts, for `nile verify` and `nile build --max-tests`.

use std::fs;

use anyhow::Context;
use nile_archive::{private_folder, temporary_folder};
use nile_judge::{Judge, Judgement, Selection, Skipping, Submission};
use nile_problem::escape;
use nile_suite::{IoError, KnownSolution, Suite};

use super::Watcher;

/// One judgement for each, in order. They run on every small test, even in a subtask that is lost.
pub(super) fn judge(
    solutions: &[KnownSolution],
    judge: &Judge,
    suite: &Suite,
    watcher: &Watcher,
) -> anyhow::Result<Vec<Judgement>> {
    let folder = private_folder(&temporary_folder(), "nile-solutions-")?;
    let mut submissions = Vec::new();
    for (place, solution) in solutions.iter().enumerate() {
        // A setter's solution may have the name of a bundled one.
        let own_folder = folder.path().join(place.to_string());
        fs::create_dir(&own_folder).map_err(IoError::at(&own_folder))?;
        let path = own_folder.join(&solution.file_name);
        fs::write(&path, &solution.source).map_err(IoError::at(&path))?;
        submissions.push(Submission::open(&path)?);
    }
    let selection = Selection { subtask: None, skipping: Skipping::Large };
    let results = judge.judge(&submissions, suite, selection, watcher)?;
    let mut judgements = Vec::new();
    for (solution, result) in solutions.iter().zip(results) {
        let name = escape::line(&solution.file_name);
        judgements.push(result.with_context(|| format!("{name} could not be judged"))?);
    }
    Ok(judgements)
}
