//! What `nile judge` prints and saves, and the exit status that goes with it.

use std::cell::Cell;

use anyhow::ensure;
use nile_classroom::Results;
use nile_diagnosis::Diagnosis;
use nile_problem::Language;
use nile_report::{json, notices, passed_over, say, terminal};

use super::report_files::ReportFiles;
use crate::console::{self, REFUSED};
use crate::language::words;

/// Of standard output.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    Json,
    /// A full report.
    OneFile,
    /// A scoreboard with a row for each file.
    Solutions,
    /// A scoreboard with a row for each student.
    Students,
}

pub(super) struct Reporter<'a> {
    pub(super) form: Form,
    pub(super) files: &'a ReportFiles,
    pub(super) has_shown_examples: Cell<bool>,
}

impl Reporter<'_> {
    pub(super) fn print_scores(&self, results: &Results) -> anyhow::Result<()> {
        match (self.form, &results.judged[..]) {
            (Form::Json, _) | (Form::OneFile | Form::Solutions, []) => Ok(()),
            (Form::OneFile, [judged]) => console::print(terminal::score(judged, results, words())),
            _ => console::print(terminal::scoreboard(results, words())),
        }
    }

    /// The student can begin with the example while the search for a slip goes on.
    pub(super) fn print_examples(
        &self,
        diagnosis: &Diagnosis,
        results: &Results,
    ) -> anyhow::Result<()> {
        self.has_shown_examples.set(self.form == Form::OneFile);
        let text = || terminal::before_the_search(diagnosis, results, words());
        print_after_a_gap(self.has_shown_examples.get().then(text))
    }

    /// All that comes after the scores.
    pub(super) fn finish(&self, results: &Results) -> anyhow::Result<u8> {
        // First, so that a reader that has stopped, such as a pager, cannot hold them up.
        let failures = self.files.save(results);
        let printed = match (self.form, &results.judged[..]) {
            (Form::Json, _) => console::print(json::render(results, words())),
            (Form::OneFile, [judged]) => print_after_a_gap(terminal::reasons(
                judged,
                self.has_shown_examples.get(),
                results,
                words(),
            )),
            _ => print_after_a_gap(terminal::causes(results, words())),
        };
        note_passed_over(results);
        for note in terminal::notes(results, words()) {
            console::note(note);
        }
        for warning in notices::warnings(results, words()) {
            console::warning(warning);
        }
        for error in terminal::not_judged(results, words()) {
            console::error(error);
        }
        for failure in &failures {
            console::error(console::worded(failure));
        }
        printed?;
        if self.form != Form::Json {
            print_after_a_gap(terminal::partial(results, words()))?;
        }
        Ok(if results.not_judged.is_empty() && failures.is_empty() { 0 } else { REFUSED })
    }

    /// Students still get their rows, each with the reason.
    pub(super) fn with_nothing_to_judge(
        &self,
        results: &Results,
        has_rows: bool,
    ) -> anyhow::Result<u8> {
        if has_rows {
            self.print_scores(results).and(self.finish(results))?;
        } else {
            note_passed_over(results);
            for error in terminal::errors(results, words()) {
                console::error(error);
            }
        }
        ensure!(
            !results.not_judged.is_empty(),
            say!(words(), "nothing-to-judge", languages = Language::all_names())
        );
        Ok(REFUSED)
    }
}

fn note_passed_over(results: &Results) {
    if let Some(note) = passed_over::note(&results.roster.passed_over, words()) {
        console::note(note);
    }
}

fn print_after_a_gap(text: Option<String>) -> anyhow::Result<()> {
    let Some(text) = text else { return Ok(()) };
    console::print(format_args!("\n{text}"))
}
