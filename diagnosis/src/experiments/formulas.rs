//! Do its wrong answers have nothing to do with boats, or stop at one value?

use std::collections::BTreeMap;

use nile_checker::mistakes::is_congruent;
use nile_judge::JudgeError;
use nile_problem::limits::MAX_COST;
use nile_problem::{Artifact, Verdict};

use crate::case::{Case, Cases, sum_of_a, sum_of_b};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::variants::{with_rows, with_small_costs};
use crate::{CauseId, Fact, FixedAnswer, shrinking};

/// A flaw at one size, such as N = 1, can look like a formula.
const LEAST_SIZES: usize = 3;
/// Nobody takes less for infinity.
const LEAST_CEILING: i64 = 100_000;

/// To see what is stuck, each cost changes by one part in so many.
const STEP: u32 = 1000;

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

/// An infinity that is too small, so that a total or an extra cost cannot get past it.
fn ceiling(study: &mut Investigation, cases: &Cases) -> Result<Option<Finding>, JudgeError> {
    let is_too_low = |case: &Case| {
        case.wrong_queries().next().is_some()
            && case
                .wrong_queries()
                .all(|(query, found)| (LEAST_CEILING..case.expected[query]).contains(&found))
    };
    let mut cases = cases.clone();
    cases.retain(|case| is_too_low(case));
    if cases.is_empty() || !study.solves(&with_small_costs(&cases[0].instance))? {
        return Ok(None);
    }
    // A small input has only the one cost that is stuck.
    let example = shrinking::example(study, &cases, |_, case| Ok(is_too_low(case)))?;
    let (query, _) = example.wrong_queries().next().expect("it was chosen for having one");
    // Shrinking may have left the costs at their limit, or just above the infinity.
    let has_room =
        example.instance.artifacts().iter().all(|row| row.alone + row.alone / STEP < MAX_COST);
    let nudged = |cost: u32| if has_room { cost + cost / STEP } else { cost - cost / STEP };
    let changed = study.attempt(&with_rows(&example.instance, |row| {
        let shared = if row.shared < STEP { row.shared + 1 } else { nudged(row.shared) };
        Artifact { alone: shared + nudged(row.surcharge()), shared, ..row }
    }))?;
    for is_of_the_total in [true, false] {
        // What it gives, and what is right.
        let values = |case: &Case| {
            let base = if is_of_the_total { 0 } else { sum_of_b(&case.instance) };
            (
                case.answers.as_ref().map(|answers| answers[query].saturating_sub(base)),
                case.expected[query] - base,
            )
        };
        if let ((Some(value @ LEAST_CEILING..), right), (later, later_right)) =
            (values(&example), values(&changed))
            && later == Some(value)
            && later_right != right
        {
            let claim = Claim::new(
                CauseId::FixedFormula,
                Fact::Ceiling { value, is_of_the_total },
                None,
                cases,
            );
            return Ok(Some(Finding::Symptom(claim.shown_by(example))));
        }
    }
    Ok(None)
}

fn all_follow(cases: &Cases, formula: Formula) -> bool {
    cases.iter().all(|case| follows(case, formula))
}

fn follows(case: &Case, formula: Formula) -> bool {
    let (Some(answers), Some(value)) = (&case.answers, formula(case)) else { return false };
    answers.iter().all(|&answer| answer == value || is_congruent(answer, value))
}
