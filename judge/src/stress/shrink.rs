//! Makes a failing input smaller while it stays valid, stays in its subtasks and still fails.
//!
//! A run on a large input is slow, and there are thousands of rows to edit. So a large input gets
//! only a few edits of each kind, and its values change all at once.

use std::ops::Range;

use nile_problem::{Artifact, Instance, Subtask};

use crate::JudgeError;

/// Up to this many artifacts, any two are tried for removal together, since removing one flips the
/// parity.
const PAIRWISE_MAX_N: usize = 16;
/// Up to this many artifacts, or queries, each value is lowered by itself.
const MOST_ONE_BY_ONE: usize = 40;
/// The stretches of one length that are tried for removal, in a small input and in a large one.
const MOST_STRETCHES: usize = 64;
const FEWEST_STRETCHES: usize = 3;
/// In between, the runs for one length read about this many lines.
const LINES_FOR_A_LENGTH: usize = 30_000;

/// An input that is being edited, and may be invalid.
struct Draft {
    artifacts: Vec<Artifact>,
    queries: Vec<u32>,
}

pub(super) enum Stop {
    OutOfTime,
    Error(JudgeError),
}

impl From<JudgeError> for Stop {
    fn from(error: JudgeError) -> Self {
        Self::Error(error)
    }
}

/// Inputs with rising numbers.
pub(super) type Candidates<'a> = &'a mut (dyn Iterator<Item = (usize, Instance)> + Send);

/// Tries the smaller inputs.
pub(super) trait Tester {
    fn first_failing(&mut self, candidates: Candidates) -> Result<Option<(usize, Instance)>, Stop>;
}

struct Shrinker<'a> {
    best: &'a mut Instance,
    subtasks: &'a [Subtask],
    tester: &'a mut dyn Tester,
}

/// Shrinks `instance` in place, until no edit helps. The narrowest of `subtasks` comes first.
pub(super) fn shrink(
    instance: &mut Instance,
    subtasks: &[Subtask],
    tester: &mut dyn Tester,
) -> Result<(), Stop> {
    let mut shrinker = Shrinker { best: instance, subtasks, tester };
    loop {
        let before = shrinker.best.clone();
        shrinker.round()?;
        if *shrinker.best == before {
            return Ok(());
        }
    }
}

impl Shrinker<'_> {
    fn round(&mut self) -> Result<(), Stop> {
        // In sorted order a stretch of rows is a stretch of runs, and the result is easier to read.
        self.attempt(&[()], |draft, ()| draft.artifacts.sort_by_key(|artifact| artifact.weight))?;
        self.remove_stretches()?;
        self.remove_pairs()?;
        if self.best.artifacts().len() <= MOST_ONE_BY_ONE {
            self.lower_weights()?;
            self.lower_costs()?;
        } else {
            while self.attempt(&ALL_AT_ONCE, |draft, edit| edit(&mut draft.artifacts))?.is_some() {}
        }
        if self.best.queries().len() <= MOST_ONE_BY_ONE {
            for index in 0..self.best.queries().len() {
                self.lower(self.best.queries()[index] - 1, |draft, amount| {
                    draft.queries[index] -= amount
                })?;
            }
        }
        Ok(())
    }

    /// Keeps the first of `choices` whose edit gives a different legal input that still fails.
    fn attempt<T: Copy + Sync>(
        &mut self,
        choices: &[T],
        edit: impl Fn(&mut Draft, T) + Sync,
    ) -> Result<Option<T>, Stop> {
        let (best, subtasks) = (&*self.best, self.subtasks);
        let mut candidates = choices.iter().enumerate().filter_map(|(number, &choice)| {
            let mut draft =
                Draft { artifacts: best.artifacts().to_vec(), queries: best.queries().to_vec() };
            edit(&mut draft, choice);
            Some((number, draft.finish(subtasks).filter(|candidate| candidate != best)?))
        });
        let Some((number, smaller)) = self.tester.first_failing(&mut candidates)? else {
            return Ok(None);
        };
        *self.best = smaller;
        Ok(Some(choices[number]))
    }

    /// Artifacts and queries take turns, so that neither spends all the time on its short
    /// stretches.
    fn remove_stretches(&mut self) -> Result<(), Stop> {
        let mut length =
            self.best.artifacts().len().max(self.best.queries().len()).next_power_of_two();
        while length > 1 {
            length /= 2;
            self.remove_each(
                length,
                |best| best.artifacts().len(),
                |draft, stretch| drop(draft.artifacts.drain(stretch)),
            )?;
            self.remove_each(
                length,
                |best| best.queries().len(),
                |draft, stretch| drop(draft.queries.drain(stretch)),
            )?;
        }
        Ok(())
    }

    fn remove_each(
        &mut self,
        length: usize,
        count: fn(&Instance) -> usize,
        remove: fn(&mut Draft, Range<usize>),
    ) -> Result<(), Stop> {
        let mut from = 0;
        loop {
            let (count, lines) =
                (count(self.best), self.best.artifacts().len() + self.best.queries().len());
            let most = (LINES_FOR_A_LENGTH / lines).clamp(FEWEST_STRETCHES, MOST_STRETCHES);
            let mut starts = starts_of_stretches(count, length, most);
            starts.retain(|&start| start >= from);
            let without =
                |draft: &mut Draft, start| remove(draft, start..count.min(start + length));
            match self.attempt(&starts, without)? {
                Some(start) => from = start,
                None => return Ok(()),
            }
        }
    }

    fn remove_pairs(&mut self) -> Result<(), Stop> {
        while let n @ ..=PAIRWISE_MAX_N = self.best.artifacts().len() {
            let mut pairs = Vec::new();
            for second in 0..n {
                pairs.extend((0..second).map(|first| (first, second)));
            }
            let remove_both = |draft: &mut Draft, (first, second)| {
                draft.artifacts.remove(second);
                draft.artifacts.remove(first);
            };
            if self.attempt(&pairs, remove_both)?.is_none() {
                break;
            }
        }
        Ok(())
    }

    /// Narrows the gap below each weight, first together with the queries that reach across it,
    /// then alone.
    fn lower_weights(&mut self) -> Result<(), Stop> {
        for index in 0..self.best.artifacts().len() {
            for moves_queries in [true, false] {
                let weights = self.best.artifacts().iter().map(|artifact| artifact.weight);
                let weight = self.best.artifacts()[index].weight;
                let lighter = weights.filter(|&other| other < weight).max().unwrap_or(1);
                self.lower(weight - lighter, |draft, amount| {
                    let weight = draft.artifacts[index].weight;
                    for heavier in draft.artifacts.iter_mut().filter(|other| other.weight >= weight)
                    {
                        heavier.weight -= amount;
                    }
                    for d in draft
                        .queries
                        .iter_mut()
                        .filter(|d| moves_queries && **d + 1 >= weight - lighter)
                    {
                        *d = d.saturating_sub(amount).max(1);
                    }
                })?;
            }
        }
        Ok(())
    }

    /// Lowers A and B together, then A alone, then B alone.
    fn lower_costs(&mut self) -> Result<(), Stop> {
        for index in 0..self.best.artifacts().len() {
            for (from_alone, from_shared) in [(1, 1), (1, 0), (0, 1)] {
                let artifact = self.best.artifacts()[index];
                let room =
                    if from_shared == 1 { artifact.shared } else { artifact.surcharge() } - 1;
                self.lower(room, |draft, amount| {
                    draft.artifacts[index].alone -= from_alone * amount;
                    draft.artifacts[index].shared -= from_shared * amount;
                })?;
            }
        }
        Ok(())
    }

    /// Takes as much of `room` as still fails. It tries the smallest results first, then bisects.
    fn lower(&mut self, mut room: u32, take: impl Fn(&mut Draft, u32) + Sync) -> Result<(), Stop> {
        let nearly_all: Vec<u32> = (0..room.min(4)).map(|left| room - left).collect();
        if self.attempt(&nearly_all, &take)?.is_some() || room <= 4 {
            return Ok(());
        }
        let mut most = room / 2;
        loop {
            // The last digits of a large value are not worth the runs.
            let halves = (0..).map(|halvings| most >> halvings);
            let amounts: Vec<u32> = halves.take_while(|&amount| amount > room / 256).collect();
            let Some(amount) = self.attempt(&amounts, &take)? else { return Ok(()) };
            room -= amount;
            most = amount.min(room.div_ceil(2));
        }
    }
}

impl Draft {
    fn finish(mut self, subtasks: &[Subtask]) -> Option<Instance> {
        for (index, artifact) in self.artifacts.iter_mut().enumerate() {
            artifact.weight = subtasks[0].weights().weight_at(index).unwrap_or(artifact.weight);
        }
        let instance = Instance::new(self.artifacts, self.queries).ok()?;
        subtasks.iter().all(|subtask| subtask.check(&instance).is_ok()).then_some(instance)
    }
}

/// All of them, or `most` that are spread evenly from the first items to the last.
fn starts_of_stretches(count: usize, length: usize, most: usize) -> Vec<usize> {
    if count.div_ceil(length) <= most {
        return (0..count).step_by(length).collect();
    }
    (0..most).map(|step| step * (count - length) / (most - 1)).collect()
}

/// Each makes no value larger, and changes nothing when it is done again.
const ALL_AT_ONCE: [fn(&mut [Artifact]); 4] =
    [with_unit_costs, with_ranks_for_surcharges, with_least_b, with_least_weights];

fn with_unit_costs(artifacts: &mut [Artifact]) {
    for artifact in artifacts {
        (artifact.alone, artifact.shared) = (2, 1);
    }
}

fn with_ranks_for_surcharges(artifacts: &mut [Artifact]) {
    let mut surcharges: Vec<u32> = artifacts.iter().map(|artifact| artifact.surcharge()).collect();
    surcharges.sort_unstable();
    surcharges.dedup();
    for artifact in artifacts {
        let rank = surcharges.partition_point(|&other| other <= artifact.surcharge());
        artifact.alone = artifact.shared + rank as u32;
    }
}

fn with_least_b(artifacts: &mut [Artifact]) {
    for artifact in artifacts {
        (artifact.alone, artifact.shared) = (artifact.surcharge() + 1, 1);
    }
}

fn with_least_weights(artifacts: &mut [Artifact]) {
    let lightest = artifacts.iter().map(|artifact| artifact.weight).min().unwrap_or(1);
    for artifact in artifacts {
        artifact.weight -= lightest - 1;
    }
}
