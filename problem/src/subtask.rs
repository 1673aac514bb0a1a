//! The seven subtasks: their points and their added limits.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::limits::{MAX_N, MAX_Q};

/// What a subtask demands of the weights.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WeightRule {
    /// Nothing beyond the general limits.
    Free,
    /// W\[i\] = 1.
    AllOne,
    /// W\[i\] = i + 1, in input order.
    Consecutive,
}

impl WeightRule {
    /// The weight that the artifact at `index` must have, if the rule fixes it.
    #[inline]
    pub fn weight_at(self, index: usize) -> Option<u32> {
        match self {
            Self::Free => None,
            Self::AllOne => Some(1),
            Self::Consecutive => Some(index as u32 + 1),
        }
    }
}

struct Definition {
    points: u32,
    max_n: usize,
    max_q: usize,
    weights: WeightRule,
    costs: Option<(u32, u32)>,
}

const FEW_ARTIFACTS: usize = 2000;
const FEW_QUERIES: usize = 5;
const UNIT_COSTS: Option<(u32, u32)> = Some((2, 1));

const DEFINITIONS: [Definition; 7] = [
    Definition {
        points: 6,
        max_n: FEW_ARTIFACTS,
        max_q: FEW_QUERIES,
        weights: WeightRule::AllOne,
        costs: None,
    },
    Definition {
        points: 13,
        max_n: MAX_N,
        max_q: FEW_QUERIES,
        weights: WeightRule::Consecutive,
        costs: None,
    },
    Definition {
        points: 17,
        max_n: MAX_N,
        max_q: FEW_QUERIES,
        weights: WeightRule::Free,
        costs: UNIT_COSTS,
    },
    Definition {
        points: 11,
        max_n: FEW_ARTIFACTS,
        max_q: FEW_QUERIES,
        weights: WeightRule::Free,
        costs: None,
    },
    Definition {
        points: 20,
        max_n: MAX_N,
        max_q: FEW_QUERIES,
        weights: WeightRule::Free,
        costs: None,
    },
    Definition {
        points: 15,
        max_n: MAX_N,
        max_q: MAX_Q,
        weights: WeightRule::Free,
        costs: UNIT_COSTS,
    },
    Definition { points: 18, max_n: MAX_N, max_q: MAX_Q, weights: WeightRule::Free, costs: None },
];

/// One of the subtasks, numbered from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "u8", into = "u8")]
pub struct Subtask(u8);

impl Subtask {
    /// Every subtask, in order.
    pub const ALL: [Self; 7] = [Self(1), Self(2), Self(3), Self(4), Self(5), Self(6), Self(7)];
    /// The subtask that adds no limit, so that every input fits it.
    pub const FULL: Self = Self(7);

    /// The subtasks' numbers with spaces between them.
    pub fn list(subtasks: &[Self]) -> String {
        subtasks.iter().map(Self::to_string).collect::<Vec<_>>().join(" ")
    }

    /// 1 to 7.
    pub fn number(self) -> u8 {
        self.0
    }

    /// The position in [`Self::ALL`].
    pub fn index(self) -> usize {
        usize::from(self.0 - 1)
    }

    /// What passing all of its tests pays at the IOI. A [`Contest`](crate::Contest) may pay otherwise.
    pub fn points(self) -> u32 {
        DEFINITIONS[self.index()].points
    }

    pub fn max_n(self) -> usize {
        DEFINITIONS[self.index()].max_n
    }

    pub fn max_q(self) -> usize {
        DEFINITIONS[self.index()].max_q
    }

    /// What it demands of the weights.
    pub fn weights(self) -> WeightRule {
        DEFINITIONS[self.index()].weights
    }

    /// The A and B that every artifact must have, if it fixes them.
    pub fn fixed_costs(self) -> Option<(u32, u32)> {
        DEFINITIONS[self.index()].costs
    }

    /// Whether every input that fits `inner` fits this subtask too.
    pub(crate) fn contains(self, inner: Self) -> bool {
        inner.max_n() <= self.max_n()
            && inner.max_q() <= self.max_q()
            && [WeightRule::Free, inner.weights()].contains(&self.weights())
            && [None, inner.fixed_costs()].contains(&self.fixed_costs())
    }

    /// The other subtasks that it contains, in order.
    pub fn narrower(self) -> Vec<Self> {
        Self::ALL.into_iter().filter(|&inner| inner != self && self.contains(inner)).collect()
    }

    /// The added limits as formulas, such as `Q <= 5`; none for the last subtask.
    pub fn added_limits(self) -> Vec<String> {
        self.limits_added_to(MAX_N, MAX_Q)
    }

    pub(crate) fn limits_added_to(self, max_n: usize, max_q: usize) -> Vec<String> {
        let weights = match self.weights() {
            WeightRule::Free => None,
            WeightRule::AllOne => Some("W[i] = 1".to_owned()),
            WeightRule::Consecutive => Some("W[i] = i + 1".to_owned()),
        };
        let limits = [
            (self.max_q() < max_q).then(|| format!("Q <= {}", self.max_q())),
            (self.max_n() < max_n).then(|| format!("N <= {}", self.max_n())),
            weights,
            self.fixed_costs().map(|(alone, _)| format!("A[i] = {alone}")),
            self.fixed_costs().map(|(_, shared)| format!("B[i] = {shared}")),
        ];
        limits.into_iter().flatten().collect()
    }
}

/// A number or word that names no subtask.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("subtasks are numbered 1 to {}", Subtask::ALL.len())]
pub struct UnknownSubtask;

impl TryFrom<u8> for Subtask {
    type Error = UnknownSubtask;

    fn try_from(number: u8) -> Result<Self, UnknownSubtask> {
        Self::ALL.into_iter().find(|subtask| subtask.0 == number).ok_or(UnknownSubtask)
    }
}

impl From<Subtask> for u8 {
    fn from(subtask: Subtask) -> u8 {
        subtask.0
    }
}

impl FromStr for Subtask {
    type Err = UnknownSubtask;

    fn from_str(text: &str) -> Result<Self, UnknownSubtask> {
        text.parse::<u8>().map_err(|_| UnknownSubtask)?.try_into()
    }
}

impl fmt::Display for Subtask {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
