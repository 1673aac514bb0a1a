//! The self-contained pages. `askama` escapes every value, and the pages hold no script.

mod attempt;
mod axis;
mod cost_plot;
mod feedback;
mod file_names;
mod grid;
mod legend;
mod listing;
mod paths;
mod picture;
mod scoreboard;
mod seal;
mod verification;

pub use feedback::feedback;
pub use picture::explanation;
pub use scoreboard::scoreboard;
pub use seal::{sealed, title_if_ours};
pub use verification::verification;
