//! Facts become words: terminal text, JSON, CSV, workbooks and web pages for Nile (IOI 2024).
//!
//! All that is said about a solution or a class comes from a catalogue in `locales/`, through
//! [`Words`]. `build`, `verify` and `harden` speak English. Whatever came from a user or a
//! submission is escaped for each medium. Nothing here prints or writes a file.

pub mod boats;
pub mod build_notes;
mod cause;
mod cells;
pub mod compile_error;
pub mod csv;
pub mod diagnosis;
mod error;
pub mod errors;
pub mod explanation;
pub mod export;
pub mod given_up;
pub mod hardening;
pub mod hints;
pub mod html;
mod inputs;
pub mod json;
mod marginal;
pub mod mismatch;
pub mod notes;
pub mod notices;
pub mod passed_over;
mod plot;
mod rejection;
mod scoreboard;
mod shell;
pub mod stress;
pub mod style;
pub mod terminal;
#[cfg(test)]
#[cfg(unix)]
mod tests;
pub mod verify;
mod words;
mod wrapping;
pub mod xlsx;

pub use error::ReportError;
pub use shell::Shell;
pub use words::{Argument, Words};
