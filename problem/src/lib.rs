//! The task Nile (IOI 2024) as data: its limits, subtasks, contests, text format and graders.
//!
//! Every [`Instance`] is within the limits, and [`text`] holds the only reader of the task's files:
//! no bytes make it panic, no number wraps, and its memory is bounded whatever the stream's length.
//!
//! ```
//! use nile_problem::{Subtask, text};
//!
//! let instance = text::read_input("1\r\n7 2 1\r\n1\r\n3".as_bytes())?;
//! assert_eq!(Subtask::fitting(&instance).map(Subtask::number).collect::<Vec<_>>(), [3, 4, 5, 6, 7]);
//! assert_eq!(text::input_bytes(&instance), b"1\n7 2 1\n1\n3\n");
//! # Ok::<(), text::ReadError>(())
//! ```

pub mod assets;
mod contest;
pub mod escape;
mod fit;
mod free;
mod instance;
mod language;
pub mod limits;
mod locale;
pub mod quantities;
mod short_name;
mod style;
mod subtask;
pub mod table;
pub mod text;
mod verdict;

pub use contest::Contest;
pub use free::FreeSubtask;
pub use instance::{Artifact, Field, Instance, Rule, Violation};
pub use language::{Language, Languages, OwnTimeLimits, Syntax, UnknownLanguage, language_by_name};
pub use limits::Limits;
pub use locale::{BadLocale, Locale};
pub use short_name::{BadName, ShortName};
pub use style::Style;
pub use subtask::{Subtask, UnknownSubtask, WeightRule};
pub use verdict::{Stated, Verdict};
