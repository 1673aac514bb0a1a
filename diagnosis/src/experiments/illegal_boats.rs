//! Are its wrong answers the cost of boats that break one rule of the task?

use nile_judge::JudgeError;
use nile_problem::{Subtask, Verdict};

use super::overflow::depends_on_scale;
use crate::case::Case;
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::payments::{self, BrokenRule, Payments};
use crate::{CauseId, leads, shrinking};

const LEAST_INPUTS: usize = 2;
const MOST_INPUTS: usize = 16;

pub(crate) fn run(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    let mut cases = study.open_with(Verdict::WrongAnswer);
    cases.retain(|case| !depends_on_scale(case));
    // Reading the payments changes the costs, and code for unit costs may then not run at all.
    let mut readable = cases.clone();
    readable.retain(|case| {
        payments::can_be_read(&case.instance) && !Subtask::ALL[2].has_costs_of(&case.instance)
    });
    readable.truncate(MOST_INPUTS);
    if readable.len() < LEAST_INPUTS {
        return Ok(None);
    }
    let mut seen = Vec::new();
    for case in &readable {
        let Some(broken_rules) = broken_rules(study, case)? else { return Ok(None) };
        seen.extend(broken_rules);
    }
    let Some((rule, words)) = one_rule(&seen) else { return Ok(None) };
    let is_on_its_side = |case: &Case| {
        let is_high = |(query, found): (usize, i64)| found > case.expected[query];
        case.answers.is_some()
            && case.wrong_queries().all(|wrong| is_high(wrong) == (rule == BrokenRule::PaidTwice))
    };
    cases.retain(|case| readable.contains(case) || is_on_its_side(case));
    let text = format!(
        "Its answers are the cost of boats in which {words} That was so for every wrong answer on \
         {} small inputs.",
        readable.len()
    );
    let example = shrinking::example(study, &readable, |study, case| {
        Ok(broken_rules(study, case)?.is_some_and(|broken_rules| broken_rules[0] == rule))
    })?;
    let need = leads::what_mends_it(study, &cases)?;
    let mut claim = Claim::new(CauseId::IllegalBoats, &text, None, cases).shown_by(example);
    claim.add_text(need.unwrap_or_default());
    Ok(Some(Finding::Symptom { claim, advice: "" }))
}

/// One for each wrong answer. `None` unless there is such an answer, and each breaks a rule.
fn broken_rules(
    study: &mut Investigation,
    case: &Case,
) -> Result<Option<Vec<BrokenRule>>, JudgeError> {
    let all_paid = payments::read(study, case)?;
    let broken_rules: Option<Vec<_>> =
        all_paid.iter().map(|paid| paid.as_ref().and_then(Payments::broken_rule)).collect();
    Ok(broken_rules.filter(|broken_rules| !broken_rules.is_empty()))
}

fn one_rule(seen: &[BrokenRule]) -> Option<(BrokenRule, &'static str)> {
    let only = |rules: &[BrokenRule]| seen.iter().all(|broken_rule| rules.contains(broken_rule));
    if only(&[BrokenRule::TooFarApart]) {
        let words = "two artifacts share although their weights differ by more than D.";
        Some((BrokenRule::TooFarApart, words))
    } else if only(&[BrokenRule::NoPartner, BrokenRule::TooFarApart]) {
        // Two that pay B without a partner look like a pair that is too far apart.
        let words = "an artifact pays B although it has no partner. A boat takes at most two, and \
                     whoever goes alone pays A.";
        Some((BrokenRule::NoPartner, words))
    } else if only(&[BrokenRule::Unpaid]) {
        let words = "an artifact pays nothing. Each must pay its own A or its own B.";
        Some((BrokenRule::Unpaid, words))
    } else if only(&[BrokenRule::PaidTwice]) {
        let words = "an artifact pays twice. Each pays either its A or its B, and only once.";
        Some((BrokenRule::PaidTwice, words))
    } else {
        None
    }
}
