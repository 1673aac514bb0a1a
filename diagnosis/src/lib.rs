//! Finds out why a solution to Nile (IOI 2024) fails, by running it on more inputs.
//!
//! Every [`Cause`] is the result of an experiment, and its [`Fact`] has the evidence. Where no
//! experiment is conclusive there is no cause, but a small input that fails. Nothing here changes a
//! verdict or a score.
//!
//! The experiments run confined, like the tests. Their allowances are in CPU time, so a busy
//! machine makes them slower but not fewer. Only shrinking and `slips/` go by the clock.
//!
//! # From a failure to a cause
//!
//! 1. The [`Evidence`] has the failed and the passed inputs. Each failure, and each small probe
//!    that is run after it, becomes a *case*.
//! 2. `procedure.rs` runs the `experiments/` in order. Each sees the cases, may run the program on
//!    more inputs, and returns *findings*. It never sees another experiment's findings, only which
//!    cases are still unexplained.
//! 3. `settle.rs` decides which findings stand, and in what order. `examples.rs` gives each the
//!    input that shows it, and that is the [`Diagnosis`].
//! 4. While the user reads it, `slips/` looks for the line of a wrong answer that has no cause yet.

mod case;
mod cause;
mod diagnosis;
mod evidence;
mod examples;
mod experiments;
mod fact;
mod finding;
mod investigation;
mod leads;
mod paid_boats;
mod payments;
mod probes;
mod procedure;
mod runtime_fault;
mod saved;
mod settle;
mod shrinking;
mod slips;
#[cfg(test)]
mod tests;
mod variants;

pub use case::fits_on_a_screen;
pub use cause::{AlsoSeen, Cause, CauseId};
pub use diagnosis::{Diagnosis, Example, Fault};
pub use evidence::Evidence;
pub use fact::{
    BrokenRule, CountRule, Effect, Extreme, Fact, FixedAnswer, Gauge, GrowthLaw, Lead, MainDoes,
    ModelFit, OutputForm, Slip, SlipKind, UsageAtSize,
};
pub use paid_boats::{PaidBoat, PaidBoats, Payment};
pub use procedure::{diagnose, diagnose_judged};
pub use runtime_fault::{PythonError, RuntimeFault, WhatHappened};
pub use slips::search_for_slips;
