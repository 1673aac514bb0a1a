//! The self-contained pages. `askama` escapes every value, and the pages hold no script.

mod attempt;
mod axis;
mod cost_plot;
mod feedback;
mod file_names;
mod grid;
mod legend;
mod listing;

mod picture;
mod scoreboard;
mod seal;
mod verification;

pub use feedback::feedback;
pub use picture::explanation;
pub use scoreboard::scoreboard;
pub use seal::{is_feedback, is_ours, sealed};
pub use verification::verification;
