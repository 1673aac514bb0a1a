//! Which of the faults that the checks find on one input is why it fails?
//!
//! Many faults do no harm, and the checks stop at the first. So a fault is blamed only if it ends
//! any build, if no input that passes has it, or if the failure goes once it is made harmless.

use nile_judge::{Checks, JudgeError};

use super::inspector::{Inspection, Inspector};
use super::trace::{Kind, Trace};
use crate::case::{Case, answers_in, sum_of_a, sum_of_b};
use crate::investigation::Investigation;

/// `first` is the run of the usual checks on `case`. Faults that it hides are added to `seen`.
pub(super) fn blame<'a>(
    study: &mut Investigation<'a>,
    inspector: &mut Inspector<'a>,
    case: &Case,
    first: &Inspection,
    seen: &mut Vec<Trace>,
) -> Result<Option<Trace>, JudgeError> {
    if let Some(ending) = natural_ending(case, first) {
        return Ok(Some(with_best_words(ending, &first.traces)));
    }
    let separating = inspector.separating(study, case, first)?;
    // What the program lived through is no reason for a crash that comes later.
    let stop = first.ending().filter(|_| !case.is_wrong_answer());
    if let Some(trace) =
        separating.iter().find(|trace| stop.is_none_or(|stop| stop.line == trace.line))
    {
        return Ok(Some(trace.clone()));
    }
    if !study.has_undefined_behaviour()
        || first.ending().is_none_or(|ending| ending.kind.ends_any_build())
    {
        return Ok(None);
    }

    let Some(second) = inspector.inspect(study, Checks::Forgiving, &case.instance)? else {
        return Ok(None);
    };
    seen.extend(second.traces.iter().cloned());
    let separating = inspector.separating(study, case, &second)?;
    // A crash may be far from the write that has spoilt the memory.
    let write = separating.iter().find(|trace| trace.kind == Kind::BadWrite);
    let blamed = write.or(natural_ending(case, &second)).or(separating.first());
    let blamed = blamed.or_else(|| made_harmless(case, &second));
    let both = [&first.traces[..], &second.traces].concat();
    Ok(blamed.map(|trace| with_best_words(trace, &both)))
}

fn natural_ending<'i>(case: &Case, inspection: &'i Inspection) -> Option<&'i Trace> {
    inspection.ending().filter(|ending| ending.kind.ends_any_build() && !case.is_wrong_answer())
}

/// The forgiving build has unused room around each array. If it does better, a bad access matters.
fn made_harmless<'i>(case: &Case, forgiving: &'i Inspection) -> Option<&'i Trace> {
    let answers = answers_in(&forgiving.run, case.q())?;
    let possible = sum_of_b(&case.instance)..=sum_of_a(&case.instance);
    let has_garbage = case.answers.iter().flatten().any(|answer| !possible.contains(answer));
    let is_better = answers == case.expected || !case.is_wrong_answer();
    let has_other_garbage = has_garbage && case.answers != Some(answers);
    if !is_better && !has_other_garbage {
        return None;
    }
    let accesses = || forgiving.traces.iter().filter(|trace| trace.kind.is_bad_access());
    let is_alone = |first: &&Trace| accesses().all(|other| other.line == first.line);
    accesses().find(|trace| trace.kind == Kind::BadWrite).or(accesses().next().filter(is_alone))
}

/// The first report on a line says the most: an index and its array, rather than an address.
fn with_best_words(trace: &Trace, earlier: &[Trace]) -> Trace {
    let is_better = |other: &&Trace| other.line == trace.line && !other.kind.is_overflow();
    let better = earlier.iter().find(is_better).filter(|_| !trace.kind.needs_room());
    better.unwrap_or(trace).clone()
}
