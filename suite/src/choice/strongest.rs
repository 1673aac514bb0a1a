//! The strongest tests of a suite, up to a number.
//!
//! First come the few tests without which the contest would not work. The others are added one by
//! one, each time the one that is worth most. Last, any test is exchanged for a better one.

use std::collections::{BTreeMap, BTreeSet};

use nile_problem::Subtask;

use super::cover::{Cover, Goal};
use crate::catch::{Catch, by_solution};
use crate::coverage::{Features, Need, Row};
use crate::progress::in_parallel;
use crate::{Progress, Requirement, Stage, Suite, SuiteError, Test};

/// What it is worth to catch a solution in a subtask for the first time, the second and the third.
/// The first outweighs any requirements. The others help against similar flaws.
const CATCH: [i64; 3] = [30_000_000, 3000, 900];
/// What the first test of a kind is worth, before its weight.
const TRAP: i64 = 10_000;
/// As [`CATCH`], for a requirement in one size class, before its weight.
const REQUIREMENT: [i64; 3] = [1000, 500, 250];
/// A test loses 1 of its worth for so many bytes.
const BYTES_FOR_ONE: u64 = 50;

/// What the choice must know of a test, besides its input.
pub(crate) struct Offer {
    pub(crate) bytes: u64,
    pub(crate) must_stay: bool,
}

/// What all tests together had, and the chosen ones lack.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GivenUp {
    /// How many tests there were.
    pub tests_before: usize,
    /// How many coverage requirements they met. Each counts once for each subtask.
    pub requirements_before: usize,
    /// Those that are not met now.
    pub requirements: Vec<(Subtask, Requirement)>,
    /// The names of the bundled solutions that may now pass subtasks which they should fail.
    pub solutions: Vec<(String, Vec<Subtask>)>,
}

/// The places of `most` tests. `offers` has an entry for each test of `suite`.
pub(crate) fn strongest(
    suite: &Suite,
    offers: &[Offer],
    own: &[Catch],
    most: usize,
    progress: &dyn Progress,
) -> Result<(BTreeSet<usize>, GivenUp), SuiteError> {
    let tests = suite.tests();
    let examine = |test: &Test| test.read().map(|instance| Features::of(&Row::of(&instance)));
    let features = in_parallel(progress, Stage::Choosing, tests, examine)?;
    let features: Vec<Features> = features.into_iter().collect::<Result<_, _>>()?;
    let mut needs = Need::all_in(suite.contest(), tests, &features);
    needs.retain(|need| need.requirement.is_reached);
    let bundled = Catch::of_bundled(suite.contest());

    let chosen = Chooser::new(suite, offers, own, &bundled, &needs).choose(most)?;
    let is_chosen = |test| chosen.contains(&test);
    let unmet = needs.iter().filter(|need| !need.is_met(is_chosen));
    let as_gap =
        |need: &Need| (need.subtask, Requirement { is_reached: false, ..need.requirement.clone() });
    let uncaught = bundled.iter().filter(|catch| !catch.places(tests).into_iter().any(is_chosen));
    let given_up = GivenUp {
        tests_before: tests.len(),
        requirements_before: needs.len(),
        requirements: unmet.map(as_gap).collect(),
        solutions: by_solution(uncaught),
    };
    Ok((chosen, given_up))
}

pub(super) struct Chooser<'a> {
    offers: &'a [Offer],
    /// What the contest cannot do without. Both covers have the same tests.
    musts: Cover,
    wishes: Cover,
}

impl<'a> Chooser<'a> {
    fn new(
        suite: &Suite,
        offers: &'a [Offer],
        own: &[Catch],
        bundled: &[Catch],
        needs: &[Need],
    ) -> Self {
        let tests = suite.tests();
        let solutions = nile_tests_data::solutions();
        let is_for_a_subtask = |catch: &&Catch| {
            solutions.iter().any(|it| it.kind == "subtask" && it.name == catch.solution)
        };
        let catches = own.iter().chain(bundled.iter().filter(is_for_a_subtask));
        let mut musts: Vec<Vec<usize>> = catches.map(|catch| catch.places(tests)).collect();
        musts.extend(suite.contest().subtasks().into_iter().map(|k| beyond_narrower(k, tests)));

        let catch = |catch: &Catch| Goal { tests: catch.places(tests), worth: CATCH.into() };
        let mut wishes: Vec<Goal> = own.iter().chain(bundled).map(catch).collect();
        for need in needs {
            let share = |all: i64| all * need.weight / need.parts.len() as i64;
            let worth: Vec<i64> = REQUIREMENT.map(share).into();
            let goal = |part: &Vec<usize>| Goal { tests: part.clone(), worth: worth.clone() };
            wishes.extend(need.parts.iter().map(goal));
        }
        wishes.extend(traps(needs));
        Self::of(offers, musts, wishes)
    }

    pub(super) fn of(offers: &'a [Offer], musts: Vec<Vec<usize>>, wishes: Vec<Goal>) -> Self {
        let musts = musts.into_iter().map(|tests| Goal { tests, worth: vec![1] }).collect();
        let count = offers.len();
        Self { offers, musts: Cover::new(count, musts), wishes: Cover::new(count, wishes) }
    }

    pub(super) fn choose(mut self, most: usize) -> Result<BTreeSet<usize>, SuiteError> {
        for test in (0..self.offers.len()).filter(|&test| self.offers[test].must_stay) {
            self.add(test);
        }
        while let Some(test) = self.best().filter(|&test| self.musts.gain(test) > 0) {
            self.add(test);
        }
        // Later tests may have made an earlier one needless.
        for test in self.free_to_go() {
            self.remove(test);
            if self.musts.gain(test) > 0 {
                self.add(test);
            }
        }
        let least = self.musts.chosen.len();
        if most < least {
            return Err(SuiteError::TooFewTests { asked: most, least });
        }
        while let Some(test) = self.best().filter(|_| self.musts.chosen.len() < most) {
            self.add(test);
        }
        while self.exchange() {}
        Ok(self.musts.chosen)
    }

    /// Tells whether it found a better test for any.
    fn exchange(&mut self) -> bool {
        let mut has_changed = false;
        for test in self.free_to_go() {
            self.remove(test);
            let better = self.best().filter(|&other| self.merit(other) > self.merit(test));
            has_changed |= better.is_some();
            self.add(better.unwrap_or(test));
        }
        has_changed
    }

    fn free_to_go(&self) -> Vec<usize> {
        self.musts.chosen.iter().copied().filter(|&test| !self.offers[test].must_stay).collect()
    }

    fn best(&self) -> Option<usize> {
        self.musts.best(|test| self.merit(test))
    }

    fn merit(&self, test: usize) -> (i64, i64) {
        let burden = (self.offers[test].bytes / BYTES_FOR_ONE) as i64;
        (self.musts.gain(test), self.wishes.gain(test) - burden)
    }

    fn add(&mut self, test: usize) {
        self.musts.add(test);
        self.wishes.add(test);
    }

    fn remove(&mut self, test: usize) {
        self.musts.remove(test);
        self.wishes.remove(test);
    }
}

/// Each requirement of each subtask once more, for a test of any size class. So one test for each kind
/// comes before a second of any.
fn traps(needs: &[Need]) -> Vec<Goal> {
    let mut kinds = BTreeMap::new();
    for need in needs {
        let worth = vec![TRAP * need.trap_weight / need.parts.len() as i64];
        for (place, part) in need.parts.iter().enumerate() {
            let kind = kinds.entry((need.subtask, &need.requirement.description, place));
            let goal = kind.or_insert(Goal { tests: Vec::new(), worth: worth.clone() });
            goal.tests.extend(part);
            goal.tests.sort_unstable();
            goal.tests.dedup();
        }
    }
    kinds.into_values().collect()
}

/// The tests that keep `subtask` from being empty or free.
fn beyond_narrower(subtask: Subtask, tests: &[Test]) -> Vec<usize> {
    let narrower = subtask.narrower();
    let is_beyond = |test: &Test| {
        test.subtasks.contains(&subtask) && !narrower.iter().any(|k| test.subtasks.contains(k))
    };
    (0..tests.len()).filter(|&place| is_beyond(&tests[place])).collect()
}
