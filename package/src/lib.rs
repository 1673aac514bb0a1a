//! Contest packages of Nile (IOI 2024) for CMS, Kattis, DMOJ, BOS and SIO2.
//!
//! The same suite gives the same bytes. A package appears only once it is complete, and replaces
//! nothing.
//!
//! Each format is a function from the tests and the limits to a list of files; `output` writes that
//! list as a folder or an archive. Answers are unique, so every package leaves checking to its
//! system's own token comparer.

mod bos;
mod cms;
mod common;
mod contents;
mod dmoj;
mod error;
mod format;
mod kattis;
mod limits;
mod nested_groups;
mod notes;
mod output;
mod references;
mod sinol;
mod tests_in_package;
mod tps;

use std::path::Path;

use nile_suite::{Progress, Suite};

use common::Contest;
pub use error::ExportError;
pub use format::Format;
pub use limits::Limits;
pub use output::check_destination;
use references::References;

/// What there is to say of a written package.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exported {
    /// The number of different tests.
    pub tests: usize,
    /// What the organiser must still do, and where the package differs from the task. They are safe
    /// to print.
    pub notes: Vec<String>,
}

/// As [`export_with_limits`], with the format's default limits. Returns the number of tests in the
/// package.
pub fn export(
    suite: &Suite,
    format: Format,
    out: &Path,
    progress: &dyn Progress,
) -> Result<usize, ExportError> {
    Ok(export_with_limits(suite, format, format.default_limits(), out, progress)?.tests)
}

/// Writes `suite` to `out`: an archive if that ends in `.zip`, otherwise a folder.
///
/// A repeated input counts as one test, and the sample is added if the suite lacks it.
pub fn export_with_limits(
    suite: &Suite,
    format: Format,
    limits: Limits,
    out: &Path,
    progress: &dyn Progress,
) -> Result<Exported, ExportError> {
    let empty = suite.empty_subtasks();
    if !empty.is_empty() {
        return Err(ExportError::EmptySubtasks(empty));
    }
    let references = References::under(limits, suite.has_default_tests());
    if format.needs_a_full_solution() && !references.has_a_full_solution() {
        return Err(ExportError::LimitsTooLow(format, limits));
    }
    let tests = tests_in_package::of(suite);
    let contest = Contest { tests: &tests, limits, references };
    let contents = match format {
        Format::Cms => cms::contents(&contest),
        Format::Tps => tps::contents(&contest),
        Format::Kattis => kattis::contents(&contest),
        Format::Dmoj => dmoj::contents(&contest),
        Format::Bos => bos::contents(&contest),
        Format::Sinol => sinol::contents(&contest),
    };
    output::write(&contents, out, progress)?;
    Ok(Exported { tests: tests.len(), notes: notes::notes(&contest, format, out) })
}
