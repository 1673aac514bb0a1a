//! What the experiments share: the program, and the cases that it has been run on.

use std::collections::BTreeSet;
use std::rc::Rc;
use std::time::Duration;

use nile_judge::{
    Build, CompileFailure, Conditions, JudgeError, Observation, Rejection, Runner, Solution,
    Source, definition,
};
use nile_problem::{Contest, Instance, Subtask, Verdict};

use crate::case::{Case, Cases, Origin, SMALL_SIZE, answers_in, size_of_input};
use crate::evidence::FailedInput;

/// A small input gets this much time, on top of twice what the program needs to start.
const SMALL_RUN: Duration = Duration::from_millis(300);

pub(crate) struct Investigation<'a> {
    pub(crate) solution: Solution<'a>,
    pub(crate) contest: Contest,
    pub(crate) source: Option<Source>,
    pub(crate) runner: Runner<'a>,
    /// Whether a second program or compiler may run beside it.
    pub(crate) has_spare_core: bool,
    cases: Cases,
    /// The numbers of the cases that an experiment has explained.
    explained: BTreeSet<usize>,
    /// How many cases have been made, with those that are not kept.
    made: usize,
    pub(crate) lost: Vec<Subtask>,
}

impl<'a> Investigation<'a> {
    pub(crate) fn begin(
        solution: Solution<'a>,
        contest: Contest,
        lost: Vec<Subtask>,
        has_spare_core: bool,
    ) -> Result<Self, JudgeError> {
        let Some(runner) = compiled(solution, Build::AsJudged)? else {
            let change = "it compiled when it was judged, and now it does not";
            return Err(JudgeError::Machine(change.to_owned()));
        };
        let (source, explained) = (solution.source()?, BTreeSet::new());
        Ok(Self {
            solution,
            contest,
            source,
            runner,
            has_spare_core,
            cases: Vec::new(),
            explained,
            made: 0,
            lost,
        })
    }

    /// In the order in which they came.
    pub(crate) fn cases(&self) -> &[Rc<Case>] {
        &self.cases
    }

    /// The smallest first.
    pub(crate) fn select(&self, is_wanted: impl Fn(&Case) -> bool) -> Cases {
        let mut cases: Cases = self.cases.iter().filter(|case| is_wanted(case)).cloned().collect();
        cases.sort_by_key(|case| case.size());
        cases
    }

    /// Whether it fails, and nobody knows why yet.
    pub(crate) fn is_open(&self, case: &Case) -> bool {
        case.verdict.is_failure() && !self.explained.contains(&case.number)
    }

    pub(crate) fn open(&self) -> Cases {
        self.select(|case| self.is_open(case))
    }

    pub(crate) fn open_with(&self, verdict: Verdict) -> Cases {
        self.select(|case| self.is_open(case) && case.verdict == verdict)
    }

    pub(crate) fn close(&mut self, cases: &[Rc<Case>]) {
        self.explained.extend(cases.iter().map(|case| case.number));
    }

    /// Takes back the latest cases, which no finding may name, until `count` are left.
    pub(crate) fn keep_first_cases(&mut self, count: usize) {
        self.cases.truncate(count);
    }

    /// Runs it again to see its output, unless that would use up a limit for nothing.
    pub(crate) fn add_given(&mut self, failure: FailedInput) -> Result<(), JudgeError> {
        let FailedInput { instance, test, rejection } = failure;
        let verdict = rejection.verdict();
        let run = match verdict {
            Verdict::TimeLimit | Verdict::MemoryLimit => None,
            _ => Some(self.run_again(&instance)?).filter(|run| run.verdict == verdict),
        };
        // A single run has left standard error to its caller, and the new one quotes it.
        let rejection = run.as_ref().map_or(Some(rejection), |run| run.rejection.clone());
        let origin = Origin::Given(test.map(Box::new));
        let case = self.new_case(origin, instance, rejection, run);
        self.add(&case);
        Ok(())
    }

    /// Lets later experiments see it.
    pub(crate) fn add(&mut self, case: &Rc<Case>) {
        if !self.cases.contains(case) {
            self.cases.push(Rc::clone(case));
        }
    }

    /// Runs a new input, with only as much time as such inputs have needed. The case is not kept.
    pub(crate) fn attempt(&mut self, instance: &Instance) -> Result<Rc<Case>, JudgeError> {
        let mut conditions = self.for_small_inputs();
        if size_of_input(instance) > SMALL_SIZE {
            let slowest = self.times().max().unwrap_or_default();
            conditions.cpu = self.time_limit().min(conditions.cpu + 2 * slowest);
        }
        let run = self.runner.run(instance, &conditions)?;
        Ok(self.case_of(Origin::Shrunk, instance.clone(), run))
    }

    /// As [`Self::attempt`], but with all the time of a test.
    pub(crate) fn attempt_as_a_test(&mut self, instance: Instance) -> Result<Rc<Case>, JudgeError> {
        let run = self.run_again(&instance)?;
        Ok(self.case_of(Origin::Shrunk, instance, run))
    }

    /// It is not kept.
    pub(crate) fn case_of(
        &mut self,
        origin: Origin,
        instance: Instance,
        run: Observation,
    ) -> Rc<Case> {
        self.new_case(origin, instance, run.rejection.clone(), Some(run))
    }

    fn new_case(
        &mut self,
        origin: Origin,
        instance: Instance,
        rejection: Option<Rejection>,
        mut run: Option<Observation>,
    ) -> Rc<Case> {
        let verdict = rejection.as_ref().map_or(Verdict::Accepted, Rejection::verdict);
        // A flood tells no more than its verdict.
        if let Some(run) = &mut run
            && verdict == Verdict::OutputLimit
        {
            run.output = Vec::new();
        }
        let subtasks = Subtask::fitting(&instance).filter(|subtask| self.lost.contains(subtask));
        self.made += 1;
        Rc::new(Case {
            number: self.made,
            expected: nile_solver::solve(&instance),
            subtasks: subtasks.collect(),
            answers: run.as_ref().and_then(|run| answers_in(run, instance.queries().len())),
            origin,
            instance,
            verdict,
            rejection,
            run,
        })
    }

    /// Those of a test, but with only as much time as a small input needs.
    pub(crate) fn for_small_inputs(&self) -> Conditions {
        Conditions::within(
            self.time_limit().min(SMALL_RUN + 2 * self.start_time().unwrap_or(SMALL_RUN)),
        )
    }

    /// What the program needs on any input, if it has been seen to end.
    pub(crate) fn start_time(&self) -> Option<Duration> {
        self.times().min()
    }

    /// Runs it under the limits of a test.
    pub(crate) fn run_again(&mut self, instance: &Instance) -> Result<Observation, JudgeError> {
        self.runner.run(instance, &Conditions::within(self.time_limit()))
    }

    /// As [`Case::is_solved`].
    pub(crate) fn solves(&mut self, instance: &Instance) -> Result<bool, JudgeError> {
        Ok(self.attempt(instance)?.is_solved())
    }

    pub(crate) fn has_undefined_behaviour(&self) -> bool {
        self.source.as_ref().is_some_and(|it| definition(it.language()).has_undefined_behaviour)
    }

    pub(crate) fn time_limit(&self) -> Duration {
        self.solution.limits().cpu
    }

    fn times(&self) -> impl Iterator<Item = Duration> {
        self.cases.iter().filter_map(|case| Some(case.run.as_ref()?.cpu))
    }
}

/// `None` if that build does not compile.
pub(crate) fn compiled<'a>(
    solution: Solution<'a>,
    build: Build,
) -> Result<Option<Runner<'a>>, JudgeError> {
    match Runner::new(solution, build) {
        Ok(runner) => Ok(Some(runner)),
        Err(CompileFailure::Refused(_)) => Ok(None),
        Err(CompileFailure::Judge(error)) => Err(error),
    }
}
