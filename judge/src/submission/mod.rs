//! One solution: its file, its language and its text.

pub(crate) mod file;
pub(crate) mod native;
pub(crate) mod source;
