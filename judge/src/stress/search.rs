//! Runs seeded cases on all cores until one fails or the time is up.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use nile_gen::{Family, Request, SizeClass, varied_requests};
use nile_problem::{Instance, Subtask};

use crate::JudgeError;
use crate::execute::{Execution, Input, Program, Purpose, Worker, Workspace};

/// The default suite's tests join in after this many cases, when every size class and family has
/// had its turn.
const VARIED_ONLY: usize = 100;
const VARIED_PER_PLANNED: usize = 6;

/// Where and how long to look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Search {
    /// Every case, and the shrunk one, fits it.
    pub subtask: Subtask,
    /// Decides the cases.
    pub seed: u64,
    /// The time for the search. Shrinking gets as much again, and at least ten seconds.
    pub time: Duration,
}

/// The cases of one size that a solution passed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Passes {
    /// `None` stands for all sizes between the classes.
    pub size_class: Option<SizeClass>,
    /// How many there were.
    pub cases: usize,
    /// The families that they came from, each once.
    pub families: Vec<Family>,
    /// The most CPU time that one of them took.
    pub slowest: Duration,
}

pub(super) struct FailedCase {
    /// Counting from 1.
    pub(super) number: usize,
    pub(super) request: Request,
    pub(super) instance: Instance,
    pub(super) execution: Execution,
}

pub(super) struct Searched {
    pub(super) failed: Option<FailedCase>,
    /// For each class that the subtask allows, and then for the other sizes.
    pub(super) passes: Vec<Passes>,
}

/// The failure is the earliest in the sequence of cases, however many jobs there are.
pub(super) fn run(
    program: &Program,
    search: Search,
    workspace: &Workspace,
) -> Result<Searched, JudgeError> {
    let sizes = SizeClass::all_in(search.subtask).into_iter().map(Some).chain([None]);
    let searcher = Searcher {
        program,
        cases: Mutex::new(Box::new((1..).zip(search.cases()))),
        deadline: workspace.machine.now() + search.time,
        passes: Mutex::new(sizes.map(Passes::none_of).collect()),
        earliest_stop: AtomicUsize::new(usize::MAX),
    };
    let stops = Worker::on_each_job(workspace, usize::MAX, |worker| searcher.work(worker))?;
    workspace.progress.may_continue()?;
    let earliest = stops.into_iter().flatten().min_by_key(|&(number, _)| number);
    Ok(Searched {
        failed: earliest.map(|(_, stop)| stop).transpose()?,
        passes: searcher.passes.into_inner().unwrap_or_else(PoisonError::into_inner),
    })
}

/// What the workers of one search share.
struct Searcher<'a> {
    program: &'a Program,
    /// Each with its number.
    cases: Mutex<Box<dyn Iterator<Item = (usize, Request)> + Send>>,
    deadline: Instant,
    passes: Mutex<Vec<Passes>>,
    /// Cases after this one are interrupted.
    earliest_stop: AtomicUsize,
}

impl Searcher<'_> {
    /// Gives the number of the case that failed or could not be run, unless the time ran out.
    fn work(&self, worker: &mut Worker) -> Option<(usize, Result<FailedCase, JudgeError>)> {
        loop {
            let (number, request) = self.next_case(worker.workspace)?;
            if let Some(stop) = self.try_case(number, request, worker).transpose() {
                self.earliest_stop.fetch_min(number, Ordering::Relaxed);
                return Some((number, stop));
            }
        }
    }

    fn next_case(&self, workspace: &Workspace) -> Option<(usize, Request)> {
        // The clock is read under the lock, so that no case runs unless all earlier ones do.
        let mut cases = self.cases.lock().unwrap_or_else(PoisonError::into_inner);
        let (number, request) = cases.next()?;
        (number == 1 || workspace.machine.now() < self.deadline).then_some((number, request))
    }

    fn try_case(
        &self,
        number: usize,
        request: Request,
        worker: &mut Worker,
    ) -> Result<Option<FailedCase>, JudgeError> {
        let instance = request.generate().expect("the cases ask only for what is allowed");
        let is_needless = &|| self.earliest_stop.load(Ordering::Relaxed) < number;
        let execution =
            worker.execute(self.program, Input::Made(&instance), Purpose::Test { is_needless })?;
        worker.workspace.progress.advance();
        if execution.has_failed() {
            return Ok(Some(FailedCase { number, request, instance, execution }));
        }
        let size_class = SizeClass::of(instance.artifacts().len(), instance.queries().len());
        let mut sizes = self.passes.lock().unwrap_or_else(PoisonError::into_inner);
        let passes = sizes.iter_mut().find(|size| size.size_class == size_class);
        passes.expect("the case fits the subtask").add(request.family, execution.cpu);
        Ok(None)
    }
}

impl Passes {
    fn none_of(size_class: Option<SizeClass>) -> Self {
        Self { size_class, cases: 0, families: Vec::new(), slowest: Duration::ZERO }
    }

    fn add(&mut self, family: Family, cpu: Duration) {
        self.cases += 1;
        self.slowest = self.slowest.max(cpu);
        if !self.families.contains(&family) {
            self.families.push(family);
        }
    }
}

impl Search {
    /// In the order that they are tried: the generator's variety, and in between the default
    /// suite's plan with other seeds.
    pub fn cases(self) -> impl Iterator<Item = Request> {
        let plans = (0..).flat_map(move |round| {
            nile_suite::generated_tests(self.seed.wrapping_add(round)).into_values()
        });
        let mut planned = plans.filter(move |request| request.is_sure_to_fit(self.subtask));
        varied_requests(self.subtask, self.seed).zip(1usize..).flat_map(move |(varied, count)| {
            let is_turn = count >= VARIED_ONLY && count.is_multiple_of(VARIED_PER_PLANNED);
            [Some(varied), is_turn.then(|| planned.next()).flatten()].into_iter().flatten()
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cases_fit_their_subtask_and_take_in_its_whole_plan() {
        for subtask in Subtask::ALL {
            let requests: Vec<Request> =
                Search { subtask, seed: 7, time: Duration::ZERO }.cases().take(1400).collect();
            let planned = nile_suite::generated_tests(7)
                .into_values()
                .filter(|planned| planned.subtask == subtask);
            for planned in planned {
                assert!(requests.contains(&planned), "{planned}");
            }
            for request in requests.iter().filter(|request| request.subtask != subtask) {
                assert_eq!(subtask.check(&request.generate().unwrap()), Ok(()), "{request}");
            }
        }
    }
}
