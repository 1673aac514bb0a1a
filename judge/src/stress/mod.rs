//! Searches for a failing input, and shrinks it.

pub(crate) mod outcome;
pub(crate) mod search;
pub(crate) mod shrink;
