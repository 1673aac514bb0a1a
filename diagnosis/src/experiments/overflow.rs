//! Do the answers outgrow 32 bits?
//!
//! Multiplying every cost by k multiplies every total by k, whether a solution's idea is right or
//! not. So comparing the two scales shows an overflow on top of any other mistake.

use nile_checker::mistakes::are_congruent;

use crate::CauseId;
use crate::case::{Case, Cases, Origin, can_overflow};
use crate::finding::Finding;
use crate::investigation::Investigation;

/// One pair of inputs could fit by chance.
const LEAST_PAIRS: usize = 2;
pub(super) const ADVICE: &str = "An int holds only about 2 × 10^9, and a total can reach 10^14. \
                                 Use 64 bits, such as long long.";

/// The scaled probes that have wrapped, if there are enough of them to be sure.
pub(crate) fn compare_scales(study: &Investigation) -> Cases {
    let wrapped = study.select(wraps);
    if wrapped.len() >= LEAST_PAIRS { wrapped } else { Vec::new() }
}

/// Whether it is a scaled probe whose answers are not those of its plain twin, scaled.
pub(super) fn depends_on_scale(case: &Case) -> bool {
    scaled_answers(case).is_some_and(|(exact, found)| exact != found)
}

/// What the answers to a scaled probe should be, going by its plain twin, and what they are.
fn scaled_answers(scaled: &Case) -> Option<(Vec<i64>, &[i64])> {
    let Origin::Scaled { plain, factor } = &scaled.origin else { return None };
    let exact =
        plain.answers.as_ref()?.iter().map(|answer| answer.saturating_mul((*factor).into()));
    Some((exact.collect(), scaled.answers.as_ref()?))
}

fn wraps(scaled: &Case) -> bool {
    let Some((exact, found)) = scaled_answers(scaled) else { return false };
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

/// Names the overflow, if the scales or a model have shown it on the `known` cases. It also gives
/// all cases that have wrapped.
pub(crate) fn conclude(study: &Investigation, known: &Cases) -> (Vec<Finding>, Cases) {
    if known.is_empty() {
        return Default::default();
    }
    let is_otherwise_right =
        study.open().iter().all(|case| !case.is_wrong_answer() || can_overflow(&case.instance));
    let is_exposed = |case: &Case| case.is_wrong_answer() && can_overflow(&case.instance);
    let has_wrapped = |case: &Case| {
        let is_negative = case.answers.iter().flatten().any(|&answer| is_negative_int(answer));
        let is_unexplained = study.is_open(case) && !case.is_scaled() && case.answers.is_some();
        known.iter().any(|other| **other == *case)
            || is_negative
            || is_only_wrapped(case)
            || (is_otherwise_right && is_unexplained && case.is_small())
    };
    let wrapped = study.select(|case| is_exposed(case) && has_wrapped(case));
    let text = format!("{} {ADVICE}", evidence(&wrapped));
    // A scaled probe has nothing to tell that its plain twin has not.
    let scaled = study.select(|case| is_exposed(case) && case.is_scaled());
    let cause = Finding::cause(CauseId::Overflow, &text, None, wrapped.clone());
    (vec![cause, Finding::Explained(scaled)], wrapped)
}

fn is_only_wrapped(case: &Case) -> bool {
    let Some(answers) = &case.answers else { return false };
    *answers != case.expected && are_congruent(answers, &case.expected)
}

fn evidence(wrapped: &Cases) -> String {
    if let Some(plainest) = wrapped.iter().find(|case| is_only_wrapped(case)) {
        for (exact, found) in plainest.expected.iter().zip(plainest.answers.iter().flatten()) {
            if exact != found {
                return format!(
                    "Where the answer is {exact} it gives {found}, which is what is left of it in \
                     32 bits."
                );
            }
        }
    }
    "When all costs are multiplied by one number, its answers wrap around in place of growing \
     with them."
        .to_owned()
}
