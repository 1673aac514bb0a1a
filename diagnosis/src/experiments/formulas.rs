//! Do its wrong answers follow a formula that has nothing to do with boats?

use std::collections::{BTreeMap, BTreeSet};

use nile_checker::mistakes::is_congruent;
use nile_judge::JudgeError;
use nile_problem::Verdict;

use crate::case::{Case, Cases, sum_of_a, sum_of_b};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::{CauseId, Fact, FixedAnswer, shrinking};

/// A flaw at one size, such as N = 1, can look like a formula.
const LEAST_SIZES: usize = 3;
/// Nobody takes less for infinity.
const LEAST_CEILING: i64 = 100_000;

/// The answer that it gives to every query of an input, if the formula has one.
type Formula<'a> = &'a dyn Fn(&Case) -> Option<i64>;

pub(crate) fn run(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    let cases = study.open_with(Verdict::WrongAnswer);
    if let Some(finding) = ceiling(study, &cases)? {
        return Ok(Some(finding));
    }
    let mut answers_by_n: BTreeMap<usize, Vec<i64>> = BTreeMap::new();
    for case in &cases {
        let Some(answers) = &case.answers else { return Ok(None) };
        answers_by_n.entry(case.n()).or_default().push(answers[0]);
    }
    if answers_by_n.len() < LEAST_SIZES {
        return Ok(None);
    }
    let constant = answers_by_n[&cases[0].n()][0];
    let repeated: Vec<_> = answers_by_n.iter().filter(|(_, answers)| answers.len() > 1).collect();
    let listed = repeated.iter().take(LEAST_SIZES).map(|&(&n, answers)| (n, answers[0])).collect();
    let by_n = |case: &Case| {
        answers_by_n.get(&case.n()).filter(|_| repeated.len() >= LEAST_SIZES).map(|all| all[0])
    };
    let formulas: [(Formula, FixedAnswer); 4] = [
        (&|_| Some(constant), FixedAnswer::Constant(constant)),
        (&|case| Some(sum_of_a(&case.instance)), FixedAnswer::SumOfA),
        (&|case| Some(sum_of_b(&case.instance)), FixedAnswer::SumOfB),
        (&by_n, FixedAnswer::ByN(listed)),
    ];
    let Some((formula, answer)) = formulas.iter().find(|(formula, _)| all_follow(&cases, *formula))
    else {
        return Ok(None);
    };
    let fact = Fact::FixedFormula { formula: answer.clone(), inputs: cases.len() };
    let example = shrinking::example(study, &cases, |_, case| Ok(follows(case, *formula)))?;
    let claim = Claim::new(CauseId::FixedFormula, fact, None, cases).shown_by(example);
    Ok(Some(Finding::Symptom(claim)))
}

/// One value that stands for every answer that is larger.
fn ceiling(study: &mut Investigation, cases: &Cases) -> Result<Option<Finding>, JudgeError> {
    let Some((_, ceiling)) = cases.first().and_then(|case| case.wrong_queries().next()) else {
        return Ok(None);
    };
    // One answer that is too low proves nothing.
    let all_expected = cases.iter().flat_map(|case| &case.expected);
    let larger: BTreeSet<_> = all_expected.filter(|&&answer| answer > ceiling).collect();
    let is_capped = |case: &Case| {
        let capped = case.expected.iter().map(|&answer| answer.min(ceiling));
        case.answers.as_ref().is_some_and(|answers| capped.eq(answers.iter().copied()))
    };
    if ceiling < LEAST_CEILING || larger.len() < 2 || !cases.iter().all(|case| is_capped(case)) {
        return Ok(None);
    }
    let fact = Fact::Ceiling(ceiling);
    let example = shrinking::example(study, cases, |_, case| Ok(is_capped(case)))?;
    let claim = Claim::new(CauseId::FixedFormula, fact, None, cases.clone()).shown_by(example);
    Ok(Some(Finding::Symptom(claim)))
}

fn all_follow(cases: &Cases, formula: Formula) -> bool {
    cases.iter().all(|case| follows(case, formula))
}

fn follows(case: &Case, formula: Formula) -> bool {
    let (Some(answers), Some(value)) = (&case.answers, formula(case)) else { return false };
    answers.iter().all(|&answer| answer == value || is_congruent(answer, value))
}
