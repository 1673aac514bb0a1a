//! How long jobs report to their caller, and how the caller stops them.

/// The caller asked for the work to stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("interrupted")]
pub struct Interrupted;

/// Watches a job, from any thread. `()` ignores everything.
pub trait Progress: Sync {
    /// A stage of `steps` steps begins.
    fn begin(&self, _stage: &'static str, _steps: usize) {}

    /// One step is done.
    fn advance(&self) {}

    /// Asked between steps. On an error the job cleans up and fails.
    fn may_continue(&self) -> Result<(), Interrupted> {
        Ok(())
    }
}

impl Progress for () {}

/// Runs a stage in parallel. The results keep the order of `items`, whatever the number of threads.
pub(crate) fn in_parallel<T: Sync, R: Send>(
    progress: &dyn Progress,
    stage: &'static str,
    items: &[T],
    step: impl Fn(&T) -> R + Sync,
) -> Result<Vec<R>, Interrupted> {
    use rayon::prelude::*;

    progress.begin(stage, items.len());
    let watched_step = |item| {
        progress.may_continue()?;
        let result = step(item);
        progress.advance();
        Ok(result)
    };
    // Tests differ a thousandfold in size, so each is a task of its own.
    items.par_iter().with_max_len(1).map(watched_step).collect()
}
