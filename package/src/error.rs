//! Why a package cannot be written.

use std::path::PathBuf;

use nile_problem::{Subtask, escape};
use nile_suite::{BrokenTest, Interrupted, IoError};

/// Why there is no package. Each variant's message describes it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum ExportError {
    #[error(transparent)]
    Io(#[from] IoError),
    #[error("broken test: {0}")]
    BrokenTest(BrokenTest),
    #[error("the suite has no test for subtask {}", Subtask::list(.0).replace(' ', ", "))]
    EmptySubtasks(Vec<Subtask>),
    #[error("{}: already exists; remove it or choose another path", escape::path(.0))]
    Exists(PathBuf),
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
}
