//! Wrong ideas, and the answers that a solution gives if it has some of them and is otherwise
//! right.
//!
//! The checker tries a few of them on one output, and the diagnosis tries all of them on many.

use nile_problem::{Artifact, Instance};
use nile_solver::{Rules, Skips, costs_under};
use serde::{Deserialize, Serialize};

use crate::greedy;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mistake {
    EqualWeights,
    WeightsByPosition,
    WeightsByRank,
    UnitCosts,
    /// A = B + 1.
    AloneFromShared,
    /// B = A − 1.
    SharedFromAlone,
    NeighboursOnly,
    LeavesOutAny,
    GreedyFromLightest,
    GreedyFromHeaviest,
    GreedyWithoutSorting,
    Strict,
    StrictJoins,
    StrictSkips,
    RisingQueries,
    FallingQueries,
}

use Mistake::*;

/// A model has at most one mistake of each group.
const GROUPS: [&[Mistake]; 5] = [
    &ABOUT_WEIGHTS,
    &ABOUT_COSTS,
    &[NeighboursOnly, LeavesOutAny, GreedyFromLightest, GreedyFromHeaviest, GreedyWithoutSorting],
    &[Strict, StrictJoins, StrictSkips],
    &[RisingQueries, FallingQueries],
];
const ABOUT_WEIGHTS: [Mistake; 3] = [EqualWeights, WeightsByPosition, WeightsByRank];
const ABOUT_COSTS: [Mistake; 3] = [UnitCosts, AloneFromShared, SharedFromAlone];
const GREEDY: [Mistake; 3] = [GreedyFromLightest, GreedyFromHeaviest, GreedyWithoutSorting];
const MOST_MISTAKES: usize = 3;

/// An artifact, after its position in the input.
type Placed = (usize, Artifact);

/// Whether `found` is `exact`, or what 32 bits would leave of it.
pub fn is_congruent(found: i64, exact: i64) -> bool {
    // Wrapping takes multiples of 2^32 from a large sum. It does not add them to a small one.
    found as u32 == exact as u32 && (found <= exact || exact > i32::MAX.into())
}

pub fn are_congruent(found: &[i64], exact: &[i64]) -> bool {
    found.iter().zip(exact).all(|(&found, &exact)| is_congruent(found, exact))
}

/// The least and the greatest answer that a model allows for each query.
#[derive(PartialEq, Eq)]
pub struct Prediction {
    pub least: Vec<i64>,
    pub greatest: Vec<i64>,
}

/// A solution that makes just these mistakes.
#[derive(Clone, Debug, Default)]
pub struct Model(pub Vec<Mistake>);

impl Model {
    /// Those with fewer mistakes first, starting with the right solution.
    pub fn all() -> Vec<Self> {
        let mut models = vec![Self::default()];
        for group in GROUPS {
            for model in models.clone() {
                if model.0.len() < MOST_MISTAKES {
                    models.extend(group.iter().map(|&mistake| model.with(mistake)));
                }
            }
        }
        models.sort_by_key(|model| model.0.len());
        models
    }

    fn with(&self, mistake: Mistake) -> Self {
        Self([&self.0[..], &[mistake]].concat())
    }

    pub fn without(&self, mistake: Mistake) -> Self {
        Self(self.0.iter().copied().filter(|&other| other != mistake).collect())
    }

    /// Whether it takes for granted what a subtask promises. Such code often stands beside the code
    /// for other subtasks.
    pub fn is_for_a_subtask(&self) -> bool {
        self.has_any(&ABOUT_WEIGHTS) || self.has_any(&ABOUT_COSTS)
    }

    fn has_any(&self, mistakes: &[Mistake]) -> bool {
        mistakes.iter().any(|&mistake| self.has(mistake))
    }

    fn has(&self, mistake: Mistake) -> bool {
        self.0.contains(&mistake)
    }

    /// Its answers, if it keeps equal weights in the order of the input.
    pub fn answers(&self, instance: &Instance) -> Vec<i64> {
        let row = self.row(instance);
        let surcharges = row.iter().map(|(_, artifact)| artifact.surcharge());
        self.answers_for(&row, surcharges, instance.queries())
    }

    /// It is a range where the answers depend on the order of equal weights, which a sort is free
    /// to choose.
    pub fn predict(&self, instance: &Instance) -> Prediction {
        let row = self.row(instance);
        let is_tied = |(_, left): &Placed, (_, right): &Placed| left.weight == right.weight;
        if !self.depends_on_ties() || !row.windows(2).any(|pair| is_tied(&pair[0], &pair[1])) {
            let surcharges = row.iter().map(|(_, artifact)| artifact.surcharge());
            let answers = self.answers_for(&row, surcharges, instance.queries());
            return Prediction { least: answers.clone(), greatest: answers };
        }
        // In any order, each of the equal artifacts costs at least as much as the cheapest, and at
        // most as the dearest.
        let levelled = |pick: fn(u32, u32) -> u32| {
            row.chunk_by(is_tied).flat_map(move |group| {
                let level = group.iter().map(|(_, artifact)| artifact.surcharge()).reduce(pick);
                level.into_iter().cycle().take(group.len())
            })
        };
        let lenient = self.without(StrictJoins).without(StrictSkips);
        let is_partly_strict = self.has_any(&[StrictJoins, StrictSkips]);
        let strict = if is_partly_strict { lenient.with(Strict) } else { lenient.clone() };
        Prediction {
            least: lenient.answers_for(&row, levelled(u32::min), instance.queries()),
            greatest: strict.answers_for(&row, levelled(u32::max), instance.queries()),
        }
    }

    /// Puts `answers` from the order asked into the order in which it gives them.
    pub(crate) fn reordered(&self, mut answers: Vec<i64>) -> Vec<i64> {
        // The cost never rises with D, so sorting the queries sorts the answers.
        if self.has(FallingQueries) {
            answers.sort_unstable();
        } else if self.has(RisingQueries) {
            answers.sort_unstable_by(|left, right| right.cmp(left));
        }
        answers
    }

    fn depends_on_ties(&self) -> bool {
        self.has_any(&[WeightsByRank, NeighboursOnly, StrictJoins, StrictSkips])
            || self.has_any(&[GreedyFromLightest, GreedyFromHeaviest])
    }

    /// Sorted by weight, where that matters.
    fn row(&self, instance: &Instance) -> Vec<Placed> {
        let mut row: Vec<Placed> = instance.artifacts().iter().copied().enumerate().collect();
        if self.depends_on_ties() {
            row.sort_by_key(|(_, artifact)| artifact.weight);
        }
        row
    }

    /// `surcharges` stand in for the artifacts' own.
    fn answers_for(
        &self,
        row: &[Placed],
        surcharges: impl Iterator<Item = u32>,
        queries: &[u32],
    ) -> Vec<i64> {
        let has_unit_surcharges = self.has_any(&ABOUT_COSTS);
        let (mut seen, mut all_shared) = (Vec::with_capacity(row.len()), 0);
        for ((rank, &(position, artifact)), surcharge) in row.iter().enumerate().zip(surcharges) {
            let (mut weight, mut shared) = (artifact.weight, artifact.shared);
            for mistake in &self.0 {
                match mistake {
                    EqualWeights => weight = 1,
                    WeightsByPosition => weight = position as u32 + 1,
                    WeightsByRank => weight = rank as u32 + 1,
                    UnitCosts => shared = 1,
                    SharedFromAlone => shared = artifact.alone - 1,
                    _ => {}
                }
            }
            // With B = 1, any surcharge is within the limits. The rest of B is added afterwards.
            all_shared += i64::from(shared) - 1;
            seen.push(Artifact {
                weight,
                alone: 1 + if has_unit_surcharges { 1 } else { surcharge },
                shared: 1,
            });
        }
        let answers = if self.has_any(&GREEDY) {
            if self.has(GreedyFromHeaviest) {
                seen.reverse();
            }
            greedy::costs(&seen, queries, self.rules().are_joins_strict)
        } else {
            let seen = Instance::new(seen, vec![1]).expect("these values are within the limits");
            costs_under(&seen, queries, self.rules())
        };
        self.reordered(answers.into_iter().map(|answer| answer + all_shared).collect())
    }

    fn rules(&self) -> Rules {
        let are_joins_strict = self.has(Strict) || self.has(StrictJoins);
        let mut rules = Rules { are_joins_strict, ..Rules::default() };
        if self.has(NeighboursOnly) {
            rules.skips = Skips::Never;
        } else if self.has(LeavesOutAny) {
            rules.skips = Skips::Always;
        } else if self.has(Strict) || self.has(StrictSkips) {
            rules.skips = Skips::BelowD;
        }
        rules
    }
}

#[cfg(test)]
mod tests {
    use nile_solver::{Pairing, costs_with};
    use rand::seq::SliceRandom;
    use rand::{RngExt, SeedableRng};

    use super::*;

    #[test]
    fn a_prediction_holds_for_every_order_of_equal_weights() {
        let mut random = rand_chacha::ChaCha8Rng::seed_from_u64(1);
        let mut ranges = 0;
        for n in (1..12).cycle().take(500) {
            let artifact = |_| Artifact {
                weight: random.random_range(1..20),
                alone: random.random_range(3..30),
                shared: 2,
            };
            let (mut artifacts, queries): (Vec<_>, Vec<u32>) =
                ((0..n).map(artifact).collect(), (1..9).collect());
            let prediction = Model(vec![NeighboursOnly])
                .predict(&Instance::new(artifacts.clone(), queries.clone()).unwrap());
            artifacts.shuffle(&mut random);
            let found = costs_with(
                &Instance::new(artifacts, vec![1]).unwrap(),
                &queries,
                Pairing::NeighboursOnly,
            );
            for (at, found) in found.iter().enumerate() {
                assert!((prediction.least[at]..=prediction.greatest[at]).contains(found));
            }
            ranges += usize::from(prediction.least != prediction.greatest);
        }
        assert!((100..400).contains(&ranges), "{ranges}");
    }
}
