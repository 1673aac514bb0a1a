//! Searches for a failing input, and then for the smallest.

mod keeping;
mod minimise;
mod outcome;
mod search;
mod shrink;
#[cfg(test)]
mod tests;

pub(crate) use minimise::Minimiser;
pub use outcome::{Counterexample, StressOutcome, StressResult};
pub use search::{Passes, Search};
