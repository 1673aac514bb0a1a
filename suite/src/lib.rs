//! Test suites for Nile (IOI 2024): building ours, loading anyone's, and measuring what they reach.
//!
//! Every test of a [`Suite`] is a legal input whose answers the solver has confirmed. A build
//! depends on its seed alone, and replaces an earlier suite only once it is complete.

mod audit;
mod building;
mod checksum;
mod coverage;
mod curve;
mod error;
mod loading;
mod manifest;
mod new_folders;
mod plan;
mod progress;
mod staging;
mod test;

pub use audit::{Audit, audit};
pub use building::{Built, build};
pub use checksum::Checksum;
pub use coverage::{Coverage, Group, Requirement};
pub use curve::Curve;
pub use error::{BrokenTest, IoError, SuiteError};
pub use new_folders::NewFolders;
pub use nile_gen::SizeClass;
pub use plan::{DEFAULT_SEED, Planned, default_tests, generated_tests};
pub use progress::{Interrupted, Progress, Stage};
pub use test::{Suite, Test};
