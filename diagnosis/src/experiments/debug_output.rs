//! Is there something else in the output besides the answers?

use nile_judge::{JudgeError, Line, Source, pattern};
use nile_problem::{Verdict, text};

use crate::case::{Case, Cases};
use crate::finding::{Claim, Finding};
use crate::investigation::Investigation;
use crate::{CauseId, Fact, shrinking};

const PRINTING: &str = r"\b(cout|stdout|printf|puts|putchar|print|println)\b";
/// Up to the first part that is worked out.
const PROMPT: &str = r#"\binput\s*\(\s*[fF]?["']([^"'{%\\\n]+)"#;

pub(crate) fn run(study: &mut Investigation) -> Result<Vec<Finding>, JudgeError> {
    let mut cases = with_debug_output(study);
    if cases.is_empty() {
        return Ok(Vec::new());
    }
    let has_more = |case: &Case| words(case).count() > case.q() || hides_the_answers(case);
    let example = shrinking::known_example(study, &cases, |_, case| Ok(has_more(case)))?;
    let line = match &study.source {
        Some(source) if example.returned().is_some() => only_printing_line(source),
        _ => None,
    };
    let floods = study.select(|case| case.verdict == Verdict::OutputLimit);
    let otherwise_right = cases.iter().filter(|case| hides_the_answers(case));
    let explained = otherwise_right.chain(&floods).cloned().collect();
    cases.extend(floods);
    let (fact, line) = match study.source.as_ref().and_then(|source| prompt(source, &example)) {
        Some((prompt, line)) => (Fact::Prompt(prompt), Some(line)),
        None => {
            let (has_right_answers, start) =
                (hides_the_answers(&example), example.start_of_output());
            (Fact::DebugOutput { has_right_answers, q: example.q(), start }, line)
        }
    };
    let claim = Claim::new(CauseId::DebugOutput, fact, line, cases);
    Ok(vec![Finding::PartialCause(claim.shown_by(example)), Finding::Explained(explained)])
}

/// The first text that the source gives to `input` and that is in the output, with its line.
fn prompt(source: &Source, case: &Case) -> Option<(String, Line)> {
    let output = String::from_utf8_lossy(case.output());
    pattern(PROMPT).captures_iter(source.code()).find_map(|found| {
        let text = found
            .get(1)
            .filter(|text| !text.as_str().trim().is_empty() && output.contains(text.as_str()))?;
        Some((text.as_str().to_owned(), source.line_at(text.start())?))
    })
}

/// None, unless that is certain.
fn with_debug_output(study: &Investigation) -> Cases {
    let is_wrong =
        |case: &Case| study.is_open(case) && case.is_wrong_answer() && case.run.is_some();
    let has_more = |case: &Case| is_wrong(case) && words(case).count() > case.q();
    // The grader's count is proof. Without it, the right answers must be there every time.
    let proven = study.select(|case| has_more(case) && case.returned() == Some(case.q()));
    if !proven.is_empty() {
        return proven;
    }
    let is_suspect = |case: &Case| is_wrong(case) && !case.is_scaled();
    let any_has_more = study.cases().iter().any(|case| has_more(case));
    let mut cases = study.select(|case| is_suspect(case) && (has_more(case) || !any_has_more));
    // One wrong number can end in the digits of the right one by chance.
    if !cases.iter().all(|case| hides_the_answers(case)) || (cases.len() < 2 && !any_has_more) {
        return Vec::new();
    }
    cases.extend(study.select(|case| has_more(case) && !is_suspect(case)));
    cases
}

fn words(case: &Case) -> impl Iterator<Item = &[u8]> {
    case.output().split(u8::is_ascii_whitespace).filter(|word| !word.is_empty())
}

/// Whether the right answers come in order in the output, and the rest is not from the function's
/// result.
fn hides_the_answers(case: &Case) -> bool {
    let is_digit = |byte: &u8| byte.is_ascii_digit() || *byte == b'-';
    let is_decimal = |word: &[u8]| {
        !word.iter().all(is_digit)
            && str::from_utf8(word).is_ok_and(|text| text.parse::<f64>().is_ok())
    };
    if case.returned().is_some_and(|count| count != case.q()) || words(case).all(is_decimal) {
        return false;
    }
    let mut numbers = case.output().split(|byte| !is_digit(byte));
    case.expected.iter().all(|answer| {
        let answer = answer.to_string();
        numbers.any(|number| number == answer.as_bytes())
    })
        // Without a line end, debug output joins the first answer.
        || case.output().ends_with(&text::answer_bytes(&case.expected))
}

/// A function that the grader calls has no reason to print. So if one line does, that is the one.
fn only_printing_line(source: &Source) -> Option<Line> {
    let printing = pattern(PRINTING);
    let lines = source.code().lines().zip(1..).filter(|(line, _)| printing.is_match(line));
    let numbers: Vec<usize> = lines.map(|(_, number)| number).collect();
    if let [only] = numbers[..] { source.line(only) } else { None }
}
