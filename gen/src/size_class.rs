//! The sizes at which solutions switch from one method to another.

use std::ops::RangeInclusive;

use nile_problem::Subtask;
use nile_problem::limits::{MAX_N, MAX_Q};

/// Where trying every pairing ends.
const TINY_N: usize = 20;
/// The subtask that allows a quadratic method for each query.
const QUADRATIC: Subtask = Subtask::ALL[3];

/// A range of N.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Artifacts {
    /// Up to 20.
    Tiny,
    /// Above 1000, up to 2000.
    Medium,
    /// Above 50 000.
    Largest,
    /// Above 2000, up to 50 000.
    Middling,
}

/// A range of Q.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Queries {
    /// Up to 5.
    Few,
    /// Above 50 000.
    Most,
    /// Above 5, up to 50 000.
    Middling,
}

/// A range of N with a range of Q. Many sizes lie between the classes, and belong to none.
///
/// ```
/// # use nile_gen::{Artifacts, Queries, SizeClass};
/// let class = SizeClass { artifacts: Artifacts::Medium, queries: Queries::Most };
/// assert_eq!(SizeClass::of(1999, 100_000), Some(class));
/// assert_eq!(SizeClass::of(500, 5), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct SizeClass {
    pub artifacts: Artifacts,
    pub queries: Queries,
}

/// By N and then by Q.
const CLASSES: [(Artifacts, Queries); 8] = [
    (Artifacts::Tiny, Queries::Few),
    (Artifacts::Tiny, Queries::Most),
    (Artifacts::Medium, Queries::Few),
    (Artifacts::Medium, Queries::Most),
    (Artifacts::Middling, Queries::Few),
    (Artifacts::Largest, Queries::Few),
    (Artifacts::Largest, Queries::Middling),
    (Artifacts::Largest, Queries::Most),
];

impl SizeClass {
    /// The classes that `subtask` allows, by N and then by Q.
    pub fn all_in(subtask: Subtask) -> Vec<Self> {
        let all = CLASSES.into_iter().map(|(artifacts, queries)| Self { artifacts, queries });
        all.filter(|class| {
            *class.n().end() <= subtask.max_n() && *class.q().end() <= subtask.max_q()
        })
        .collect()
    }

    /// The class of an input with `n` artifacts and `q` queries.
    pub fn of(n: usize, q: usize) -> Option<Self> {
        Self::all_in(Subtask::FULL)
            .into_iter()
            .find(|class| class.n().contains(&n) && class.q().contains(&q))
    }

    /// Its numbers of artifacts.
    pub fn n(self) -> RangeInclusive<usize> {
        match self.artifacts {
            Artifacts::Tiny => 1..=TINY_N,
            Artifacts::Medium => upper_half(QUADRATIC.max_n()),
            Artifacts::Middling => QUADRATIC.max_n() + 1..=MAX_N / 2,
            Artifacts::Largest => upper_half(MAX_N),
        }
    }

    /// Its numbers of queries.
    pub fn q(self) -> RangeInclusive<usize> {
        match self.queries {
            Queries::Few => 1..=QUADRATIC.max_q(),
            Queries::Middling => QUADRATIC.max_q() + 1..=MAX_Q / 2,
            Queries::Most => upper_half(MAX_Q),
        }
    }
}

fn upper_half(max: usize) -> RangeInclusive<usize> {
    max / 2 + 1..=max
}
