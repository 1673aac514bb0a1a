//! How the reader can get a test's input.

use nile_classroom::Results;
use nile_problem::text;
use nile_suite::Test;

use crate::{Shell, Words, say};

/// A paragraph that tells where the input is, or how to make it.
pub(crate) fn way_to(test: &Test, results: &Results, words: Words) -> String {
    let by_command = |command: &str| format!("{}\n  {command}", say!(words, "input-by-command"));
    if words.is_for_student() {
        return test.command.as_deref().map_or_else(|| say!(words, "input-from-coach"), by_command);
    }
    match results.path_of(test) {
        Some(path) => format!("{}\n  {}", say!(words, "input-in-file"), Shell::HERE.word(&path)),
        None => by_command(&command_for(test, results)),
    }
}

/// A shell command that prints the test's input.
pub(crate) fn command_for(test: &Test, results: &Results) -> String {
    if let Some(command) = &test.command {
        return command.clone();
    }
    let shown = results.round.origins.path(&test.path);
    let word = Shell::HERE.word(&shown);
    match results.round.suite.is_none().then(|| test.read()) {
        Some(Ok(instance)) => Shell::HERE.printing(&text::input_bytes(&instance)),
        _ if shown == test.path && Shell::HERE == Shell::Unix => {
            format!("validator --fix < {word}")
        }
        // A shell cannot open a file in an archive, and PowerShell has no `<`.
        _ => format!("validator --fix -- {word}"),
    }
}
