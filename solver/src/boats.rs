//! A set of boats.

use nile_problem::Artifact;
use serde::{Deserialize, Serialize};

/// One boat. Artifacts are named by their position in the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Boat {
    /// One artifact, which pays A.
    Alone(usize),
    /// Two artifacts, the lighter first, which each pay B.
    Shared(usize, usize),
}

/// Boats that move every artifact once.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Crossing {
    /// In the order of the input.
    pub artifacts: Vec<Artifact>,
    pub d: u32,
    /// From the lightest to the heaviest.
    pub boats: Vec<Boat>,
}

impl Crossing {
    /// What the boats cost together.
    pub fn cost(&self) -> i64 {
        let artifacts = &self.artifacts;
        let cost = |boat: &Boat| match *boat {
            Boat::Alone(index) => i64::from(artifacts[index].alone),
            Boat::Shared(first, second) => {
                i64::from(artifacts[first].shared) + i64::from(artifacts[second].shared)
            }
        };
        self.boats.iter().map(cost).sum()
    }
}
