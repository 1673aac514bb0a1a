//! One input of the task, and the ways in which values can break its rules.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::Subtask;
use crate::limits::{MAX_COST, MAX_N, MAX_Q, MAX_QUERY, MAX_WEIGHT};

/// One row of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Artifact {
    /// W.
    pub weight: u32,
    /// A, the cost of travelling alone.
    pub alone: u32,
    /// B, the cost of sharing a boat.
    pub shared: u32,
}

impl Artifact {
    /// C = A − B, what travelling alone adds. It is 0 for an artifact that breaks B < A.
    #[inline]
    pub fn surcharge(self) -> u32 {
        self.alone.saturating_sub(self.shared)
    }

    /// The artifact at `index`, if the values are within the limits.
    #[inline]
    pub(crate) fn checked(
        index: usize,
        [weight, alone, shared]: [i64; 3],
    ) -> Result<Self, Violation> {
        let artifact = Self {
            weight: Field::W(index).check(weight)?,
            alone: Field::A(index).check(alone)?,
            shared: Field::B(index).check(shared)?,
        };
        if shared < alone {
            Ok(artifact)
        } else {
            Err(Violation {
                field: Field::B(index),
                value: shared,
                rule: Rule::LessThan(Field::A(index), alone),
            })
        }
    }
}

/// Artifacts and queries that are within the limits.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Instance {
    artifacts: Vec<Artifact>,
    queries: Vec<u32>,
}

impl Instance {
    /// Checks every limit, and fails with the first one broken in the order of the file.
    pub fn new(artifacts: Vec<Artifact>, queries: Vec<u32>) -> Result<Self, Violation> {
        Field::N.check(artifacts.len() as i64)?;
        for (index, artifact) in artifacts.iter().enumerate() {
            Artifact::checked(
                index,
                [artifact.weight, artifact.alone, artifact.shared].map(i64::from),
            )?;
        }
        Field::Q.check(queries.len() as i64)?;
        for (index, &query) in queries.iter().enumerate() {
            Field::E(index).check(query.into())?;
        }
        Ok(Self { artifacts, queries })
    }

    /// For the reader, which checks each value where it still knows the line and column.
    pub(crate) fn from_checked(artifacts: Vec<Artifact>, queries: Vec<u32>) -> Self {
        Self { artifacts, queries }
    }

    /// The artifacts in input order; never empty.
    #[inline]
    pub fn artifacts(&self) -> &[Artifact] {
        &self.artifacts
    }

    /// The values of D in input order; never empty.
    #[inline]
    pub fn queries(&self) -> &[u32] {
        &self.queries
    }
}

/// The name of one number in the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Field {
    /// The number of artifacts.
    N,
    /// An artifact's weight.
    W(usize),
    /// An artifact's cost alone.
    A(usize),
    /// An artifact's cost when it shares.
    B(usize),
    /// The number of queries.
    Q,
    /// A query's D.
    E(usize),
}

impl Field {
    /// The largest value that the field can have in any input.
    #[inline]
    pub fn max(self) -> u32 {
        match self {
            Self::N => MAX_N as u32,
            Self::W(_) => MAX_WEIGHT,
            Self::A(_) | Self::B(_) => MAX_COST,
            Self::Q => MAX_Q as u32,
            Self::E(_) => MAX_QUERY,
        }
    }

    /// Narrows `value` if it is within the field's limits.
    #[inline]
    pub fn check(self, value: i64) -> Result<u32, Violation> {
        if (1..=i64::from(self.max())).contains(&value) {
            Ok(value as u32)
        } else {
            let rule = if value < 1 { Rule::Positive } else { Rule::AtMost(self.max()) };
            Err(Violation { field: self, value, rule })
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::N => write!(f, "N"),
            Self::W(index) => write!(f, "W[{index}]"),
            Self::A(index) => write!(f, "A[{index}]"),
            Self::B(index) => write!(f, "B[{index}]"),
            Self::Q => write!(f, "Q"),
            Self::E(index) => write!(f, "E[{index}]"),
        }
    }
}

/// What a value must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum Rule {
    /// The lower limit of every field.
    #[error("must be at least 1")]
    Positive,
    /// The field's upper limit.
    #[error("must be at most {0}")]
    AtMost(u32),
    /// Less than another field, which has this value.
    #[error("must be less than {0} = {1}")]
    LessThan(Field, i64),
    /// A subtask's tighter upper limit.
    #[error("must be at most {0} in subtask {1}")]
    AtMostIn(u32, Subtask),
    /// A value that a subtask fixes.
    #[error("must be {0} in subtask {1}")]
    ExactlyIn(u32, Subtask),
}

/// A value that breaks a rule, such as `B[2] = 5 must be less than A[2] = 5`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[error("{field} = {value} {rule}")]
pub struct Violation {
    pub field: Field,
    pub value: i64,
    pub rule: Rule,
}
