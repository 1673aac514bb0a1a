//! Times so close to the limit that the verdict could change on the next run.

use std::time::Duration;

use nile_judge::Judgement;
use nile_problem::escape;
use nile_problem::limits::MARGIN_PERCENT;

use crate::style::{CAUTION, paint};
use crate::units::seconds;

pub(crate) const WORD: &str = "marginal";
const NAMED_TESTS: usize = 3;

/// The word for a table's cell, or nothing.
pub(crate) fn mark(is_marginal: bool) -> Option<String> {
    is_marginal.then(|| paint(CAUTION, WORD))
}

/// The mark comes first, so that the numbers stay aligned.
pub(crate) fn time(cpu: Duration, is_marginal: bool) -> String {
    mark(is_marginal).map_or(String::new(), |mark| mark + " ") + &seconds(cpu)
}

pub(crate) fn meaning(limit: Duration) -> String {
    meaning_with(&format!("{limit:?}"))
}

pub(crate) fn meaning_with(limits: &str) -> String {
    format!(
        "A {WORD} time is within {MARGIN_PERCENT}% of the limit of {limits}.\nJudging again, or \
         on another machine, may give another result."
    )
}

/// Names the marginal tests, if there are any.
pub(crate) fn tests_of(judgement: &Judgement) -> Option<String> {
    let marginal = || judgement.tests.iter().filter(|result| result.is_marginal);
    let mut lines: Vec<String> = marginal()
        .take(NAMED_TESTS)
        .map(|result| {
            format!(
                "  {}: {} in {}",
                escape::line(&result.name),
                result.verdict,
                seconds(result.cpu)
            )
        })
        .collect();
    lines.extend(
        marginal()
            .count()
            .checked_sub(NAMED_TESTS + 1)
            .map(|more| format!("  ... and {} more", more + 1)),
    );
    judgement.is_marginal().then(|| format!("Tests with a {WORD} time:\n{}", lines.join("\n")))
}
