//! `nile stress`.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::bail;
use nile_judge::{Counterexample, Judge, Search, StressOutcome, Submission, Verdict};
use nile_problem::escape::{self, counted};
use nile_problem::{Instance, Subtask, text};

use super::running::{Running, seconds};
use super::{Watcher, files};
use crate::console::{self, STRONG, paint};
use crate::report::{indented, terminal};

const SHOWN_INPUT_LINES: usize = 40;

/// Search for an input that a solution fails on, and shrink it
#[derive(clap::Args)]
#[command(after_help = "Exit status: 0 nothing found, 1 a failure found, 2 could not run.")]
pub(super) struct Arguments {
    /// C++, Python or Rust source, or an executable
    solution: PathBuf,
    /// Keep every input within this subtask, 1 to 7
    #[arg(long, value_name = "K", default_value_t = Subtask::FULL)]
    subtask: Subtask,
    /// Any unsigned 64-bit number
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// How long to search; shrinking may take as long again, and at least 10 seconds
    #[arg(long, value_name = "T", default_value = "10", value_parser = seconds)]
    seconds: Duration,
    /// Save the failing input, ready for `nile build --extra`
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    running: Running,
}

pub(super) fn run(arguments: &Arguments, watcher: &Watcher) -> anyhow::Result<u8> {
    let submission = Submission::open(&arguments.solution)?;
    arguments.output.as_deref().map(files::prepare).transpose()?;
    let search = Search { subtask: arguments.subtask, seed: arguments.seed, time: arguments.seconds };
    let outcome = Judge::new(arguments.running.settings(None)?)?.stress(&submission, search, watcher)?;
    watcher.clear();
    let name = escape::path(&arguments.solution);
    match outcome {
        StressOutcome::CompileError(words) => bail!("{name} does not compile:\n{words}"),
        StressOutcome::Passed(cases) => {
            let (cases, time) = (counted(cases, "case"), search.time);
            console::print(format_args!(
                "{name}: no failure in {cases} of subtask {} ({time:?}, seed {})",
                search.subtask, search.seed
            ))?;
            Ok(0)
        }
        StressOutcome::Failed(found) => {
            let input = text::input_bytes(&found.instance);
            console::print(describe(&name, &found, &input))?;
            if let Some(path) = &arguments.output {
                files::save(path, input)?;
                console::say(format_args!("Saved the input as {}", escape::path(path)));
            }
            Ok(1)
        }
    }
}

fn describe(name: &str, found: &Counterexample, input: &[u8]) -> String {
    let (n, q) = (found.instance.artifacts().len(), found.instance.queries().len());
    let shrunk = if found.is_fully_shrunk { "Shrunk to" } else { "The time for shrinking ran out at" };
    let is_short = n + q + 2 <= SHOWN_INPUT_LINES;
    let shown = if is_short {
        format!(":\n\n{}", indented(&String::from_utf8_lossy(input)))
    } else {
        "; too long to show, but -o saves it.".to_owned()
    };
    // The checker's report has the answers and the boats already.
    let expected =
        if is_short && found.verdict != Verdict::WrongAnswer { expected(&found.instance) } else { String::new() };
    format!(
        "{} fails case {}: {}\n{shrunk} N = {n}, Q = {q}{shown}\n\n{}: {}{expected}",
        paint(STRONG, name),
        found.cases,
        found.first_failed,
        terminal::verdict(found.verdict),
        found.explanation,
    )
}

fn expected(instance: &Instance) -> String {
    let answers: Vec<String> = nile_solver::solve(instance).iter().map(i64::to_string).collect();
    let boats = nile_solver::optimal_crossing(instance, instance.queries()[0]);
    format!("\n\nThe expected output is {}\nOptimal for query 0: {boats}", answers.join(" "))
}
