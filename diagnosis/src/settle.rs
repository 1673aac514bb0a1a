//! Decides which findings stand, and in what order.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::rc::Rc;

use nile_judge::Line;
use nile_problem::{Contest, Subtask};

use crate::case::{Case, Cases, breaks_a_limit};
use crate::finding::{Claim, Finding};
use crate::{AlsoSeen, Cause, CauseId, Fact};

/// One way of failing, before it has its example.
pub(crate) struct Block {
    /// Empty if no experiment was conclusive.
    pub(crate) causes: Vec<Cause>,
    pub(crate) subtasks: Vec<Subtask>,
    pub(crate) shown: Rc<Case>,
    /// Without a cause, all its failures, the smallest first.
    pub(crate) unexplained: Cases,
    is_explosion: bool,
}

/// `findings` are in the order of the experiments. `open` are the failures that none explains, the
/// smallest first. A failure that the user sees also costs the `unscored` subtasks that it fits.
pub(crate) fn settle(
    findings: Vec<Finding>,
    mut open: Cases,
    unscored: &[Subtask],
    contest: Contest,
) -> (Vec<Block>, Vec<AlsoSeen>) {
    let (mut claims, mut explosions, mut symptoms) = (Vec::new(), Vec::new(), Vec::new());
    let (mut jumps, mut full_stacks, mut stops) = (Vec::new(), Vec::new(), Vec::new());
    let mut also_seen: Vec<AlsoSeen> = Vec::new();
    for finding in findings {
        match finding {
            Finding::Cause(claim) | Finding::PartialCause(claim) => add(&mut claims, claim),
            Finding::Symptom(claim) => symptoms.push(claim),
            Finding::Explosion(claim) => explosions.push(claim),
            Finding::Explained(_) => {}
            Finding::Jump(cases) => jumps.extend(cases),
            Finding::FullStack(case) => full_stacks.push(case),
            Finding::StoppedAt(case, line) => stops.push((case, line)),
            Finding::AlsoSeen(seen) => also_seen.push(seen),
        }
    }
    prefer_crashes_to_growth(&mut claims);
    if blame_stack_for_jumps(&mut claims, &jumps, &full_stacks) {
        open.retain(|case| !jumps.contains(case));
    }
    for symptom in symptoms {
        add_symptom(&mut claims, symptom);
    }
    for (case, line) in stops {
        point_at(&mut claims, &case, line);
    }

    let mut blocks = with_causes(explosions, true, unscored);
    blocks.extend(with_causes(claims, false, unscored));
    blocks.extend(without_causes(&open, &blocks, unscored));
    blocks.sort_by_key(|block| {
        let is_slowness = breaks_a_limit(block.shown.verdict);
        let cost: u32 = block.subtasks.iter().map(|&lost| contest.points(lost)).sum();
        (!block.is_explosion, is_slowness, block.causes.is_empty(), Reverse(cost))
    });
    let causes = || blocks.iter().flat_map(|block| &block.causes);
    also_seen.retain(|seen| causes().all(|cause| cause.line.as_ref() != Some(&seen.line)));
    also_seen.sort_by_key(|seen| seen.line.number);
    (blocks, also_seen)
}

/// All overflows are one cause. The first that has a line gives the fact.
fn add(claims: &mut Vec<Claim>, new: Claim) {
    let is_same = |old: &&mut Claim| old.id == CauseId::Overflow && new.id == CauseId::Overflow;
    let Some(old) = claims.iter_mut().find(is_same) else { return claims.push(new) };
    if old.line.is_none() && new.line.is_some() {
        (old.fact, old.line, old.example) = (new.fact, new.line, new.example);
    }
    old.cases.extend(new.cases);
}

/// One bug is one cause, even if one experiment has found when it shows and another where it is.
fn add_symptom(claims: &mut Vec<Claim>, symptom: Claim) {
    // A large input can have two flaws, and debug output shows beside any other.
    let mut telling = symptom.cases.clone();
    telling.retain(|case| case.is_shrunk() || *case == symptom.cases[0]);
    let is_behind_it =
        |claim: &&mut Claim| claim.id != CauseId::DebugOutput && claim.has_any(&telling);
    if let Some(cause) = claims.iter_mut().find(is_behind_it) {
        // At what size a bad index does harm is a matter of luck.
        if (cause.id, symptom.id) != (CauseId::Crash, CauseId::OnlyAtSize) {
            cause.more_facts.push(symptom.fact);
            cause.more_facts.extend(symptom.more_facts);
        }
        cause.cases.extend(symptom.cases);
    } else {
        claims.push(symptom);
    }
}

fn point_at(claims: &mut [Claim], case: &Rc<Case>, line: Line) {
    if let Some(claim) = claims.iter_mut().find(|claim| claim.cases.contains(case))
        && claim.line.is_none()
    {
        claim.more_facts.push(Fact::StoppedAt(line.number));
        claim.line = Some(line);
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
fn blame_stack_for_jumps(claims: &mut Vec<Claim>, jumps: &Cases, full_stacks: &Cases) -> bool {
    let is_about =
        |claim: &Claim, id: CauseId, cases: &Cases| claim.id == id && claim.has_any(cases);
    let Some(crash) = claims.iter_mut().find(|claim| is_about(claim, CauseId::Crash, full_stacks))
    else {
        return false;
    };
    let mut jumps = jumps.clone();
    jumps.sort_by_key(|case| (case.size(), case.number));
    crash.cases.extend(jumps.iter().cloned());
    claims.retain(|claim| !is_about(claim, CauseId::Growth, &jumps));
    true
}

/// Claims that have the same example are one block. A claim that costs no subtask is left out.
fn with_causes(claims: Vec<Claim>, is_explosion: bool, unscored: &[Subtask]) -> Vec<Block> {
    let mut blocks: Vec<Block> = Vec::new();
    for Claim { id, fact, more_facts, line, cases, example, more_subtasks } in claims {
        let subtasks = union([subtasks_of(&cases), more_subtasks]);
        let shown = example.as_ref().filter(|case| case.can_be_shown());
        let Some(shown) = shown.or(smallest_shown(&cases)).filter(|_| !subtasks.is_empty()) else {
            continue;
        };
        let subtasks = union([subtasks, seen_to_fit(shown, &cases, unscored)]);
        let cause = Cause {
            id,
            verdict: shown.verdict,
            fact,
            more_facts,
            line,
            subtasks: subtasks.clone(),
        };
        match blocks.iter_mut().find(|block| block.shown.instance == shown.instance) {
            Some(block) => {
                block.subtasks = union([subtasks, block.subtasks.clone()]);
                block.causes.push(cause);
            }
            None => {
                let (causes, shown, unexplained) = (vec![cause], Rc::clone(shown), Vec::new());
                blocks.push(Block { causes, subtasks, shown, unexplained, is_explosion });
            }
        }
    }
    blocks
}

/// One block for each verdict of the given failures among the `open` cases.
fn without_causes(open: &Cases, explained: &[Block], unscored: &[Subtask]) -> Vec<Block> {
    let mut blocks: Vec<Block> = Vec::new();
    for verdict in open.iter().filter(|case| case.is_given()).map(|case| case.verdict) {
        if blocks.iter().any(|block| block.shown.verdict == verdict) {
            continue;
        }
        let mut unexplained = open.clone();
        unexplained.retain(|case| case.verdict == verdict && !case.subtasks.is_empty());
        let Some(shown) = smallest_shown(&unexplained).cloned() else { continue };
        let mut subtasks =
            union([subtasks_of(&unexplained), seen_to_fit(&shown, &unexplained, unscored)]);
        subtasks.retain(|lost| explained.iter().all(|block| !block.subtasks.contains(lost)));
        // It may well be a known cause again, and a long input would not help to tell.
        let has_a_like = explained.iter().any(|block| block.shown.verdict == verdict);
        if !subtasks.is_empty() || shown.fits_on_a_screen() || !has_a_like {
            let causes = Vec::new();
            blocks.push(Block { causes, subtasks, shown, unexplained, is_explosion: false });
        }
    }
    blocks
}

fn subtasks_of(cases: &Cases) -> Vec<Subtask> {
    union(cases.iter().map(|case| case.subtasks.clone()))
}

/// Those of `subtasks` that `shown` fits, or one of the `cases` that the user has met already.
fn seen_to_fit(shown: &Rc<Case>, cases: &Cases, subtasks: &[Subtask]) -> Vec<Subtask> {
    let seen = || cases.iter().filter(|case| case.is_given()).chain([shown]);
    let is_fitted = |subtask: &Subtask| seen().any(|case| subtask.check(&case.instance).is_ok());
    subtasks.iter().copied().filter(is_fitted).collect()
}

fn union(lists: impl IntoIterator<Item = Vec<Subtask>>) -> Vec<Subtask> {
    Vec::from_iter(BTreeSet::from_iter(lists.into_iter().flatten()))
}

/// Of two that are as small, the later shrunk one has the smaller values.
pub(crate) fn smallest_shown(cases: &[Rc<Case>]) -> Option<&Rc<Case>> {
    let shown = cases.iter().filter(|case| case.can_be_shown());
    shown.min_by_key(|case| (case.size(), Reverse(case.is_shrunk().then_some(case.number))))
}

#[cfg(test)]
mod tests {
    use nile_judge::stand_in::generated;
    use nile_problem::Verdict;

    use super::*;
    use crate::case::Origin;

    #[test]
    fn a_smaller_probe_that_fits_no_lost_subtask_is_not_shown() {
        let probe = |n: usize, subtasks: Vec<Subtask>| {
            Rc::new(Case {
                number: n,
                origin: Origin::Probe,
                instance: generated(Subtask::FULL, n, 1),
                expected: Vec::new(),
                subtasks,
                verdict: Verdict::WrongAnswer,
                rejection: None,
                run: None,
                answers: None,
            })
        };
        let cases = vec![probe(3, Vec::new()), probe(5, vec![Subtask::FULL])];
        assert_eq!(smallest_shown(&cases).map(|case| case.n()), Some(5));
    }
}
