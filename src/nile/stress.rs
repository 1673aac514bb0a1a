//! `nile stress`.

use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::bail;
use nile_archive::Archives;
use nile_diagnosis::Evidence;
use nile_judge::{Judge, Search, StressOutcome, Submission};
use nile_problem::escape::{self, counted};
use nile_problem::{Contest, Subtask, quantities, text};
use nile_suite::{Progress, Stage};

use super::diagnosing::Diagnosing;
use super::running::Running;
use super::{Watcher, precompile};
use crate::{console, files};

/// Search for an input that a solution fails on, and shrink it
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile stress nile.cpp
  nile stress nile.cpp --subtask 3 --seconds 30 -o found.in

Exit status: 0 nothing found, 1 a failure found, 2 could not run.")]
pub(super) struct Arguments {
    /// C++, Python or Rust source, or an executable
    solution: PathBuf,
    /// Keep every input within this subtask, 1 to 7
    #[arg(long, value_name = "K", default_value_t = Subtask::FULL)]
    subtask: Subtask,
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
    #[arg(long, value_name = "J")]
    jobs: Option<NonZero<usize>>,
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
    let submission = Submission::open(&archives.resolve(&arguments.solution)?)?;
    if let Some(path) = &arguments.output {
        files::prepare(path, files::Kind::Input)?;
    }
    let search =
        Search { subtask: arguments.subtask, seed: arguments.seed, time: arguments.seconds };
    let judge = Judge::new(arguments.running.settings(Contest::default(), arguments.jobs)?)?;
    watcher.enter(Stage::Compiling, 0);
    let batch = judge.prepare(std::slice::from_ref(&submission), &[], watcher)?;
    let subject = batch.subjects()[0];
    let result = subject.stress(search)?;
    watcher.clear();
    let name = escape::path(&arguments.solution);
    let status = match &result.outcome {
        StressOutcome::CompileError(words) => bail!("{name} does not compile:\n{words}"),
        StressOutcome::Passed(cases) => {
            let (cases, time) = (counted(*cases, "case"), search.time);
            console::print(format_args!(
                "{name}: no failure in {cases} of subtask {} ({time:?}, seed {})",
                search.subtask, search.seed
            ))?;
            console::print(format_args!(
                "\n{}",
                nile_report::stress::coverage(&result.passes, search.subtask)
            ))?;
            0
        }
        StressOutcome::Failed(found) => {
            console::print(nile_report::stress::failure(&name, found))?;
            if let Some(path) = &arguments.output {
                files::save(path, files::Kind::Input, text::input_bytes(&found.instance))?;
                console::say(format_args!("Saved the input as {}", escape::path(path)));
            }
            if let Some(text) = arguments.diagnosing.explain(
                subject,
                Evidence::of_counterexample(found, search, Contest::default()),
                watcher,
            ) {
                console::print(format_args!("\n{text}"))?;
            }
            1
        }
    };
    if let Some(caveat) = nile_report::stress::caveat(&result, subject.limits().cpu) {
        console::print(format_args!("\n{caveat}"))?;
    }
    precompile::start_if_wanted(&judge);
    Ok(status)
}
