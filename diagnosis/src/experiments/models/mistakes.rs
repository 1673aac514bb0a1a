//! Wrong ideas, and the answers that a solution gives if it has some of them and is otherwise
//! right.

use nile_problem::{Artifact, Instance};
use nile_solver::{Rules, Skips, costs_under};

use crate::CauseId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mistake {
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
    Strict,
    StrictJoins,
    StrictSkips,
    RisingQueries,
    FallingQueries,
}

use Mistake::*;

/// A model has at most one mistake of each group.
const GROUPS: [&[Mistake]; 5] = [
    &[EqualWeights, WeightsByPosition, WeightsByRank],
    &[UnitCosts, AloneFromShared, SharedFromAlone],
    &[NeighboursOnly, LeavesOutAny],
    &[Strict, StrictJoins, StrictSkips],
    &[RisingQueries, FallingQueries],
];
const MOST_MISTAKES: usize = 3;

impl Mistake {
    pub(super) fn id(self) -> CauseId {
        match self {
            EqualWeights | WeightsByPosition | WeightsByRank => CauseId::IgnoresWeights,
            UnitCosts | AloneFromShared | SharedFromAlone => CauseId::AssumesUnitCosts,
            NeighboursOnly => CauseId::NeighboursOnly,
            LeavesOutAny => CauseId::LeavesOutAny,
            Strict | StrictJoins | StrictSkips => CauseId::StrictComparison,
            RisingQueries | FallingQueries => CauseId::SortedQueries,
        }
    }

    pub(super) fn description(self) -> &'static str {
        match self {
            EqualWeights => {
                "It answers as if all weights were equal, as in subtask 1. Two artifacts may share \
                 a boat only if their weights differ by at most D."
            }
            WeightsByPosition => {
                "It answers as if the weights were 1 to N in the order of the input, as in subtask \
                 2. The real gaps between the weights decide who may share."
            }
            WeightsByRank => {
                "It sorts the artifacts, but then answers as if their weights were 1 to N, as in \
                 subtask 2. The real gaps between the weights decide who may share."
            }
            UnitCosts => {
                "It answers as if every A were 2 and every B were 1, as in subtasks 3 and 6. With \
                 other costs, it also matters which artifact goes alone."
            }
            AloneFromShared | SharedFromAlone => {
                "It answers as if A - B were 1 for every artifact, as in subtasks 3 and 6. With \
                 other costs, it also matters which artifact goes alone."
            }
            NeighboursOnly => {
                "It pairs only artifacts that are neighbours by weight. Two artifacts may also \
                 share a boat across one between them, which then goes alone."
            }
            LeavesOutAny => {
                "In a run with an odd number of artifacts, it leaves the one with the least A - B \
                 alone wherever it stands. The 2nd, 4th, 6th and so on can go alone only if their \
                 two neighbours differ by at most D."
            }
            Strict => {
                "Its answers are those for D - 1. Two artifacts whose weights differ by exactly D \
                 may share a boat."
            }
            StrictJoins => {
                "It does not pair neighbours whose weights differ by exactly D, though they may \
                 share a boat."
            }
            StrictSkips => {
                "It does not pair two artifacts across a third when their weights differ by \
                 exactly D, though they may share a boat."
            }
            RisingQueries | FallingQueries => {
                "It gives the answers in the order of the sorted queries. They must come in the \
                 order in which they were asked."
            }
        }
    }
}

/// The least and the greatest answer that a model allows for each query.
#[derive(PartialEq, Eq)]
pub(super) struct Prediction {
    pub(super) least: Vec<i64>,
    pub(super) greatest: Vec<i64>,
}

/// A solution that makes just these mistakes.
#[derive(Clone, Debug, Default)]
pub(super) struct Model(pub(super) Vec<Mistake>);

impl Model {
    /// Those with fewer mistakes first, starting with the right solution.
    pub(super) fn all() -> Vec<Self> {
        let mut models = vec![Self::default()];
        for group in GROUPS {
            let shorter = models.iter().filter(|model| model.0.len() < MOST_MISTAKES);
            let longer = shorter
                .flat_map(|model| group.iter().map(|&it| Self([&model.0[..], &[it]].concat())));
            models.extend(longer.collect::<Vec<_>>());
        }
        models.sort_by_key(|model| model.0.len());
        models
    }

    pub(super) fn without(&self, mistake: Mistake) -> Self {
        Self(self.0.iter().copied().filter(|&other| other != mistake).collect())
    }

    /// Whether it takes for granted what a subtask promises. Such code often stands beside the code
    /// for other subtasks.
    pub(super) fn is_for_a_subtask(&self) -> bool {
        self.0.iter().any(|mistake| {
            matches!(mistake.id(), CauseId::IgnoresWeights | CauseId::AssumesUnitCosts)
        })
    }

    fn has(&self, mistake: Mistake) -> bool {
        self.0.contains(&mistake)
    }

    /// It is a range where the answers depend on the order of equal weights, which a sort is free
    /// to choose.
    pub(super) fn predict(&self, instance: &Instance) -> Prediction {
        let mut row: Vec<(usize, Artifact)> =
            instance.artifacts().iter().copied().enumerate().collect();
        let depends_on_ties = [WeightsByRank, NeighboursOnly, StrictJoins, StrictSkips]
            .into_iter()
            .any(|it| self.has(it));
        if depends_on_ties {
            row.sort_by_key(|(_, artifact)| artifact.weight);
        }
        let is_tied =
            |left: &(usize, Artifact), right: &(usize, Artifact)| left.1.weight == right.1.weight;
        if !depends_on_ties || !row.windows(2).any(|pair| is_tied(&pair[0], &pair[1])) {
            let answers = self.answers(
                &row,
                row.iter().map(|(_, artifact)| artifact.surcharge()),
                instance.queries(),
            );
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
        let mut strict = lenient.clone();
        strict.0.extend((lenient.0.len() < self.0.len()).then_some(Strict));
        Prediction {
            least: lenient.answers(&row, levelled(u32::min), instance.queries()),
            greatest: strict.answers(&row, levelled(u32::max), instance.queries()),
        }
    }

    /// `row` has each artifact with its position in the input. `surcharges` stand in for their own.
    fn answers(
        &self,
        row: &[(usize, Artifact)],
        surcharges: impl Iterator<Item = u32>,
        queries: &[u32],
    ) -> Vec<i64> {
        let has_unit_surcharges =
            self.0.iter().any(|mistake| mistake.id() == CauseId::AssumesUnitCosts);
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
        let seen = Instance::new(seen, vec![1]).expect("these values are within the limits");
        let mut answers = costs_under(&seen, queries, self.rules());
        answers.iter_mut().for_each(|answer| *answer += all_shared);
        // The cost never rises with D, so sorting the queries sorts the answers.
        if self.has(FallingQueries) {
            answers.sort_unstable();
        } else if self.has(RisingQueries) {
            answers.sort_unstable_by(|left, right| right.cmp(left));
        }
        answers
    }

    fn rules(&self) -> Rules {
        let mut rules = Rules::default();
        rules.are_joins_strict = self.has(Strict) || self.has(StrictJoins);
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
            (0..found.len()).for_each(|at| {
                assert!((prediction.least[at]..=prediction.greatest[at]).contains(&found[at]))
            });
            ranges += usize::from(prediction.least != prediction.greatest);
        }
        assert!((100..400).contains(&ranges), "{ranges}");
    }
}
