//! Are its wrong answers the cost of boats that break one rule of the task?

use nile_judge::JudgeError;
use nile_problem::{Subtask, Verdict};

use super::overflow::depends_on_scale;
use crate::bill::{self, Bill, Breach};
use crate::case::Case;
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::{CauseId, leads, shrinking};

const LEAST_INPUTS: usize = 2;
const MOST_INPUTS: usize = 16;

pub(crate) fn run(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    let mut cases = study.open_with(Verdict::WrongAnswer);
    cases.retain(|case| !depends_on_scale(case));
    // Reading a bill changes the costs, and code for unit costs may then not run at all.
    let mut readable = cases.clone();
    readable.retain(|case| {
        bill::can_be_read(&case.instance) && !Subtask::ALL[2].has_costs_of(&case.instance)
    });
    readable.truncate(MOST_INPUTS);
    if readable.len() < LEAST_INPUTS {
        return Ok(None);
    }
    let mut seen = Vec::new();
    for case in &readable {
        let Some(breaches) = breaches(study, case)? else { return Ok(None) };
        seen.extend(breaches);
    }
    let Some((rule, words)) = one_rule(&seen) else { return Ok(None) };
    let is_on_its_side = |case: &Case| {
        let is_high = |(query, found): (usize, i64)| found > case.expected[query];
        case.answers.is_some()
            && case.wrong_queries().all(|wrong| is_high(wrong) == (rule == Breach::PaidTwice))
    };
    cases.retain(|case| readable.contains(case) || is_on_its_side(case));
    let text = format!(
        "Its answers are the cost of boats in which {words} That was so for every wrong answer on \
         {} small inputs.",
        readable.len()
    );
    let example = shrinking::example(study, &readable, |study, case| {
        Ok(breaches(study, case)?.is_some_and(|breaches| breaches[0] == rule))
    })?;
    let need = leads::what_mends_it(study, &cases)?;
    let mut claim = Claim::new(CauseId::IllegalBoats, &text, None, cases).shown_by(example);
    claim.add_text(need.unwrap_or_default());
    Ok(Some(Finding::Symptom { claim, advice: "" }))
}

/// One for each wrong answer. `None` unless there is such an answer, and each breaks a rule.
fn breaches(study: &mut Investigation, case: &Case) -> Result<Option<Vec<Breach>>, JudgeError> {
    let bills = bill::read(study, case)?;
    let breaches: Option<Vec<_>> =
        bills.iter().map(|bill| bill.as_ref().and_then(Bill::breach)).collect();
    Ok(breaches.filter(|breaches| !breaches.is_empty()))
}

fn one_rule(seen: &[Breach]) -> Option<(Breach, &'static str)> {
    let only = |rules: &[Breach]| seen.iter().all(|breach| rules.contains(breach));
    if only(&[Breach::TooFarApart]) {
        let words = "two artifacts share although their weights differ by more than D.";
        Some((Breach::TooFarApart, words))
    } else if only(&[Breach::NoPartner, Breach::TooFarApart]) {
        // Two that pay B without a partner look like a pair that is too far apart.
        let words = "an artifact pays B although it has no partner. A boat takes at most two, and \
                     whoever goes alone pays A.";
        Some((Breach::NoPartner, words))
    } else if only(&[Breach::Unpaid]) {
        let words = "an artifact pays nothing. Each must pay its own A or its own B.";
        Some((Breach::Unpaid, words))
    } else if only(&[Breach::PaidTwice]) {
        let words = "an artifact pays twice. Each pays either its A or its B, and only once.";
        Some((Breach::PaidTwice, words))
    } else {
        None
    }
}
