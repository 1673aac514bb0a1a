//! Makes the inputs that are shown as small as they can be.

use std::rc::Rc;
use std::time::Duration;

use nile_judge::JudgeError;
use nile_problem::{Instance, Verdict};

use crate::case::{Case, Cases};
use crate::investigation::Investigation;
use crate::variants::with_more_artifacts;

/// For both verdicts together. `nile stress` has more patience.
const WITHOUT_CAUSE: Duration = Duration::from_millis(3000);
const FOR_AN_EXAMPLE: Duration = Duration::from_millis(1200);
/// An input that the user has met, and that is no larger than the statement's example.
const HANDY_SIZE: usize = 10;
const HANDY_VALUE: u32 = 1000;

/// One of `cases`, shrunk while it `shows` their cause. There is at least one, and the smallest comes
/// first.
///
/// It keeps two artifacts if it can, since one would look like a special case.
pub(crate) fn example<'a>(
    study: &mut Investigation<'a>,
    cases: &[Rc<Case>],
    shows: impl FnMut(&mut Investigation<'a>, &Case) -> Result<bool, JudgeError>,
) -> Result<Rc<Case>, JudgeError> {
    // A probe that fits no lost subtask may be outside the contest's constraints.
    let fair = || cases.iter().filter(|case| !case.subtasks.is_empty());
    let start = fair().find(|case| case.n() > 1 && case.is_small()).or(fair().next());
    let Some(start) = start else { return Ok(Rc::clone(&cases[0])) };
    let shrunk = keeping(study, start, shows)?;
    let shown = [&shrunk].into_iter().chain(fair()).find(|case| case.can_be_shown());
    Ok(Rc::clone(shown.unwrap_or(start)))
}

/// As [`example`], for a cause that has nothing to do with the artifacts. Then an input that the user
/// knows is better than a slightly smaller one.
pub(crate) fn known_example<'a>(
    study: &mut Investigation<'a>,
    cases: &[Rc<Case>],
    shows: impl FnMut(&mut Investigation<'a>, &Case) -> Result<bool, JudgeError>,
) -> Result<Rc<Case>, JudgeError> {
    match cases.iter().find(|case| is_handy(case) && case.n() > 1) {
        Some(handy) => Ok(Rc::clone(handy)),
        None => example(study, cases, shows),
    }
}

pub(crate) fn is_handy(case: &Case) -> bool {
    let values = case.instance.artifacts().iter().flat_map(|row| [row.weight, row.alone]);
    let mut values = values.chain(case.instance.queries().iter().copied());
    case.is_given() && case.size() <= HANDY_SIZE && values.all(|value| value <= HANDY_VALUE)
}

fn keeping<'a>(
    study: &mut Investigation<'a>,
    start: &Rc<Case>,
    mut shows: impl FnMut(&mut Investigation<'a>, &Case) -> Result<bool, JudgeError>,
) -> Result<Rc<Case>, JudgeError> {
    let (solution, mut smallest) = (study.solution, Rc::clone(start));
    let mut instance = start.instance.clone();
    solution.shrink(&mut instance, start.subtasks[0], FOR_AN_EXAMPLE, &mut |candidate| {
        if candidate.artifacts().len() < start.n().min(2) {
            return Ok(false);
        }
        let case = study.attempt(candidate)?;
        let is_kept = case.verdict == start.verdict && shows(study, &case)?;
        if is_kept {
            smallest = case;
        }
        Ok(is_kept)
    })?;
    Ok(smallest)
}

/// Adds the smallest inputs that fail as the open cases do. `is_done` if `nile stress` has found one.
pub(crate) fn open_failures(study: &mut Investigation, is_done: bool) -> Result<(), JudgeError> {
    let mut groups: Vec<Cases> = Vec::new();
    for verdict in [Verdict::WrongAnswer, Verdict::RuntimeError] {
        let mut open = study.open_with(verdict);
        open.retain(|case| !case.subtasks.is_empty());
        if open.iter().any(|case| case.is_given()) {
            groups.push(open);
        }
    }
    for open in &groups {
        let (first, mut instance) = (&open[0], open[0].instance.clone());
        if !is_done {
            let time = WITHOUT_CAUSE / groups.len() as u32;
            study.runner.minimise(&mut instance, first.verdict, first.subtasks[0], time)?;
        }
        if instance != first.instance {
            let shrunk = study.attempt(&instance)?;
            if shrunk.verdict == first.verdict {
                study.add(&shrunk);
            }
        }
        if instance.artifacts().len() == 1
            && let Some(larger) = larger_failure(study, open, &instance)?
        {
            let shrunk = keeping(study, &larger, |_, _| Ok(true))?;
            study.add(&shrunk);
        }
    }
    Ok(())
}

/// One of the `open` cases with several artifacts, or else `single` with copies of its artifact.
fn larger_failure(
    study: &mut Investigation,
    open: &Cases,
    single: &Instance,
) -> Result<Option<Rc<Case>>, JudgeError> {
    if let Some(known) = open.iter().find(|case| case.n() > 1) {
        return Ok(Some(Rc::clone(known)));
    }
    for instance in with_more_artifacts(single) {
        let case = study.attempt(&instance)?;
        if case.verdict == open[0].verdict && !case.subtasks.is_empty() {
            return Ok(Some(case));
        }
    }
    Ok(None)
}
