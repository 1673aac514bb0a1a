//! Shares the time among the passed subtasks of all solutions, until each is broken or time is up.

use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use nile_gen::Request;
use nile_problem::{Instance, Subtask, Verdict};
use nile_suite::{DEFAULT_SEED, Stage, generated_tests};

use super::{DoubtReason, Hardened, Target};
use crate::execute::{Execution, Input, Purpose, Worker, Workspace};
use crate::{JudgeError, Search};

/// The search leaves this much of the time for each input that it has found, but a third at most.
const TIME_FOR_SHRINKING: Duration = Duration::from_secs(2);

/// An input that a solution fails, in subtasks that it had passed.
pub(super) struct Breach {
    /// A place among the targets.
    pub(super) target: usize,
    /// In order, and without those of the target's earlier breaches.
    pub(super) subtasks: Vec<Subtask>,
    pub(super) request: Request,
    pub(super) instance: Instance,
    pub(super) verdict: Verdict,
}

/// The search in one subtask of one solution.
struct Trail {
    target: usize,
    subtask: Subtask,
    cases: Box<dyn Iterator<Item = Request> + Send>,
    is_open: bool,
    tried: usize,
    running: usize,
    spent: Duration,
}

struct Hunt<'a> {
    targets: &'a [Target<'a>],
    solutions: &'a mut [Hardened],
    trails: Vec<Trail>,
    breaches: Vec<Breach>,
    start: Instant,
    deadline: Instant,
    /// The steps of the progress so far.
    seconds_shown: u64,
}

pub(super) fn run(
    targets: &[Target],
    seed: u64,
    deadline: Instant,
    workers: &mut [Worker],
    solutions: &mut [Hardened],
) -> Vec<Breach> {
    let (plan, mut trails) = (generated_tests(DEFAULT_SEED), Vec::new());
    for (place, target) in targets.iter().enumerate() {
        for subtask in target.judgement.won_subtasks() {
            trails.push(Trail::new(place, subtask, seed, lacking(&plan, target, subtask)));
        }
    }
    let Workspace { machine, progress, .. } = workers[0].workspace;
    let (start, breaches) = (machine.now(), Vec::new());
    progress.enter(Stage::Searching, (deadline - start).as_secs_f64().ceil() as usize);
    let hunt = Hunt { targets, solutions, trails, breaches, start, deadline, seconds_shown: 0 };
    let hunt = Mutex::new(hunt);
    Worker::side_by_side(workers, |worker| while try_next_case(&hunt, worker).is_some() {});

    let hunt = hunt.into_inner().unwrap_or_else(PoisonError::into_inner);
    for Trail { target, subtask, tried, .. } in hunt.trails {
        hunt.solutions[targets[target].place].tried.push((subtask, tried));
    }
    hunt.breaches
}

fn try_next_case(shared: &Mutex<Hunt>, worker: &mut Worker) -> Option<()> {
    let workspace = worker.workspace;
    let (trail, request, target) = {
        let mut hunt = locked(shared);
        let (trail, request) = hunt.next_case(workspace)?;
        (trail, request, &hunt.targets[hunt.trails[trail].target])
    };
    let start = workspace.machine.now();
    let instance = request.generate().expect("the cases ask only for what is allowed");
    let purpose = Purpose::Test { is_needless: &|| !locked(shared).trails[trail].is_open };
    let result = worker.execute(&target.program, Input::Made(&instance), purpose);

    let mut hunt = locked(shared);
    hunt.trails[trail].running -= 1;
    hunt.trails[trail].spent += workspace.machine.now() - start;
    hunt.record(trail, request, instance, result);
    Some(())
}

fn locked<'m, 'a>(hunt: &'m Mutex<Hunt<'a>>) -> MutexGuard<'m, Hunt<'a>> {
    hunt.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The default tests that the suite does not have, and that fit no passed subtask before `subtask`.
/// Nothing else is as likely to break a solution.
fn lacking(plan: &BTreeMap<String, Request>, target: &Target, subtask: Subtask) -> Vec<Request> {
    let won = target.judgement.won_subtasks();
    let is_lacking = |&(name, request): &(&String, &Request)| {
        won.iter().find(|&&own| request.is_sure_to_fit(own)) == Some(&subtask)
            && target.judgement.tests.iter().all(|test| test.name != *name)
    };
    plan.iter().filter(is_lacking).map(|(_, request)| request.clone()).collect()
}

impl Trail {
    /// `first` take turns with the cases of a stress test.
    fn new(target: usize, subtask: Subtask, seed: u64, first: Vec<Request>) -> Self {
        // Subtasks that allow the same inputs should not repeat each other's.
        let seed =
            seed.wrapping_mul(Subtask::ALL.len() as u64).wrapping_add(subtask.index() as u64);
        let (varied, mut first) =
            (Search { subtask, seed, time: Duration::ZERO }.cases(), first.into_iter());
        let cases = Box::new(varied.flat_map(move |case| first.next().into_iter().chain([case])));
        Self { target, subtask, cases, is_open: true, tried: 0, running: 0, spent: Duration::ZERO }
    }
}

impl Hunt<'_> {
    /// It is for the trail that has had the least time, so a slow solution starves no other.
    fn next_case(&mut self, workspace: &Workspace) -> Option<(usize, Request)> {
        let now = workspace.machine.now();
        while self.seconds_shown < (now.min(self.deadline) - self.start).as_secs() {
            self.seconds_shown += 1;
            workspace.progress.advance();
        }
        let wanted = TIME_FOR_SHRINKING * self.breaches.len() as u32;
        let is_over = now + wanted.min((self.deadline - self.start) / 3) >= self.deadline;
        if is_over || workspace.progress.may_continue().is_err() {
            return None;
        }
        let open = self.trails.iter_mut().enumerate().filter(|(_, trail)| trail.is_open);
        let (place, trail) = open.min_by_key(|(_, trail)| (trail.running, trail.spent))?;
        // Each such failure can take seconds, and one says it all.
        let doubts = &self.solutions[self.targets[trail.target].place].doubts;
        let is_known = doubts.iter().any(|doubt| doubt.reason == DoubtReason::AimedAtALibrary);
        let request =
            trail.cases.find(|case| !(is_known && case.family.is_aimed_at_a_library()))?;
        trail.running += 1;
        Some((place, request))
    }

    fn record(
        &mut self,
        trail: usize,
        request: Request,
        instance: Instance,
        result: Result<Execution, JudgeError>,
    ) {
        let Trail { target, subtask, .. } = self.trails[trail];
        let solution = &mut self.solutions[self.targets[target].place];
        let execution = match result {
            Ok(execution) => execution,
            Err(error) => {
                solution.stop_at(error);
                if solution.error.is_some() {
                    self.close(target, |_| true);
                }
                return;
            }
        };
        self.trails[trail].tried += 1;
        if execution.rests_on_a_marginal_time() {
            solution.doubt(DoubtReason::MarginalTime, subtask, &request);
        } else if execution.has_failed() && request.family.is_aimed_at_a_library() {
            solution.doubt(DoubtReason::AimedAtALibrary, subtask, &request);
        } else if execution.has_failed() {
            let subtasks = self.close(target, |subtask| subtask.check(&instance).is_ok());
            // They were only the first signs of this.
            let doubts = &mut self.solutions[self.targets[target].place].doubts;
            doubts.retain(|doubt| !subtasks.contains(&doubt.subtask));
            if !subtasks.is_empty() {
                let verdict = execution.verdict();
                self.breaches.push(Breach { target, subtasks, request, instance, verdict });
            }
        }
    }

    /// Gives the subtasks whose trails were still open.
    fn close(&mut self, target: usize, is_done: impl Fn(Subtask) -> bool) -> Vec<Subtask> {
        let mut closed = Vec::new();
        for trail in &mut self.trails {
            if trail.target == target && trail.is_open && is_done(trail.subtask) {
                trail.is_open = false;
                closed.push(trail.subtask);
            }
        }
        closed
    }
}
