//! Why a solution fails, in paragraphs.

use std::collections::BTreeSet;

use nile_diagnosis::{AlsoSeen, Cause, CauseId, Diagnosis, Example, Fault};
use nile_judge::Line;
use nile_problem::table::{indented, width};
use nile_problem::{Instance, Verdict, text};
use nile_suite::Test;

use crate::style::{STRONG, paint, verdict};
use crate::words::Styled;
use crate::wrapping::{SCREEN_WIDTH, fitted, wrapped};
use crate::{Words, boats, cause, rejection, say};

/// Each cause, and an input that shows it. The reader has seen the input that the diagnosis began
/// with.
pub fn of_known_input(diagnosis: &Diagnosis, words: Words) -> Option<String> {
    let mut paragraphs = Vec::new();
    for fault in &diagnosis.faults {
        let is_known = fault.example.is_given;
        let has_news = !fault.leads.is_empty() || fault.larger_example.is_some();
        if !fault.causes.is_empty() || !is_known || has_news {
            paragraphs.extend(reasons(fault, words));
            paragraphs.extend(
                examples_of(fault, |_| None, words).into_iter().skip(usize::from(is_known)),
            );
        }
    }
    paragraphs.extend(also_seen(&diagnosis.also_seen, words));
    (!paragraphs.is_empty()).then(|| paragraphs.join("\n\n"))
}

/// Each cause, and an input that shows it. `way_to` tells how to get a test. If a search for slips
/// `is_to_come`, what that may replace is left to [`after_the_search`].
pub(crate) fn in_full(
    diagnosis: &Diagnosis,
    is_to_come: bool,
    way_to: impl Fn(&Test) -> String,
    words: Words,
) -> String {
    let mut paragraphs = Vec::new();
    for fault in &diagnosis.faults {
        if is_to_come && fault.lacks_a_line() {
            paragraphs.extend(of_causes(fault, |id| !id.is_a_symptom(), words));
        } else {
            paragraphs.extend(reasons(fault, words));
        }
        paragraphs.extend(examples_of(fault, |test| Some(way_to(test)), words));
    }
    paragraphs.extend(also_seen(&diagnosis.also_seen, words));
    paragraphs.join("\n\n")
}

pub(crate) fn after_the_search(diagnosis: &Diagnosis, words: Words) -> Vec<String> {
    let mut paragraphs = Vec::new();
    for fault in &diagnosis.faults {
        if fault.lacks_a_line() || fault.causes.iter().any(|cause| cause.id == CauseId::Slip) {
            paragraphs.extend(of_causes(
                fault,
                |id| id.is_a_symptom() || id == CauseId::Slip,
                words,
            ));
            paragraphs.extend(without_cause(fault, words));
        }
    }
    paragraphs
}

/// The inputs that show a fault, each with the report on it.
pub(crate) fn examples_of(
    fault: &Fault,
    way_to: impl Fn(&Test) -> Option<String>,
    words: Words,
) -> Vec<String> {
    let paragraph = |example: &Example, is_second: bool| {
        let heading = match &example.test {
            Some(test) => say!(words, "fails-test", is_second, test = test_and_sizes(test)),
            None => say!(words, "fails-input", is_second),
        };
        let way = example.test.as_ref().and_then(&way_to);
        failure(
            &heading,
            example.input.as_ref(),
            example.rejection.verdict(),
            &report(example, words),
            way,
        )
    };
    let larger = fault.larger_example.iter().map(|larger| paragraph(larger, true));
    [paragraph(&fault.example, false)].into_iter().chain(larger).collect()
}

/// What went wrong on it, with boats where they help.
pub(crate) fn report(example: &Example, words: Words) -> String {
    let mut report = rejection::report(&example.rejection, words);
    report
        .extend(example.best_boats.iter().map(|best| format!("\n\n{}", boats::best(best, words))));
    report.extend(example.paid_boats.iter().map(|paid| format!("\n{}", boats::paid(paid, words))));
    report
}

/// The causes without their examples.
pub(crate) fn in_brief(diagnosis: &Diagnosis, words: Words) -> String {
    Vec::from_iter(diagnosis.faults.iter().flat_map(|fault| reasons(fault, words))).join("\n")
}

/// What its failures have in common, on one line.
pub(crate) fn leads(fault: &Fault, words: Words) -> Option<String> {
    let sentences = Vec::from_iter(fault.leads.iter().map(|lead| cause::lead(lead, words)));
    (!sentences.is_empty()).then(|| sentences.join(" "))
}

/// That there is no cause, if so, and the leads.
pub(crate) fn without_cause(fault: &Fault, words: Words) -> Option<String> {
    if !fault.causes.is_empty() {
        return leads(fault, words).map(|leads| wrapped(&leads));
    }
    let verdict = Styled(verdict(fault.example.rejection.verdict()));
    let mut text = fitted(&match &fault.subtasks[..] {
        [] => say!(words, "no-cause-elsewhere", verdict),
        lost => say!(words, "no-cause", verdict, subtasks = words.subtasks(lost)),
    });
    let shrunk = fault.example.shrunk.as_ref().map(|input| {
        say!(words, "shrunk-in-json", n = input.artifacts().len(), q = input.queries().len())
    });
    for sentences in leads(fault, words).iter().chain(&shrunk) {
        text += &format!("\n{}", indented(&wrapped(sentences)));
    }
    Some(text)
}

fn reasons(fault: &Fault, words: Words) -> Vec<String> {
    of_causes(fault, |_| true, words).into_iter().chain(without_cause(fault, words)).collect()
}

/// The lines of which only one has the slip share a heading.
fn of_causes(fault: &Fault, is_wanted: impl Fn(CauseId) -> bool, words: Words) -> Vec<String> {
    let causes = Vec::from_iter(fault.causes.iter().filter(|cause| is_wanted(cause.id)));
    let are_rivals = |one: &&Cause, next: &&Cause| {
        one.id == CauseId::Slip && cause::title(one, words) == cause::title(next, words)
    };
    causes.chunk_by(are_rivals).map(|rivals| paragraph(rivals, words)).collect()
}

pub(crate) fn paragraph(causes: &[&Cause], words: Words) -> String {
    let each = causes.iter().map(|cause| details(&cause.line, &cause::text(cause, words), words));
    heading(causes, words) + &String::from_iter(each)
}

fn heading(causes: &[&Cause], words: Words) -> String {
    let heading =
        paint(STRONG, say!(words, "likely-cause", title = cause::title(causes[0], words)));
    let subtasks = BTreeSet::from_iter(causes.iter().flat_map(|cause| cause.subtasks.clone()));
    let cost = say!(words, "cause-costs", subtasks = words.subtasks(&Vec::from_iter(subtasks)));
    let gap = if width(&heading) + width(&cost) < SCREEN_WIDTH { " " } else { "\n  " };
    format!("{heading}{gap}{cost}")
}

/// One heading for all of them. Lines that have the same fault share its sentences.
pub(crate) fn also_seen(all: &[AlsoSeen], words: Words) -> Option<String> {
    let mut groups: Vec<(String, Vec<&Line>)> = Vec::new();
    for seen in all {
        let text = cause::also_seen(seen, words);
        match groups.iter_mut().find(|(other, _)| *other == text) {
            Some((_, lines)) => lines.push(&seen.line),
            None => groups.push((text, vec![&seen.line])),
        }
    }
    let details =
        String::from_iter(groups.into_iter().map(|(text, lines)| details(lines, &text, words)));
    (!all.is_empty()).then(|| paint(STRONG, say!(words, "also-seen")) + &details)
}

fn details<'a>(lines: impl IntoIterator<Item = &'a Line>, text: &str, words: Words) -> String {
    let quoted = |line: &Line| {
        format!(
            "\n  {} {}",
            paint(STRONG, say!(words, "line-label", line = line.number)),
            line.text
        )
    };
    format!("{}\n{}", String::from_iter(lines.into_iter().map(quoted)), indented(&wrapped(text)))
}

pub(crate) fn test_and_sizes(test: &Test) -> String {
    format!("{} (N = {}, Q = {})", test.name, test.n, test.q)
}

/// A short input stands as it is. For any other there is the `way` to get it.
pub(crate) fn failure(
    heading: &str,
    input: Option<&Instance>,
    found: Verdict,
    report: &str,
    way: Option<String>,
) -> String {
    let report = format!("{}: {report}", verdict(found));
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
