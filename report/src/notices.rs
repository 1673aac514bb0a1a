//! What every report on a class says beside its scores.

use std::path::Path;

use nile_classroom::Results;
use nile_classroom::kept_scores::{self, ScoreChange};
use nile_classroom::rows::Row;
use nile_judge::JudgeError;
use nile_problem::table::indented;
use nile_problem::{Verdict, escape};

use crate::{Words, errors, passed_over, say};

/// How many of a student's files the reason for a missing score names.
const NAMED_FILES: usize = 3;

/// The task's, as the contestants know it.
pub(crate) fn title(results: &Results, words: Words) -> String {
    let own = results.round.presentation.title(words.locale());
    own.map_or_else(|| say!(words, "task-title"), str::to_owned)
}

/// A clause that starts with a small letter, and a line for each score that has changed.
pub(crate) fn score_changes(results: &Results, words: Words) -> Option<String> {
    let changes = kept_scores::changes(results);
    let line = |ScoreChange { name, before, now }: &ScoreChange| {
        say!(words, "score-change", name, before, now = words.points(*now))
    };
    let lines = indented(&Vec::from_iter(changes.iter().map(line)).join("\n"));
    let count = changes.len();
    (count > 0).then(|| format!("{}\n{lines}", say!(words, "scores-changed", count)))
}

/// Which folders were taken as the class, where that is not the one that the user gave.
pub(crate) fn class(results: &Results, words: Words) -> Option<String> {
    let inner = results.roster.classes.iter().filter(|class| class.was_wrapped);
    let folders = Vec::from_iter(inner.map(|class| escape::path(&class.folder)));
    (!folders.is_empty()).then(|| say!(words, "students-are-in", folders = folders.join(", ")))
}

/// One for each class that may be a whole class in one row.
pub fn warnings(results: &Results, words: Words) -> Vec<String> {
    results.classes_of_one().map(|path| say!(words, "class-of-one", path)).collect()
}

/// The limits, if the suite has a contest of its own.
pub(crate) fn limits(results: &Results, words: Words) -> Option<String> {
    let contest = results.round.contest;
    let (time, mib) = (words.time_limits(contest), contest.limits().memory_mib);
    results.round.has_own_contest.then(|| say!(words, "limits-are", time, mib))
}

/// How far the work got, if it was interrupted.
pub(crate) fn partial(results: &Results, words: Words) -> Option<String> {
    let is_unfinished = |error: &JudgeError| matches!(error, JudgeError::Interrupted(_));
    let missing = match results.not_judged.iter().filter(|(_, error)| is_unfinished(error)).count()
    {
        0 => say!(words, "partial-causes"),
        count => say!(
            words,
            "partial-scores",
            count,
            all = results.judged.len() + results.not_judged.len()
        ),
    };
    results.is_partial.then(|| format!("{}\n{missing}", say!(words, "partial")))
}

/// A clause that starts with a small letter. `None` if nothing came from saved results.
pub(crate) fn reuse(results: &Results, words: Words) -> Option<String> {
    let share = |are_reused: Vec<bool>| {
        let reused = are_reused.iter().filter(|&&is_reused| is_reused).count();
        (reused > 0).then_some((reused, are_reused.len()))
    };
    let judgements = || results.judged.iter().map(|judged| &judged.judgement);
    let tests = judgements().flat_map(|judgement| &judgement.tests);
    let runs = tests.filter(|result| result.verdict != Verdict::Skipped);
    let diagnoses = results.judged.iter().flat_map(|judged| &judged.diagnosis);
    let tests = share(runs.map(|it| it.is_reused).collect());
    let solutions = share(judgements().map(|it| it.is_reused).collect());
    // On a first run, two copies of one file share a diagnosis, which is no news.
    solutions.or(tests)?;
    let shares = [
        solutions.map(|(count, all)| say!(words, "reused-solutions", count, all)),
        tests.map(|(count, all)| say!(words, "reused-tests", count, all)),
        share(diagnoses.map(|it| it.is_reused).collect())
            .map(|(count, all)| say!(words, "reused-diagnoses", count, all)),
    ];
    Some(say!(words, "reused", shares = Vec::from_iter(shares.into_iter().flatten()).join(", ")))
}

/// Why a submission was not judged.
pub(crate) fn error(error: &JudgeError, results: &Results, words: Words) -> String {
    match error {
        JudgeError::Interrupted(_) => say!(words, "not-judged-interrupted"),
        _ => results.round.origins.text(errors::judging(error, words)),
    }
}

/// Why the row has no score, or why its score may be too low.
pub(crate) fn reason(row: &Row, results: &Results, words: Words) -> Option<String> {
    let listed = |texts: Vec<String>| words.first_of(texts, NAMED_FILES).join("; ");
    if !row.not_judged.is_empty() {
        let errors =
            row.not_judged.iter().map(|(path, cause)| (path, error(cause, results, words)));
        return Some(match row.student {
            Some(_) => listed(
                errors.map(|(path, cause)| not_judged(&short(path, row), &cause, words)).collect(),
            ),
            None => Vec::from_iter(errors.map(|(_, cause)| cause)).join("; "),
        });
    }
    let files = row.passed_over.iter().map(|(path, why)| {
        say!(words, "file-is", name = short(path, row), what = passed_over::reason(*why, words))
    });
    (row.student.is_some() && row.score.is_none())
        .then(|| say!(words, "nothing-can-be-judged", files = listed(files.collect())))
}

/// The files that the row's [`reason`] tells of.
pub(crate) fn explained<'a>(row: &Row<'a>) -> Vec<&'a Path> {
    let mut paths = Vec::from_iter(row.not_judged.iter().map(|(path, _)| &**path));
    if paths.is_empty() && row.score.is_none() {
        paths.extend(row.passed_over.iter().map(|(path, _)| &**path));
    }
    paths.truncate(NAMED_FILES);
    paths
}

/// The `cause` may have several lines.
pub(crate) fn not_judged(name: &str, cause: &str, words: Words) -> String {
    format!("{} {cause}", say!(words, "not-judged", name))
}

/// The path inside the folder of the row's student, or else the last part of it.
pub(crate) fn short(path: &Path, row: &Row) -> String {
    let inner = row.student.and_then(|student| path.strip_prefix(&student.paths[0]).ok());
    let inner = inner.filter(|inner| !inner.as_os_str().is_empty());
    escape::path(inner.or(path.file_name().map(Path::new)).unwrap_or(path))
}
