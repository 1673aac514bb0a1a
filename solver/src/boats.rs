//! A set of boats, and how it reads.

use std::fmt;

use nile_problem::Instance;
use nile_problem::escape::counted;
use nile_problem::table::{Table, indented};

/// One boat. Artifacts are named by their position in the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Boat {
    /// One artifact, which pays A.
    Alone(usize),
    /// Two artifacts, the lighter first, which each pay B.
    Shared(usize, usize),
}

/// Boats that move every artifact once. It prints as a heading and a line for each boat.
#[derive(Clone, Debug)]
pub struct Crossing<'a> {
    pub(crate) instance: &'a Instance,
    pub(crate) d: u32,
    pub(crate) boats: Vec<Boat>,
}

impl Crossing<'_> {
    /// The boats, from the lightest to the heaviest.
    pub fn boats(&self) -> &[Boat] {
        &self.boats
    }

    /// What the boats cost together.
    pub fn cost(&self) -> i64 {
        let artifacts = self.instance.artifacts();
        let cost = |boat: &Boat| match *boat {
            Boat::Alone(index) => i64::from(artifacts[index].alone),
            Boat::Shared(first, second) => {
                i64::from(artifacts[first].shared) + i64::from(artifacts[second].shared)
            }
        };
        self.boats.iter().map(cost).sum()
    }

    fn describe(&self, boat: Boat) -> [String; 3] {
        let artifacts = self.instance.artifacts();
        match boat {
            Boat::Alone(index) => [
                format!("artifact {index} alone"),
                format!("W = {}", artifacts[index].weight),
                format!("A = {}", artifacts[index].alone),
            ],
            Boat::Shared(first, second) => [
                format!("artifacts {first} and {second}"),
                format!("W = {}, {}", artifacts[first].weight, artifacts[second].weight),
                format!("B = {} + {}", artifacts[first].shared, artifacts[second].shared),
            ],
        }
    }
}

impl fmt::Display for Crossing<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut table = Table::without_headings(3);
        for &boat in &self.boats {
            table.row(self.describe(boat));
        }
        let (count, boats) = (counted(self.boats.len(), "boat"), indented(&table.to_string()));
        write!(f, "D = {} costs {} with {count}:\n{boats}", self.d, self.cost())
    }
}
