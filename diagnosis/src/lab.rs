//! What the experiments share: the program, the inputs that it has been run on, and the causes so
//! far.

use std::time::Duration;

use nile_judge::{
    Bench, Build, CompileFailure, Conditions, JudgeError, Line, Observation, Source, Subject,
    Verdict,
};
use nile_problem::{Instance, Subtask};

use crate::CauseId;
use crate::case::{Case, Origin, SMALL_SIZE, answers_in, are_congruent};
use crate::evidence::Failure;

/// A small input gets this much time, on top of twice what the program needs to start.
const SMALL_RUN: Duration = Duration::from_millis(300);

/// A cause, and the cases that show it by their place in [`Lab::cases`].
pub(crate) struct Finding {
    pub(crate) id: CauseId,
    pub(crate) text: String,
    pub(crate) line: Option<Line>,
    pub(crate) cases: Vec<usize>,
}

pub(crate) struct Lab<'a> {
    pub(crate) subject: Subject<'a>,
    pub(crate) source: Option<Source>,
    pub(crate) bench: Bench<'a>,
    pub(crate) cases: Vec<Case>,
    pub(crate) findings: Vec<Finding>,
    lost: Vec<Subtask>,
}

impl<'a> Lab<'a> {
    pub(crate) fn open(subject: Subject<'a>, lost: Vec<Subtask>) -> Result<Self, JudgeError> {
        let bench = bench(subject, Build::AsJudged)?;
        let bench = bench.ok_or_else(|| {
            JudgeError::Machine("the file has changed since it was judged".to_owned())
        })?;
        Ok(Self {
            subject,
            source: subject.source()?,
            bench,
            cases: Vec::new(),
            findings: Vec::new(),
            lost,
        })
    }

    pub(crate) fn time_limit(&self) -> Duration {
        self.subject.settings().limits.cpu
    }

    /// Those of a test, but with only as much time as a small input needs.
    pub(crate) fn for_small_inputs(&self) -> Conditions {
        let start = self.cases.iter().filter_map(|case| Some(case.run.as_ref()?.cpu)).min();
        Conditions::within(self.time_limit().min(SMALL_RUN + 2 * start.unwrap_or(SMALL_RUN)))
    }

    /// Runs it again to see its output, unless that would use up a limit for nothing.
    pub(crate) fn add_failure(&mut self, failure: Failure) -> Result<(), JudgeError> {
        let Failure { instance, test, verdict, explanation } = failure;
        let is_costly = matches!(verdict, Verdict::TimeLimit | Verdict::MemoryLimit);
        let run = (!is_costly)
            .then(|| self.run_again(&instance))
            .transpose()?
            .filter(|run| run.verdict == verdict);
        self.add(Origin::Given(test.map(Box::new)), instance, verdict, explanation, run);
        Ok(())
    }

    pub(crate) fn add_run(&mut self, origin: Origin, instance: Instance, run: Observation) {
        self.add(origin, instance, run.verdict, run.explanation.clone(), Some(run));
    }

    fn add(
        &mut self,
        origin: Origin,
        instance: Instance,
        verdict: Verdict,
        explanation: String,
        mut run: Option<Observation>,
    ) {
        // A flood tells no more than its verdict.
        run.iter_mut()
            .filter(|_| verdict == Verdict::OutputLimit)
            .for_each(|run| run.output = Vec::new());
        self.cases.push(Case {
            expected: nile_solver::solve(&instance),
            subtasks: Subtask::fitting(&instance)
                .filter(|subtask| self.lost.contains(subtask))
                .collect(),
            answers: run.as_ref().and_then(|run| answers_in(run, instance.queries().len())),
            is_explained: false,
            has_wrapped: false,
            hits_cliff: false,
            fills_stack: false,
            origin,
            instance,
            verdict,
            explanation,
            run,
        });
    }

    /// Runs an input that it has been seen to finish, under the limits of a test.
    pub(crate) fn run_again(&mut self, instance: &Instance) -> Result<Observation, JudgeError> {
        self.bench.run(instance, &Conditions::within(self.time_limit()))
    }

    /// Runs a new input, with only as much time as such inputs have needed.
    pub(crate) fn run(&mut self, instance: &Instance) -> Result<Observation, JudgeError> {
        let mut conditions = self.for_small_inputs();
        if instance.artifacts().len() + instance.queries().len() > SMALL_SIZE {
            let slowest = self
                .cases
                .iter()
                .filter_map(|case| Some(case.run.as_ref()?.cpu))
                .max()
                .unwrap_or_default();
            conditions.cpu = self.time_limit().min(conditions.cpu + 2 * slowest);
        }
        self.bench.run(instance, &conditions)
    }

    /// Whether it solves `instance`, apart from debug output and overflow, which have experiments
    /// of their own.
    pub(crate) fn solves(&mut self, instance: &Instance) -> Result<bool, JudgeError> {
        let answers = answers_in(&self.run(instance)?, instance.queries().len());
        Ok(answers.is_some_and(|answers| are_congruent(&answers, &nile_solver::solve(instance))))
    }

    /// The places of the cases that are wanted, the smallest input first.
    pub(crate) fn select(&self, is_wanted: impl Fn(&Case) -> bool) -> Vec<usize> {
        let mut places: Vec<usize> =
            (0..self.cases.len()).filter(|&place| is_wanted(&self.cases[place])).collect();
        places.sort_by_key(|&place| self.cases[place].size());
        places
    }

    pub(crate) fn open_with(&self, verdict: Verdict) -> Vec<usize> {
        self.select(|case| case.is_open() && case.verdict == verdict)
    }

    /// Names a cause that is the whole reason why `cases` fail.
    pub(crate) fn explain(
        &mut self,
        id: CauseId,
        text: String,
        line: Option<Line>,
        cases: Vec<usize>,
    ) {
        self.findings.push(Finding { id, text, line, cases: Vec::new() });
        self.file_under(self.findings.len() - 1, &cases);
    }

    /// Adds `cases` to those that a cause explains. `finding` is its place in [`Lab::findings`].
    pub(crate) fn file_under(&mut self, finding: usize, cases: &[usize]) {
        cases.iter().for_each(|&place| self.cases[place].is_explained = true);
        self.findings[finding].cases.extend(cases);
    }
}

/// `None` if that build does not compile.
pub(crate) fn bench<'a>(
    subject: Subject<'a>,
    build: Build,
) -> Result<Option<Bench<'a>>, JudgeError> {
    match Bench::new(subject, build) {
        Ok(bench) => Ok(Some(bench)),
        Err(CompileFailure::Refused(_)) => Ok(None),
        Err(CompileFailure::Judge(error)) => Err(error),
    }
}
