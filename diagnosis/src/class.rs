//! Diagnoses many solutions, one on each core.

use nile_judge::{JudgeError, Judgement, Subject};
use nile_suite::{Stage, Suite};

use crate::procedure::investigate;
use crate::saved::Saved;
use crate::{Diagnosis, Evidence};

/// One result for each of `judged`, in order. It is `None` for a solution that failed no test.
///
/// The judgements must come from `suite`. An error for one solution does not stop the others. If
/// the judge [keeps results](nile_judge::Settings::keep), it keeps the diagnoses too.
pub fn diagnose_all(
    judged: &[(Subject, &Judgement)],
    suite: &Suite,
) -> Vec<Result<Option<Diagnosis>, JudgeError>> {
    let has_failed = |(_, judgement): &&(Subject, &Judgement)| judgement.failure.is_some();
    let Some((first, _)) = judged.iter().find(has_failed) else {
        return judged.iter().map(|_| Ok(None)).collect();
    };
    let has_spare_cores =
        2 * judged.iter().filter(has_failed).count() <= first.settings().jobs.get();
    first.progress().enter(Stage::Diagnosing, 0);
    first.pool().map(judged, |&(subject, judgement)| {
        subject.progress().may_continue()?;
        let saved = Saved::of(subject, judgement, suite);
        if let Some(diagnosis) = saved.as_ref().and_then(Saved::read) {
            return Ok(Some(diagnosis));
        }
        let Some(evidence) = Evidence::of_judgement(judgement, suite)? else { return Ok(None) };
        let diagnosis = investigate(subject, evidence, has_spare_cores)?;
        if let Some(saved) = saved {
            saved.write(&diagnosis);
        }
        Ok(Some(diagnosis))
    })
}
