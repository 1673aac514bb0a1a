//! The costs A and B along a row of artifacts.

use nile_problem::limits::MAX_COST;
use serde::Deserialize;
use strum::{EnumString, IntoStaticStr, VariantArray};

use crate::random::Random;

/// A style of costs. C stands for the surcharge A − B.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Deserialize, EnumString, IntoStaticStr, VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Costs {
    /// C anywhere in its range, so that two errors all but never cancel.
    Random,
    /// As few digits as the family allows, with many ties.
    Small,
    /// Every C so near its upper limit that 32-bit floating point makes them equal.
    Close,
    /// A and B both rise along the row, so that sorting ties by either keeps the order. C is
    /// random.
    Climbing,
    /// C rises along the row.
    Rising,
    /// C falls along the row.
    Falling,
    /// A = 2 and B = 1.
    Unit,
    /// As `Unit` but for one artifact, for solutions that guess the subtask from a glance.
    AlmostUnit,
    /// The largest A and B, for the largest totals.
    Dearest,
    /// The largest C.
    Widest,
    /// Each artifact at or next to a corner of the limits.
    Corners,
    /// Every C is 1, and every B but for one artifact, at a random inner place that is not the
    /// middle.
    LooksUnit,
    /// Every B is 1, and every C but for an inner stretch that ends before the middle.
    LooksUnitByB,
    /// As `Random`, but the artifacts that are to be cheap all have the same C, and the
    /// greatest A and B.
    Tied,
    /// The lower an artifact's C, the higher its A and B. All are near their upper limit.
    Opposed,
    /// Every A is the largest, so that B alone decides C.
    EqualA,
}

const MAX_SURCHARGE: u32 = MAX_COST - 1;
/// Below the band of the artifacts without a rank.
const TIED_SURCHARGE: u32 = MAX_SURCHARGE / 3;
const CORNERS: [(u32, u32); 7] = [
    (2, 1),
    (3, 1),
    (3, 2),
    (MAX_COST, 1),
    (MAX_COST, 2),
    (MAX_COST, MAX_COST - 1),
    (MAX_COST, MAX_COST - 2),
];

/// How cheap an artifact is meant to be: a lower rank has a lower surcharge. An artifact with no
/// rank is dearer still.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank(pub(crate) usize);

impl Rank {
    pub(crate) const CHEAPEST: Self = Self(0);
    pub(crate) const RUNNER_UP: Self = Self(1);
}

impl Costs {
    /// Whether the style can make a chosen artifact the cheapest.
    pub(crate) fn follows_ranks(self) -> bool {
        matches!(self, Self::Random | Self::Small | Self::Close | Self::Climbing)
            || matches!(self, Self::Tied | Self::Opposed | Self::EqualA)
    }

    /// (A, B) for each artifact, in order of weight.
    pub(crate) fn draw(self, ranks: &[Option<Rank>], random: &mut Random) -> Vec<(u32, u32)> {
        let n = ranks.len() as u32;
        let step = MAX_SURCHARGE / n;
        // Each rank draws from its own band of the range, which grows if it has too few values.
        let top_band =
            ranks.iter().flatten().max().map_or(0, |&rank| rank.max(Rank::RUNNER_UP).0 as u32 + 1);
        let exception =
            if self == Self::LooksUnit { random.within(n / 5..=2 * n / 5) } else { n / 2 };
        let costs = |(position, rank): (u32, &Option<Rank>)| {
            let mut surcharge_up_to = |max: u32| {
                let width = (max / (top_band + 1)).max(1);
                width * rank.map_or(top_band, |rank| rank.0 as u32) + random.within(1..=width)
            };
            let (surcharge, shared) = match self {
                Self::Random => (surcharge_up_to(MAX_SURCHARGE), None),
                Self::Tied => match rank {
                    Some(rank) => (TIED_SURCHARGE, Some(MAX_COST - TIED_SURCHARGE - rank.0 as u32)),
                    None => (surcharge_up_to(MAX_SURCHARGE), None),
                },
                Self::Opposed => {
                    let surcharge = surcharge_up_to(MAX_SURCHARGE / 50);
                    (surcharge, Some(MAX_COST - 2 * surcharge))
                }
                Self::EqualA => return (MAX_COST, MAX_COST - surcharge_up_to(MAX_SURCHARGE)),
                Self::Small => (surcharge_up_to(6), Some(random.within(1..=3))),
                Self::Close => (MAX_SURCHARGE - 24.max(top_band + 1) + surcharge_up_to(24), None),
                Self::Climbing => (surcharge_up_to(step).min(step), Some(position * step + 1)),
                Self::Rising => (position * step + random.within(1..=step), None),
                Self::Falling => ((n - 1 - position) * step + random.within(1..=step), None),
                Self::AlmostUnit if position == exception => return (9, 4),
                Self::LooksUnit if position == exception => return (5, 4),
                Self::LooksUnitByB if (n / 5..n / 2).contains(&position) => {
                    return (random.within(3..=9), 1);
                }
                Self::Unit | Self::AlmostUnit | Self::LooksUnit | Self::LooksUnitByB => {
                    return (2, 1);
                }
                Self::Dearest => return (MAX_COST, MAX_COST - 1),
                Self::Widest => return (MAX_COST, 1),
                Self::Corners => return random.pick(&CORNERS),
            };
            let shared = shared.unwrap_or_else(|| random.within(1..=MAX_COST - surcharge));
            (shared + surcharge, shared)
        };
        (0..).zip(ranks).map(costs).collect()
    }
}
