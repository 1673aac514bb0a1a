//! One solution: its file, its language and its text.

mod file;
pub mod native;
mod source;
mod tokens;

pub use file::Submission;
pub(crate) use file::interpreter_of;
pub(crate) use nile_problem::Language;
pub use source::{Line, Source, pattern};
pub use tokens::{Token, TokenKind, tokens};
