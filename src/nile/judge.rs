//! `nile judge`: its stages in order.

use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use anyhow::ensure;
use nile_classroom::{Found, find_class};
use nile_diagnosis::Diagnosis;
use nile_judge::{Batch, Judge, JudgeError, Judgement, Selection, Skipping, Solution};
use nile_problem::{Subtask, escape};
use nile_report::{Judged, Results};
use nile_suite::archive::{Archives, Origins, is_archive};
use nile_suite::{DEFAULT_SEED, Suite};

use super::diagnosing::{self, Diagnosing};
use super::following::{Follower, follow};
use super::judge_output::{Form, Reporter};
use super::report_files::ReportFiles;
use super::running::Running;
use super::suite_choice::{SUITE_HELP, SuiteChoice, check_subtask, contest_of, name_of};
use super::{Watcher, precompile};
use crate::console::{self, REFUSED};
use crate::files;

/// Score solutions in C++, Python or Rust, or executables, by the IOI's rules
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile judge nile.cpp
  nile judge class.zip --students --diagnose --html scores.html --xlsx scores.xlsx
  nile judge class --keep results --feedback pages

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
    /// Save each result in this folder, and reuse those that still hold
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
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
    fn has_students(&self) -> bool {
        self.students || self.files.has_feedback()
    }

    /// They may lie among the class's files.
    fn own_paths(&self) -> Vec<&Path> {
        self.files.paths().chain(self.suite.as_deref()).chain(self.keep.as_deref()).collect()
    }

    /// Fails before the long work if a result could not be saved.
    fn prepare_files(&self) -> anyhow::Result<()> {
        if let Some(keep) = &self.keep {
            files::check_folder(keep, &self.paths)?;
        }
        self.files.prepare(&self.paths)
    }

    fn selection(&self) -> Selection {
        Selection {
            subtask: self.subtask,
            skipping: if self.all { Skipping::Nothing } else { Skipping::All },
        }
    }

    fn reporter(&self, is_one_file: bool) -> Reporter<'_> {
        let form = if self.json {
            Form::Json
        } else if self.has_students() {
            Form::Students
        } else if is_one_file {
            Form::OneFile
        } else {
            Form::Solutions
        };
        Reporter { form, files: &self.files }
    }

    /// One file gets a full report, and anything else a scoreboard.
    fn is_one_file(&self, found: &Found) -> bool {
        let is_a_class = |path: &Path| path.is_dir() || is_archive(path);
        match (&self.paths[..], &found.submissions[..]) {
            ([path], [only]) => {
                !self.has_students()
                    && !is_a_class(path)
                    && path.file_name() == only.path().file_name()
            }
            _ => false,
        }
    }
}

/// A submission that has a score, and what the later stages learn about it.
struct Attempt<'a> {
    solution: Solution<'a>,
    judgement: Judgement,
    diagnosis: Option<Diagnosis>,
}

pub(super) fn run(
    arguments: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    let mut found = find_class(&arguments.paths, &arguments.own_paths(), archives);
    let is_one_file = arguments.is_one_file(&found);
    let reporter = arguments.reporter(is_one_file);
    let contest = contest_of(arguments.suite.as_deref(), archives)?;
    check_subtask(arguments.subtask, contest)?;
    let mut settings = arguments.running.settings(contest, arguments.jobs)?;
    settings.keep = arguments.keep.clone();
    let submissions = std::mem::take(&mut found.submissions);
    let has_rows =
        !submissions.is_empty() || (arguments.has_students() && !found.students.is_empty());
    let mut results = Results {
        selection: arguments.selection(),
        contest: settings.contest,
        has_own_contest: !contest.is_iois(),
        is_suite_temporary: arguments.suite.is_none(),
        keeps_results: arguments.keep.is_some(),
        ..Results::of_class(found, arguments.has_students(), archives.origins())
    };
    if has_rows {
        arguments.prepare_files()?;
    }
    if submissions.is_empty() {
        return reporter.with_nothing_to_judge(&results, has_rows);
    }

    let judge = Judge::new(settings)?;
    let choice = SuiteChoice::new(arguments.suite.as_deref(), DEFAULT_SEED, archives)?;

    let (suite, batch) =
        choice.load_and_compile(&judge, &submissions, archives.origins(), watcher)?;
    let will_diagnose = arguments.diagnosing.is_on(is_one_file || arguments.files.has_feedback());
    let mut score_and_diagnose = |follower: Option<Follower>| -> anyhow::Result<_> {
        let selection = arguments.selection();
        let mut attempts = score(&batch, &suite, selection, follower, &mut results, watcher)?;
        if results.is_partial && attempts.is_empty() {
            return Ok(None);
        }

        results.judged = as_judged(&attempts, archives.origins());
        // After a hang-up nothing can be printed, and the files must still be saved.
        let printed = reporter.print_scores(&results);
        if will_diagnose && !results.is_partial {
            results.is_partial = !diagnose(&mut attempts, &suite, archives.origins(), watcher);
        }
        Ok(Some((attempts, printed)))
    };
    let judged = match batch.solutions()[..] {
        [only] => {
            follow(only, will_diagnose, watcher, |follower| score_and_diagnose(Some(follower)))
        }
        _ => score_and_diagnose(None),
    };
    let Some((attempts, printed)) = judged? else {
        console::note(
            "the judge was interrupted before it finished a solution, so there are no results",
        );
        return Ok(REFUSED);
    };
    if !results.is_partial {
        precompile::start_if_wanted(&judge);
    }
    results.judged = as_judged(&attempts, archives.origins());
    results.find_same_code();

    results.suite_name = Some(name_of(&suite, arguments.suite.as_deref()));
    results.time = Some(SystemTime::now());
    printed.and(reporter.finish(&results))
}

/// A submission that cannot be judged is left out, and gets an error in `results`.
fn score<'a>(
    batch: &'a Batch,
    suite: &Suite,
    selection: Selection,
    follower: Option<Follower>,
    results: &mut Results,
    watcher: &Watcher,
) -> anyhow::Result<Vec<Attempt<'a>>> {
    let empty = suite.empty_subtasks();
    if let Some(subtask) = selection.subtask {
        ensure!(!empty.contains(&subtask), "the suite has no test for subtask {subtask}");
    }
    let tell = |decision| {
        if let Some(follower) = &follower {
            follower.hear(decision);
        }
    };
    let judgements = batch.score_and_tell(suite, selection, &tell)?;
    watcher.clear();
    if selection.subtask.is_none() && !empty.is_empty() {
        console::note(format_args!(
            "these subtasks have no test in the suite, and give no points: {}",
            Subtask::list(&empty)
        ));
    }
    results.free_subtasks = suite.free_subtasks();
    results.free_subtasks.retain(|free| selection.subtasks().any(|scored| scored == free.subtask));
    for free in &results.free_subtasks {
        console::note(free);
    }
    let (mut attempts, mut failed) = (Vec::new(), Vec::new());
    for (solution, judgement) in batch.solutions().into_iter().zip(judgements) {
        results.is_partial |= is_interrupted(&judgement);
        match judgement {
            Ok(judgement) => attempts.push(Attempt { solution, judgement, diagnosis: None }),
            Err(error) => failed.push((results.origins.shown(solution.path()), error)),
        }
    }
    results.not_judged.splice(..0, failed);
    Ok(attempts)
}

/// Tells whether it got to the end without an interruption.
fn diagnose(attempts: &mut [Attempt], suite: &Suite, origins: &Origins, watcher: &Watcher) -> bool {
    let judged: Vec<_> =
        attempts.iter().map(|attempt| (attempt.solution, &attempt.judgement)).collect();
    let diagnoses = nile_classroom::diagnose_all(&judged, suite);
    watcher.clear();
    let is_complete = !diagnoses.iter().any(is_interrupted);
    for (attempt, diagnosis) in attempts.iter_mut().zip(diagnoses) {
        let name = escape::path(&origins.shown(attempt.solution.path()));
        attempt.diagnosis = diagnosing::unless_failed(diagnosis, &name);
    }
    is_complete
}

/// The attempts as they are now.
fn as_judged(attempts: &[Attempt], origins: &Origins) -> Vec<Judged> {
    let judged = |attempt: &Attempt| Judged {
        path: origins.shown(attempt.solution.path()),
        judgement: attempt.judgement.clone(),
        diagnosis: attempt.diagnosis.clone(),
        // The score stands even if the file cannot be read.
        source: attempt.solution.source().ok().flatten(),
    };
    attempts.iter().map(judged).collect()
}

fn is_interrupted<T>(result: &Result<T, JudgeError>) -> bool {
    matches!(result, Err(JudgeError::Interrupted(_)))
}
