//! Why a solution fails, as text.

use nile_diagnosis::{Cause, Diagnosis, Example, Fault};
use nile_judge::Verdict;
use nile_problem::escape;
use nile_problem::{Instance, Subtask, text};
use nile_suite::Test;

use crate::style::{STRONG, paint, verdict};
use crate::units::{indented, wrapped};

/// Each cause, and an input that shows it. The reader has seen the input that the diagnosis began
/// with.
pub fn of_known_input(diagnosis: &Diagnosis) -> Option<String> {
    let is_news = |fault: &&Fault| !fault.causes.is_empty() || !fault.example.is_given;
    let shown = |fault: &Fault| {
        let example = (!fault.example.is_given).then(|| example(&fault.example, |_| None));
        reasons(fault).into_iter().chain(example).collect::<Vec<_>>().join("\n\n")
    };
    let faults: Vec<String> = diagnosis.faults.iter().filter(is_news).map(shown).collect();
    (!faults.is_empty()).then(|| faults.join("\n\n"))
}

/// Each cause, and an input that shows it. `command` gives a shell command that prints a test.
pub(crate) fn in_full(diagnosis: &Diagnosis, command: impl Fn(&Test) -> String) -> String {
    let shown = |fault: &Fault| {
        reasons(fault).into_iter().chain([example_of(fault, &command)]).collect::<Vec<_>>()
    };
    diagnosis.faults.iter().flat_map(shown).collect::<Vec<_>>().join("\n\n")
}

/// The input that shows a fault, and the report on it.
pub(crate) fn example_of(fault: &Fault, command: impl Fn(&Test) -> String) -> String {
    example(&fault.example, |test| Some(command(test)))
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
    let shrunk = fault.example.shrunk.as_ref().map(|input| {
        let (n, q) = (input.artifacts().len(), input.queries().len());
        format!(
            "\n  The smallest such input that was found has N = {n} and Q = {q}.\n  It is too \
             long to show, but `nile judge --json` has it."
        )
    });
    let (verdict, subtasks) = (verdict(fault.example.verdict), subtasks(&fault.subtasks));
    fault.causes.is_empty().then(|| {
        format!("No cause was found for {verdict} in {subtasks}.{}", shrunk.unwrap_or_default())
    })
}

fn reasons(fault: &Fault) -> Vec<String> {
    let reason = |cause: &Cause| {
        let heading = paint(STRONG, format_args!("Likely cause: {}.", cause.title));
        let line = cause.line.as_ref().map(|line| {
            format!("\n  {} {}", paint(STRONG, format_args!("line {}:", line.number)), line.text)
        });
        format!(
            "{heading} It costs {}.{}\n{}",
            subtasks(&cause.subtasks),
            line.unwrap_or_default(),
            indented(&wrapped(&cause.text))
        )
    };
    fault.causes.iter().map(reason).chain(without_cause(fault)).collect()
}

pub(crate) fn subtasks(subtasks: &[Subtask]) -> String {
    format!("subtask{} {}", if subtasks.len() == 1 { "" } else { "s" }, Subtask::list(subtasks))
}

fn example(example: &Example, command: impl Fn(&Test) -> Option<String>) -> String {
    let heading = match &example.test {
        Some(test) => format!("It fails test {}", test_and_sizes(test)),
        None => "It fails this input".to_owned(),
    };
    let command = example.test.as_ref().and_then(command);
    failure(&heading, example.input.as_ref(), example.verdict, &example.explanation, command)
}

pub(crate) fn test_and_sizes(test: &Test) -> String {
    format!("{} (N = {}, Q = {})", escape::line(&test.name), test.n, test.q)
}

/// A short input stands as it is. For any other there is the `command` that prints it.
pub(crate) fn failure(
    heading: &str,
    input: Option<&Instance>,
    found: Verdict,
    explanation: &str,
    command: Option<String>,
) -> String {
    let report = format!("{}: {explanation}", verdict(found));
    match (input, command) {
        (Some(input), _) => {
            format!(
                "{heading}:\n\n{}\n\n{report}",
                indented(&String::from_utf8_lossy(&text::input_bytes(input)))
            )
        }
        (None, Some(command)) => format!("{heading}.\n{report}\n\nTo get this input:\n  {command}"),
        (None, None) => format!("{heading}.\n{report}"),
    }
}
