//! What is handed out for Nile (IOI 2024): the statement, the analysis, and contest packages for
//! CMS, Kattis, DMOJ, BOS and SIO2.
//!
//! The same suite gives the same bytes. A package appears only once it is complete, and replaces
//! nothing.
//!
//! Each format is a function from the same `Parts` to a list of files. `record` adds what a package
//! says of itself, and `output` writes the list as a folder or an archive. Answers are unique, so
//! every package leaves checking to its system's own token comparer.

pub mod analysis;
mod bos;
mod cms;
mod common;
mod contents;
mod dmoj;
mod editorial;
mod error;
mod export_note;
mod format;
mod intake;
mod java;
mod kattis;
mod markup;
mod pdf;
pub mod starter;
pub mod statement;

mod nested_groups;
mod notes;
mod output;
mod parts;
mod record;
mod references;
mod sinol;
mod tests_in_package;
mod tps;
mod trial;

use std::path::Path;

pub use editorial::files_beside;
pub(crate) use error::ExportError;
pub use export_note::ExportNote;
pub use format::Format;
use nile_judge::Settings;
use nile_problem::Limits;
use nile_suite::{Progress, Suite};
pub use output::check_destination;
use parts::Parts;
pub use record::HostsTest;

/// What there is to say of a written package.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exported {
    /// The number of different tests.
    pub tests: usize,
    /// The number of tests that the judging system lists, with the repeated ones. A right solution
    /// is run on each.
    pub listed_tests: usize,
    /// How many of the package's solutions the system judges by itself when it gets the package.
    pub solutions_judged_on_upload: usize,
    pub notes: Vec<ExportNote>,
}

/// Writes `suite` to `out`: an archive if that ends in `.zip`, otherwise a folder.
///
/// It has the subtasks and points of the suite's contest. A repeated input counts as one test,
/// and the sample is added if the suite lacks it. The setter's own solutions are judged first, with
/// the tools of `settings`.
pub fn export(
    suite: &Suite,
    format: Format,
    limits: Limits,
    settings: &Settings,
    out: &Path,
    progress: &dyn Progress,
) -> Result<Exported, ExportError> {
    let parts = Parts::of(suite, format, limits, settings, progress)?;
    let mut contents = match format {
        Format::Cms => cms::contents(&parts),
        Format::Tps => tps::contents(&parts),
        Format::Kattis => kattis::contents(&parts),
        Format::Dmoj => dmoj::contents(&parts),
        Format::Bos => bos::contents(&parts),
        Format::Sinol => sinol::contents(&parts),
    };
    record::add_to(&mut contents, &parts, suite)?;
    output::write(&contents, out, progress)?;
    Ok(Exported {
        tests: parts.tests.len(),
        listed_tests: contents.listed.len(),
        solutions_judged_on_upload: contents.solutions_judged_on_upload,
        notes: notes::notes(&parts, &contents, out),
    })
}
