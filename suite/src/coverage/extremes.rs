//! The ends of the ranges in pairs, and again in each size class. A flaw often needs two at once.

use std::fmt;

use nile_problem::limits::{MAX_COST, MAX_QUERY, MAX_WEIGHT};
use strum::VariantArray;

use super::row::Row;
use super::scope::Scope;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, VariantArray)]
pub(crate) enum Extreme {
    OneArtifact,
    TwoArtifacts,
    ManyQueries,
    Heaviest,
    Dearest,
    LeastD,
    GreatestD,
}

impl Extreme {
    fn is_allowed_in(self, scope: Scope) -> bool {
        match self {
            Self::ManyQueries => scope.allows_many_queries(),
            Self::Heaviest => scope.has_free_weights(),
            // Subtasks 1 and 2 have no room for that many tiny tests.
            Self::Dearest => scope.has_free_costs() && scope.has_free_weights(),
            _ => true,
        }
    }

    fn is_in(self, row: &Row) -> bool {
        let (n, q) = (row.artifacts.len(), row.instance.queries().len());
        match self {
            Self::OneArtifact => n == 1,
            Self::TwoArtifacts => n == 2,
            Self::ManyQueries => q > MANY_QUERIES,
            Self::Heaviest => row.artifacts[n - 1].weight == MAX_WEIGHT,
            Self::Dearest => row.artifacts.iter().any(|artifact| artifact.alone == MAX_COST),
            Self::LeastD => row.queries[0] == 1,
            Self::GreatestD => row.largest_d() == MAX_QUERY,
        }
    }

    /// Those of one number come in no pair together.
    fn number(self) -> char {
        match self {
            Self::OneArtifact | Self::TwoArtifacts => 'N',
            Self::ManyQueries => 'Q',
            Self::Heaviest => 'W',
            Self::Dearest => 'A',
            Self::LeastD | Self::GreatestD => 'D',
        }
    }
}

const MANY_QUERIES: usize = 50_000;

impl fmt::Display for Extreme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OneArtifact | Self::LeastD => write!(f, "{} = 1", self.number()),
            Self::TwoArtifacts => f.write_str("N = 2"),
            Self::ManyQueries => write!(f, "Q above {MANY_QUERIES}"),
            Self::Heaviest | Self::Dearest | Self::GreatestD => {
                write!(f, "the greatest {}", self.number())
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Crossing {
    Pair(Extreme, Extreme),
    /// What reaches a stand-in for infinity at the end of the row, and then shows in the answer.
    OddHeaviestAndGreatestD,
}

impl fmt::Display for Crossing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Pair(first, second) => write!(f, "{first} with {second}"),
            Self::OddHeaviestAndGreatestD => {
                f.write_str("the greatest W with the greatest D, and an odd N")
            }
        }
    }
}

pub(super) fn demanded(scope: Scope) -> Vec<Crossing> {
    if !scope.is_any_size() {
        return Vec::from_iter(
            scope.has_free_weights().then_some(Crossing::OddHeaviestAndGreatestD),
        );
    }
    pairs(|extreme| extreme.is_allowed_in(scope))
}

pub(super) fn found(row: &Row) -> Vec<Crossing> {
    let mut found = pairs(|extreme| extreme.is_in(row));
    if row.artifacts.len() % 2 == 1
        && found.contains(&Crossing::Pair(Extreme::Heaviest, Extreme::GreatestD))
    {
        found.push(Crossing::OddHeaviestAndGreatestD);
    }
    found
}

fn pairs(is_wanted: impl Fn(Extreme) -> bool) -> Vec<Crossing> {
    let wanted: Vec<Extreme> =
        Extreme::VARIANTS.iter().copied().filter(|&extreme| is_wanted(extreme)).collect();
    let mut pairs = Vec::new();
    for (place, &first) in wanted.iter().enumerate() {
        let others = wanted[place..].iter().filter(|second| second.number() != first.number());
        pairs.extend(others.map(|&second| Crossing::Pair(first, second)));
    }
    pairs
}
