//! Choices that apply to many families.

use serde::Deserialize;
use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::random::Random;

/// Where the weights lie.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Deserialize, EnumString, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Weights {
    /// From 1 upwards.
    Low,
    /// Up to the largest weight, where floating point cannot tell neighbours apart.
    High,
    /// As `High`, with every gap multiplied by the largest factor that fits.
    Wide,
}

/// The order of the rows or of the queries.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Deserialize, EnumString, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Order {
    /// Rising.
    Sorted,
    /// Falling.
    Reversed,
    /// Random.
    Shuffled,
}

impl Order {
    pub(crate) fn apply_to_sorted<T>(self, items: &mut [T], random: &mut Random) {
        match self {
            Self::Sorted => {}
            Self::Reversed => items.reverse(),
            Self::Shuffled => random.shuffle(items),
        }
    }
}

/// A place in a run of artifacts, in order of weight.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Deserialize, EnumString, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Spot {
    /// Offset 0.
    First,
    /// Offset 1.
    Second,
    /// Offset 2.
    Third,
    /// An even offset near the middle.
    EvenMiddle,
    /// An odd offset near the middle.
    OddMiddle,
    /// Two before the end.
    ThirdLast,
    /// Next to the end.
    SecondLast,
    /// The end.
    Last,
}

impl Spot {
    /// Random draws use this list and not the variants, so that a new spot changes no test.
    pub(crate) const DRAWN: [Self; 8] = [
        Self::First,
        Self::Second,
        Self::Third,
        Self::EvenMiddle,
        Self::OddMiddle,
        Self::ThirdLast,
        Self::SecondLast,
        Self::Last,
    ];

    /// The offset in a run of `length`, or the nearest one that such a run has.
    pub(crate) fn offset(self, length: usize) -> usize {
        let offset = match self {
            Self::First => 0,
            Self::Second => 1,
            Self::Third => 2,
            Self::EvenMiddle => (length / 2) & !1,
            Self::OddMiddle => (length / 2) | 1,
            Self::ThirdLast => length.saturating_sub(3),
            Self::SecondLast => length.saturating_sub(2),
            Self::Last => length - 1,
        };
        offset.min(length - 1)
    }
}
