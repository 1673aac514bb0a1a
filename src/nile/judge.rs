//! `nile judge`: its stages in order.

use std::collections::BTreeMap;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use nile_classroom::{Found, Judgements, Results, Roster, Round, find_class, kept_scores};
use nile_judge::{Judge, Selection, Skipping};
use nile_problem::{Contest, Subtask, quantities};
use nile_report::say;
use nile_suite::archive::{Archives, Origins, is_archive};
use nile_suite::{DEFAULT_SEED, Suite};

use super::diagnosing::{self, Diagnosing};
use super::judge_output::{Form, Reporter};
use super::report_files::ReportFiles;
use super::running::Running;
use super::scores::Scores;
use super::suite_choice::{SUITE_HELP, SuiteChoice, check_subtask, contest_of, presentation_of};
use super::{Watcher, precompile};
use crate::console::{self, REFUSED};
use crate::files;
use crate::language::Speaking;

/// Score solutions, or a whole class, by the IOI's rules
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
    #[arg(long, value_name = "J", value_parser = quantities::positive)]
    jobs: Option<NonZero<usize>>,
    /// Save each result in this folder, reuse those that still hold, and say whose score has changed
    #[arg(long, value_name = "DIR")]
    keep: Option<PathBuf>,
    /// Print every result as JSON, in place of the tables
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    files: ReportFiles,
    #[command(flatten)]
    speaking: Speaking,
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

    /// `contest` is the suite's own.
    fn round(&self, contest: Contest, suite: Option<&Suite>, origins: &Origins) -> Round {
        let selection = self.selection();
        let mut free_subtasks = suite.map(Suite::free_subtasks).unwrap_or_default();
        free_subtasks.retain(|free| selection.subtasks().any(|scored| scored == free.subtask));
        Round {
            selection,
            contest: self.running.overriding(contest),
            has_own_contest: !contest.is_iois(),
            suite: self.suite.clone(),
            tests: suite.map(|suite| suite.tests().len()),
            free_subtasks,
            origins: origins.clone(),
            presentation: suite.map(|suite| suite.presentation().clone()).unwrap_or_default(),
            keep: self.keep.clone(),
            earlier_scores: BTreeMap::new(),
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
        Reporter { form, files: &self.files, has_shown_examples: false.into() }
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

pub(super) fn run(
    arguments: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    arguments.speaking.choose(None);
    let contest = contest_of(arguments.suite.as_deref(), archives)?;
    let mut found = find_class(&arguments.paths, &arguments.own_paths(), contest.name, archives);
    let is_one_file = arguments.is_one_file(&found);
    let reporter = arguments.reporter(is_one_file);

    let words = arguments.speaking.choose(Some(contest));
    check_subtask(arguments.subtask, contest)?;
    let mut settings = arguments.running.settings(contest, arguments.jobs)?;
    settings.keep = arguments.keep.clone();
    settings.search_time = diagnosing::search_time()?;
    let submissions = std::mem::take(&mut found.submissions);
    let has_rows =
        !submissions.is_empty() || (arguments.has_students() && !found.students.is_empty());
    let roster = Roster::of(found, arguments.has_students(), archives.origins());
    if has_rows {
        arguments.prepare_files()?;
    }
    if submissions.is_empty() {
        let presentation = presentation_of(arguments.suite.as_deref(), archives)?;
        let round = Round { presentation, ..arguments.round(contest, None, archives.origins()) };
        return reporter
            .with_nothing_to_judge(&Results::new(roster, round, Judgements::default()), has_rows);
    }

    let judge = Judge::new(settings)?;
    let choice = SuiteChoice::new(arguments.suite.as_deref(), DEFAULT_SEED, archives)?;
    let (suite, batch) =
        choice.load_and_compile(&judge, &submissions, archives.origins(), watcher)?;
    let round = Round {
        earlier_scores: judge.kept_scores(watcher),
        ..arguments.round(contest, Some(&suite), archives.origins())
    };
    let mut scores = Scores::of(&batch, &suite, &round, watcher)?;
    if scores.is_partial && scores.attempts.is_empty() {
        console::note(say!(words, "interrupted-without-results"));
        return Ok(REFUSED);
    }
    let so_far = Results::new(roster.clone(), round.clone(), scores.judgements(&round, None));
    // After a hang-up nothing can be printed, and the files must still be saved.
    let mut printed = reporter.print_scores(&so_far);
    if arguments.diagnosing.is_on(is_one_file || arguments.files.has_feedback())
        && !scores.is_partial
    {
        scores.diagnose(&suite, &round, watcher);
        scores.search_for_slips(&suite, &round, watcher, |diagnosis| {
            if printed.is_ok() {
                printed = reporter.print_examples(diagnosis, &so_far);
            }
        });
    }
    if !scores.is_partial {
        precompile::start_if_wanted(&judge);
    }
    let judgements = scores.judgements(&round, Some(SystemTime::now()));
    let results = Results::new(roster, round, judgements);
    // An interrupted call keeps none, so that the next one tells of every change.
    if !results.is_partial {
        judge.keep_scores(kept_scores::of(&results), watcher);
    }
    printed.and(reporter.finish(&results))
}
