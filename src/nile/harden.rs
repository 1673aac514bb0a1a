//! `nile harden`.

use std::fs;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, anyhow, ensure};
use nile_classroom::{Found, find_class};
use nile_judge::{HardTest, Judge, JudgeError, Selection};
use nile_problem::escape::{self, counted};
use nile_problem::{Language, Subtask, quantities, text};
use nile_report::hardening::{self, Entrant};
use nile_suite::archive::{Archives, Origins, leads_into_archive};
use nile_suite::{DEFAULT_SEED, Staging};

use super::running::Running;
use super::suite_choice::{SUITE_HELP, SuiteChoice, contest_of};
use super::{Watcher, precompile, rebuilding};
use crate::console::{self, REFUSED};
use crate::files::{self, Kind};

const TIME_FOR_A_SOLUTION: Duration = Duration::from_secs(10);

/// Find tests that take undeserved points from solutions, such as last year's class
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile harden class-2025/ --out hard-tests
  nile harden a.cpp b.py --suite round --seconds 120 --out my-tests/hard

Exit status: 0 no test saved, 1 a test saved, 2 could not run.")]
pub(super) struct Arguments {
    /// Solutions, or folders or .zip archives of them
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The folder for the new tests, ready for `nile build --extra`; files that it has stay
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    #[arg(long, value_name = "DIR", help = SUITE_HELP)]
    suite: Option<PathBuf>,
    /// How long to search and shrink, in all [default: 10 for each solution that has points]
    #[arg(long, value_name = "T", value_parser = quantities::seconds)]
    seconds: Option<Duration>,
    /// Any unsigned 64-bit number
    #[arg(long, value_name = "S", default_value_t = 0, value_parser = quantities::whole::<u64>)]
    seed: u64,
    /// How many compilers and inputs to run at once [default: one for each core]
    #[arg(long, value_name = "J", value_parser = quantities::positive)]
    jobs: Option<NonZero<usize>>,
    #[command(flatten)]
    running: Running,
}

pub(super) fn run(
    arguments: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    let (out, suite_path) = (arguments.out.as_path(), arguments.suite.as_deref());
    let own: Vec<&Path> = suite_path.into_iter().chain([out]).collect();
    let contest = contest_of(suite_path, archives)?;
    let Found { submissions, passed_over, unusable, .. } =
        find_class(&arguments.paths, &own, contest.name, archives);

    let choice = SuiteChoice::new(suite_path, DEFAULT_SEED, archives)?;
    let mut failures = Failures { origins: archives.origins(), count: 0 };
    for (path, error) in &unusable {
        failures.tell(path, error);
    }
    ensure!(
        !submissions.is_empty(),
        "there is nothing to harden the tests against: no {} or executable file was found",
        Language::all_names()
    );
    if !passed_over.is_empty() {
        let count = counted(passed_over.len(), "path");
        console::note(format_args!("{count} had no solution; `nile judge` tells why"));
    }
    check_writable(out).with_context(|| escape::path(out))?;

    let judge = Judge::new(arguments.running.settings(contest, arguments.jobs)?)?;
    let (suite, mut batch) =
        choice.load_and_compile(&judge, &submissions, archives.origins(), watcher)?;
    batch.compile_all()?;
    let judgements = batch.score(&suite, Selection::default())?;
    watcher.clear();
    if let empty @ [_, ..] = &suite.empty_subtasks()[..] {
        console::note(format_args!(
            "these subtasks have no test in the suite, so they are neither scored nor searched: {}",
            Subtask::list(empty)
        ));
    }
    let (mut judged, mut entrants) = (Vec::new(), Vec::new());
    for (solution, judgement) in batch.solutions().into_iter().zip(&judgements) {
        let name = failures.name(solution.path());
        match judgement {
            Ok(judgement) if let Some(error) = &judgement.compile_error => {
                let why = if error.is_not_taken() {
                    "is not what the contest takes"
                } else {
                    "does not compile"
                };
                console::note(format_args!("{name} {why}, so it is left out"));
            }
            Ok(judgement) => {
                judged.push((solution, judgement));
                entrants.push(Entrant { name, judgement });
            }
            Err(error) => failures.tell(solution.path(), error),
        }
    }
    ensure!(!judged.is_empty(), "no solution could be run");

    let with_points = judged.iter().filter(|(_, judgement)| judgement.score() > 0).count();
    let time = arguments.seconds.unwrap_or(TIME_FOR_A_SOLUTION * with_points as u32);
    let found = nile_judge::harden(&judged, arguments.seed, time)?;
    watcher.clear();
    let saved: Vec<String> =
        found.tests.iter().map(|test| save(test, out)).collect::<Result<_, _>>()?;
    console::print(hardening::render(&found, &entrants, &saved))?;
    for ((solution, _), hardened) in judged.iter().zip(&found.solutions) {
        if let Some(error) = &hardened.error {
            failures.tell(solution.path(), error);
        }
    }
    precompile::start_if_wanted(&judge);
    if saved.is_empty() {
        return Ok(if failures.count == 0 { 0 } else { REFUSED });
    }
    let advice = rebuilding::advice(suite_path, out, archives);
    let count = counted(saved.len(), "test");
    console::print(format_args!("\nSaved {count} in {}. {advice}", escape::path(out)))?;
    Ok(1)
}

/// The solutions that could not be searched to the end.
struct Failures<'a> {
    origins: &'a Origins,
    count: usize,
}

impl Failures<'_> {
    fn name(&self, path: &Path) -> String {
        escape::path(&self.origins.shown(path))
    }

    fn tell(&mut self, path: &Path, error: &JudgeError) {
        self.count += 1;
        let (name, cause) = (self.name(path), self.origins.text(error));
        console::error(format_args!("{name} could not be searched in full: {cause}"));
    }
}

/// Fails before the long work if `out` cannot take tests.
fn check_writable(out: &Path) -> anyhow::Result<()> {
    ensure!(!leads_into_archive(out), "an archive is not written into");
    ensure!(!out.is_file(), "is a file, but a folder is needed");
    let is_in_a_suite = out.ancestors().take(2).any(|folder| folder.join("suite.json").is_file());
    ensure!(
        !is_in_a_suite,
        "belongs to a built suite, which takes new tests only from `nile build --extra`; choose \
         another folder"
    );
    Staging::inside(out)
        .map(drop)
        .map_err(|error| anyhow!("cannot be written: {}", escape::cause(&error)))
}

/// Takes the first name that is free, or that holds this very input. Gives the input's file name.
fn save(test: &HardTest, out: &Path) -> anyhow::Result<String> {
    let input = text::input_bytes(&test.instance);
    let answers = text::answer_bytes(&nile_solver::solve(&test.instance));
    let may_hold = |name: &str, content: &[u8]| {
        let path = out.join(name);
        path.symlink_metadata().is_err() || fs::read(path).is_ok_and(|there| there == content)
    };
    let mut names = (1..).map(|number| (format!("hard-{number}.in"), format!("hard-{number}.ans")));
    let (input_name, answer_name) = names
        .find(|(first, second)| may_hold(first, &input) && may_hold(second, &answers))
        .expect("a folder has only so many files");
    files::save(&out.join(&input_name), Kind::Other, input)?;
    files::save(&out.join(answer_name), Kind::Other, answers)?;
    Ok(input_name)
}
