//! Diagnoses many solutions, one on each core.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::{panic, thread};

use nile_judge::{JudgeError, Judgement, Subject};
use nile_suite::{Stage, Suite};

use crate::investigation::investigate;
use crate::{Diagnosis, Evidence};

/// One result for each of `judged`, in order. It is `None` for a solution that failed no test.
///
/// The judgements must come from `suite`. An error for one solution does not stop the others.
pub fn diagnose_all(
    judged: &[(Subject, &Judgement)],
    suite: &Suite,
) -> Vec<Result<Option<Diagnosis>, JudgeError>> {
    let Some((first, _)) = judged.iter().find(|(_, judgement)| judgement.failure.is_some()) else {
        return judged.iter().map(|_| Ok(None)).collect();
    };
    let (jobs, next) = (first.settings().jobs.get(), AtomicUsize::new(0));
    let failing = judged.iter().filter(|(_, judgement)| judgement.failure.is_some()).count();
    first.progress().enter(Stage::Diagnosing, 0);
    let one = |&(subject, judgement): &(Subject, &Judgement)| {
        subject.progress().may_continue()?;
        let evidence = Evidence::of_judgement(judgement, suite)?;
        evidence.map(|evidence| investigate(subject, evidence, 2 * failing <= jobs)).transpose()
    };
    let work = || {
        let places = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        places.map_while(|place| Some((place, one(judged.get(place)?)))).collect::<Vec<_>>()
    };
    let mut results: Vec<_> = thread::scope(|scope| {
        let threads: Vec<_> = (0..jobs.min(failing)).map(|_| scope.spawn(work)).collect();
        threads
            .into_iter()
            .flat_map(|it| it.join().unwrap_or_else(|panic| panic::resume_unwind(panic)))
            .collect()
    });
    results.sort_by_key(|&(place, _)| place);
    results.into_iter().map(|(_, result)| result).collect()
}
