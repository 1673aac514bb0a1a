//! Keeps count of the goals that a set of tests reaches. Tests are known by their places.

use std::collections::BTreeSet;

pub(super) struct Goal {
    /// Any of them reaches it.
    pub(super) tests: Vec<usize>,
    /// What it is worth to reach it for the first time, for the second time, and so on.
    pub(super) worth: Vec<i64>,
}

pub(super) struct Cover {
    goals: Vec<Goal>,
    goals_by_test: Vec<Vec<usize>>,
    times_reached: Vec<usize>,
    pub(super) chosen: BTreeSet<usize>,
}

impl Cover {
    /// With none of the `count` tests chosen.
    pub(super) fn new(count: usize, goals: Vec<Goal>) -> Self {
        let mut goals_by_test = vec![Vec::new(); count];
        for (place, goal) in goals.iter().enumerate() {
            for &test in &goal.tests {
                goals_by_test[test].push(place);
            }
        }
        Self { times_reached: vec![0; goals.len()], goals, goals_by_test, chosen: BTreeSet::new() }
    }

    /// What adding `test` would be worth.
    pub(super) fn gain(&self, test: usize) -> i64 {
        let worth = |&goal: &usize| self.goals[goal].worth.get(self.times_reached[goal]);
        self.goals_by_test[test].iter().filter_map(worth).sum()
    }

    /// The test that is not chosen yet and has the greatest `merit`; of equals, the first.
    pub(super) fn best<M: Ord>(&self, merit: impl Fn(usize) -> M) -> Option<usize> {
        let others = (0..self.goals_by_test.len()).filter(|test| !self.chosen.contains(test));
        others.rev().max_by_key(|&test| merit(test))
    }

    pub(super) fn add(&mut self, test: usize) {
        self.chosen.insert(test);
        for &goal in &self.goals_by_test[test] {
            self.times_reached[goal] += 1;
        }
    }

    pub(super) fn remove(&mut self, test: usize) {
        self.chosen.remove(&test);
        for &goal in &self.goals_by_test[test] {
            self.times_reached[goal] -= 1;
        }
    }
}
