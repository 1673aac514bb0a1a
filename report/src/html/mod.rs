//! The self-contained pages. `askama` escapes every value, and the pages hold no script.

mod grid;
mod listing;
mod scoreboard;
mod verification;

pub use scoreboard::scoreboard;
pub use verification::verification;
