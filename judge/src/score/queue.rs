//! One submission's tests, which may run in parallel and end in any order.
//!
//! The judgement is always the one that running them one by one would give. A test is started
//! unless an earlier failure is already known to make it needless. If such a failure turns up
//! later, its result is thrown away.

use std::collections::BTreeMap;

use nile_problem::Subtask;
use nile_suite::Test;

use crate::score::points::{Graded, add_up};
use crate::{JudgeError, Judgement, Selection};

/// Tests are named by their place in the running order.
pub(crate) struct Sheet<'a> {
    tests: &'a [&'a Test],
    selection: Selection,
    next: usize,
    pub(crate) running: usize,
    graded: BTreeMap<usize, Graded>,
    errors: BTreeMap<usize, JudgeError>,
    first_failed: BTreeMap<Subtask, usize>,
}

impl<'a> Sheet<'a> {
    pub(crate) fn new(tests: &'a [&'a Test], selection: Selection) -> Self {
        let (graded, errors, first_failed) = Default::default();
        Self { tests, selection, next: 0, running: 0, graded, errors, first_failed }
    }

    /// The test to run next. After an error there is none, unless that test becomes needless.
    pub(crate) fn next(&self) -> Option<usize> {
        (self.next..self.tests.len())
            .find(|&index| !self.skips(index))
            .filter(|_| self.first_error().is_none())
    }

    pub(crate) fn start(&mut self, index: usize) {
        self.next = index + 1;
        self.running += 1;
    }

    pub(crate) fn record(&mut self, index: usize, graded: Result<Graded, JudgeError>) {
        self.running -= 1;
        match graded {
            Ok(graded) => {
                for &subtask in
                    self.tests[index].subtasks.iter().filter(|_| graded.finding.is_some())
                {
                    self.first_failed
                        .entry(subtask)
                        .and_modify(|first| *first = index.min(*first))
                        .or_insert(index);
                }
                self.graded.insert(index, graded);
            }
            Err(error) => drop(self.errors.insert(index, error)),
        }
    }

    /// Once this holds it stays so.
    pub(crate) fn skips(&self, index: usize) -> bool {
        let has_failed =
            |subtask| self.first_failed.get(&subtask).is_some_and(|&first| first < index);
        self.selection.skips(self.tests[index], has_failed)
    }

    pub(crate) fn is_finished(&self) -> bool {
        self.running == 0 && self.next().is_none()
    }

    pub(crate) fn never_started(&self) -> usize {
        self.tests.len() - self.graded.len() - self.errors.len()
    }

    pub(crate) fn into_judgement(mut self) -> Result<Judgement, JudgeError> {
        if let Some(error) = self.first_error().and_then(|index| self.errors.remove(&index)) {
            return Err(error);
        }
        let (tests, selection) = (self.tests, self.selection);
        let graded =
            (0..tests.len()).map(|index| self.graded.remove(&index).filter(|_| !self.skips(index)));
        Ok(add_up(tests, graded, selection, None))
    }

    fn first_error(&self) -> Option<usize> {
        self.errors.keys().copied().find(|&index| !self.skips(index))
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;
    use std::time::Duration;

    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed, TestRunner};

    use super::*;
    use crate::execute::rejection::Finding;
    use crate::{Skipping, Verdict};

    /// Of a test's run: below this it passes, at this it fails, and above this the judge has an
    /// error.
    const FAILS: u8 = 1;

    fn run(index: usize, fate: u8) -> Result<Graded, JudgeError> {
        let finding =
            (fate == FAILS).then(|| Finding::Ending(Verdict::RuntimeError, index.to_string()));
        let graded = Graded {
            cpu: Duration::from_millis(index as u64),
            is_marginal: false,
            memory_kib: 1,
            finding,
        };
        if fate > FAILS { Err(JudgeError::Machine(index.to_string())) } else { Ok(graded) }
    }

    fn one_by_one(
        tests: &[&Test],
        fates: &[u8],
        selection: Selection,
    ) -> Result<Judgement, JudgeError> {
        let (mut failed, mut graded) = (BTreeSet::new(), Vec::new());
        for (index, test) in tests.iter().enumerate() {
            let is_run = !selection.skips(test, |subtask| failed.contains(&subtask));
            graded.push(is_run.then(|| run(index, fates[index])).transpose()?);
            failed
                .extend(test.subtasks.iter().copied().filter(|_| is_run && fates[index] == FAILS));
        }
        Ok(add_up(tests, graded, selection, None))
    }

    #[test]
    fn any_order_of_endings_gives_the_judgement_of_one_job() {
        let folder = tempfile::tempdir().unwrap();
        let suite = nile_suite::build(folder.path(), 0, None, &()).unwrap().suite;
        let tests = prop::collection::vec(prop::sample::select(suite.tests().to_vec()), 0..16);
        let fates =
            prop::collection::vec(prop_oneof![12 => Just(0), 6 => Just(FAILS), 1 => Just(2)], 16);
        let skipping =
            prop::sample::select(vec![Skipping::All, Skipping::Large, Skipping::Nothing]);
        let subtask = prop::option::of(prop::sample::select(Subtask::ALL.to_vec()));
        let cases = (tests, fates, skipping, subtask, 1..9usize, any::<[usize; 16]>());
        let config = Config {
            cases: 2000,
            rng_seed: RngSeed::Fixed(0),
            failure_persistence: None,
            ..Config::default()
        };
        let check = |(tests, fates, skipping, subtask, jobs, turns): (
            Vec<Test>,
            Vec<u8>,
            _,
            _,
            _,
            [usize; 16],
        )| {
            let selection = Selection { subtask, skipping };
            let tests: Vec<&Test> = tests.iter().filter(|test| selection.includes(test)).collect();
            let (mut sheet, mut running, mut turns) =
                (Sheet::new(&tests, selection), Vec::new(), turns.into_iter());
            while !sheet.is_finished() {
                while let Some(index) = sheet.next().filter(|_| running.len() < jobs) {
                    sheet.start(index);
                    running.push(index);
                }
                let index = running.swap_remove(turns.next().unwrap() % running.len());
                sheet.record(index, run(index, fates[index]));
            }
            let shown = |judgement: Result<Judgement, JudgeError>| {
                judgement.map_err(|error| error.to_string())
            };
            prop_assert_eq!(
                shown(sheet.into_judgement()),
                shown(one_by_one(&tests, &fates, selection))
            );
            Ok(())
        };
        TestRunner::new(config).run(&cases, check).unwrap();
    }
}
