//! `nile` and its subcommands.

mod build;
mod diagnosing;
mod explain;
mod export;
mod feedback;
mod following;
mod harden;
mod hint;
mod judge;
mod judge_output;
mod manual;
mod precompile;
mod rebuilding;
mod report_files;
mod run;
mod running;
mod scores;
mod start;
mod statement;
mod stress;
mod suite_choice;
mod test_choice;
mod verify;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::tools::{checker, generator, solver, validator};
use crate::watcher::Watcher;
use crate::{console, unpacking};

/// Builds, judges, verifies and exports test suites for Nile (IOI 2024).
#[derive(Parser)]
#[command(
    name = "nile",
    version,
    after_help = "Examples:
  nile start my-nile                   a solution to start from, and the statement
  nile judge my-nile/nile.cpp          its score, and why it loses points
  nile hint 1                          a first hint for subtask 1
  nile build                           the test suite, in nile-suite/"
)]
enum Command {
    Start(start::Arguments),
    Run(run::Arguments),
    Judge(judge::Arguments),
    Stress(stress::Arguments),
    Hint(hint::Arguments),
    Explain(explain::Arguments),
    Statement(statement::Arguments),
    Build(build::Arguments),
    Verify(verify::Arguments),
    Harden(harden::Arguments),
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

pub fn main() -> ExitCode {
    match std::env::args_os().nth(1).as_ref().and_then(|argument| argument.to_str()) {
        // It fails when the judge has gone, and then nobody is listening.
        Some(running::SUPERVISE) => {
            return nile_judge::supervise().map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS);
        }
        Some(precompile::PRECOMPILE) => return console::exit_with(Watcher::watch(precompile::run)),
        // A wrong call has its own status there.
        Some("checker") => return checker::with_words(std::env::args_os().skip(1)),
        _ => {}
    }
    crate::allocator::keep_freed_memory();
    console::exit_with(match Command::parse() {
        Command::Start(arguments) => {
            unpacking::watch(|archives, watcher| start::run(&arguments, archives, watcher))
        }
        Command::Run(arguments) => arguments.plain_input().and_then(|input| {
            unpacking::watch(|archives, watcher| run::run(&arguments, input, archives, watcher))
        }),
        Command::Judge(arguments) => {
            unpacking::watch(|archives, watcher| judge::run(&arguments, archives, watcher))
        }
        Command::Stress(arguments) => {
            unpacking::watch(|archives, watcher| stress::run(&arguments, archives, watcher))
        }
        Command::Hint(arguments) => hint::run(&arguments).map(|()| 0),
        Command::Explain(arguments) => explain::run(&arguments).map(|()| 0),
        Command::Statement(arguments) => statement::run(&arguments),
        Command::Build(arguments) => {
            unpacking::watch(|archives, watcher| build::run(&arguments, archives, watcher))
        }
        Command::Verify(arguments) => {
            unpacking::watch(|archives, watcher| verify::run(&arguments, archives, watcher))
        }
        Command::Harden(arguments) => {
            unpacking::watch(|archives, watcher| harden::run(&arguments, archives, watcher))
        }
        Command::Export(arguments) => {
            unpacking::watch(|archives, watcher| export::run(&arguments, archives, watcher))
        }
        Command::Gen(arguments) => generator::run(arguments).map(|()| 0),
        Command::Validator(arguments) => validator::run(&arguments),
        Command::Solver(arguments) => solver::run(&arguments).map(|()| 0),
        Command::Checker(arguments) => checker::run(&arguments),
        Command::Completions(arguments) => manual::completions(&arguments, &Command::command()),
        Command::Man(arguments) => manual::man(&arguments, &Command::command()),
    })
}
