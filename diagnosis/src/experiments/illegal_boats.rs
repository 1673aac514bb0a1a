//! Are its wrong answers the cost of boats that break one rule of the task?

use nile_judge::JudgeError;
use nile_problem::{Subtask, Verdict};

use super::overflow::depends_on_scale;
use crate::case::Case;
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::payments::{self, Payments};
use crate::{BrokenRule, CauseId, Fact, leads, shrinking};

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
    let Some(rule) = one_rule(&seen) else { return Ok(None) };
    let is_on_its_side = |case: &Case| {
        let is_high = |(query, found): (usize, i64)| found > case.expected[query];
        case.answers.is_some()
            && case.wrong_queries().all(|wrong| is_high(wrong) == (rule == BrokenRule::PaidTwice))
    };
    cases.retain(|case| readable.contains(case) || is_on_its_side(case));
    let fact = Fact::IllegalBoats { rule, inputs: readable.len() };
    let example = shrinking::example(study, &readable, |study, case| {
        Ok(broken_rules(study, case)?.is_some_and(|broken_rules| broken_rules[0] == rule))
    })?;
    let need = leads::what_it_needs(study, &cases)?;
    let mut claim = Claim::new(CauseId::IllegalBoats, fact, None, cases).shown_by(example);
    claim.more_facts.extend(need.map(Fact::Lead));
    Ok(Some(Finding::Symptom(claim)))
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

fn one_rule(seen: &[BrokenRule]) -> Option<BrokenRule> {
    use BrokenRule::{NoPartner, TooFarApart};
    if seen.iter().all(|&rule| rule == seen[0]) {
        return seen.first().copied();
    }
    // Two that pay B without a partner look like a pair that is too far apart.
    seen.iter().all(|rule| matches!(rule, NoPartner | TooFarApart)).then_some(NoPartner)
}
