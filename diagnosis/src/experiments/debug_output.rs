//! Is there something else in the output besides the answers?

use nile_judge::{Line, Source, Verdict};
use nile_problem::escape::{self, counted};
use nile_problem::text;

use crate::CauseId;
use crate::case::{Case, Origin};
use crate::lab::{Finding, Lab};
use crate::words::pattern;

const PRINTING: &str = r"\b(cout|stdout|printf|puts|putchar|print|println)\b";
const ADVICE: &str =
    "Only the answers may go to standard output. Remove the rest, or print it to standard error.";

pub(crate) fn run(lab: &mut Lab) {
    let is_wrong = |case: &Case| case.verdict == Verdict::WrongAnswer && case.run.is_some();
    let has_more = |case: &Case| is_wrong(case) && words(case).count() > case.q();
    // The grader's count is proof. Without it, the right answers must be there every time.
    let mut cases = lab.select(|case| has_more(case) && case.returned() == Some(case.q()));
    if cases.is_empty() {
        let is_suspect = |case: &Case| is_wrong(case) && !matches!(case.origin, Origin::Scaled(_));
        let any_has_more = lab.cases.iter().any(has_more);
        cases = lab.select(|case| is_suspect(case) && (has_more(case) || !any_has_more));
        // One wrong number can end in the digits of the right one by chance.
        if !cases.iter().all(|&place| hides_the_answers(&lab.cases[place]))
            || (cases.len() < 2 && !any_has_more)
        {
            return;
        }
        cases.extend(lab.select(|case| has_more(case) && !is_suspect(case)));
    }
    let Some(first) = cases.first().map(|&place| &lab.cases[place]) else { return };
    let output = String::from_utf8_lossy(output(first));
    let start = escape::line(
        &output
            .split_whitespace()
            .take(8)
            .collect::<Vec<_>>()
            .join(" ")
            .chars()
            .take(50)
            .collect::<String>(),
    );
    let evidence = if hides_the_answers(first) {
        "The right answers are in the output, but among other words or numbers.".to_owned()
    } else {
        format!(
            "The function returned {}, but the output has more than that.",
            counted(first.q(), "value")
        )
    };
    let text = format!("{evidence} For Q = {} it starts with \"{start}\". {ADVICE}", first.q());
    let line =
        lab.source.as_ref().filter(|_| first.returned().is_some()).and_then(only_printing_line);

    cases.extend(lab.select(|case| case.verdict == Verdict::OutputLimit));
    for &place in &cases {
        let case = &mut lab.cases[place];
        case.is_explained = case.verdict == Verdict::OutputLimit || hides_the_answers(case);
    }
    lab.findings.push(Finding { id: CauseId::DebugOutput, text, line, cases });
}

fn output(case: &Case) -> &[u8] {
    case.run.as_ref().map_or(&[], |run| &run.output)
}

fn words(case: &Case) -> impl Iterator<Item = &[u8]> {
    output(case).split(u8::is_ascii_whitespace).filter(|word| !word.is_empty())
}

/// Whether the right answers come in order in the output, and the rest is not from the function's
/// result.
fn hides_the_answers(case: &Case) -> bool {
    let is_digit = |byte: &u8| byte.is_ascii_digit() || *byte == b'-';
    let is_decimal = |word: &[u8]| {
        !word.iter().all(is_digit) && str::from_utf8(word).is_ok_and(|it| it.parse::<f64>().is_ok())
    };
    if case.returned().is_some_and(|count| count != case.q()) || words(case).all(is_decimal) {
        return false;
    }
    let mut numbers = output(case).split(|byte| !is_digit(byte));
    case.expected.iter().all(|answer| {
        let answer = answer.to_string();
        numbers.any(|number| number == answer.as_bytes())
    })
        // Without a line end, debug output joins the first answer.
        || output(case).ends_with(&text::answer_bytes(&case.expected))
}

/// A function that the grader calls has no reason to print. So if one line does, that is the one.
fn only_printing_line(source: &Source) -> Option<Line> {
    let printing = pattern(PRINTING);
    let lines = source.code().lines().zip(1..).filter(|(line, _)| printing.is_match(line));
    let numbers: Vec<usize> = lines.map(|(_, number)| number).collect();
    source.line(*numbers.first().filter(|_| numbers.len() == 1)?)
}
