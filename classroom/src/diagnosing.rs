//! Diagnoses many solutions, one on each core.

use nile_diagnosis::{Diagnosis, diagnose_judged};
use nile_judge::{JudgeError, Judgement, Solution};
use nile_suite::{Stage, Suite};

/// One result for each of `judged`, in order. It is `None` for a solution that failed no test.
///
/// The judgements must come from `suite`. An error for one solution does not stop the others.
pub fn diagnose_all(
    judged: &[(Solution, &Judgement)],
    suite: &Suite,
) -> Vec<Result<Option<Diagnosis>, JudgeError>> {
    let has_failed = |(_, judgement): &&(Solution, &Judgement)| judgement.failure.is_some();
    let Some((first, _)) = judged.iter().find(has_failed) else {
        return judged.iter().map(|_| Ok(None)).collect();
    };
    let has_spare_cores =
        2 * judged.iter().filter(has_failed).count() <= first.settings().jobs.get();
    first.progress().enter(Stage::Diagnosing, 0);
    first.pool().map(judged, |&(solution, judgement)| {
        diagnose_judged(solution, judgement, suite, has_spare_cores)
    })
}
