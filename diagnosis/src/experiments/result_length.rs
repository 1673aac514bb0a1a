//! Are there Q answers?

use nile_judge::{JudgeError, Source};
use nile_problem::escape::counted;
use nile_problem::{Verdict, text};

use crate::case::Case;
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::variants::asking;
use crate::words::sizes;
use crate::{CauseId, shrinking};

/// The length that the result has for an input.
type Rule = fn(&Case) -> usize;

pub(crate) fn run(
    study: &mut Investigation,
    has_passed_any: bool,
) -> Result<Option<Finding>, JudgeError> {
    let mut cases = study.open();
    cases.retain(|case| has_wrong_count(case));
    if cases.is_empty() {
        return Ok(None);
    }
    let example = shrinking::known_example(study, &cases, |_, case| Ok(has_wrong_count(case)))?;
    let always = |rule: Rule| cases.iter().all(|case| count(case) == Some(rule(case)));
    let lone_query = study.attempt(&asking(&example.instance, vec![1]))?;
    let mut tried = study.cases().iter().chain([&lone_query]);
    let is_ever_filled = has_passed_any || tried.any(|case| case.answers.is_some());
    // Read as 64-bit numbers, a vector of 32-bit ones is half as long.
    let is_narrow = always(|case| case.q() / 2) && !always(|_| 0) && example.returned().is_some();
    let narrow = if is_narrow { study.source.as_ref().and_then(Source::signature) } else { None };
    let hint = match &narrow {
        Some(signature) => {
            format!(
                " It is declared to return {}, but must return vector<long long>.",
                signature.result_type
            )
        }
        None if always(|_| 0) && is_ever_filled => " It is empty only on some inputs. Look for a \
                                                   case in which it is never filled."
            .to_owned(),
        None if always(|_| 0) => " It was empty every time.".to_owned(),
        None if cases.len() < 3 => String::new(),
        None if always(Case::n) => " Each such result had one value for each artifact.".to_owned(),
        None if always(|case| 2 * case.q()) => {
            " Each such result had twice as many. Does it get Q \
                                                places first, and then Q more?"
                .to_owned()
        }
        None if always(Case::distinct_queries) => {
            " Each such result had one value for each different D.".to_owned()
        }
        None => String::new(),
    };
    let values = counted(count(&example).unwrap_or(0), "value");
    let what = match example.returned() {
        Some(_) => "calculate_costs returned",
        None => "the program printed",
    };
    let text = format!(
        "With {}, {what} {values}. The result must have one value for each query.{hint}",
        sizes(&example.instance)
    );
    let line = narrow.map(|signature| signature.line);
    Ok(Some(Finding::Cause(
        Claim::new(CauseId::ResultLength, &text, line, cases).shown_by(example),
    )))
}

fn has_wrong_count(case: &Case) -> bool {
    count(case).is_some_and(|count| count != case.q())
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
