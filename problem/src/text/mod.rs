//! The text format: one reader for inputs and outputs, and the canonical writer.
//!
//! The reader works through a stream a block at a time. `digits` takes each line that is spelt
//! canonically, and leaves any other line to `scanner`, which goes byte by byte and knows the names
//! of things that can be wrong.

mod digits;
mod error;
mod input;
mod limited;
mod output;
mod scanner;
mod source;
#[cfg(test)]
mod tests;
mod write;

pub use error::{FileError, FormatError, Place, ReadError, Spelling};
pub use input::{Reading, inspect_input, read_canonical_input, read_input};
pub use limited::MAX_FILE_BYTES;
pub use output::{Output, StrayText, read_answers, read_output};
pub use source::{read_file, read_text, read_text_file};
pub use write::{answer_bytes, input_bytes, write_answers, write_input};
