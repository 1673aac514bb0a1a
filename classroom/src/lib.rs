//! A class's solutions to Nile (IOI 2024): whose files they are, and what they add up to.

mod diagnosing;
mod find;
mod same_code;

pub use diagnosing::diagnose_all;
pub use find::{Class, Found, Student, find_class};
pub use same_code::same_code;
