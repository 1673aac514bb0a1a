//! One submission's tests, which may run in parallel and end in any order.
//!
//! The judgement is always the one that running them one by one would give. A test is started
//! unless an earlier failure is already known to make it needless. If such a failure turns up
//! later, its result is thrown away. A test may also be stopped to make way for a slow one, and is
//! then started again. One with a saved result is recorded without being started.

use std::collections::{BTreeMap, BTreeSet};
use std::time::{Duration, Instant};

use nile_problem::{Subtask, Verdict};
use nile_suite::Test;

use super::judgement::Judgement;
use super::points::add_up;
use super::selection::{Rules, Skipping};
use crate::JudgeError;
use crate::execute::Execution;

/// A test that has used this part of the time limit may well be too slow. If it is alone from then
/// on, it needs no overtime.
const LONG_PERCENT: u32 = 35;

/// Tests are named by their place in the running order.
pub(super) struct TestQueue<'a> {
    tests: Vec<&'a Test>,
    rules: Rules,
    next: usize,
    /// Those before `next` that have made way.
    postponed: BTreeSet<usize>,
    /// Each with its start.
    running: BTreeMap<usize, Instant>,
    /// Whether a test has taken long without being too slow. Then others will, too.
    is_known_to_take_long: bool,
    executions: BTreeMap<usize, Execution>,
    errors: BTreeMap<usize, JudgeError>,
    first_failed: BTreeMap<Subtask, usize>,
    /// For each subtask that is not decided yet, the first of its tests that has not passed.
    undecided: BTreeMap<Subtask, usize>,
}

impl<'a> TestQueue<'a> {
    pub(super) fn new(tests: Vec<&'a Test>, rules: Rules) -> Self {
        let (postponed, running, executions, errors, first_failed) = Default::default();
        let first_test = |subtask| Some((subtask, next_of(subtask, &tests, 0)?));
        Self {
            undecided: rules.subtasks().filter_map(first_test).collect(),
            tests,
            rules,
            next: 0,
            postponed,
            running,
            is_known_to_take_long: false,
            executions,
            errors,
            first_failed,
        }
    }

    /// The test to run next. None comes after an error, unless that test becomes needless.
    pub(super) fn next(&self) -> Option<usize> {
        let end = self.first_error().unwrap_or(self.tests.len());
        let mut waiting = self.postponed.range(..end).copied().chain(self.next..end);
        waiting.find(|&index| !self.skips(index) && !self.executions.contains_key(&index))
    }

    pub(super) fn start(&mut self, index: usize, now: Instant) {
        self.postponed.remove(&index);
        self.next = self.next.max(index + 1);
        self.running.insert(index, now);
    }

    pub(super) fn running(&self) -> usize {
        self.running.len()
    }

    pub(super) fn postpone(&mut self, index: usize) {
        self.running.remove(&index);
        self.postponed.insert(index);
    }

    /// Whether a test that takes long is likely to fail, and to make the later ones needless.
    pub(super) fn gains_from_making_way(&self) -> bool {
        self.rules.selection.skipping == Skipping::All && !self.is_known_to_take_long
    }

    /// The first of the running tests that take long.
    pub(super) fn slow_test(&self, now: Instant) -> Option<usize> {
        let is_slow = |&(&index, &start): &(&usize, &Instant)| {
            now.saturating_duration_since(start) >= self.long_time() && !self.skips(index)
        };
        self.running.iter().find(is_slow).map(|(&index, _)| index)
    }

    fn long_time(&self) -> Duration {
        self.rules.time_limit * LONG_PERCENT / 100
    }

    pub(super) fn record(&mut self, index: usize, result: Result<Execution, JudgeError>) {
        self.running.remove(&index);
        match result {
            Ok(execution) => {
                self.is_known_to_take_long |=
                    execution.cpu >= self.long_time() && !execution.has_failed();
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

    /// The subtasks that have got their verdict since the last call, each with the deciding test.
    pub(super) fn newly_decided(&mut self) -> Vec<(Subtask, Verdict, &'a Test)> {
        let mut decided = Vec::new();
        self.undecided.retain(|&subtask, index| {
            while let Some(execution) = self.executions.get(index) {
                match next_of(subtask, &self.tests, *index + 1) {
                    Some(next) if !execution.has_failed() => *index = next,
                    _ => {
                        decided.push((subtask, execution.verdict(), self.tests[*index]));
                        return false;
                    }
                }
            }
            true
        });
        decided
    }

    /// Once this holds it stays so.
    pub(super) fn skips(&self, index: usize) -> bool {
        let has_failed =
            |subtask| self.first_failed.get(&subtask).is_some_and(|&first| first < index);
        self.rules.skips(self.tests[index], has_failed)
    }

    pub(super) fn is_finished(&self) -> bool {
        self.running.is_empty() && self.next().is_none()
    }

    pub(super) fn never_started(&self) -> usize {
        let ran = self.executions.values().filter(|execution| !execution.is_reused).count();
        self.tests.len() - ran - self.errors.len()
    }

    /// Those that count, and that another run would repeat.
    pub(super) fn runs_to_save(&self) -> Vec<(&'a Test, Execution)> {
        let mut runs = Vec::new();
        for (&index, execution) in &self.executions {
            if !execution.is_reused && !self.skips(index) {
                runs.extend(execution.to_save().map(|run| (self.tests[index], run)));
            }
        }
        runs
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

fn next_of(subtask: Subtask, tests: &[&Test], from: usize) -> Option<usize> {
    (from..tests.len()).find(|&index| tests[index].subtasks.contains(&subtask))
}

#[cfg(test)]
mod tests {
    use nile_problem::Contest;
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed, TestRunner};

    use super::*;
    use crate::Selection;
    use crate::stand_in::{Scenario, generated};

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

    /// Each of `turns` picks the running test that ends next, or that makes way for the others.
    fn side_by_side(
        tests: &[&Test],
        fates: &[Fate],
        rules: Rules,
        jobs: usize,
        turns: [usize; 16],
    ) -> Result<Judgement, JudgeError> {
        let mut queue = TestQueue::new(tests.to_vec(), rules);
        let (mut running, mut turns) = (Vec::new(), turns.into_iter().chain([1; 16]));
        let mut told = BTreeMap::new();
        while !queue.is_finished() {
            while running.len() < jobs
                && let Some(index) = queue.next()
            {
                queue.start(index, Instant::now());
                running.push(index);
            }
            let turn = turns.next().unwrap();
            let index = running.swap_remove(turn % running.len());
            if turn % 11 < 3 && turn > 1 {
                queue.postpone(index);
            } else {
                queue.record(index, run(index, fates[index]));
            }
            for (subtask, verdict, _) in queue.newly_decided() {
                assert_eq!(told.insert(subtask, verdict), None);
            }
        }
        let judgement = queue.into_judgement()?;
        for result in &judgement.subtasks {
            assert_eq!(told.remove(&result.subtask).unwrap_or(Verdict::Skipped), result.verdict);
        }
        Ok(judgement)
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
    fn the_first_test_that_takes_long_has_the_right_of_way_until_one_passes_slowly() {
        let (tests, contest) = (varied_tests(), Contest::default());
        let rules =
            Rules { selection: Selection::default(), contest, time_limit: contest.time_limit };
        let (mut queue, start) = (TestQueue::new(tests.iter().collect(), rules), Instant::now());
        let after = |milliseconds| start + Duration::from_millis(milliseconds);
        queue.start(0, start);
        queue.start(1, after(10));
        assert_eq!([699, 700, 900].map(|ms| queue.slow_test(after(ms))), [None, Some(0), Some(0)]);
        queue.postpone(1);
        assert!(queue.gains_from_making_way());
        queue.record(0, Ok(Execution::made_up(0, Duration::from_secs(1))));
        assert!(!queue.gains_from_making_way() && queue.next() == Some(1));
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
