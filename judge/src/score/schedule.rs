//! Shares compiling and running among the workers.
//!
//! Each worker keeps to a submission of its own while there are enough of them. After that it helps
//! with the others' tests. When only one submission is left, a test that takes long gets the machine
//! to itself: beside others, it would have to run for twice the limit to be surely too slow.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use nile_problem::{Contest, Subtask, Verdict};
use nile_suite::{Interrupted, Test};

use super::judgement::{Decision, Judgement};
use super::points;
use super::queue::TestQueue;
use super::selection::{Rules, Selection};
use crate::execute::{Input, Program, Purpose, TestInput, Worker};
use crate::solution::Solution;
use crate::{CompileFailure, JudgeError};

/// Submissions and tests are named by their place in these lists.
pub(crate) struct Schedule<'a> {
    solutions: &'a [Solution<'a>],
    inputs: &'a [TestInput<'a>],
    selection: Selection,
    contest: Contest,
    tell: &'a (dyn Fn(Decision) + Sync),
    state: Mutex<State<'a>>,
    changed: Condvar,
}

#[derive(Default)]
struct State<'a> {
    begun: usize,
    under_test: BTreeMap<usize, UnderTest<'a>>,
    results: BTreeMap<usize, Result<Judgement, JudgeError>>,
    /// A worker has left. Unless all is done, it was interrupted or has panicked, and nobody may
    /// wait for it.
    is_closed: bool,
}

struct UnderTest<'a> {
    program: Arc<Program>,
    queue: TestQueue<'a>,
}

enum Task<'a> {
    Begin(usize),
    Run { submission: usize, test: usize, program: Arc<Program> },
    Conclude(usize, Box<TestQueue<'a>>),
}

impl<'a> Schedule<'a> {
    pub(crate) fn new(
        solutions: &'a [Solution<'a>],
        inputs: &'a [TestInput<'a>],
        selection: Selection,
        contest: Contest,
        tell: &'a (dyn Fn(Decision) + Sync),
    ) -> Self {
        Self {
            solutions,
            inputs,
            selection,
            contest,
            tell,
            state: Mutex::default(),
            changed: Condvar::new(),
        }
    }

    /// Returns when every submission has a result, or the caller has asked to stop.
    pub(crate) fn work(&self, worker: &mut Worker) {
        let _closer = Closer(self);
        while worker.workspace.progress.may_continue().is_ok()
            && let Some(task) = self.wait_for_task(worker)
        {
            match task {
                Task::Begin(submission) => self.begin(submission, worker),
                Task::Run { submission, test, program } => {
                    self.run(submission, test, &program, worker)
                }
                Task::Conclude(submission, queue) => self.conclude(submission, *queue, worker),
            }
            self.changed.notify_all();
        }
    }

    /// One for each submission, even if the work was interrupted.
    pub(crate) fn into_results(self) -> Vec<Result<Judgement, JudgeError>> {
        let mut results = self.state.into_inner().unwrap_or_else(PoisonError::into_inner).results;
        (0..self.solutions.len())
            .map(|submission| results.remove(&submission).unwrap_or(Err(Interrupted.into())))
            .collect()
    }

    fn wait_for_task(&self, worker: &Worker) -> Option<Task<'a>> {
        let mut state = self.state();
        while state.results.len() < self.solutions.len() && !state.is_closed {
            let now = worker.workspace.machine.now();
            if let Some(task) = state.take_task(self.solutions.len(), now) {
                return Some(task);
            }
            state = self.changed.wait(state).unwrap_or_else(PoisonError::into_inner);
        }
        None
    }

    /// Takes its saved results, and compiles it unless those are enough.
    fn begin(&self, submission: usize, worker: &mut Worker) {
        let tests: Vec<&Test> = self.inputs.iter().map(|input| input.test).collect();
        let solution = self.solutions[submission];
        let rules = Rules {
            selection: self.selection,
            contest: self.contest,
            time_limit: solution.limits().cpu,
        };
        let mut queue = TestQueue::new(tests.clone(), rules);
        if let Some(saved) = solution.saved {
            if let Some(error) = saved.refusal() {
                let refused = points::not_compiled(&tests, rules, error);
                let result = Ok(Judgement { is_reused: true, ..refused });
                return self.finish(submission, result, tests.len(), worker);
            }
            for (index, test) in tests.iter().enumerate() {
                if let Some(execution) = saved.execution(test) {
                    queue.record(index, Ok(execution));
                }
            }
            self.announce(submission, queue.newly_decided());
            if queue.is_finished() && !tests.is_empty() {
                return self.conclude(submission, queue, worker);
            }
        }
        let result = match solution.program(worker) {
            Ok(program) => {
                self.state().under_test.insert(submission, UnderTest { program, queue });
                return;
            }
            Err(CompileFailure::Refused(error)) => {
                if let Some(saved) = solution.saved {
                    saved.add_refusal(&error);
                }
                Ok(points::not_compiled(&tests, rules, *error))
            }
            Err(CompileFailure::Judge(error)) => Err(error),
        };
        self.finish(submission, result, tests.len(), worker);
    }

    fn run(&self, submission: usize, test: usize, program: &Program, worker: &mut Worker) {
        let (submissions, machine) = (self.solutions.len(), worker.workspace.machine);
        let has_made_way = Cell::new(false);
        let is_needless = &|| {
            let mut state = self.state();
            let slow_test = state.test_to_wait_for(submissions, machine.now());
            has_made_way.set(slow_test.is_some_and(|slow_test| slow_test != test));
            has_made_way.get() || state.queue(submission).skips(test)
        };
        let purpose = match self.state().queue_that_makes_way(submissions) {
            Some(_) => Purpose::TestWithRightOfWay { is_needless },
            None => Purpose::Test { is_needless },
        };
        let result = worker.execute(program, Input::Test(&self.inputs[test]), purpose);
        if has_made_way.get() && result.is_err() {
            return self.state().queue(submission).postpone(test);
        }
        let mut state = self.state();
        state.queue(submission).record(test, result);
        let decided = state.queue(submission).newly_decided();
        drop(state);
        self.announce(submission, decided);
        worker.workspace.progress.advance();
    }

    fn announce(&self, submission: usize, decided: Vec<(Subtask, Verdict, &Test)>) {
        for (subtask, verdict, test) in decided {
            (self.tell)(Decision { submission, subtask, verdict, test: test.clone() });
        }
    }

    fn conclude(&self, submission: usize, queue: TestQueue, worker: &mut Worker) {
        let (solution, never_started) = (self.solutions[submission], queue.never_started());
        let to_save = solution.saved.map(|saved| (saved, queue.runs_to_save()));
        let result = queue.into_judgement().and_then(|judgement| {
            // A test that it has just passed shows as well that the tools work.
            let ran = || judgement.tests.iter().filter(|result| !result.is_reused);
            let has_passed_any = ran().any(|result| result.verdict == Verdict::Accepted);
            if ran().any(|result| result.verdict.is_failure()) && !has_passed_any {
                solution.check_health(worker)?;
            }
            if let Some((saved, runs)) = to_save {
                saved.add_runs(runs);
            }
            Ok(judgement)
        });
        self.finish(submission, result, never_started, worker);
    }

    fn finish(
        &self,
        submission: usize,
        result: Result<Judgement, JudgeError>,
        steps_left: usize,
        worker: &Worker,
    ) {
        for _ in 0..steps_left {
            worker.workspace.progress.advance();
        }
        // The interruption itself may have ended a compiler or a run.
        if worker.workspace.progress.may_continue().is_ok() {
            self.state().results.insert(submission, result);
        }
    }

    fn state(&self) -> MutexGuard<'_, State<'a>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<'a> State<'a> {
    fn take_task(&mut self, submissions: usize, now: Instant) -> Option<Task<'a>> {
        let finished = self.under_test.extract_if(.., |_, open| open.queue.is_finished()).next();
        if let Some((submission, finished)) = finished {
            return Some(Task::Conclude(submission, Box::new(finished.queue)));
        }
        if self.test_to_wait_for(submissions, now).is_some() {
            return None;
        }
        let has_more = self.begun < submissions;
        let mut ready = Vec::new();
        for (&submission, open) in &mut self.under_test {
            if (open.queue.running() == 0 || !has_more)
                && let Some(test) = open.queue.next()
            {
                ready.push((submission, test, open));
            }
        }
        let least_served = ready.into_iter().min_by_key(|(.., open)| open.queue.running());
        if let Some((submission, test, open)) = least_served {
            open.queue.start(test, now);
            return Some(Task::Run { submission, test, program: Arc::clone(&open.program) });
        }
        if !has_more {
            return None;
        }
        self.begun += 1;
        Some(Task::Begin(self.begun - 1))
    }

    fn queue_that_makes_way(&self, submissions: usize) -> Option<&TestQueue<'a>> {
        let queue = &self.under_test.values().next()?.queue;
        (self.results.len() + 1 == submissions && queue.gains_from_making_way()).then_some(queue)
    }

    fn test_to_wait_for(&self, submissions: usize, now: Instant) -> Option<usize> {
        self.queue_that_makes_way(submissions)?.slow_test(now)
    }

    fn queue(&mut self, submission: usize) -> &mut TestQueue<'a> {
        let open = self.under_test.get_mut(&submission);
        &mut open.expect("a queue stays while one of its tests runs").queue
    }
}

/// Closes the schedule however a worker leaves.
struct Closer<'s, 'a>(&'s Schedule<'a>);

impl Drop for Closer<'_, '_> {
    fn drop(&mut self) {
        self.0.state().is_closed = true;
        self.0.changed.notify_all();
    }
}
