//! Makes a failing input smaller while it stays valid, stays in its subtask and still fails.

use nile_problem::{Artifact, Instance, Subtask};

use crate::JudgeError;

/// Up to this many artifacts, any two are tried for removal together, since removing one flips the
/// parity.
const PAIRWISE_MAX_N: usize = 16;

/// An input that is being edited, and may be invalid.
#[derive(Clone)]
struct Draft {
    artifacts: Vec<Artifact>,
    queries: Vec<u32>,
}

enum Stop {
    OutOfTime,
    Error(JudgeError),
}

/// Tries the smaller inputs.
pub(super) trait Tester {
    fn fails(&mut self, instance: &Instance) -> Result<bool, JudgeError>;

    fn is_out_of_time(&self) -> bool;
}

struct Shrinker<'a> {
    best: &'a mut Instance,
    subtask: Subtask,
    tester: &'a mut dyn Tester,
}

/// Shrinks `instance` in place, and tells whether it got as far as it can in the time.
pub(super) fn shrink(
    instance: &mut Instance,
    subtask: Subtask,
    tester: &mut dyn Tester,
) -> Result<bool, JudgeError> {
    let mut shrinker = Shrinker { best: instance, subtask, tester };
    loop {
        let before = shrinker.best.clone();
        match shrinker.round() {
            Ok(()) if *shrinker.best == before => return Ok(true),
            Ok(()) => {}
            Err(Stop::OutOfTime) => return Ok(false),
            Err(Stop::Error(error)) => return Err(error),
        }
    }
}

impl Shrinker<'_> {
    fn round(&mut self) -> Result<(), Stop> {
        // In sorted order a stretch of rows is a stretch of runs, and the result is easier to read.
        self.attempt(|draft| draft.artifacts.sort_by_key(|artifact| artifact.weight))?;
        self.remove_stretches()?;
        self.remove_pairs()?;
        self.lower_weights()?;
        self.lower_costs()?;
        for index in 0..self.best.queries().len() {
            self.lower(self.best.queries()[index] - 1, |draft, amount| {
                draft.queries[index] -= amount
            })?;
        }
        Ok(())
    }

    /// Keeps the edit if the result is a different legal input that still fails.
    fn attempt(&mut self, edit: impl FnOnce(&mut Draft)) -> Result<bool, Stop> {
        if self.tester.is_out_of_time() {
            return Err(Stop::OutOfTime);
        }
        let mut draft = Draft {
            artifacts: self.best.artifacts().to_vec(),
            queries: self.best.queries().to_vec(),
        };
        edit(&mut draft);
        for (index, artifact) in draft.artifacts.iter_mut().enumerate() {
            artifact.weight = self.subtask.weights().weight_at(index).unwrap_or(artifact.weight);
        }
        let Ok(candidate) = Instance::new(draft.artifacts, draft.queries) else { return Ok(false) };
        let is_better = candidate != *self.best
            && self.subtask.check(&candidate).is_ok()
            && self.tester.fails(&candidate).map_err(Stop::Error)?;
        if is_better {
            *self.best = candidate;
        }
        Ok(is_better)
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
        remove: fn(&mut Draft, std::ops::Range<usize>),
    ) -> Result<(), Stop> {
        let mut start = 0;
        while start < count(self.best) {
            let stretch = start..count(self.best).min(start + length);
            if !self.attempt(|draft| remove(draft, stretch))? {
                start += length;
            }
        }
        Ok(())
    }

    fn remove_pairs(&mut self) -> Result<(), Stop> {
        let n = self.best.artifacts().len();
        if n > PAIRWISE_MAX_N {
            return Ok(());
        }
        for second in 0..n {
            for first in 0..second {
                let remove_both = |draft: &mut Draft| {
                    draft.artifacts.remove(second);
                    draft.artifacts.remove(first);
                };
                if self.attempt(remove_both)? {
                    return self.remove_pairs();
                }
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
    fn lower(&mut self, mut room: u32, take: impl Fn(&mut Draft, u32)) -> Result<(), Stop> {
        for left in 0..room.min(4) {
            if self.attempt(|draft| take(draft, room - left))? {
                return Ok(());
            }
        }
        let mut amount = if room > 4 { room / 2 } else { 0 };
        // The last digits of a large value are not worth the runs.
        while amount > room / 256 {
            if self.attempt(|draft| take(draft, amount))? {
                room -= amount;
                amount = amount.min(room.div_ceil(2));
            } else {
                amount /= 2;
            }
        }
        Ok(())
    }
}
