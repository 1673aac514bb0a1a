//! Do the answers outgrow 32 bits?
//!
//! Multiplying every cost by k multiplies every total by k, whether a solution's idea is right or
//! not. So comparing the two scales shows an overflow on top of any other mistake.

use nile_judge::Verdict;

use crate::CauseId;
use crate::case::{Case, Origin, are_congruent, can_overflow};
use crate::lab::{Finding, Lab};

/// One pair of inputs could fit by chance.
const LEAST_PAIRS: usize = 2;
pub(super) const ADVICE: &str = "An int holds only about 2 × 10^9, and a total can reach 10^14. \
                                 Use 64 bits, such as long long.";

/// Marks the scaled probes that have wrapped, and tells whether there are any.
pub(crate) fn compare_scales(lab: &mut Lab) -> bool {
    let wrapped: Vec<usize> =
        (1..lab.cases.len()).filter(|&it| wraps(&lab.cases[it - 1], &lab.cases[it])).collect();
    if wrapped.len() >= LEAST_PAIRS {
        wrapped.iter().for_each(|&place| lab.cases[place].has_wrapped = true);
    }
    wrapped.len() >= LEAST_PAIRS
}

/// The scaled probes whose answers are not those of their plain twins, scaled.
pub(super) fn scale_dependent(lab: &Lab) -> Vec<usize> {
    let differs = |&place: &usize| {
        let scaled = &lab.cases[place];
        scaled.is_open()
            && scaled_answers(&lab.cases[place - 1], scaled)
                .is_some_and(|(exact, found)| exact != found)
    };
    (1..lab.cases.len()).filter(differs).collect()
}

/// What the answers to `scaled` should be, going by those to `plain`, and what they are.
fn scaled_answers<'c>(plain: &Case, scaled: &'c Case) -> Option<(Vec<i64>, &'c [i64])> {
    let Origin::Scaled(scale) = scaled.origin else { return None };
    let exact = plain.answers.as_ref()?.iter().map(|answer| answer.saturating_mul(scale.into()));
    Some((exact.collect(), scaled.answers.as_ref()?))
}

fn wraps(plain: &Case, scaled: &Case) -> bool {
    let Some((exact, found)) = scaled_answers(plain, scaled) else { return false };
    // Where wrapped totals are compared, the negative ones win.
    let turns_negative = exact.iter().all(|&answer| answer > 0)
        && found.iter().any(|&answer| is_negative_int(answer));
    can_overflow(&scaled.instance)
        && found != exact
        && (are_congruent(found, &exact) || turns_negative)
}

fn is_negative_int(answer: i64) -> bool {
    (i32::MIN.into()..0).contains(&answer)
}

/// Names the overflow, if the scales or a model have shown it.
pub(crate) fn conclude(lab: &mut Lab) {
    if !lab.cases.iter().any(|case| case.has_wrapped) {
        return;
    }
    let is_wrong = |case: &Case| case.verdict == Verdict::WrongAnswer;
    let is_otherwise_right = !lab
        .cases
        .iter()
        .any(|case| is_wrong(case) && case.is_open() && !can_overflow(&case.instance));
    let is_only_wrapped = |case: &Case| {
        case.answers
            .as_ref()
            .is_some_and(|it| *it != case.expected && are_congruent(it, &case.expected))
    };
    for case in lab.cases.iter_mut().filter(|case| is_wrong(case) && can_overflow(&case.instance)) {
        let is_negative = case.answers.iter().flatten().any(|&answer| is_negative_int(answer));
        case.has_wrapped |= is_negative || is_only_wrapped(case);
        // A scaled probe has nothing to tell that its plain twin has not.
        case.is_explained |=
            is_only_wrapped(case) || is_negative || matches!(case.origin, Origin::Scaled(_));
        if is_otherwise_right && case.is_open() && case.answers.is_some() && case.is_small() {
            (case.has_wrapped, case.is_explained) = (true, true);
        }
    }
    let cases = lab.select(|case| case.has_wrapped && is_wrong(case));
    let plainest = cases.iter().map(|&place| &lab.cases[place]).find(|case| is_only_wrapped(case));
    let mut pairs = plainest
        .into_iter()
        .flat_map(|case| case.expected.iter().zip(case.answers.iter().flatten()));
    let evidence = match pairs.find(|(exact, found)| exact != found) {
        Some((exact, found)) => {
            format!(
                "Where the answer is {exact} it gives {found}, which is what is left of it in 32 \
                 bits."
            )
        }
        None => "When all costs are multiplied by one number, its answers wrap around in place of \
                 growing with them."
            .to_owned(),
    };
    lab.findings.push(Finding {
        id: CauseId::Overflow,
        text: format!("{evidence} {ADVICE}"),
        line: None,
        cases,
    });
}
