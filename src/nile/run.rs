//! `nile run`.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;

use anyhow::bail;
use nile_diagnosis::Evidence;
use nile_judge::{Build, CompileFailure, Judge, Observation, Runner, Submission};
use nile_problem::{Instance, Verdict, assets, escape, text};
use nile_report::{compile_error, say, terminal};
use nile_suite::archive::{Archives, leads_into_archive};
use nile_suite::{Progress, Stage};

use super::diagnosing::Diagnosing;
use super::running::Running;
use super::suite_choice::{confirmed_contest_of, contest_of};
use super::{Watcher, precompile, test_choice};
use crate::language::Speaking;
use crate::{arguments, console};

/// Run a solution on one input, and say whether its output is right
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile run nile.cpp                    the statement's example
  nile run nile.cpp mine.in            your own input
  nile run nile.cpp --test 010         a test that `nile judge` has named

The solution's output goes to standard output, and everything else to standard error.
Exit status: 0 accepted, 1 not accepted, 2 could not run.")]
pub(super) struct Arguments {
    /// A source file, or an executable
    solution: PathBuf,
    /// The input; - is standard input [default: the statement's example]
    input: Option<PathBuf>,
    /// A test of the suite, by its name or the start of its name; in a package, also by the
    /// judging system's number
    #[arg(long, value_name = "NAME", conflicts_with = "input")]
    test: Option<String>,
    /// The suite that gives the limits, and has the test [default: the built-in suite]
    #[arg(long, value_name = "DIR")]
    suite: Option<PathBuf>,
    #[command(flatten)]
    speaking: Speaking,
    #[command(flatten)]
    diagnosing: Diagnosing,
    #[command(flatten)]
    running: Running,
}

impl Arguments {
    /// The input, unless it is in an archive or a suite.
    ///
    /// Apart from [`run`], so that Ctrl-C still ends the program while it waits for a terminal.
    pub(super) fn plain_input(&self) -> anyhow::Result<Option<Instance>> {
        self.speaking.choose(None);
        let Some(path) = self.input.as_ref().filter(|path| !leads_into_archive(path)) else {
            return Ok(None);
        };
        if !leads_into_archive(&self.solution) {
            Submission::open(&self.solution)?;
        }
        Ok(Some(arguments::read(path, text::read_input)?))
    }
}

pub(super) fn run(
    arguments: &Arguments,
    plain: Option<Instance>,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    let submission = [Submission::open(&archives.resolve(&arguments.solution)?)?];
    let suite = arguments.suite.as_deref();
    let contest = match arguments.test {
        Some(_) => contest_of(suite, archives)?,
        None => confirmed_contest_of(suite, archives, watcher)?,
    };
    let words = arguments.speaking.choose(Some(contest));
    let judge = Judge::new(arguments.running.settings(contest, None)?)?;
    let instance = match (plain, &arguments.input, &arguments.test) {
        (Some(instance), ..) => instance,
        (_, Some(path), _) => text::read_file(&archives.resolve(path)?, text::read_input)?,
        (.., Some(name)) => test_choice::read(name, suite, archives, watcher)?,
        _ => assets::sample(),
    };
    watcher.enter(Stage::Compiling, 0);
    let batch = judge.prepare(&submission, &Vec::from_iter(suite), watcher)?;
    let solution = batch.solutions()[0];
    let run = match Runner::new(solution, Build::AsJudged) {
        Ok(mut runner) => runner.judge(&instance)?,
        Err(CompileFailure::Refused(error)) => {
            bail!(compile_error::of_file(&arguments.solution, &error, words))
        }
        Err(CompileFailure::Judge(error)) => return Err(error.into()),
    };
    watcher.clear();
    pass_on(&run)?;
    console::say(terminal::single_run(&run, solution.limits(), words));
    if contest.fitting(&instance).is_empty() {
        console::note(say!(words, "run-outside-the-contest"));
    }
    if let Some(evidence) = Evidence::of_run(&instance, &run, contest)
        && let Some(text) = arguments.diagnosing.explain(solution, evidence, watcher)
    {
        console::say(format_args!("\n{text}"));
    }
    precompile::start_if_wanted(&judge);
    Ok(u8::from(run.verdict != Verdict::Accepted))
}

/// A file or a pipe gets the very bytes of the output. On a terminal, they stay text.
fn pass_on(run: &Observation) -> anyhow::Result<()> {
    let as_text = |text: &str| {
        text.lines()
            .map(|line| escape::line(&line.replace('\t', "    ")) + "\n")
            .collect::<String>()
    };
    let shown = io::stdout().is_terminal().then(|| as_text(&String::from_utf8_lossy(&run.output)));
    console::write_result(|stdout| {
        stdout.write_all(shown.as_ref().map_or(&run.output, |text| text.as_bytes()))
    })?;
    if !run.errors.trim().is_empty() {
        console::say(as_text(&run.errors));
    }
    Ok(())
}
