//! `nile stress`.

use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::bail;
use nile_diagnosis::Evidence;
use nile_judge::{Judge, Search, Solution, StressOutcome, Submission};
use nile_problem::escape::{self};
use nile_problem::quantities::{self};
use nile_problem::{Contest, Subtask, text};
use nile_report::{compile_error, say, stress};
use nile_suite::archive::Archives;
use nile_suite::{Progress, Stage};

use super::diagnosing::Diagnosing;
use super::running::Running;
use super::suite_choice::{check_subtask, confirmed_contest_of};
use super::{Watcher, precompile};
use crate::language::{Speaking, words};
use crate::{console, files};

/// Search for an input that a solution fails on, and shrink it
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile stress nile.cpp
  nile stress nile.cpp --subtask 3 --seconds 30 -o found.in
  nile stress nile.cpp --suite round

Exit status: 0 nothing found, 1 a failure found, 2 could not run.")]
pub(super) struct Arguments {
    /// A source file, or an executable
    solution: PathBuf,
    /// Keep every input within this subtask, 1 to 7 [default: any of the contest's]
    #[arg(long, value_name = "K")]
    subtask: Option<Subtask>,
    /// A built suite or a package, whose subtasks and limits to keep to [default: the IOI's]
    #[arg(long, value_name = "DIR")]
    suite: Option<PathBuf>,
    /// Any unsigned 64-bit number
    #[arg(long, value_name = "S", default_value_t = 0, value_parser = quantities::whole::<u64>)]
    seed: u64,
    /// How long to search; shrinking may take as long again, and at least 10 seconds
    #[arg(long, value_name = "T", default_value = "10", value_parser = quantities::seconds)]
    seconds: Duration,
    /// Save the failing input, ready for --suite or `nile build --extra`
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// How many cases to run at once [default: one for each core]
    #[arg(long, value_name = "J", value_parser = quantities::positive)]
    jobs: Option<NonZero<usize>>,
    #[command(flatten)]
    speaking: Speaking,
    #[command(flatten)]
    diagnosing: Diagnosing,
    #[command(flatten)]
    running: Running,
}

pub(super) fn run(
    arguments: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    arguments.speaking.choose(None);
    let submission = Submission::open(&archives.resolve(&arguments.solution)?)?;
    if let Some(path) = &arguments.output {
        files::prepare(path, files::Kind::Input)?;
    }
    let suite = arguments.suite.as_deref();
    let contest = confirmed_contest_of(suite, archives, watcher)?;
    arguments.speaking.choose(Some(contest));
    check_subtask(arguments.subtask, contest)?;
    let subtasks = arguments.subtask.map_or_else(|| contest.widest_subtasks(), |only| vec![only]);
    let judge = Judge::new(arguments.running.settings(contest, arguments.jobs)?)?;
    watcher.enter(Stage::Compiling, 0);
    let batch =
        judge.prepare(std::slice::from_ref(&submission), &Vec::from_iter(suite), watcher)?;
    let time = arguments.seconds / subtasks.len() as u32;
    let mut has_failed = false;
    for (place, &subtask) in subtasks.iter().enumerate() {
        if place > 0 {
            console::print("")?;
        }
        let search = Search { subtask, seed: arguments.seed, time };
        has_failed = search_and_report(batch.solutions()[0], search, contest, arguments, watcher)?;
        if has_failed {
            break;
        }
    }
    precompile::start_if_wanted(&judge);
    Ok(u8::from(has_failed))
}

/// Tells whether it found a failure.
fn search_and_report(
    solution: Solution,
    search: Search,
    contest: Contest,
    arguments: &Arguments,
    watcher: &Watcher,
) -> anyhow::Result<bool> {
    let result = solution.stress(search)?;
    watcher.clear();
    let (name, words) = (escape::path(&arguments.solution), words());
    match &result.outcome {
        StressOutcome::CompileError(error) => {
            bail!(compile_error::of_file(&arguments.solution, error, words))
        }
        StressOutcome::Passed(cases) => {
            console::print(stress::no_failure(&name, *cases, search, words))?;
            console::print(format_args!(
                "\n{}",
                stress::coverage(&result.passes, search.subtask, words)
            ))?;
        }
        StressOutcome::Failed(found) => {
            console::print(stress::failure(&name, found, words))?;
            if let Some(path) = &arguments.output {
                files::save(path, files::Kind::Input, text::input_bytes(&found.instance))?;
                console::say(say!(words, "stress-saved", path));
            }
            let evidence = Evidence::of_counterexample(found, search, contest);
            if let Some(text) = arguments.diagnosing.explain(solution, evidence, watcher) {
                console::print(format_args!("\n{text}"))?;
            }
        }
    }
    if let Some(caveat) = stress::caveat(&result, solution.limits().cpu, words) {
        console::print(format_args!("\n{caveat}"))?;
    }
    Ok(matches!(result.outcome, StressOutcome::Failed(_)))
}
