//! Has an exception ended a part of the program, such as a thread, and not the program itself?

use nile_judge::{JudgeError, pattern};
use nile_problem::Verdict;

use super::own_trace;
use crate::case::Case;
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::{CauseId, Effect, Fact, shrinking};

const IN_A_THREAD: &str = "Exception in thread|thread '<unnamed>'";

pub(crate) fn run(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    // In C and C++, nothing that the program lives through leaves a trace.
    if study.source.is_none() || study.has_undefined_behaviour() {
        return Ok(None);
    }
    let line_of = |study: &Investigation, case: &Case| own_trace(study, case)?.line;
    let mut cases = study.open_with(Verdict::WrongAnswer);
    let Some(line) = cases.iter().find_map(|case| line_of(study, case)) else { return Ok(None) };
    let raises = |study: &Investigation, case: &Case| line_of(study, case).as_ref() == Some(&line);
    let count = cases.len();
    cases.retain(|case| raises(study, case));

    let passed = study.select(|case| case.verdict == Verdict::Accepted);
    let loses_answers = cases.iter().all(|case| case.answers.is_none());
    let separates = cases.len() == count && !passed.is_empty();
    if passed.iter().any(|case| raises(study, case)) || !(loses_answers || separates) {
        return Ok(None);
    }
    let example = shrinking::example(study, &cases, |study, case| Ok(raises(study, case)))?;
    let Some(trace) = own_trace(study, &example) else { return Ok(None) };
    let is_in_a_thread =
        example.run.as_ref().is_some_and(|run| pattern(IN_A_THREAD).is_match(&run.errors));
    let effect = if is_in_a_thread { Effect::EndsAThread } else { Effect::Caught };
    let claim = Claim::new(CauseId::Crash, Fact::Faulty(trace.fault, effect), Some(line), cases);
    Ok(Some(Finding::Cause(claim.shown_by(example))))
}
