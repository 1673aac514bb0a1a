//! Puts the changes that are proved into a diagnosis, in place of the symptoms that they explain.

use std::collections::BTreeSet;

use nile_problem::{Subtask, Verdict};

use super::Search;
use super::proof::Proof;
use super::screening::Candidate;
use crate::{Cause, CauseId, Diagnosis, Example, Fact, Fault, Lead, Slip};

/// One of `proofs` at least has gained a subtask.
pub(super) fn add(search: &Search, proofs: &[Proof], diagnosis: &mut Diagnosis) {
    let mut proved = Vec::from_iter(proofs.iter().filter(|proof| !proof.gained.is_empty()));
    proved.sort_by_key(|proof| proof.line());
    proved.dedup_by_key(|proof| proof.line());
    let may_have_others =
        proofs.iter().any(|proof| proved.iter().all(|own| own.line() != proof.line()));

    for &proof in &proved {
        let cause = cause(search, proof, &proved, may_have_others);
        let example = &search.failures[proof.candidate.failure].example;
        drop_what_is_fixed(&mut diagnosis.faults, &cause.subtasks, example);
        let fault = fault_with(&mut diagnosis.faults, example);
        fault.leads.clear();
        fault.subtasks.extend(&cause.subtasks);
        fault.subtasks.sort();
        fault.subtasks.dedup();
        fault.causes.push(cause);
    }
}

/// The symptoms that cost only `fixed` subtasks go, and so do the faults that have nothing else to
/// tell. The one with the slip's own `example` stays.
fn drop_what_is_fixed(faults: &mut Vec<Fault>, fixed: &[Subtask], example: &Example) {
    let is_fixed = |subtasks: &[Subtask]| subtasks.iter().all(|own| fixed.contains(own));
    for fault in faults.iter_mut().filter(|fault| fault.lacks_a_line()) {
        fault.causes.retain(|own| !own.id.is_a_symptom() || !is_fixed(&own.subtasks));
    }
    let is_needless = |fault: &Fault| {
        fault.lacks_a_line() && fault.causes.is_empty() && is_fixed(&fault.subtasks)
    };
    faults.retain(|fault| fault.example == *example || !is_needless(fault));
    for fault in faults.iter_mut().filter(|fault| fault.lacks_a_line() && fault.causes.is_empty()) {
        fault.subtasks.retain(|own| !fixed.contains(own));
    }
}

/// If no fault has that example, a new one is put first.
fn fault_with<'f>(faults: &'f mut Vec<Fault>, example: &Example) -> &'f mut Fault {
    if let Some(place) = faults.iter().position(|fault| fault.example == *example) {
        return &mut faults[place];
    }
    let (causes, subtasks, leads) = Default::default();
    faults.insert(
        0,
        Fault { causes, subtasks, example: example.clone(), leads, larger_example: None },
    );
    &mut faults[0]
}

/// The tests of the subtasks that were won can take more time than there is. A change that has passed
/// all else is then no cause, but the student should hear of it.
pub(super) fn add_lead(search: &Search, proofs: &[Proof], diagnosis: &mut Diagnosis) {
    let Some(proof) = proofs
        .iter()
        .find(|proof| !proof.passed.is_empty() && proof.candidate.switched_off.is_empty())
    else {
        return;
    };
    let [before, after] = proof.candidate.change.quoted(search.source);
    let lead = Lead::UnprovedChange { line: proof.line(), before, after, subtask: proof.passed[0] };
    if let Some(fault) = diagnosis.faults.iter_mut().find(|fault| fault.lacks_a_line()) {
        fault.leads.push(lead);
    }
}

/// `proved` has one proof for each line, and `proof` is among them.
fn cause(search: &Search, proof: &Proof, proved: &[&Proof], may_have_others: bool) -> Cause {
    let subtasks = proof.mended();
    let Candidate { change, switched_off, .. } = &proof.candidate;
    let [before, after] = change.quoted(search.source);
    let lost = |is_wanted: &dyn Fn(&Subtask) -> bool| {
        Vec::from_iter(search.lost.iter().copied().filter(is_wanted))
    };
    let skipped = switched_off.iter().filter_map(|&site| Some(search.source.line_at(site)?.number));
    let slip = Slip {
        kind: change.kind,
        line: proof.line(),
        before,
        after,
        gained: lost(&|own| proof.gained.contains(own)),
        over_a_limit: lost(&|own| proof.over_a_limit.contains(own)),
        untried: proof.untried().collect(),
        still_wrong: lost(&|own| !subtasks.contains(own)),
        lines: proved.iter().map(|own| own.line()).collect(),
        may_have_others,
        is_in_doubt: !proved.iter().any(|own| search.is_convincing(&own.mended())),
        switched_off: Vec::from_iter(BTreeSet::from_iter(skipped)),
    };
    let line = search.source.line(slip.switched_off.first().copied().unwrap_or(slip.line));
    let (id, verdict) = (CauseId::Slip, Verdict::WrongAnswer);
    Cause { id, verdict, fact: Fact::Slip(Box::new(slip)), more_facts: Vec::new(), line, subtasks }
}
