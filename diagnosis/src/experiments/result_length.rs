//! Are there Q answers?

use nile_judge::{Source, Verdict};
use nile_problem::escape::counted;
use nile_problem::text;

use crate::CauseId;
use crate::case::Case;
use crate::finding::Finding;
use crate::investigation::Investigation;
use crate::words::sizes;

pub(crate) fn run(study: &Investigation) -> Option<Finding> {
    let mut cases = study.open();
    cases.retain(|case| count(case).is_some_and(|count| count != case.q()));
    let first = cases.first()?;
    let always =
        |rule: fn(&Case) -> usize| cases.iter().all(|case| count(case) == Some(rule(case)));
    // Read as 64-bit numbers, a vector of 32-bit ones is half as long.
    let is_narrow = always(|case| case.q() / 2) && !always(|_| 0) && first.returned().is_some();
    let narrow = if is_narrow { study.source.as_ref().and_then(Source::signature) } else { None };
    let hint = match &narrow {
        Some(signature) => {
            format!(
                " It is declared to return {}, but must return vector<long long>.",
                signature.result_type
            )
        }
        None if always(|_| 0) => " It was empty every time.".to_owned(),
        None if cases.len() < 3 => String::new(),
        None if always(Case::n) => " There were always N values, one for each artifact.".to_owned(),
        None if always(|case| 2 * case.q()) => " There were always twice as many. Does the result \
                                                get Q places first, and then Q more?"
            .to_owned(),
        None => String::new(),
    };
    let values = counted(count(first).unwrap_or(0), "value");
    let what =
        if first.returned().is_some() { "calculate_costs returned" } else { "the program printed" };
    let text = format!(
        "With {}, {what} {values}. The result must have one value for each query.{hint}",
        sizes(&first.instance)
    );
    let line = narrow.map(|signature| signature.line);
    Some(Finding::cause(CauseId::ResultLength, &text, line, cases))
}

/// The length of the function's result, or how many numbers a whole program printed if it printed
/// only numbers.
fn count(case: &Case) -> Option<usize> {
    let run = case.run.as_ref()?;
    if run.returned.is_some() || run.verdict != Verdict::WrongAnswer {
        return run.returned;
    }
    let output = text::read_output(&run.output[..]).ok()?;
    // More numbers may be debug output beside wrong answers.
    let is_short = output.texts.is_empty() && (1..case.q()).contains(&output.number_count);
    is_short.then_some(output.number_count)
}
