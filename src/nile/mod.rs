//! `nile` and its subcommands.

mod build;
mod diagnosing;
mod export;
mod files;
mod judge;
mod manual;
mod precompile;
mod run;
mod running;
mod start;
mod stress;
mod suite_choice;
mod verify;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::console;
use crate::tools::{checker, generator, solver, validator};
use crate::watcher::Watcher;

/// Builds, judges, verifies and exports test suites for Nile (IOI 2024).
#[derive(Parser)]
#[command(
    name = "nile",
    version,
    after_help = "Examples:
  nile start my-nile                   a solution to start from, and the statement
  nile judge my-nile/nile.cpp          its score, and why it loses points
  nile build                           the test suite, in nile-suite/"
)]
enum Command {
    Start(start::Arguments),
    Run(run::Arguments),
    Judge(judge::Arguments),
    Stress(stress::Arguments),
    Build(build::Arguments),
    Verify(verify::Arguments),
    Export(export::Arguments),
    #[command(about = "Print a seeded input; the same as the program gen")]
    Gen(generator::Arguments),
    #[command(about = "Check inputs against the limits; the same as the program validator")]
    Validator(validator::Arguments),
    #[command(about = "Print the right answers; the same as the program solver")]
    Solver(solver::Arguments),
    #[command(about = "Judge an output; the same as the program checker")]
    Checker(checker::Arguments),
    Completions(manual::CompletionsArguments),
    Man(manual::ManArguments),
}

/// Runs `nile`.
pub fn main() -> ExitCode {
    match std::env::args_os().nth(1).as_ref().and_then(|argument| argument.to_str()) {
        // It fails when the judge has gone, and then nobody is listening.
        Some(running::SUPERVISE) => return nile_judge::supervise().map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS),
        Some(precompile::PRECOMPILE) => return console::exit_with(Watcher::watch(precompile::run)),
        // A wrong call has its own status there.
        Some("checker") => return checker::with_words(std::env::args_os().skip(1)),
        _ => {}
    }
    console::exit_with(match Command::parse() {
        Command::Start(arguments) => start::run(&arguments),
        Command::Run(arguments) => {
            arguments.own_input().and_then(|input| Watcher::watch(|watcher| run::run(&arguments, input, watcher)))
        }
        Command::Judge(arguments) => Watcher::watch(|watcher| judge::run(&arguments, watcher)),
        Command::Stress(arguments) => Watcher::watch(|watcher| stress::run(&arguments, watcher)),
        Command::Build(arguments) => Watcher::watch(|watcher| build::run(&arguments, watcher)),
        Command::Verify(arguments) => Watcher::watch(|watcher| verify::run(&arguments, watcher)),
        Command::Export(arguments) => Watcher::watch(|watcher| export::run(&arguments, watcher)),
        Command::Gen(arguments) => generator::run(arguments).map(|()| 0),
        Command::Validator(arguments) => validator::run(&arguments),
        Command::Solver(arguments) => solver::run(&arguments).map(|()| 0),
        Command::Checker(arguments) => checker::run(&arguments),
        Command::Completions(arguments) => manual::completions(&arguments, &Command::command()),
        Command::Man(arguments) => manual::man(&arguments, &Command::command()),
    })
}
