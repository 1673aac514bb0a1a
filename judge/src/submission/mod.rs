//! One solution: its file, its language and its text.

mod file;
pub(crate) mod native;
mod shape;
mod source;

pub use file::Submission;
pub(crate) use file::interpreter_of;
pub(crate) use nile_problem::{Language, language_by_name};
pub use shape::same_code;
pub(crate) use source::pattern;
pub use source::{Line, Source};
