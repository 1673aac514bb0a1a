//! A judge without processes, for the tests of this workspace.
//!
//! A closure plays every submission. It gets a [`Call`] and makes up a [`Reply`], and the clock
//! moves on by the time that the reply claims. Everything else is the real judge.

mod machine;
mod reply;
mod scenario;
mod solutions;
pub(crate) mod toolchain;

pub use machine::{Means, Play};
pub use nile_sandbox::Ending;
pub use reply::{Call, Reply};
pub use scenario::{Scenario, generated, own_contest, parsed, sample, small_tests};
pub use solutions::{Step, least_costs, pairs_only_neighbours, right};
