//! How much came from the saved results.

use nile_problem::Verdict;

use crate::Results;

/// A clause that starts with a small letter. `None` if no results are kept.
pub(crate) fn summary(results: &Results) -> Option<String> {
    if !results.keeps_results || results.judged.is_empty() {
        return None;
    }
    let judgements = || results.judged.iter().map(|judged| &judged.judgement);
    let tests = judgements().flat_map(|judgement| &judgement.tests);
    let runs = tests.filter(|result| result.verdict != Verdict::Skipped);
    let diagnoses = results.judged.iter().flat_map(|judged| &judged.diagnosis);
    let shares = [
        share("whole solutions", judgements().map(|judgement| judgement.is_reused)),
        share("test results", runs.map(|result| result.is_reused)),
        share("diagnoses", diagnoses.map(|diagnosis| diagnosis.is_reused)),
    ];
    let shares = Vec::from_iter(shares.into_iter().flatten());
    Some(format!("reused from the saved results: {}", shares.join(", ")))
}

fn share(what: &str, are_reused: impl Iterator<Item = bool>) -> Option<String> {
    let are_reused = Vec::from_iter(are_reused);
    let reused = are_reused.iter().filter(|&&is_reused| is_reused).count();
    (!are_reused.is_empty()).then(|| format!("{reused} of {} {what}", are_reused.len()))
}
