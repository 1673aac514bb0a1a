//! Results for Nile (IOI 2024), as people and programs read them: terminal text, JSON, CSV,
//! workbooks and web pages.
//!
//! Whatever came from a user or a submission is escaped for each medium. Nothing here prints or
//! writes a file.

mod cells;
pub mod csv;
pub mod diagnosis;
mod error;
pub mod explanation;
pub mod given_up;
pub mod hardening;
pub mod hints;
pub mod html;
pub mod json;
mod lessons;
mod losses;
mod marginal;
mod plot;
mod results;
mod reuse;
mod rows;
mod same_code;
mod scoreboard;
mod shell;
pub mod stress;
pub mod style;

pub mod terminal;
#[cfg(test)]
#[cfg(unix)]
mod tests;
mod units;
pub mod verify;
pub mod xlsx;

pub use error::ReportError;
pub use results::{Judged, Results};
pub use shell::Shell;
