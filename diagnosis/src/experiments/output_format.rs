//! Does it have the right values, and print them in the wrong way?

use nile_checker::mistakes::are_congruent;
use nile_judge::{Build, Conditions, JudgeError, Source, pattern};
use nile_problem::Verdict;
use regex_lite::Captures;

use super::overflow::depends_on_scale;
use crate::case::{Case, Cases, answers_in, can_overflow, sum_of_a};
use crate::finding::{Claim, Finding};
use crate::investigation::{Investigation, compiled};
use crate::{CauseId, Fact, OutputForm, shrinking};

const FOR_WINDOWS: &str = "%I64[diu]";
/// The start of a call, up to a format for 32 bits.
const TOO_NARROW: &str = r#"(\b(?:printf\s*\(|fprintf\s*\(\s*stdout\s*,)\s*"[^"]*%)l?[diu]"#;
/// C++ prints six digits of a `double`.
const ROUNDING: f64 = 1e-5;

pub(crate) fn run(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    match by_output(study)? {
        None => by_widening(study),
        finding => Ok(finding),
    }
}

fn by_output(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    let wrong = study.open_with(Verdict::WrongAnswer);
    let Some((form, _)) = wrong.iter().filter_map(|case| form_of(case)).find(|&(_, right)| right)
    else {
        return Ok(None);
    };
    let (mut cases, mut right) = (wrong.clone(), wrong);
    cases.retain(|case| form_of(case).is_some_and(|(own, _)| own == form));
    right.retain(|case| form_of(case) == Some((form, true)));
    let example =
        shrinking::known_example(study, &right, |_, case| Ok(form_of(case) == Some((form, true))))?;
    let fact = Fact::WrongFormat { form, start: example.start_of_output() };
    // Outputs in that form cannot be read, so they have nothing more to tell.
    let claim = Claim::new(CauseId::OutputFormat, fact, None, cases);
    Ok(Some(Finding::Cause(claim.shown_by(example))))
}

/// The wrong form that its Q answers have, and whether their values are right.
fn form_of(case: &Case) -> Option<(OutputForm, bool)> {
    let output = str::from_utf8(case.output()).ok()?.trim();
    let joined: String = case.expected.iter().map(i64::to_string).collect();
    if case.q() > 1 && output == joined {
        return Some((OutputForm::Joined, true));
    }
    let is_punctuation = |sign: char| "[](){},;".contains(sign);
    let words = output.split(|sign: char| sign.is_whitespace() || is_punctuation(sign));
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let values: Vec<f64> = words.iter().map(|word| word.parse().ok()).collect::<Option<_>>()?;
    let form = if values.len() != case.q() {
        return None;
    } else if output.contains(is_punctuation) {
        OutputForm::List
    } else if words.iter().any(|word| word.contains(['.', 'e', 'E'])) {
        OutputForm::Decimal
    } else {
        return None;
    };
    let is_right = |(word, (value, &exact)): (&&str, (&f64, &i64))| {
        let allowed = if word.contains(['e', 'E']) { ROUNDING * exact as f64 } else { 0.0 };
        (value - exact as f64).abs() <= allowed
    };
    Some((form, words.iter().zip(values.iter().zip(&case.expected)).all(is_right)))
}

/// A format of `printf` that is too narrow looks just like an overflow, until it is fixed.
fn by_widening(study: &mut Investigation) -> Result<Option<Finding>, JudgeError> {
    let Some(source) = study.source.clone() else { return Ok(None) };
    let mut suspects = study.open();
    suspects.retain(|case| case.run.is_some() && case.returned().is_none());
    let Some((code, place, fact)) = widened(&source, &suspects) else { return Ok(None) };
    let Some(mut runner) = compiled(study.solution, Build::Edited(&code))? else {
        return Ok(None);
    };
    let conditions = Conditions::within(study.time_limit());
    // The answers with %lld, if that alone is what has changed them.
    let mut whole_answers = |case: &Case| -> Result<Option<Vec<i64>>, JudgeError> {
        let answers = answers_in(&runner.run(&case.instance, &conditions)?, case.q());
        Ok(answers.filter(|answers| *answers == case.expected || were_cut(case, answers)))
    };
    let (mut cases, mut is_proven) = (Cases::new(), false);
    for case in suspects {
        let Some(answers) = whole_answers(&case)? else { continue };
        // Up to 2^32, even an int that has overflowed can be printed rightly by chance.
        is_proven |=
            !can_overflow(&case.instance) || answers.iter().any(|&total| total > u32::MAX.into());
        cases.push(case);
    }
    if !is_proven {
        return Ok(None);
    }
    let example = shrinking::example(study, &cases, |_, case| Ok(whole_answers(case)?.is_some()))?;
    // Another flaw still shows on the inputs with small totals.
    let claim = Claim::new(CauseId::OutputFormat, fact, source.line_at(place), cases);
    Ok(Some(Finding::Cause(claim.shown_by(example))))
}

fn were_cut(case: &Case, whole: &[i64]) -> bool {
    let is_possible = whole.iter().all(|&total| total <= sum_of_a(&case.instance));
    let Some(printed) = &case.answers else { return false };
    is_possible && printed != whole && are_congruent(printed, whole)
}

/// The source with `%lld`, the offset of the last change, and the cause if that helps. The answers
/// are the last thing that a program prints.
fn widened(source: &Source, suspects: &Cases) -> Option<(String, usize, Fact)> {
    let (code, for_windows, too_narrow) =
        (source.code(), pattern(FOR_WINDOWS), pattern(TOO_NARROW));
    if let Some(found) = for_windows.find_iter(code).last().filter(|_| !suspects.is_empty()) {
        let fact = Fact::NarrowPrintf { is_for_windows: true };
        return Some((for_windows.replace_all(code, "%lld").into_owned(), found.start(), fact));
    }
    let is_cut = |case: &Case| case.is_solved() || depends_on_scale(case);
    let found =
        too_narrow.find_iter(code).last().filter(|_| suspects.iter().any(|case| is_cut(case)))?;
    let widened = too_narrow.replace_all(code, |found: &Captures| format!("{}lld", &found[1]));
    let fact = Fact::NarrowPrintf { is_for_windows: false };
    Some((widened.into_owned(), found.end() - 1, fact))
}
