//! `nile judge`.

use std::num::NonZero;
use std::path::PathBuf;
use std::{panic, thread};

use anyhow::ensure;
use nile_archive::Archives;
use nile_judge::{Judge, Selection, Skipping, Subject, find_submissions};
use nile_problem::{Subtask, escape};
use nile_report::{Judged, Results, csv, html, json, terminal};
use nile_suite::{DEFAULT_SEED, Progress, Suite};

use super::diagnosing::{self, Diagnosing};
use super::running::Running;
use super::suite_choice::{SUITE_HELP, SuiteChoice};
use super::{Watcher, files, precompile};
use crate::console::{self, REFUSED};

/// Score solutions in C++, Python or Rust, or executables, by the IOI's rules
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile judge nile.cpp
  nile judge class/ --diagnose --html scores.html

Exit status: 0 once everything is judged, whatever the scores; 2 if something could not be judged.")]
pub(super) struct Arguments {
    /// Solutions, or folders of them
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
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
    /// Save the scoreboard for a spreadsheet
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Save the scoreboard and the verdict grid as a self-contained page
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    #[command(flatten)]
    diagnosing: Diagnosing,
    #[command(flatten)]
    running: Running,
}

pub(super) fn run(arguments: &Arguments, archives: &mut Archives, watcher: &Watcher) -> anyhow::Result<u8> {
    let found = find_submissions(&arguments.paths);
    for (path, reason) in &found.passed_over {
        console::note(format_args!("{} is passed over: {reason}", escape::path(path)));
    }
    if found.submissions.is_empty() {
        ensure!(
            !found.unusable.is_empty(),
            "there is nothing to judge: no C++, Python, Rust or executable file was found"
        );
        found.unusable.iter().for_each(|(_, error)| console::error(error));
        return Ok(REFUSED);
    }
    arguments.csv.iter().chain(&arguments.html).try_for_each(|path| files::prepare(path))?;
    let judge = Judge::new(arguments.running.settings(arguments.jobs)?)?;
    let choice = SuiteChoice::new(arguments.suite.as_deref(), DEFAULT_SEED, archives)?;
    let (suite, batch) = thread::scope(|scope| {
        let compiling = scope.spawn(|| judge.prepare(&found.submissions, &[choice.folder()], watcher));
        let suite = choice.load(watcher);
        watcher.begin("compiling", 0);
        (suite, compiling.join().unwrap_or_else(|panic| panic::resume_unwind(panic)))
    });
    let (suite, batch) = (suite?, batch?);
    let selection = Selection {
        subtask: arguments.subtask,
        skipping: if arguments.all { Skipping::Nothing } else { Skipping::All },
    };
    let empty: Vec<Subtask> = suite.empty_subtasks();
    if let Some(subtask) = arguments.subtask {
        ensure!(!empty.contains(&subtask), "the suite has no test for subtask {subtask}");
    }

    let judgements = batch.score(&suite, selection)?;
    watcher.clear();
    if arguments.subtask.is_none() && !empty.is_empty() {
        console::note(format_args!(
            "these subtasks have no test in the suite, and give no points: {}",
            Subtask::list(&empty)
        ));
    }
    let mut results = Results::new(selection, judge.settings().limits, arguments.suite.is_none());
    let subjects = batch.subjects().into_iter().zip(&judgements).filter(|(_, judgement)| judgement.is_ok());
    let subjects: Vec<Subject> = subjects.map(|(subject, _)| subject).collect();
    for (submission, judgement) in found.submissions.iter().zip(judgements) {
        results.add(submission.path(), judgement);
    }
    for (path, error) in found.unusable {
        results.add(&path, Err(error));
    }

    let is_one_file = matches!(&arguments.paths[..], [path] if !path.is_dir());
    match &results.judged[..] {
        _ if arguments.json => {}
        [] => {}
        [judged] if is_one_file => console::print(terminal::score(judged, &results))?,
        _ => console::print(terminal::scoreboard(&results))?,
    }
    if arguments.diagnosing.is_on(is_one_file) {
        diagnose(&mut results, &subjects, &suite, watcher);
    }
    precompile::start_if_wanted(&judge);
    finish(&results, arguments, is_one_file)?;
    Ok(if results.not_judged.is_empty() { 0 } else { REFUSED })
}

/// `subjects` are those that were judged.
fn diagnose(results: &mut Results, subjects: &[Subject], suite: &Suite, watcher: &Watcher) {
    let judged: Vec<_> = subjects.iter().copied().zip(results.judged.iter().map(Judged::judgement)).collect();
    let diagnoses = nile_diagnosis::diagnose_all(&judged, suite);
    watcher.clear();
    for (judged, diagnosis) in results.judged.iter_mut().zip(diagnoses) {
        judged.diagnosis = diagnosing::unless_failed(diagnosis, &judged.name());
    }
}

/// All that comes after the score.
fn finish(results: &Results, arguments: &Arguments, is_one_file: bool) -> anyhow::Result<()> {
    let reasons = match &results.judged[..] {
        _ if arguments.json => Some(json::render(results)),
        [judged] if is_one_file => terminal::reasons(judged, results).map(|text| format!("\n{text}")),
        _ => terminal::causes(results).map(|text| format!("\n{text}")),
    };
    reasons.map(console::print).transpose()?;
    for (path, reason) in &results.not_judged {
        console::error(format_args!("{} was not judged: {reason}", escape::path(path)));
    }
    if let Some(path) = &arguments.csv {
        files::save(path, csv::render(results)?)?;
    }
    if let Some(path) = &arguments.html {
        files::save(path, html::scoreboard(results)?)?;
    }
    Ok(())
}
