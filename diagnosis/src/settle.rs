//! Decides which findings stand, and in what order.

use std::cmp::Reverse;
use std::rc::Rc;

use nile_judge::Line;
use nile_problem::Contest;
use nile_problem::escape::Printable;

use crate::case::{Case, Cases};
use crate::diagnosis::{Diagnosis, Fault};
use crate::finding::{Claim, Finding};
use crate::{CauseId, examples};

/// `findings` are in the order of the experiments. `open` are the failures that none explains, the
/// smallest first.
pub(crate) fn settle(findings: Vec<Finding>, mut open: Cases, contest: Contest) -> Diagnosis {
    let (mut claims, mut cliffs, mut full_stacks) = (Vec::new(), Vec::new(), Vec::new());
    let mut stops = Vec::new();
    for finding in findings {
        match finding {
            Finding::Cause(claim) | Finding::PartialCause(claim) => add(&mut claims, claim),
            Finding::Explained(_) => {}
            Finding::Cliff(cases) => cliffs.extend(cases),
            Finding::FullStack(case) => full_stacks.push(case),
            Finding::StoppedAt(case, line) => stops.push((case, line)),
        }
    }
    for (case, line) in stops {
        point_growth_at(&mut claims, &case, line);
    }
    prefer_crashes_to_growth(&mut claims);
    if blame_stack_for_cliffs(&mut claims, &cliffs, &full_stacks) {
        open.retain(|case| !cliffs.contains(case));
    }

    let mut faults = examples::with_causes(claims);
    let cost =
        |fault: &Fault| -> u32 { fault.subtasks.iter().map(|&lost| contest.points(lost)).sum() };
    faults.sort_by_key(|fault| Reverse(cost(fault)));
    faults.extend(examples::without_causes(&open));
    Diagnosis { faults }
}

/// All overflows are one cause. The first that has a line gives the words.
fn add(claims: &mut Vec<Claim>, new: Claim) {
    let is_same = |old: &&mut Claim| old.id == CauseId::Overflow && new.id == CauseId::Overflow;
    let Some(old) = claims.iter_mut().find(is_same) else { return claims.push(new) };
    if old.line.is_none() && new.line.is_some() {
        (old.text, old.line) = (new.text, new.line);
    }
    old.cases.extend(new.cases);
}

fn point_growth_at(claims: &mut [Claim], case: &Rc<Case>, line: Line) {
    let is_about_it =
        |claim: &&mut Claim| claim.id == CauseId::Growth && claim.cases.contains(case);
    if let Some(growth) = claims.iter_mut().find(is_about_it)
        && growth.line.is_none()
    {
        let text = format!("{} When it was stopped, it was on line {}.", growth.text, line.number);
        (growth.text, growth.line) = (Printable::new(text), Some(line));
    }
}

/// If the only input that is too slow has a fault, the fault is why it never ended.
fn prefer_crashes_to_growth(claims: &mut Vec<Claim>) {
    let crashes = claims.iter().filter(|claim| claim.id == CauseId::Crash);
    let crashing: Cases = crashes.flat_map(|claim| claim.cases.clone()).collect();
    claims.retain(|claim| {
        let is_one_crash = matches!(&claim.cases[..], [only] if crashing.contains(only));
        claim.id != CauseId::Growth || !is_one_crash
    });
}

/// An endless recursion breaks the limit of time or of memory, whichever comes first, and the
/// checks see it on few inputs. The other inputs must not get a cause of their own.
///
/// Tells whether there is such a recursion.
fn blame_stack_for_cliffs(claims: &mut Vec<Claim>, cliffs: &Cases, full_stacks: &Cases) -> bool {
    let is_about = |claim: &Claim, id: CauseId, cases: &Cases| {
        claim.id == id && claim.cases.iter().any(|case| cases.contains(case))
    };
    let Some(crash) = claims.iter_mut().find(|claim| is_about(claim, CauseId::Crash, full_stacks))
    else {
        return false;
    };
    let mut cliffs = cliffs.clone();
    cliffs.sort_by_key(|case| (case.size(), case.number));
    crash.cases.extend(cliffs.iter().cloned());
    claims.retain(|claim| !is_about(claim, CauseId::Growth, &cliffs));
    true
}
