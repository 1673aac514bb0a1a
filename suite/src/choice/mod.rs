//! Chooses among the default tests: the strongest for a small suite, or those that a weak one lacks.
//!
//! Both go by the coverage requirements and by the solutions that each test catches. They count in
//! whole numbers, so every machine makes the same choice.

mod cover;
mod remedies;
mod strongest;
#[cfg(test)]
mod tests;

pub use remedies::Remedy;
pub use strongest::GivenUp;
pub(crate) use strongest::{Offer, strongest};
