//! `nile judge`.

use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::{panic, thread};

use anyhow::ensure;
use nile_archive::{Archives, is_archive};
use nile_judge::{Found, Judge, JudgeError, Selection, Skipping, Subject, find_class};
use nile_problem::Subtask;
use nile_report::{Judged, Results, json, terminal};
use nile_suite::{DEFAULT_SEED, Progress, Stage, Suite};

use super::diagnosing::{self, Diagnosing};
use super::report_files::ReportFiles;
use super::running::Running;
use super::suite_choice::{SUITE_HELP, SuiteChoice};
use super::{Watcher, precompile};
use crate::console::{self, REFUSED};

/// Score solutions in C++, Python or Rust, or executables, by the IOI's rules
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile judge nile.cpp
  nile judge class.zip --students --diagnose --html scores.html --xlsx scores.xlsx

Exit status: 0 once everything is judged, whatever the scores; 2 if something could not be judged.")]
pub(super) struct Arguments {
    /// Solutions, or folders or .zip archives of them
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// Give one row to each folder or file at the top of the class, with its best result in each
    /// subtask
    #[arg(long)]
    students: bool,
    #[arg(long, value_name = "DIR", help = SUITE_HELP)]
    suite: Option<PathBuf>,
    /// Judge only this subtask, 1 to 7
    #[arg(long, value_name = "K")]
    subtask: Option<Subtask>,
    /// Run a test even when all of its subtasks have already failed
    #[arg(long)]
    all: bool,
    /// How many compilers and tests to run at once [default: one for each core]
    #[arg(long, value_name = "J")]
    jobs: Option<NonZero<usize>>,
    /// Print every result as JSON, in place of the tables
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    files: ReportFiles,
    #[command(flatten)]
    diagnosing: Diagnosing,
    #[command(flatten)]
    running: Running,
}

impl Arguments {
    fn selection(&self) -> Selection {
        Selection {
            subtask: self.subtask,
            skipping: if self.all { Skipping::Nothing } else { Skipping::All },
        }
    }

    /// One file gets a full report, and anything else a scoreboard.
    fn is_one_file(&self, found: &Found) -> bool {
        let is_a_class = |path: &Path| path.is_dir() || is_archive(path);
        match (&self.paths[..], &found.submissions[..]) {
            ([path], [only]) => {
                !self.students && !is_a_class(path) && path.file_name() == only.path().file_name()
            }
            _ => false,
        }
    }
}

pub(super) fn run(
    arguments: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    let own: Vec<&Path> = arguments.files.paths().chain(arguments.suite.as_deref()).collect();
    let found = find_class(&arguments.paths, &own, archives);
    let is_one_file = arguments.is_one_file(&found);
    let Found { submissions, passed_over, unusable, students, .. } = found;
    let settings = arguments.running.settings(arguments.jobs)?;
    let mut results =
        Results::new(arguments.selection(), settings.limits, arguments.suite.is_none());
    results = results.with_origins(archives.origins());
    passed_over.iter().for_each(|(path, reason)| results.pass_over(path, reason));
    let has_rows = !submissions.is_empty() || (arguments.students && !students.is_empty());
    if arguments.students {
        results.group_by(students);
    }
    let add_unusable = |results: &mut Results| {
        unusable.into_iter().for_each(|(path, error)| results.add(&path, Err(error)))
    };
    if has_rows {
        arguments.files.prepare()?;
    }
    if submissions.is_empty() {
        add_unusable(&mut results);
        return with_nothing_to_judge(&results, has_rows, arguments);
    }

    let judge = Judge::new(settings)?;
    let choice = SuiteChoice::new(arguments.suite.as_deref(), DEFAULT_SEED, archives)?;
    results = results.with_origins(archives.origins());
    let (suite, batch) = thread::scope(|scope| {
        let compiling = scope.spawn(|| judge.prepare(&submissions, &[choice.folder()], watcher));
        let suite = choice.load(watcher);
        watcher.enter(Stage::Compiling, 0);
        (suite, compiling.join().unwrap_or_else(|panic| panic::resume_unwind(panic)))
    });
    let (suite, batch) = (suite?, batch?);
    let empty: Vec<Subtask> = suite.empty_subtasks();
    if let Some(subtask) = arguments.subtask {
        ensure!(!empty.contains(&subtask), "the suite has no test for subtask {subtask}");
    }

    let judgements = batch.score_until_interrupted(&suite, arguments.selection())?;
    watcher.clear();
    if arguments.subtask.is_none() && !empty.is_empty() {
        console::note(format_args!(
            "these subtasks have no test in the suite, and give no points: {}",
            Subtask::list(&empty)
        ));
    }
    results.is_partial = judgements.iter().any(is_interrupted);
    let subjects =
        batch.subjects().into_iter().zip(&judgements).filter(|(_, judgement)| judgement.is_ok());
    let subjects: Vec<Subject> = subjects.map(|(subject, _)| subject).collect();
    if results.is_partial && subjects.is_empty() {
        console::note(
            "the judge was interrupted before it finished a solution, so there are no results",
        );
        return Ok(REFUSED);
    }
    submissions
        .iter()
        .zip(judgements)
        .for_each(|(submission, judgement)| results.add(submission.path(), judgement));
    add_unusable(&mut results);

    // After a hang-up nothing can be printed, and the files must still be saved.
    let printed = print_scores(&results, arguments, is_one_file);
    if arguments.diagnosing.is_on(is_one_file) && !results.is_partial {
        diagnose(&mut results, &subjects, &suite, watcher);
    }
    if arguments.files.show_sources() {
        // The score stands even if the file has gone since.
        results
            .judged
            .iter_mut()
            .zip(&subjects)
            .for_each(|(it, subject)| it.source = subject.source().ok().flatten());
    }
    if !results.is_partial {
        precompile::start_if_wanted(&judge);
    }
    let status = finish(&results, arguments, is_one_file);
    printed.and(status)
}

/// Students still get their rows, each with the reason.
fn with_nothing_to_judge(
    results: &Results,
    has_rows: bool,
    arguments: &Arguments,
) -> anyhow::Result<u8> {
    if has_rows {
        print_scores(results, arguments, false).and(finish(results, arguments, false))?;
    } else {
        terminal::passed_over(results).for_each(console::note);
        terminal::errors(results).for_each(console::error);
    }
    ensure!(
        !results.not_judged.is_empty(),
        "there is nothing to judge: no C++, Python, Rust or executable file was found"
    );
    Ok(REFUSED)
}

fn is_interrupted<T>(result: &Result<T, JudgeError>) -> bool {
    matches!(result, Err(JudgeError::Interrupted(_)))
}

fn print_scores(results: &Results, arguments: &Arguments, is_one_file: bool) -> anyhow::Result<()> {
    match &results.judged[..] {
        _ if arguments.json => Ok(()),
        [] if !arguments.students => Ok(()),
        [judged] if is_one_file => console::print(terminal::score(judged, results)),
        _ => console::print(terminal::scoreboard(results)),
    }
}

/// `subjects` are those that were judged.
fn diagnose(results: &mut Results, subjects: &[Subject], suite: &Suite, watcher: &Watcher) {
    let judged: Vec<_> =
        subjects.iter().copied().zip(results.judged.iter().map(Judged::judgement)).collect();
    let diagnoses = nile_diagnosis::diagnose_all(&judged, suite);
    watcher.clear();
    results.is_partial = diagnoses.iter().any(is_interrupted);
    for (judged, diagnosis) in results.judged.iter_mut().zip(diagnoses) {
        judged.diagnosis = diagnosing::unless_failed(diagnosis, &judged.name());
    }
}

/// All that comes after the score.
fn finish(results: &Results, arguments: &Arguments, is_one_file: bool) -> anyhow::Result<u8> {
    // First, so that a reader that has stopped, such as a pager, cannot hold them up.
    let failures = arguments.files.save(results);
    let after_a_gap = |text: String| format!("\n{text}");
    let reasons = match &results.judged[..] {
        _ if arguments.json => Some(json::render(results)),
        [judged] if is_one_file => terminal::reasons(judged, results).map(after_a_gap),
        _ => terminal::causes(results).map(after_a_gap),
    };
    let printed = reasons.map_or(Ok(()), console::print);
    terminal::passed_over(results).for_each(console::note);
    terminal::not_judged(results).for_each(console::error);
    failures.iter().for_each(console::error);
    printed?;
    terminal::partial(results)
        .filter(|_| !arguments.json)
        .map(after_a_gap)
        .map_or(Ok(()), console::print)?;
    Ok(if results.not_judged.is_empty() && failures.is_empty() { 0 } else { REFUSED })
}
