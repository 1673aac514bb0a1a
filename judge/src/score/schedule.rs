//! Shares compiling and running among the workers.
//!
//! Each worker keeps to a submission of its own while there are enough of them. After that it helps
//! with the others' tests.

use std::collections::BTreeMap;
use std::iter;
use std::path::PathBuf;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use nile_suite::{Interrupted, Test};

use crate::error::CompileFailure;
use crate::execute::program::Program;
use crate::execute::worker::Worker;
use crate::score::points::{add_up, grade};
use crate::score::queue::Sheet;
use crate::subject::Subject;
use crate::{JudgeError, Judgement, Selection};

pub(crate) struct Schedule<'a> {
    subjects: &'a [Subject<'a>],
    tests: &'a [&'a Test],
    /// The file to feed for each test.
    inputs: &'a [PathBuf],
    selection: Selection,
    board: Mutex<Board<'a>>,
    changed: Condvar,
}

#[derive(Default)]
struct Board<'a> {
    begun: usize,
    under_test: BTreeMap<usize, (Arc<Program>, Sheet<'a>)>,
    results: BTreeMap<usize, Result<Judgement, JudgeError>>,
    /// A worker has left. Unless all is done, it was interrupted or has panicked, and nobody may
    /// wait for it.
    is_closed: bool,
}

enum Task<'a> {
    Compile(usize),
    Run { submission: usize, test: usize, program: Arc<Program> },
    Conclude(usize, Sheet<'a>),
}

impl<'a> Schedule<'a> {
    pub(crate) fn new(
        subjects: &'a [Subject<'a>],
        tests: &'a [&'a Test],
        inputs: &'a [PathBuf],
        selection: Selection,
    ) -> Self {
        Self {
            subjects,
            tests,
            inputs,
            selection,
            board: Mutex::default(),
            changed: Condvar::new(),
        }
    }

    /// Returns when every submission has a result, or the caller has asked to stop.
    pub(crate) fn work(&self, worker: &mut Worker) {
        let _closer = Closer(self);
        while worker.workspace.progress.may_continue().is_ok()
            && let Some(task) = self.wait_for_task()
        {
            match task {
                Task::Compile(submission) => self.compile(submission, worker),
                Task::Run { submission, test, program } => {
                    self.run(submission, test, &program, worker)
                }
                Task::Conclude(submission, sheet) => self.conclude(submission, sheet, worker),
            }
            self.changed.notify_all();
        }
    }

    /// One for each submission, even if the work was interrupted.
    pub(crate) fn into_results(self) -> Vec<Result<Judgement, JudgeError>> {
        let mut results = self.board.into_inner().unwrap_or_else(PoisonError::into_inner).results;
        (0..self.subjects.len())
            .map(|index| results.remove(&index).unwrap_or(Err(Interrupted.into())))
            .collect()
    }

    fn wait_for_task(&self) -> Option<Task<'a>> {
        let mut board = self.board();
        while board.results.len() < self.subjects.len() && !board.is_closed {
            if let Some(task) = board.take_task(self.subjects.len()) {
                return Some(task);
            }
            board = self.changed.wait(board).unwrap_or_else(PoisonError::into_inner);
        }
        None
    }

    fn compile(&self, submission: usize, worker: &mut Worker) {
        let result = match self.subjects[submission].program(worker) {
            Ok(program) => {
                let sheet = Sheet::new(self.tests, self.selection);
                self.board().under_test.insert(submission, (program, sheet));
                return;
            }
            Err(CompileFailure::Refused(words)) => {
                Ok(add_up(self.tests, iter::repeat_with(|| None), self.selection, Some(words)))
            }
            Err(CompileFailure::Judge(error)) => Err(error),
        };
        self.finish(submission, result, self.tests.len(), worker);
    }

    fn run(&self, submission: usize, test: usize, program: &Program, worker: &mut Worker) {
        let is_moot = || self.board().sheet(submission).skips(test);
        let graded = grade(program, self.tests[test], &self.inputs[test], &is_moot, worker);
        self.board().sheet(submission).record(test, graded);
        worker.workspace.progress.advance();
    }

    fn conclude(&self, submission: usize, sheet: Sheet, worker: &mut Worker) {
        let never_started = sheet.never_started();
        let result = sheet.into_judgement().and_then(|judgement| match judgement.failure {
            Some(_) => self.subjects[submission].check_health(worker).map(|()| judgement),
            None => Ok(judgement),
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
        (0..steps_left).for_each(|_| worker.workspace.progress.advance());
        // The interruption itself may have ended a compiler or a run.
        if worker.workspace.progress.may_continue().is_ok() {
            self.board().results.insert(submission, result);
        }
    }

    fn board(&self) -> MutexGuard<'_, Board<'a>> {
        self.board.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<'a> Board<'a> {
    fn take_task(&mut self, submissions: usize) -> Option<Task<'a>> {
        if let Some((submission, (_, sheet))) =
            self.under_test.extract_if(.., |_, (_, it)| it.is_finished()).next()
        {
            return Some(Task::Conclude(submission, sheet));
        }
        let has_more = self.begun < submissions;
        let open =
            self.under_test.iter_mut().filter(|(_, (_, sheet))| sheet.running == 0 || !has_more);
        let ready = open.filter_map(|(&submission, (program, sheet))| {
            Some((submission, program, sheet.next()?, sheet))
        });
        if let Some((submission, program, test, sheet)) =
            ready.min_by_key(|(.., sheet)| sheet.running)
        {
            sheet.start(test);
            return Some(Task::Run { submission, test, program: Arc::clone(program) });
        }
        self.begun += usize::from(has_more);
        has_more.then(|| Task::Compile(self.begun - 1))
    }

    fn sheet(&mut self, submission: usize) -> &mut Sheet<'a> {
        &mut self
            .under_test
            .get_mut(&submission)
            .expect("a sheet stays while one of its tests runs")
            .1
    }
}

/// Closes the board however a worker leaves.
struct Closer<'s, 'a>(&'s Schedule<'a>);

impl Drop for Closer<'_, '_> {
    fn drop(&mut self) {
        self.0.board().is_closed = true;
        self.0.changed.notify_all();
    }
}
