//! Finds out why a solution to Nile (IOI 2024) fails, by running it on more inputs.
//!
//! Every [`Cause`] is the result of an experiment, and its text gives the evidence. Where no
//! experiment is conclusive there is no cause, but a small input that fails. Nothing here changes a
//! verdict or a score.
//!
//! The experiments run confined, like the tests. Their allowances are in CPU time, so a busy
//! machine makes them slower but not fewer. Only shrinking goes by the clock.

mod case;
mod cause;
mod class;
mod diagnosis;
mod evidence;
mod experiments;
mod investigation;
mod lab;
mod probes;
mod words;

pub use case::fits_on_a_screen;
pub use cause::{Cause, CauseId};
pub use class::diagnose_all;
pub use diagnosis::{Diagnosis, Example, Fault};
pub use evidence::Evidence;
pub use investigation::diagnose;
