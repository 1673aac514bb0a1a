//! Runs seeded cases on all cores until one fails or the time is up.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use nile_gen::{Family, Request, SizeClass, varied_requests};
use nile_problem::{Instance, Subtask, WeightRule};

use crate::JudgeError;
use crate::execute::execution::Terms;
use crate::execute::program::Program;
use crate::execute::rejection::Finding;
use crate::execute::worker::{Worker, in_parallel};
use crate::execute::workspace::Workspace;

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
#[non_exhaustive]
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

pub(crate) struct FailedCase {
    /// Counting from 1.
    pub(crate) number: usize,
    pub(crate) request: Request,
    pub(crate) instance: Instance,
    pub(crate) finding: Finding,
    pub(crate) cpu: Duration,
}

pub(crate) struct Searched {
    pub(crate) failed: Option<FailedCase>,
    /// For each class that the subtask allows, and then for the other sizes.
    pub(crate) passes: Vec<Passes>,
}

/// The failure is the earliest in the sequence of cases, however many jobs there are.
pub(crate) fn run(
    program: &Program,
    search: Search,
    workspace: &Workspace,
) -> Result<Searched, JudgeError> {
    let sizes = SizeClass::all_in(search.subtask).into_iter().map(Some).chain([None]);
    let none =
        |size_class| Passes { size_class, cases: 0, families: Vec::new(), slowest: Duration::ZERO };
    let hunt = Hunt {
        program,
        passes: Mutex::new(sizes.map(none).collect()),
        earliest_stop: AtomicUsize::new(usize::MAX),
    };
    let (queue, deadline) = (Mutex::new((1..).zip(search.cases())), Instant::now() + search.time);
    let stops = in_parallel(workspace, workspace.settings.jobs.get(), |_, worker| {
        loop {
            let (number, request) = {
                let mut queue = queue.lock().unwrap_or_else(PoisonError::into_inner);
                // Under the lock, so that no case runs unless all earlier ones do.
                queue.next().filter(|&(number, _)| number == 1 || Instant::now() < deadline)?
            };
            if let Some(stop) = hunt.try_case(number, request, worker).transpose() {
                hunt.earliest_stop.fetch_min(number, Ordering::Relaxed);
                return Some((number, stop));
            }
        }
    })?;
    workspace.progress.may_continue()?;
    let failed = stops
        .into_iter()
        .flatten()
        .min_by_key(|&(number, _)| number)
        .map(|(_, stop)| stop)
        .transpose()?;
    Ok(Searched {
        failed,
        passes: hunt.passes.into_inner().unwrap_or_else(PoisonError::into_inner),
    })
}

struct Hunt<'a> {
    program: &'a Program,
    passes: Mutex<Vec<Passes>>,
    /// Cases after this one are interrupted.
    earliest_stop: AtomicUsize,
}

impl Hunt<'_> {
    fn try_case(
        &self,
        number: usize,
        request: Request,
        worker: &mut Worker,
    ) -> Result<Option<FailedCase>, JudgeError> {
        let instance = request.generate().expect("the cases ask only for what is allowed");
        let settings = worker.workspace.settings;
        let is_moot = || self.earliest_stop.load(Ordering::Relaxed) < number;
        let terms = Terms { is_moot: &is_moot, ..Terms::new(settings.limits, settings.cutoff()) };
        let run = worker.run_on(self.program, &instance, &terms)?;
        worker.workspace.progress.advance();
        let cpu = run.cpu;
        if let Some(finding) = run.finding(&instance)? {
            return Ok(Some(FailedCase { number, request, instance, finding, cpu }));
        }
        let size_class = SizeClass::of(instance.artifacts().len(), instance.queries().len());
        let mut all = self.passes.lock().unwrap_or_else(PoisonError::into_inner);
        let passes = all
            .iter_mut()
            .find(|it| it.size_class == size_class)
            .expect("the case fits the subtask");
        (passes.cases, passes.slowest) = (passes.cases + 1, passes.slowest.max(cpu));
        if !passes.families.contains(&request.family) {
            passes.families.push(request.family);
        }
        Ok(None)
    }
}

impl Search {
    /// In the order that they are tried: the generator's variety, and in between the default
    /// suite's plan with other seeds.
    pub fn cases(self) -> impl Iterator<Item = Request> {
        let plans = (0..).flat_map(move |round| {
            nile_suite::generated_tests(self.seed.wrapping_add(round)).into_values()
        });
        let mut planned = plans.filter(move |request| is_sure_to_fit(request, self.subtask));
        varied_requests(self.subtask, self.seed).zip(1usize..).flat_map(move |(varied, count)| {
            let is_turn = count >= VARIED_ONLY && count.is_multiple_of(VARIED_PER_PLANNED);
            [Some(varied), is_turn.then(|| planned.next()).flatten()].into_iter().flatten()
        })
    }
}

fn is_sure_to_fit(request: &Request, subtask: Subtask) -> bool {
    let own = request.subtask;
    request.n.unwrap_or(own.max_n()) <= subtask.max_n()
        && request.q.unwrap_or(own.max_q()) <= subtask.max_q()
        && [WeightRule::Free, own.weights()].contains(&subtask.weights())
        && [None, own.fixed_costs()].contains(&subtask.fixed_costs())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cases_fit_their_subtask_and_take_in_its_whole_plan() {
        for subtask in Subtask::ALL {
            let requests: Vec<Request> =
                Search { subtask, seed: 7, time: Duration::ZERO }.cases().take(1300).collect();
            let planned = nile_suite::generated_tests(7)
                .into_values()
                .filter(|planned| planned.subtask == subtask);
            planned.for_each(|planned| assert!(requests.contains(&planned), "{planned}"));
            for request in requests.iter().filter(|request| request.subtask != subtask) {
                assert_eq!(subtask.check(&request.generate().unwrap()), Ok(()), "{request}");
            }
        }
    }
}
