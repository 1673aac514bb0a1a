//! A page for each student, with nothing about anybody else and no path of the coach's computer.

use std::cmp::Reverse;

use askama::Template;
use nile_classroom::Student;
use nile_judge::SubtaskResult;
use nile_problem::escape::{self, counted};
use nile_suite::Test;

use super::attempt::{Attempt, Part};
use super::picture::Picture;
use super::{file_names, legend, paths};
use crate::hints::NextSubtask;
use crate::losses::{self, Loss};
use crate::rows::{self, Row, Score};
use crate::units::subtasks_in_words;
use crate::{Judged, ReportError, Results, diagnosis, marginal};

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
    student: &'a Student,
    row: &'a Row<'a>,
    losses: Vec<Loss<'a>>,
}

/// The pages of `nile judge --feedback`. There are none unless the results have students.
pub fn feedback(results: &Results) -> Result<Vec<FeedbackPage>, ReportError> {
    let students = results.students.as_deref().unwrap_or_default();
    let names = Vec::from_iter(students.iter().map(|student| &*student.name));
    let (rows, mut pages) = (rows::of_students(students, results), Vec::new());
    for (index, stem) in file_names::for_students(&names).into_iter().enumerate() {
        let (student, row) = (&students[index], &rows[index]);
        let html = Page { results, student, row, losses: losses::of(row, results) }.render();
        pages.push(FeedbackPage {
            file_name: stem + ".html",
            html: html.map_err(ReportError::new)?,
        });
    }
    Ok(pages)
}

impl Page<'_> {
    fn name_of(&self, place: &usize) -> String {
        rows::short(&self.results.judged[*place].path, self.student)
    }

    /// Its place in the class would tell of the others.
    fn number_of(&self, place: &usize) -> usize {
        1 + self.row.attempts.partition_point(|own| own < place)
    }

    /// Each subtask's result and its attempt. For a lost one, that is the attempt to mend.
    fn subtasks(&self, score: &Score) -> Vec<(&SubtaskResult, usize)> {
        let mut subtasks = Vec::new();
        for (index, result) in score.subtasks.iter().enumerate() {
            let loss = self.losses.iter().find(|loss| loss.subtasks.contains(&result.subtask));
            let place = loss.map_or(score.origins[index], |loss| loss.place);
            subtasks.push((&self.results.judged[place].judgement.subtasks[index], place));
        }
        subtasks
    }

    /// Those that have something to mend come first, and then the best.
    fn attempts(&self) -> Vec<(usize, &Judged, Attempt)> {
        let mut places = self.row.attempts.clone();
        places.sort_by_key(|&place| {
            let urgency = self.losses.iter().position(|loss| loss.place == place);
            let score = self.results.judged[place].judgement.score();
            (urgency.unwrap_or(usize::MAX), Reverse(score))
        });
        let attempt = |place: usize| {
            let judged = &self.results.judged[place];
            (place, judged, Attempt::of(judged, way_to).with_texts(paths::without_folders))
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
        let name = self.name_of(&loss.place);
        let worth = |subtasks: &[_]| {
            let points = self.results.points_of(subtasks);
            format!("{} ({})", subtasks_in_words(subtasks), counted(points as usize, "point"))
        };
        let (fault, all) = (loss.faults().next(), worth(&loss.subtasks));
        let cause =
            loss.causes().next().filter(|_| fault.is_some_and(|own| !own.causes.is_empty()));
        Some(if loss.is_by_design {
            format!(
                "{name} seems to be written for some subtasks only. You need a more general idea \
                 for {all}."
            )
        } else if loss.judged.judgement.compile_error.is_some() {
            format!("Make {name} compile. Start with the compiler's first message below.")
        } else if let Some(cause) = cause {
            let line = cause.line.as_ref().map(|line| format!("line {} of ", line.number));
            format!(
                "Look at {}{name}. The likely cause is: {}. You still lose {} by it.",
                line.unwrap_or_default(),
                cause.title,
                worth(&loss.among(&cause.subtasks))
            )
        } else {
            format!(
                "Look at {name}, which fails {all}. Take a failing input from below, and find out \
                 what your program does with it."
            )
        })
    }
}

fn way_to(test: &Test) -> String {
    match &test.command {
        Some(command) => format!("To get this input:\n  {command}"),
        None => "The input is too long to show. Ask your coach for it.".to_owned(),
    }
}
