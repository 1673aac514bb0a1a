//! A class's solutions to Nile (IOI 2024): whose files they are, and what they add up to.
//!
//! [`find_class`] accounts for every file. Once those are judged, the [`Results`] give each
//! student's best attempts ([`rows`]), the points that are still missing ([`losses`]), and what to
//! teach next ([`lessons`]).

mod diagnosing;
mod find;
pub mod kept_scores;
pub mod lessons;
pub mod losses;
mod next_subtask;
mod results;
pub mod rows;
mod same_code;

pub use diagnosing::diagnose_all;
pub use find::{Class, Found, PassedOver, Student, find_class};
pub use next_subtask::NextSubtask;
pub use results::{Judged, Judgements, NotJudged, Results, Roster, Round};
