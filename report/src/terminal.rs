//! What `nile judge` and `nile run` print.

use nile_classroom::{Judged, NextSubtask, Results, lessons, rows};
use nile_diagnosis::{Diagnosis, fits_on_a_screen};
use nile_judge::{Decision, Failure, JudgeError, Judgement, Observation};
use nile_problem::table::{Table, indented};
use nile_problem::{Limits, Subtask, Verdict, escape};

pub use crate::scoreboard::scoreboard;
use crate::style::{CAUTION, STRONG, paint, right, verdict};
use crate::words::Styled;
use crate::wrapping::{SCREEN_WIDTH, fitted};
use crate::{
    Words, cause, compile_error, diagnosis, hints, inputs, marginal, notices, rejection, say, style,
};

/// The points of one solution, with a row for each subtask.
pub fn score(judged: &Judged, results: &Results, words: Words) -> String {
    let judgement = &judged.judgement;
    let score = say!(words, "points-of", points = judgement.score(), most = results.max_score());
    let mut paragraphs = vec![format!("{}: {score}", paint(STRONG, judged.name()))];
    if judgement.compile_error.is_none() {
        paragraphs.push(subtasks(judgement, words));
        paragraphs.extend(notices::limits(results, words));
    }
    if let Some(tests) = marginal::tests_of(judgement, words) {
        paragraphs.push(format!(
            "{tests}\n{}",
            marginal::meaning(words.seconds(judgement.time_limit), words)
        ));
    }
    paragraphs.join("\n\n")
}

/// The failed tests go under the table if their names would make it wider than the screen.
fn subtasks(judgement: &Judgement, words: Words) -> String {
    let table = subtask_table(judgement, true, words);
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
    let mut text = subtask_table(judgement, false, words).to_string();
    if !failed.is_empty() {
        text += &format!("\n\n{}", say!(words, "first-failed-heading"));
    }
    for (name, subtasks) in failed {
        let line = say!(words, "first-failed-of", subtasks = words.subtasks(&subtasks), name);
        text += &format!("\n{}", fitted(&indented(&line)));
    }
    text
}

fn subtask_table(
    Judgement { subtasks: results, contest, .. }: &Judgement,
    names_tests: bool,
    words: Words,
) -> Table {
    let has_skipped = results.iter().any(|result| result.skipped > 0);
    let mut headings = vec![
        right(say!(words, "column-subtask")),
        say!(words, "column-verdict"),
        right(say!(words, "column-points")),
        right(say!(words, "column-passed")),
    ];
    headings.extend(has_skipped.then(|| right(say!(words, "column-skipped"))));
    headings.extend([say!(words, "column-time"), say!(words, "column-memory")].map(right));
    headings.extend(names_tests.then(|| say!(words, "column-first-failed")));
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
        row.extend([
            marginal::time(result.cpu, result.is_marginal, words),
            words.memory(result.memory_kib),
        ]);
        row.extend(result.first_failed.as_deref().filter(|_| names_tests).map(escape::line));
        table.row(row);
    }
    table
}

/// A line on a subtask that is decided while other tests still run.
pub fn decision(decision: &Decision, words: Words) -> String {
    let (Decision { subtask, test, .. }, verdict) = (decision, Styled(verdict(decision.verdict)));
    say!(
        words,
        "decision",
        subtask,
        verdict,
        has_failed = decision.verdict.is_failure(),
        test = test.name
    )
}

/// The diagnosis, without what the search for slips may replace.
pub fn before_the_search(found: &Diagnosis, results: &Results, words: Words) -> String {
    diagnosis::in_full(found, true, |test| inputs::way_to(test, results, words), words)
}

/// The compiler's words, or the diagnosis, or else the report on the smallest failed test. A
/// solution that only needs a new idea is pointed to a hint.
///
/// If it `follows` [`before_the_search`], it repeats nothing of that.
pub fn reasons(judged: &Judged, follows: bool, results: &Results, words: Words) -> Option<String> {
    let mut paragraphs = match &judged.diagnosis {
        Some(found) if follows => diagnosis::after_the_search(found, words),
        _ => vec![why_it_fails(judged, results, words)?],
    };
    if let Some(next) = NextSubtask::after_one(judged, results) {
        let (sentences, command) =
            (hints::try_next(&next, words), hints::command(next.subtask, words));
        paragraphs.push(format!("{}\n  {command}", fitted(&sentences)));
    }
    (!paragraphs.is_empty()).then(|| paragraphs.join("\n\n"))
}

pub(crate) fn why_it_fails(judged: &Judged, results: &Results, words: Words) -> Option<String> {
    if let Some(error) = &judged.judgement.compile_error {
        let (meaning, error) =
            (compile_error::meaning(error, words), compile_error::render(error, words));
        return Some(format!(
            "{}: {meaning}\n{}",
            verdict(Verdict::CompileError),
            indented(&error)
        ));
    }
    if let Some(found) = &judged.diagnosis {
        return Some(diagnosis::in_full(
            found,
            false,
            |test| inputs::way_to(test, results, words),
            words,
        ));
    }
    let Failure { test, rejection } = judged.judgement.failure.as_ref()?;
    let input = fits_on_a_screen(test.n, test.q).then(|| test.read().ok()).flatten();
    let heading = say!(words, "smallest-failed", test = diagnosis::test_and_sizes(test));
    let (report, way) = (rejection::report(rejection, words), inputs::way_to(test, results, words));
    Some(diagnosis::failure(&heading, input.as_ref(), rejection.verdict(), &report, Some(way)))
}

/// What is known of why each solution of a class fails, in the order of the scoreboard, and how
/// many still lose points by each cause.
pub fn causes(results: &Results, words: Words) -> Option<String> {
    let rows = rows::of_scoreboard(results);
    let of_one = |judged: &Judged| {
        Some(format!(
            "{}\n{}",
            paint(STRONG, judged.name()),
            diagnosis::in_brief(judged.diagnosis.as_ref()?, words)
        ))
    };
    let attempts = rows.iter().flat_map(|row| &row.attempts).map(|&place| &results.judged[place]);
    let mut paragraphs: Vec<String> = attempts.filter_map(of_one).collect();
    let lessons = lessons::of(&rows, results);
    if !lessons.is_empty() {
        let count = say!(words, "column-rows", has_students = results.has_students());
        let mut table = style::table([right(count), say!(words, "column-cause")]);
        for lesson in &lessons {
            table.row([lesson.rows.len().to_string(), cause::topic(lesson.topic, words)]);
        }
        paragraphs.push(table.to_string());
    }
    (!paragraphs.is_empty()).then(|| fitted(&paragraphs.join("\n\n")))
}

/// The verdict of `nile run`.
pub fn single_run(run: &Observation, limits: Limits, words: Words) -> String {
    let (is_marginal, verdict) = (limits.is_marginal(run.cpu), verdict(run.verdict));
    let (time, memory) =
        (Styled(marginal::time(run.cpu, is_marginal, words)), words.memory(run.memory_kib));
    let used = say!(words, "run-used", time, memory);
    let mut paragraphs = vec![match &run.rejection {
        None => format!("{verdict}: {} ({used})", say!(words, "run-right")),
        Some(rejection) => format!("{verdict} ({used}): {}", rejection::report(rejection, words)),
    }];
    paragraphs.extend(is_marginal.then(|| marginal::meaning(words.seconds(limits.cpu), words)));
    paragraphs.join("\n\n")
}

/// A note for each group of files with the same code, one on how much was reused, and one on the scores
/// that have changed.
pub fn notes(results: &Results, words: Words) -> impl Iterator<Item = String> {
    let note = move |group: &Vec<usize>| {
        let names = Vec::from_iter(group.iter().map(|&place| results.judged[place].name()));
        format!("{}\n{}", say!(words, "same-code-note"), indented(&names.join("\n")))
    };
    results
        .same_code
        .iter()
        .map(note)
        .chain(notices::reuse(results, words))
        .chain(notices::score_changes(results, words))
}

/// A message for each submission that could not be judged. [`partial`] counts those that an
/// interruption left.
pub fn not_judged(results: &Results, words: Words) -> impl Iterator<Item = String> {
    let failed = results
        .not_judged
        .iter()
        .filter(|(_, error)| !matches!(**error, JudgeError::Interrupted(_)));
    failed.map(move |(path, error)| {
        notices::not_judged(&escape::path(path), &notices::error(error, results, words), words)
    })
}

/// Each error alone, for when nothing could be judged and each one names its file.
pub fn errors(results: &Results, words: Words) -> impl Iterator<Item = String> {
    results.not_judged.iter().map(move |(_, error)| notices::error(error, results, words))
}

/// The warning that ends the output of an interrupted call.
pub fn partial(results: &Results, words: Words) -> Option<String> {
    notices::partial(results, words).map(|notice| paint(CAUTION, notice))
}
