//! Why a solution fails, as text.

use nile_diagnosis::{AlsoSeen, Cause, Diagnosis, Example, Fault};
use nile_judge::Line;
use nile_problem::table::{indented, width};
use nile_problem::{Instance, Subtask, Verdict, escape, text};
use nile_suite::Test;

use crate::style::{STRONG, paint, verdict};
use crate::units::{SCREEN_WIDTH, wrapped};

/// Each cause, and an input that shows it. The reader has seen the input that the diagnosis began
/// with.
pub fn of_known_input(diagnosis: &Diagnosis) -> Option<String> {
    let mut paragraphs = Vec::new();
    for fault in &diagnosis.faults {
        let is_known = fault.example.is_given;
        let has_news = fault.lead.is_some() || fault.larger_example.is_some();
        if !fault.causes.is_empty() || !is_known || has_news {
            paragraphs.extend(reasons(fault));
            paragraphs.extend(examples_of(fault, |_| None).into_iter().skip(usize::from(is_known)));
        }
    }
    paragraphs.extend(diagnosis.also_seen.iter().map(also_seen));
    (!paragraphs.is_empty()).then(|| paragraphs.join("\n\n"))
}

/// Each cause, and an input that shows it. `way_to` tells how to get a test.
pub(crate) fn in_full(diagnosis: &Diagnosis, way_to: impl Fn(&Test) -> String) -> String {
    let mut paragraphs = Vec::new();
    for fault in &diagnosis.faults {
        paragraphs.extend(reasons(fault));
        paragraphs.extend(examples_of(fault, |test| Some(way_to(test))));
    }
    paragraphs.extend(diagnosis.also_seen.iter().map(also_seen));
    paragraphs.join("\n\n")
}

/// The inputs that show a fault, each with the report on it.
pub(crate) fn examples_of(fault: &Fault, way_to: impl Fn(&Test) -> Option<String>) -> Vec<String> {
    let larger =
        fault.larger_example.iter().map(|larger| example("It also fails", larger, &way_to));
    [example("It fails", &fault.example, &way_to)].into_iter().chain(larger).collect()
}

/// The causes without their examples.
pub(crate) fn in_brief(diagnosis: &Diagnosis) -> String {
    diagnosis.faults.iter().flat_map(reasons).collect::<Vec<_>>().join("\n")
}

/// A cause's title and text, for where there is no room for a heading.
pub(crate) fn sentences(cause: &Cause) -> String {
    let line = cause.line.as_ref().map(|line| format!(" Line {}: {}", line.number, line.text));
    format!("Likely cause: {}. {}{}", cause.title, cause.text, line.unwrap_or_default())
}

/// What stands in place of the causes, if there are none.
pub(crate) fn without_cause(fault: &Fault) -> Option<String> {
    if !fault.causes.is_empty() {
        return None;
    }
    let verdict = verdict(fault.example.verdict);
    let mut text = match &fault.subtasks[..] {
        [] => format!("It also gets {verdict} on an input that the other findings do not explain."),
        lost => format!("No cause was found for {verdict} in {}.", subtasks(lost)),
    };
    let shrunk = fault.example.shrunk.as_ref().map(|input| {
        let (n, q) = (input.artifacts().len(), input.queries().len());
        format!(
            "The smallest such input that was found has N = {n} and Q = {q}. It is too long to \
             show, but `nile judge --json` has it."
        )
    });
    for sentences in fault.lead.iter().chain(&shrunk) {
        text += &format!("\n{}", indented(&wrapped(sentences)));
    }
    Some(text)
}

fn reasons(fault: &Fault) -> Vec<String> {
    let reason = |cause: &Cause| {
        let heading = paint(STRONG, format_args!("Likely cause: {}.", cause.title));
        let cost = format!("It costs {}.", subtasks(&cause.subtasks));
        let gap = if width(&heading) + cost.len() < SCREEN_WIDTH { " " } else { "\n  " };
        format!("{heading}{gap}{cost}{}", details(cause.line.as_ref(), &cause.text))
    };
    fault.causes.iter().map(reason).chain(without_cause(fault)).collect()
}

pub(crate) fn also_seen(seen: &AlsoSeen) -> String {
    let heading = paint(STRONG, "Also seen, but not known to cost any points:");
    heading + &details(Some(&seen.line), &seen.text)
}

fn details(line: Option<&Line>, text: &str) -> String {
    let line = line.map(|line| {
        format!("\n  {} {}", paint(STRONG, format_args!("line {}:", line.number)), line.text)
    });
    format!("{}\n{}", line.unwrap_or_default(), indented(&wrapped(text)))
}

pub(crate) fn subtasks(subtasks: &[Subtask]) -> String {
    format!("subtask{} {}", if subtasks.len() == 1 { "" } else { "s" }, Subtask::list(subtasks))
}

fn example(start: &str, example: &Example, way_to: impl Fn(&Test) -> Option<String>) -> String {
    let heading = match &example.test {
        Some(test) => format!("{start} test {}", test_and_sizes(test)),
        None => format!("{start} this input"),
    };
    let way = example.test.as_ref().and_then(way_to);
    failure(&heading, example.input.as_ref(), example.verdict, &example.explanation, way)
}

pub(crate) fn test_and_sizes(test: &Test) -> String {
    format!("{} (N = {}, Q = {})", escape::line(&test.name), test.n, test.q)
}

/// A short input stands as it is. For any other there is the `way` to get it.
pub(crate) fn failure(
    heading: &str,
    input: Option<&Instance>,
    found: Verdict,
    explanation: &str,
    way: Option<String>,
) -> String {
    let report = format!("{}: {explanation}", verdict(found));
    match (input, way) {
        (Some(input), _) => {
            format!(
                "{heading}:\n\n{}\n\n{report}",
                indented(&String::from_utf8_lossy(&text::input_bytes(input)))
            )
        }
        (None, Some(way)) => format!("{heading}.\n{report}\n\n{way}"),
        (None, None) => format!("{heading}.\n{report}"),
    }
}
