//! A dynamic program per query. Some optimal crossing only pairs artifacts one or two places apart
//! in sorted order.

use nile_problem::{Artifact, Instance};

use crate::{Boat, Crossing};

pub(crate) const MAX_STEPS: u64 = 1_000_000_000;

pub(crate) fn solve(instance: &Instance) -> Vec<i64> {
    let mut table = Table::new(instance);
    instance.queries().iter().map(|&d| table.fill(d)).collect()
}

/// An optimal set of boats for one value of D, from the lightest to the heaviest. O(N log N).
pub fn optimal_crossing(instance: &Instance, d: u32) -> Crossing {
    let mut table = Table::new(instance);
    table.fill(d);
    let mut boats = Vec::new();
    let mut count = table.row.len();
    while count > 0 {
        let (_, size) = table.best_ending(count, d);
        count -= size;
        match table.indices[count..count + size] {
            [first, second] => boats.push(Boat::Shared(first, second)),
            [first, skipped, last] => {
                boats.extend([Boat::Alone(skipped), Boat::Shared(first, last)])
            }
            _ => boats.push(Boat::Alone(table.indices[count])),
        }
    }
    boats.reverse();
    Crossing { artifacts: instance.artifacts().to_vec(), d, boats }
}

struct Table {
    /// The artifacts' input positions, in order of weight.
    indices: Vec<usize>,
    row: Vec<Artifact>,
    /// `least[count]` is the least cost of moving the `count` lightest artifacts.
    least: Vec<i64>,
}

impl Table {
    fn new(instance: &Instance) -> Self {
        let artifacts = instance.artifacts();
        let mut indices: Vec<usize> = (0..artifacts.len()).collect();
        indices.sort_by_key(|&index| artifacts[index].weight);
        let row = indices.iter().map(|&index| artifacts[index]).collect();
        Self { indices, row, least: vec![0; artifacts.len() + 1] }
    }

    fn fill(&mut self, d: u32) -> i64 {
        for count in 1..=self.row.len() {
            self.least[count] = self.best_ending(count, d).0;
        }
        self.least[self.row.len()]
    }

    /// The least cost of the `count` lightest artifacts, and how many of them its last step moves.
    fn best_ending(&self, count: usize, d: u32) -> (i64, usize) {
        let last = self.row[count - 1];
        let mut best = (self.least[count - 1] + i64::from(last.alone), 1);
        for size in 2..=count.min(3) {
            let partner = self.row[count - size];
            if last.weight - partner.weight <= d {
                let skipped = if size == 3 { self.row[count - 2].alone } else { 0 };
                let step = i64::from(partner.shared) + i64::from(skipped) + i64::from(last.shared);
                best = best.min((self.least[count - size] + step, size));
            }
        }
        best
    }
}
