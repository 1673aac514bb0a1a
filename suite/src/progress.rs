//! How long jobs report to their caller, and how the caller stops them.

use crate::Note;

/// The caller asked for the work to stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("interrupted")]
pub struct Interrupted;

/// A part of a long job.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Building,
    Loading,
    Exporting,
    Compiling,
    Judging,
    Searching,
    Shrinking,
    Diagnosing,
    TryingChanges,
    Choosing,
}

/// Watches a job, from any thread. `()` ignores everything.
pub trait Progress: Sync {
    /// A stage of `steps` steps begins. With 0 steps, their number is not known.
    fn enter(&self, _stage: Stage, _steps: usize) {}

    /// One step is done.
    fn advance(&self) {}

    /// The user should know this, although the job goes on.
    fn note(&self, _note: Note) {}

    /// Asked between steps. On an error the job cleans up and fails.
    fn may_continue(&self) -> Result<(), Interrupted> {
        Ok(())
    }
}

impl Progress for () {}

/// Runs a stage in parallel. The results keep the order of `items`, whatever the number of threads.
pub(crate) fn in_parallel<T: Sync, R: Send>(
    progress: &dyn Progress,
    stage: Stage,
    items: &[T],
    step: impl Fn(&T) -> R + Sync,
) -> Result<Vec<R>, Interrupted> {
    use rayon::prelude::*;

    progress.enter(stage, items.len());
    let watched_step = |item| {
        progress.may_continue()?;
        let result = step(item);
        progress.advance();
        Ok(result)
    };
    // Tests differ a thousandfold in size, so each is a task of its own.
    let side_by_side = || items.par_iter().with_max_len(1).map(watched_step).collect();
    if rayon::current_thread_index().is_some() {
        return side_by_side();
    }
    // Rayon's global pool would panic if the machine refused it a thread.
    match rayon::ThreadPoolBuilder::new().build() {
        Ok(pool) => pool.install(side_by_side),
        Err(_) => items.iter().map(watched_step).collect(),
    }
}
