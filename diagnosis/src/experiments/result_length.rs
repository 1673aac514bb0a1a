//! Are there Q answers?

use nile_judge::{JudgeError, Source};
use nile_problem::{Verdict, text};

use crate::case::Case;
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::variants::asking;
use crate::{CauseId, CountRule, Fact, shrinking};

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
    let rule = match &narrow {
        Some(signature) => Some(CountRule::NarrowResult(signature.result_type.clone())),
        None if always(|_| 0) && cases.iter().all(|case| prints_instead(case)) => {
            Some(CountRule::PrintsInstead)
        }
        None if always(|_| 0) && is_ever_filled => Some(CountRule::SometimesEmpty),
        None if always(|_| 0) => Some(CountRule::AlwaysEmpty),
        None if cases.len() < 3 => None,
        None if always(Case::n) => Some(CountRule::OneForEachArtifact),
        None if always(|case| 2 * case.q()) => Some(CountRule::TwiceAsMany),
        None if always(Case::distinct_queries) => Some(CountRule::OneForEachDifferentD),
        None => None,
    };
    let fact = Fact::WrongCount {
        n: example.n(),
        q: example.q(),
        count: count(&example).unwrap_or(0),
        is_returned: example.returned().is_some(),
        rule,
    };
    let line = narrow.map(|signature| signature.line);
    Ok(Some(Finding::Cause(Claim::new(CauseId::ResultLength, fact, line, cases).shown_by(example))))
}

/// Whether it has printed a number for each query, and nothing else but punctuation.
fn prints_instead(case: &Case) -> bool {
    let words =
        case.output().split(|byte| b" \r\n[](),".contains(byte)).filter(|word| !word.is_empty());
    words.clone().count() == case.q() && words.flatten().all(u8::is_ascii_digit)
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
