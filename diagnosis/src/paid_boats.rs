//! The boats that a wrong answer is the cost of.

use nile_problem::Artifact;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PaidBoats {
    /// In the order of the input.
    pub artifacts: Vec<Artifact>,
    pub total: i64,
    /// The lightest first.
    pub boats: Vec<PaidBoat>,
}

/// Artifacts are named by their position in the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum PaidBoat {
    Shared {
        first: usize,
        second: usize,
        is_too_far: bool,
    },
    /// It `lacks_partner` if no other that pays B could be it.
    Single {
        artifact: usize,
        payment: Payment,
        lacks_partner: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Payment {
    A,
    B,
    Nothing,
    AAndB,
    TwiceB,
}
