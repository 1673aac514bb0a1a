//! Times so close to the limit that the verdict could change on the next run.

use std::time::Duration;

use nile_judge::Judgement;
use nile_problem::limits::MARGIN_PERCENT;
use nile_problem::table::indented;

use crate::style::{CAUTION, paint};
use crate::wrapping::wrapped;
use crate::{Words, say};

const NAMED_TESTS: usize = 3;

/// The word for a table's cell, or nothing.
pub(crate) fn mark(is_marginal: bool, words: Words) -> Option<String> {
    is_marginal.then(|| paint(CAUTION, say!(words, "marginal")))
}

/// The mark comes first, so that the numbers stay aligned.
pub(crate) fn time(cpu: Duration, is_marginal: bool, words: Words) -> String {
    mark(is_marginal, words).map_or(String::new(), |mark| mark + " ") + &words.time(cpu)
}

/// `limit` is in words already.
pub(crate) fn meaning(limit: String, words: Words) -> String {
    let meaning = say!(words, "marginal-meaning", percent = MARGIN_PERCENT, limit);
    wrapped(&format!("{meaning}\n{}", say!(words, "marginal-may-change")))
}

/// Names the marginal tests, if there are any.
pub(crate) fn tests_of(judgement: &Judgement, words: Words) -> Option<String> {
    let marginal = judgement.tests.iter().filter(|result| result.is_marginal);
    let lines = marginal.map(|result| {
        say!(
            words,
            "marginal-test",
            name = result.name,
            verdict = result.verdict,
            time = words.time(result.cpu)
        )
    });
    let lines = indented(&words.first_of(lines, NAMED_TESTS).join("\n"));
    judgement.is_marginal().then(|| format!("{}\n{lines}", say!(words, "marginal-tests")))
}
