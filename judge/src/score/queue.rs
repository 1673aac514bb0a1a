//! One submission's tests, which may run in parallel and end in any order.
//!
//! The judgement is always the one that running them one by one would give. A test is started
//! unless an earlier failure is already known to make it needless. If such a failure turns up
//! later, its result is thrown away.

use std::collections::BTreeMap;

use nile_problem::Subtask;
use nile_suite::Test;

use super::judgement::Judgement;
use super::points::add_up;
use super::selection::Rules;
use crate::JudgeError;
use crate::execute::Execution;

/// Tests are named by their place in the running order.
pub(super) struct TestQueue<'a> {
    tests: Vec<&'a Test>,
    rules: Rules,
    next: usize,
    pub(super) running: usize,
    executions: BTreeMap<usize, Execution>,
    errors: BTreeMap<usize, JudgeError>,
    first_failed: BTreeMap<Subtask, usize>,
}

impl<'a> TestQueue<'a> {
    pub(super) fn new(tests: Vec<&'a Test>, rules: Rules) -> Self {
        let (executions, errors, first_failed) = Default::default();
        Self { tests, rules, next: 0, running: 0, executions, errors, first_failed }
    }

    /// The test to run next. After an error there is none, unless that test becomes needless.
    pub(super) fn next(&self) -> Option<usize> {
        if self.first_error().is_some() {
            return None;
        }
        (self.next..self.tests.len()).find(|&index| !self.skips(index))
    }

    pub(super) fn start(&mut self, index: usize) {
        self.next = index + 1;
        self.running += 1;
    }

    pub(super) fn record(&mut self, index: usize, result: Result<Execution, JudgeError>) {
        self.running -= 1;
        match result {
            Ok(execution) => {
                if execution.has_failed() {
                    for &subtask in &self.tests[index].subtasks {
                        let first = self.first_failed.entry(subtask).or_insert(index);
                        *first = index.min(*first);
                    }
                }
                self.executions.insert(index, execution);
            }
            Err(error) => {
                self.errors.insert(index, error);
            }
        }
    }

    /// Once this holds it stays so.
    pub(super) fn skips(&self, index: usize) -> bool {
        let has_failed =
            |subtask| self.first_failed.get(&subtask).is_some_and(|&first| first < index);
        self.rules.skips(self.tests[index], has_failed)
    }

    pub(super) fn is_finished(&self) -> bool {
        self.running == 0 && self.next().is_none()
    }

    pub(super) fn never_started(&self) -> usize {
        self.tests.len() - self.executions.len() - self.errors.len()
    }

    pub(super) fn into_judgement(mut self) -> Result<Judgement, JudgeError> {
        if let Some(error) = self.first_error().and_then(|index| self.errors.remove(&index)) {
            return Err(error);
        }
        let mut tested = Vec::new();
        for (index, &test) in self.tests.iter().enumerate() {
            let execution = if self.skips(index) { None } else { self.executions.remove(&index) };
            tested.push((test, execution));
        }
        Ok(add_up(&tested, self.rules))
    }

    fn first_error(&self) -> Option<usize> {
        self.errors.keys().copied().find(|&index| !self.skips(index))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::time::Duration;

    use nile_problem::Contest;
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed, TestRunner};

    use super::*;
    use crate::stand_in::{Scenario, generated};
    use crate::{Selection, Skipping};

    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Fate {
        Passes,
        Fails,
        JudgeFails,
    }

    fn run(index: usize, fate: Fate) -> Result<Execution, JudgeError> {
        let cpu = Duration::from_millis(index as u64);
        match fate {
            Fate::Passes => Ok(Execution::made_up(0, cpu)),
            Fate::Fails => Ok(Execution::made_up(1 + index as i32, cpu)),
            Fate::JudgeFails => Err(JudgeError::Machine(index.to_string())),
        }
    }

    fn one_by_one(tests: &[&Test], fates: &[Fate], rules: Rules) -> Result<Judgement, JudgeError> {
        let (mut failed, mut tested) = (BTreeSet::new(), Vec::new());
        for (index, &test) in tests.iter().enumerate() {
            if rules.skips(test, |subtask| failed.contains(&subtask)) {
                tested.push((test, None));
                continue;
            }
            tested.push((test, Some(run(index, fates[index])?)));
            if fates[index] == Fate::Fails {
                failed.extend(test.subtasks.iter().copied());
            }
        }
        Ok(add_up(&tested, rules))
    }

    /// Each of `turns` picks the running test that ends next.
    fn side_by_side(
        tests: &[&Test],
        fates: &[Fate],
        rules: Rules,
        jobs: usize,
        turns: [usize; 16],
    ) -> Result<Judgement, JudgeError> {
        let mut queue = TestQueue::new(tests.to_vec(), rules);
        let (mut running, mut turns) = (Vec::new(), turns.into_iter());
        while !queue.is_finished() {
            while running.len() < jobs
                && let Some(index) = queue.next()
            {
                queue.start(index);
                running.push(index);
            }
            let index = running.swap_remove(turns.next().unwrap() % running.len());
            queue.record(index, run(index, fates[index]));
        }
        queue.into_judgement()
    }

    /// Small and large ones, in every set of subtasks that `gen` makes.
    fn varied_tests() -> Vec<Test> {
        let mut inputs = Vec::new();
        for subtask in Subtask::ALL {
            for (n, q) in [(1, 1), (9, 5), (9, 6), (2001, 5), (5001, 5), (9, 5001)] {
                inputs.push(generated(subtask, n.min(subtask.max_n()), q.min(subtask.max_q())));
            }
        }
        Scenario::with_tests(&inputs).suite.tests().to_vec()
    }

    #[test]
    fn any_order_of_endings_gives_the_judgement_of_one_job() {
        use prop::collection::vec;
        use prop::sample::select;

        let fate = prop_oneof![
            12 => Just(Fate::Passes),
            6 => Just(Fate::Fails),
            1 => Just(Fate::JudgeFails)
        ];
        let skipping = select(vec![Skipping::All, Skipping::Large, Skipping::Nothing]);
        let contest = prop_oneof![Just(Contest::default()), select(Contest::every_choice())];
        let rules = (prop::option::of(select(Subtask::ALL.to_vec())), skipping, contest).prop_map(
            |(subtask, skipping, contest)| Rules {
                selection: Selection { subtask, skipping },
                contest,
                time_limit: contest.time_limit,
            },
        );
        let tests = vec(select(varied_tests()), 0..16);
        let cases = (tests, vec(fate, 16), rules, 1..9usize, any::<[usize; 16]>());
        let config = Config {
            cases: 2000,
            rng_seed: RngSeed::Fixed(0),
            failure_persistence: None,
            ..Config::default()
        };
        let result = TestRunner::new(config).run(&cases, |(tests, fates, rules, jobs, turns)| {
            let tests: Vec<&Test> =
                tests.iter().filter(|test| rules.selection.includes(test)).collect();
            let found = side_by_side(&tests, &fates, rules, jobs, turns);
            let expected = one_by_one(&tests, &fates, rules);
            let as_text = |error: JudgeError| error.to_string();
            prop_assert_eq!(found.map_err(as_text), expected.map_err(as_text));
            Ok(())
        });
        result.unwrap();
    }
}
