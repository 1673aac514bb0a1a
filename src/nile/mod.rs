//! `nile` and its subcommands.

mod build;
mod export;
mod files;
mod judge;
mod manual;
mod precompile;
mod running;
mod signals;
mod stress;
mod suite_choice;
mod verify;
mod watcher;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::console;
use watcher::Watcher;

/// Builds, judges, verifies and exports test suites for Nile (IOI 2024).
#[derive(Parser)]
#[command(name = "nile", version)]
enum Command {
    Build(build::Arguments),
    Judge(judge::Arguments),
    Stress(stress::Arguments),
    Verify(verify::Arguments),
    Export(export::Arguments),
    Completions(manual::CompletionsArguments),
    Man(manual::ManArguments),
}

/// Runs `nile`.
pub fn main() -> ExitCode {
    match std::env::args_os().nth(1).as_ref().and_then(|argument| argument.to_str()) {
        // It fails when the judge has gone, and then nobody is listening.
        Some(running::SUPERVISE) => return nile_judge::supervise().map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS),
        Some(precompile::PRECOMPILE) => return console::exit_with(Watcher::watch(precompile::run)),
        _ => {}
    }
    let command = Command::parse();
    console::exit_with(Watcher::watch(|watcher| match &command {
        Command::Build(arguments) => build::run(arguments, watcher),
        Command::Judge(arguments) => judge::run(arguments, watcher),
        Command::Stress(arguments) => stress::run(arguments, watcher),
        Command::Verify(arguments) => verify::run(arguments, watcher),
        Command::Export(arguments) => export::run(arguments, watcher),
        Command::Completions(arguments) => manual::completions(arguments, &Command::command()),
        Command::Man(arguments) => manual::man(arguments, &Command::command()),
    }))
}
