//! A page for each student, with nothing about anybody else and no path of the coach's computer.

use std::cmp::Reverse;

use askama::Template;
use nile_classroom::losses::{self, Loss};
use nile_classroom::rows::{self, Row, Score};
use nile_classroom::{Judged, NextSubtask, Results};
use nile_judge::SubtaskResult;

use super::attempt::{Attempt, Part};
use super::picture::Picture;
use super::{file_names, legend};
use crate::{ReportError, Words, cause, hints, marginal, notices, passed_over, say};

/// One student's page.
pub struct FeedbackPage {
    /// It is safe on Linux, macOS and Windows, and no other page has it there.
    pub file_name: String,
    pub html: String,
}

#[derive(Template)]
#[template(path = "feedback.html")]
struct Page<'a> {
    results: &'a Results,
    words: Words,
    title: String,
    row: &'a Row<'a>,
    losses: Vec<Loss<'a>>,
}

/// The pages of `nile judge --feedback`. There are none unless the results have students.
pub fn feedback(results: &Results, words: Words) -> Result<Vec<FeedbackPage>, ReportError> {
    let students = results.roster.students.as_deref().unwrap_or_default();
    let names = Vec::from_iter(students.iter().map(|student| &*student.name));
    let (rows, mut pages) = (rows::of_students(students, results), Vec::new());
    for (index, stem) in file_names::for_students(&names).into_iter().enumerate() {
        let (row, words) = (&rows[index], words.for_student());
        let title = notices::title(results, words);
        let html = Page { results, words, title, row, losses: losses::of(row, results) }.render();
        pages.push(FeedbackPage {
            file_name: stem + ".html",
            html: html.map_err(ReportError::new)?,
        });
    }
    Ok(pages)
}

impl Page<'_> {
    fn name_of(&self, place: &usize) -> String {
        notices::short(&self.results.judged[*place].path, self.row)
    }

    /// Its place in the class would tell of the others.
    fn number_of(&self, place: &usize) -> usize {
        1 + self.row.attempts.partition_point(|own| own < place)
    }

    /// Each subtask's result and its attempt. For a lost one, that is the attempt to fix.
    fn subtasks(&self, score: &Score) -> Vec<(&SubtaskResult, usize)> {
        let mut subtasks = Vec::new();
        for (index, result) in score.subtasks.iter().enumerate() {
            let loss = self.losses.iter().find(|loss| loss.subtasks.contains(&result.subtask));
            let place = loss.map_or(score.origins[index], |loss| loss.place);
            subtasks.push((&self.results.judged[place].judgement.subtasks[index], place));
        }
        subtasks
    }

    /// Those that have something to fix come first, and then the best.
    fn attempts(&self) -> Vec<(usize, &Judged, Attempt)> {
        let mut places = self.row.attempts.clone();
        places.sort_by_key(|&place| {
            let urgency = self.losses.iter().position(|loss| loss.place == place);
            let score = self.results.judged[place].judgement.score();
            (urgency.unwrap_or(usize::MAX), Reverse(score))
        });
        let attempt = |place: usize| {
            let judged = &self.results.judged[place];
            (place, judged, Attempt::of(judged, self.results, self.words))
        };
        places.into_iter().map(attempt).collect()
    }

    fn is_outdone(&self, place: &usize) -> bool {
        let subtasks = &self.results.judged[*place].judgement.subtasks;
        subtasks.iter().any(|result| result.verdict.is_failure())
            && self.losses.iter().all(|loss| loss.place != *place)
    }

    fn is_any_marginal(&self) -> bool {
        self.row.attempts.iter().any(|&place| self.results.judged[place].judgement.is_marginal())
    }

    fn advice(&self) -> Option<String> {
        let loss = self.losses.first()?;
        let (name, words) = (self.name_of(&loss.place), self.words);
        let worth = |subtasks: &[_]| {
            format!(
                "{} ({})",
                words.subtasks(subtasks),
                words.points(self.results.points_of(subtasks))
            )
        };
        let (fault, subtasks) = (loss.faults().next(), worth(&loss.subtasks));
        let cause =
            loss.causes().next().filter(|_| fault.is_some_and(|own| !own.causes.is_empty()));
        Some(if loss.is_by_design {
            say!(words, "first-by-design", name, subtasks)
        } else if let Some(error) = &loss.judged.judgement.compile_error {
            if error.is_not_taken() {
                say!(words, "first-not-taken", name)
            } else {
                say!(words, "first-compile", name)
            }
        } else if let Some(cause) = cause {
            let look = match &cause.line {
                Some(line) => say!(words, "first-look-at-line", line = line.number, name),
                None => say!(words, "first-look-at", name),
            };
            let (title, subtasks) =
                (cause::title(cause, words), worth(&loss.among(&cause.subtasks)));
            format!("{look} {}", say!(words, "first-cause", title, subtasks))
        } else {
            say!(words, "first-no-cause", name, subtasks)
        })
    }
}

fn limits(results: &Results, words: Words) -> String {
    let contest = results.round.contest;
    say!(
        words,
        "feedback-limits",
        time = words.time_limits(contest),
        mib = contest.limits().memory_mib
    )
}
