//! What is known about a solution before the experiments.

use nile_judge::{Counterexample, JudgeError, Judgement, Observation, Rejection, Search};
use nile_problem::{Contest, Instance, Subtask, Verdict};
use nile_suite::{Suite, Test};

/// Of the failed tests, the smallest get all the experiments: this many, and one for each subtask
/// and verdict.
const CLOSELY_EXAMINED: usize = 7;

/// It is read or made only when it is needed, since there are many and they are large.
pub(crate) type Input<'a> = Box<dyn Fn() -> Result<Instance, JudgeError> + Send + Sync + 'a>;
pub(crate) type Inputs<'a> = Vec<Input<'a>>;

pub(crate) struct FailedInput {
    pub(crate) instance: Instance,
    pub(crate) test: Option<Test>,
    pub(crate) rejection: Rejection,
}

/// The inputs that a solution has passed and failed.
pub struct Evidence<'a> {
    pub(crate) contest: Contest,
    /// The smallest first.
    pub(crate) failures: Vec<FailedInput>,
    pub(crate) lost: Vec<Subtask>,
    pub(crate) passed: Vec<Subtask>,
    /// The contest's subtasks, if no suite has been run. Then an input that is shown to fail costs
    /// each of them that it fits.
    pub(crate) unscored: Vec<Subtask>,
    /// The subtasks that new inputs come from. A solution may do anything outside those that it was
    /// written for.
    pub(crate) probed: Vec<Subtask>,
    pub(crate) accepted: Inputs<'a>,
    pub(crate) has_passed_any: bool,
    /// The wrong answers that are not among the `failures`.
    pub(crate) also_wrong: Inputs<'a>,
    pub(crate) is_shrunk: bool,
}

impl<'a> Evidence<'a> {
    /// `judgement` must come from `suite`. `None` if no test failed.
    pub(crate) fn of_judgement(
        judgement: &Judgement,
        suite: &'a Suite,
    ) -> Result<Option<Self>, JudgeError> {
        if judgement.failure.is_none() {
            return Ok(None);
        }
        let mut results = judgement.results_on(suite);
        results.sort_by_key(|(test, _)| test.n + test.q);

        let (lost, passed) =
            (judgement.subtasks_with(Verdict::is_failure), judgement.won_subtasks());
        let (mut failures, mut accepted, mut also_wrong) =
            (Vec::<FailedInput>::new(), Vec::new(), Vec::new());
        let mut covered = Vec::new();
        for (test, result) in results {
            let kinds: Vec<_> =
                test.subtasks.iter().map(|&subtask| (subtask, result.verdict)).collect();
            let is_wanted = failures.len() < CLOSELY_EXAMINED
                || kinds.iter().any(|kind| !covered.contains(kind));
            match &result.rejection {
                Some(rejection) if is_wanted => {
                    covered.extend(kinds);
                    failures.push(FailedInput {
                        instance: test.read()?,
                        test: Some(test.clone()),
                        rejection: rejection.clone(),
                    });
                }
                _ if result.verdict == Verdict::Accepted => accepted.push(test),
                _ if result.verdict == Verdict::WrongAnswer => also_wrong.push(test),
                _ => {}
            }
        }
        let read = |tests: Vec<&'a Test>| -> Inputs<'a> {
            tests.into_iter().map(|test| Box::new(|| Ok(test.read()?)) as _).collect()
        };
        let has_passed_any = !accepted.is_empty();
        let (accepted, also_wrong) = (read(accepted), read(also_wrong));
        let evidence = Self {
            contest: suite.contest(),
            failures,
            probed: lost.clone(),
            lost,
            passed,
            unscored: Vec::new(),
            accepted,
            has_passed_any,
            also_wrong,
            is_shrunk: false,
        };
        Ok(Some(evidence))
    }

    /// `found` must come from a stress test with `search`.
    pub fn of_counterexample(found: &Counterexample, search: Search, contest: Contest) -> Self {
        let passed = search.cases().take(found.cases - 1).map(|request| {
            Box::new(move || Ok(request.generate().expect("the search has made it before"))) as _
        });
        Self {
            lost: vec![search.subtask],
            probed: vec![search.subtask],
            accepted: passed.collect(),
            has_passed_any: found.cases > 1,
            is_shrunk: true,
            ..Self::of_one(&found.instance, &found.rejection, contest)
        }
    }

    /// `None` if the run was accepted, or if its input fits no subtask of `contest`, so that failing
    /// it costs nothing.
    pub fn of_run(instance: &Instance, run: &Observation, contest: Contest) -> Option<Self> {
        let rejection = run.rejection.as_ref().filter(|_| !contest.fitting(instance).is_empty())?;
        Some(Self::of_one(instance, rejection, contest))
    }

    fn of_one(instance: &Instance, rejection: &Rejection, contest: Contest) -> Self {
        let lost = contest.fitting(instance);
        Self {
            contest,
            failures: vec![FailedInput {
                instance: instance.clone(),
                test: None,
                rejection: rejection.clone(),
            }],
            probed: lost[..1].to_vec(),
            lost,
            passed: Vec::new(),
            unscored: contest.subtasks(),
            accepted: Vec::new(),
            has_passed_any: false,
            also_wrong: Vec::new(),
            is_shrunk: false,
        }
    }
}
