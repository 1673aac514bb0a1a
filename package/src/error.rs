//! Why a package cannot be written.

use std::path::PathBuf;

use nile_problem::{Subtask, escape};
use nile_suite::{BrokenTest, Interrupted, IoError, SuiteError};

use crate::format::Format;
use crate::limits::Limits;
use crate::references::LEAST_LIMITS;

/// Why there is no package. Each variant's message describes it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum ExportError {
    #[error(transparent)]
    Io(#[from] IoError),
    #[error(transparent)]
    Solutions(#[from] SuiteError),
    #[error("broken test: {0}")]
    BrokenTest(BrokenTest),
    #[error("the suite has no test for subtask {}", Subtask::list(.0).replace(' ', ", "))]
    EmptySubtasks(Vec<Subtask>),
    #[error("{}: already exists; remove it or choose another path", escape::path(.0))]
    Exists(PathBuf),
    #[error(
        "a {0} package needs a full solution, and none is certain to pass with {1}; choose at \
         least {LEAST_LIMITS}"
    )]
    LimitsTooLow(Format, Limits),
    #[error(
        "{}: this package needs symbolic links, which cannot be made here ({}); give --out a name that ends in .zip, since an archive can hold them",
        escape::path(.0), .1
    )]
    NoLinks(PathBuf, std::io::Error),
    #[error(transparent)]
    Interrupted(#[from] Interrupted),
}
