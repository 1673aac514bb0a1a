//! Contest packages of Nile (IOI 2024) for CMS, Kattis and DMOJ.
//!
//! The same suite gives the same bytes. A package appears only once it is complete, and replaces nothing.
//!
//! Each format is a function from the tests to a list of files; `output` writes that list as a folder or an archive.
//! Answers are unique, so every package leaves checking to its system's own token comparer.

mod cms;
mod common;
mod contents;
mod dmoj;
mod error;
mod kattis;
mod output;
mod tests_in_package;
mod tps;

use std::path::Path;

use nile_suite::{Progress, Suite};
use strum::{Display, EnumString, IntoStaticStr, VariantArray};

pub use error::ExportError;
pub use output::check_destination;

/// A judging system's layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// CMS, in the italy_yaml layout.
    Cms,
    /// CMS, in the layout that the IOI's TPS exports.
    Tps,
    /// Kattis, in the legacy format with scoring.
    Kattis,
    /// DMOJ, with a signature grader.
    Dmoj,
}

/// Writes `suite` to `out`: an archive if that ends in `.zip`, otherwise a folder. Returns the number of tests in it.
///
/// A repeated input is exported once, and the sample is added if the suite lacks it.
pub fn export(suite: &Suite, format: Format, out: &Path, progress: &dyn Progress) -> Result<usize, ExportError> {
    let empty = suite.empty_subtasks();
    if !empty.is_empty() {
        return Err(ExportError::EmptySubtasks(empty));
    }
    let tests = tests_in_package::of(suite);
    let mut contents = match format {
        Format::Cms => cms::contents(&tests),
        Format::Tps => tps::contents(&tests),
        Format::Kattis => kattis::contents(&tests),
        Format::Dmoj => dmoj::contents(&tests),
    };
    contents.solutions(if format == Format::Kattis { "submissions/" } else { "solutions/" }, suite.has_default_tests());
    output::write(&contents, out, progress)?;
    Ok(tests.len())
}
