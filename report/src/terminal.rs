//! `nile judge`'s tables.

use nile_diagnosis::fits_on_a_screen;
use nile_judge::{Decision, Failure, JudgeError, Judgement, Observation};
use nile_problem::table::{Table, indented};
use nile_problem::{Limits, Subtask, Verdict, escape};
use nile_suite::Test;

use crate::hints::NextSubtask;
use crate::marginal::time;
pub use crate::scoreboard::scoreboard;
use crate::style::{CAUTION, STRONG, paint, verdict};
use crate::units::{SCREEN_WIDTH, fitted, mebibytes};
use crate::{Judged, Results, diagnosis, lessons, marginal, reuse, rows, same_code, style};

/// The points of one solution, with a row for each subtask.
pub fn score(judged: &Judged, results: &Results) -> String {
    let judgement = &judged.judgement;
    let mut paragraphs = vec![format!(
        "{}: {} of {} points",
        paint(STRONG, judged.name()),
        judgement.score(),
        results.max_score()
    )];
    if judgement.compile_error.is_none() {
        paragraphs.push(subtasks(judgement));
        paragraphs.extend(results.limits_notice());
    }
    paragraphs.extend(warning(judgement));
    paragraphs.join("\n\n")
}

/// The failed tests go under the table if their names would make it wider than the screen.
fn subtasks(judgement: &Judgement) -> String {
    let table = subtask_table(judgement, true);
    if table.width() <= SCREEN_WIDTH {
        return table.to_string();
    }
    let mut failed: Vec<(&str, Vec<Subtask>)> = Vec::new();
    for result in &judgement.subtasks {
        let Some(name) = result.first_failed.as_deref() else { continue };
        match failed.iter_mut().find(|(other, _)| *other == name) {
            Some((_, subtasks)) => subtasks.push(result.subtask),
            None => failed.push((name, vec![result.subtask])),
        }
    }
    let mut text = subtask_table(judgement, false).to_string();
    if !failed.is_empty() {
        text += "\n\nThe first failed test";
    }
    for (name, subtasks) in failed {
        let line = format!("  of {}: {}", diagnosis::subtasks(&subtasks), escape::line(name));
        text += &format!("\n{}", fitted(&line));
    }
    text
}

fn subtask_table(
    Judgement { subtasks: results, contest, .. }: &Judgement,
    names_tests: bool,
) -> Table {
    let has_skipped = results.iter().any(|result| result.skipped > 0);
    let mut headings = vec![">subtask", "verdict", ">points", ">passed"];
    if has_skipped {
        headings.push(">skipped");
    }
    headings.extend([">time", ">memory"]);
    headings.extend(names_tests.then_some("first failed test"));
    let mut table = style::table(headings);
    for result in results {
        let mut row = vec![
            result.subtask.to_string(),
            verdict(result.verdict),
            format!("{}/{}", result.points, contest.points(result.subtask)),
            format!("{}/{}", result.passed, result.tests - result.skipped),
        ];
        if has_skipped {
            row.push(result.skipped.to_string());
        }
        row.extend([time(result.cpu, result.is_marginal), mebibytes(result.memory_kib)]);
        row.extend(result.first_failed.as_deref().filter(|_| names_tests).map(escape::line));
        table.row(row);
    }
    table
}

/// A line on a subtask that is decided while other tests still run.
pub fn decision(decision: &Decision) -> String {
    let Decision { subtask, test, .. } = decision;
    let line = format!("subtask {subtask}: {}", verdict(decision.verdict));
    if decision.verdict.is_failure() {
        format!("{line} on test {}", escape::line(&test.name))
    } else {
        line
    }
}

fn warning(judgement: &Judgement) -> Option<String> {
    Some(format!("{}\n{}", marginal::tests_of(judgement)?, marginal::meaning(judgement.time_limit)))
}

/// The compiler's words, or the diagnosis, or else the report on the smallest failed test. A
/// solution that only needs a new idea is pointed to a hint.
pub fn reasons(judged: &Judged, results: &Results) -> Option<String> {
    let mut text = reasons_with(judged, |test| results.way_to(test))?;
    if let Some(next) = NextSubtask::after_one(judged, results) {
        text += &format!("\n\n{}\n  {}", next.sentences(), next.command());
    }
    Some(text)
}

/// `way_to` tells how to get a test.
pub(crate) fn reasons_with(judged: &Judged, way_to: impl Fn(&Test) -> String) -> Option<String> {
    if let Some(words) = &judged.judgement.compile_error {
        return Some(format!(
            "{}: it does not compile\n{}",
            verdict(Verdict::CompileError),
            indented(words)
        ));
    }
    if let Some(found) = &judged.diagnosis {
        return Some(diagnosis::in_full(found, way_to));
    }
    let Failure { test, verdict, explanation, .. } = judged.judgement.failure.as_ref()?;
    let input = fits_on_a_screen(test.n, test.q).then(|| test.read().ok()).flatten();
    let heading = format!("Smallest failed test: {}", diagnosis::test_and_sizes(test));
    Some(diagnosis::failure(&heading, input.as_ref(), *verdict, explanation, Some(way_to(test))))
}

/// What is known of why each solution of a class fails, in the order of the scoreboard, and how
/// many still lose points by each cause.
pub fn causes(results: &Results) -> Option<String> {
    let rows = rows::of_scoreboard(results);
    let of_one = |judged: &Judged| {
        Some(format!(
            "{}\n{}",
            paint(STRONG, judged.name()),
            diagnosis::in_brief(judged.diagnosis.as_ref()?)
        ))
    };
    let attempts = rows.iter().flat_map(|row| &row.attempts).map(|&place| &results.judged[place]);
    let mut paragraphs: Vec<String> = attempts.filter_map(of_one).collect();
    let lessons = lessons::of(&rows, results);
    if !lessons.is_empty() {
        let mut table = style::table([&format!(">{}s", rows::noun(results)), "likely cause"]);
        for lesson in &lessons {
            table.row([lesson.rows.len().to_string(), lesson.topic.title().to_owned()]);
        }
        paragraphs.push(table.to_string());
    }
    (!paragraphs.is_empty()).then(|| fitted(&paragraphs.join("\n\n")))
}

/// The verdict of `nile run`.
pub fn single_run(run: &Observation, limits: Limits) -> String {
    let is_marginal = limits.is_marginal(run.cpu);
    let used = format!("{}, {}", time(run.cpu, is_marginal), mebibytes(run.memory_kib));
    let mut paragraphs = vec![match run.verdict {
        Verdict::Accepted => format!("{}: the output is right ({used})", verdict(run.verdict)),
        _ => format!("{} ({used}): {}", verdict(run.verdict), run.explanation),
    }];
    paragraphs.extend(is_marginal.then(|| marginal::meaning(limits.cpu)));
    paragraphs.join("\n\n")
}

/// A line for each file that was passed over.
pub fn passed_over(results: &Results) -> impl Iterator<Item = String> {
    results
        .passed_over
        .iter()
        .map(|(path, reason)| format!("{} is passed over: {reason}", escape::path(path)))
}

/// A note for each group of files with the same code, and one on how much was reused.
pub fn notes(results: &Results) -> impl Iterator<Item = String> {
    let note = |group: &Vec<usize>| {
        let names = Vec::from_iter(group.iter().map(|&place| results.judged[place].name()));
        format!("these files are {}:\n{}", same_code::FACT, indented(&names.join("\n")))
    };
    results.same_code.iter().map(note).chain(reuse::summary(results))
}

/// A message for each submission that could not be judged. [`partial`] counts those that an
/// interruption left.
pub fn not_judged(results: &Results) -> impl Iterator<Item = String> {
    let failed =
        results.not_judged.iter().filter(|(_, error)| !matches!(error, JudgeError::Interrupted(_)));
    failed.map(|(path, error)| {
        format!("{} was not judged: {}", escape::path(path), results.error_text(error))
    })
}

/// Each error alone, for when nothing could be judged and each one names its file.
pub fn errors(results: &Results) -> impl Iterator<Item = String> {
    results.not_judged.iter().map(|(_, error)| results.error_text(error))
}

/// The warning that ends the output of an interrupted call.
pub fn partial(results: &Results) -> Option<String> {
    results.partial_notice().map(|notice| paint(CAUTION, notice))
}
