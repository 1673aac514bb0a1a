//! Test suites for Nile (IOI 2024): building ours, loading anyone's, and measuring what they reach.
//!
//! Every test of a [`Suite`] is a legal input whose answers the solver has confirmed. It carries
//! its contest: the subtasks, points and limits. A build depends on its [`ContestFile`], on extra tests,
//! and on what its caller has seen the setter's own solutions fail. It replaces an earlier suite
//! only once it is complete, and only if that loses none of the setter's work.

pub mod archive;
mod audit;
mod building;
mod built_in;
mod catch;
mod checksum;
mod choice;
mod contest_file;
mod coverage;
mod curve;
mod earlier;
mod error;
mod finder;
mod line_error;
mod loading;
mod manifest;
mod nearest;
mod note;
mod package_list;
mod plan;
mod presentation;
mod progress;
mod recipe;
mod replacing;
mod solutions;
mod staging;
mod test;
mod withdrawal;

pub use audit::{Audit, audit};
pub use building::{Built, build};
pub use built_in::built_in;
pub use catch::Catch;
pub use checksum::Checksum;
pub use choice::{GivenUp, Remedy};
pub use contest_file::ContestFile;
pub use coverage::{Coverage, Group, Requirement};
pub use curve::Curve;
pub use error::{BrokenTest, LostFile, SuiteError};
pub use finder::{LeftOut, TestFile, TestFiles, TestPlaces, Unused, WalkError, find_tests};
pub use note::{BuildNote, Note};
pub use package_list::PackageList;
pub use plan::{DEFAULT_SEED, default_tests, generated_tests};
pub use presentation::{Presentation, StatementFile};
pub use progress::{Interrupted, Progress, Stage};
pub use recipe::{Recipe, lies_in, path_from};
pub use solutions::KnownSolution;
pub use staging::{Staging, WriteError, write_whole};
pub use test::{Suite, Test, is_extra};
