//! Why the answers are what they are: the sweep, stopped after each value of D at which something
//! happens.
//!
//! The events, the runs and the totals are the sweep's own. It only gets the skips too that it would
//! leave out as useless. Artifacts are named by their position in the input.

use nile_problem::Instance;
use nile_problem::limits::MAX_QUERY;

use crate::radix::{self, Keyed};
use crate::sweep::{self, Runs};
use crate::{Rules, SolveError};

/// The course of the sweep on one input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explanation {
    pub instance: Instance,
    /// The artifacts from the lightest to the heaviest.
    pub order: Vec<usize>,
    /// From D = 1 to the greatest D that the task allows.
    pub stages: Vec<DRange>,
}

/// A range of D in which nothing changes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DRange {
    /// Its least D.
    pub from: u32,
    /// Its greatest D.
    pub to: u32,
    /// What has happened since the stage before it.
    pub events: Vec<Event>,
    /// From the lightest to the heaviest.
    pub runs: Vec<Run>,
    /// The least total cost.
    pub total: i64,
}

/// What a greater D allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    /// These neighbours can share, so their runs become one.
    Join(usize, usize),
    /// Two artifacts can share across a third.
    Skip(Skip),
}

/// An artifact between its two neighbours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skip {
    pub lighter: usize,
    pub middle: usize,
    pub heavier: usize,
}

/// Artifacts of which each can share with the next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    /// From the lightest to the heaviest.
    pub artifacts: Vec<usize>,
    /// The one that travels alone, if the run is odd.
    pub alone: Option<usize>,
    /// The skips that an odd run lacks. Their middles may not be the one that travels alone.
    pub barred: Vec<Skip>,
}

impl Explanation {
    /// Each of up to 2N stages shows every artifact, and nobody would read more.
    pub const MAX_N: usize = 30;

    /// Fails if N is above [`Self::MAX_N`].
    pub fn of(instance: &Instance) -> Result<Self, SolveError> {
        let artifacts = instance.artifacts();
        if artifacts.len() > Self::MAX_N {
            return Err(SolveError::TooLargeToExplain(artifacts.len()));
        }
        let mut order = Vec::from_iter(0..artifacts.len());
        order.sort_by_key(|&index| artifacts[index].weight);
        let keyed = |&index: &usize| (artifacts[index].weight, artifacts[index].surcharge());
        let row = Vec::from_iter(order.iter().map(keyed));
        let mut events = sweep::events(&row, Rules::default(), |_| true);
        radix::sort(&mut events, &mut Vec::new());

        let is_skippable = vec![false; row.len()];
        let mut replay = Replay { order: &order, row: &row, runs: Runs::apart(&row), is_skippable };
        let mut total: i64 = artifacts.iter().map(|artifact| i64::from(artifact.alone)).sum();
        let (mut waiting, mut stages, mut from) = (events.iter().peekable(), Vec::new(), 1);
        while from <= MAX_QUERY {
            let mut events = Vec::new();
            while let Some(&(_, event)) = waiting.next_if(|&&(threshold, _)| threshold <= from) {
                total -= i64::from(replay.runs.apply(event, &row));
                events.push(replay.note(event));
            }
            let to = waiting.peek().map_or(MAX_QUERY, |&&(threshold, _)| threshold - 1);
            stages.push(DRange { from, to, events, runs: replay.runs(), total });
            from = to + 1;
        }
        Ok(Self { instance: instance.clone(), order, stages })
    }
}

impl Run {
    /// Its best boats, as stretches of its artifacts: one alone, two that share, or two that share
    /// across a lone third.
    pub fn stretches(&self) -> Vec<&[usize]> {
        let (mut stretches, mut rest) = (Vec::new(), &self.artifacts[..]);
        while !rest.is_empty() {
            let length = match rest.iter().position(|&index| Some(index) == self.alone) {
                Some(0) => 1,
                Some(1) => 3,
                _ => 2,
            };
            stretches.push(&rest[..length]);
            rest = &rest[length..];
        }
        stretches
    }
}

/// The sweep's state. Like the sweep, it counts positions in order of weight.
struct Replay<'a> {
    order: &'a [usize],
    row: &'a [Keyed],
    runs: Runs,
    is_skippable: Vec<bool>,
}

impl Replay<'_> {
    fn note(&mut self, event: u32) -> Event {
        let (position, is_skip) = sweep::position_and_is_skip(event);
        if is_skip {
            self.is_skippable[position] = true;
            Event::Skip(self.skip_over(position))
        } else {
            Event::Join(self.order[position], self.order[position + 1])
        }
    }

    fn skip_over(&self, position: usize) -> Skip {
        let [lighter, middle, heavier] =
            [position - 1, position, position + 1].map(|position| self.order[position]);
        Skip { lighter, middle, heavier }
    }

    fn runs(&self) -> Vec<Run> {
        let positions = Vec::from_iter(0..self.row.len());
        let is_joined = |&left: &usize, &right: &usize| self.runs.start_of(right) <= left;
        positions.chunk_by(is_joined).map(|positions| self.run(positions)).collect()
    }

    fn run(&self, positions: &[usize]) -> Run {
        let artifacts = positions.iter().map(|&position| self.order[position]).collect();
        let mut run = Run { artifacts, alone: None, barred: Vec::new() };
        if positions.len().is_multiple_of(2) {
            return run;
        }
        let paid = self.runs.surcharge(positions[0]);
        for (offset, &position) in positions.iter().enumerate() {
            if offset % 2 == 1 && !self.is_skippable[position] {
                run.barred.push(self.skip_over(position));
            } else if self.row[position].1 == paid {
                // Of equals, the last one is taken, as by pairing from the lightest.
                run.alone = Some(self.order[position]);
            }
        }
        run
    }
}
