//! `validator`.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::anyhow;
use clap::Parser;
use nile_problem::escape::{self, counted};
use nile_problem::text::{self, Fault, FileError, ReadError};
use nile_problem::{Subtask, UnknownSubtask};
use nile_report::style::{BAD, GOOD, paint};
use nile_validator::{find_inputs, validate};

use crate::arguments::{self, STANDARD_INPUT};
use crate::console::{self, REFUSED};

const INVALID: u8 = 3;

/// Checks that inputs for Nile (IOI 2024) are canonical and within the limits, and tells which subtasks they fit.
#[derive(Parser)]
#[command(
    name = "validator",
    version,
    after_help = "Examples:
  validator example.in
  validator --subtask 3 tests/

Exit status: 0 valid, 3 invalid, 2 a wrong call or an unreadable path."
)]
pub(crate) struct Arguments {
    /// Demand that each input fits this subtask, 1 to 7
    #[arg(long, value_name = "K")]
    subtask: Option<Subtask>,
    /// testlib's name for --subtask; 0, "samples" and "" demand nothing
    #[arg(long, value_name = "K", value_parser = group, conflicts_with = "subtask")]
    group: Option<Group>,
    /// Accepted for testlib's sake, and ignored
    #[arg(long, value_name = "T")]
    testset: Option<String>,
    /// Print the canonical form of one input whose only faults are spelling
    #[arg(long)]
    fix: bool,
    /// Files, or folders to search for *.in and input*.txt; - is standard input
    #[arg(value_name = "PATH", default_value = STANDARD_INPUT)]
    paths: Vec<PathBuf>,
}

#[derive(Clone, Copy)]
struct Group(Option<Subtask>);

fn group(name: &str) -> Result<Group, UnknownSubtask> {
    match name {
        "" | "0" | "sample" | "samples" => Ok(Group(None)),
        _ => name.trim_start_matches("subtask").trim_start_matches("group").parse().map(|subtask| Group(Some(subtask))),
    }
}

/// Runs `validator`.
pub fn main() -> ExitCode {
    console::exit_with(run(&Arguments::parse()))
}

pub(crate) fn run(arguments: &Arguments) -> anyhow::Result<u8> {
    let demanded = arguments.subtask.or(arguments.group.and_then(|group| group.0));
    match &arguments.paths[..] {
        [path] if arguments.fix && !path.is_dir() => fix(path, demanded),
        _ if arguments.fix => Err(anyhow!("--fix prints one file, so it takes neither a folder nor several paths")),
        [path] if !path.is_dir() => check_one(path, demanded),
        paths => check_many(paths, demanded),
    }
}

fn check_one(path: &Path, demanded: Option<Subtask>) -> anyhow::Result<u8> {
    match arguments::read(path, |stream| validate(stream, demanded)) {
        Ok(valid) => console::print(format_args!(
            "{} {}: {valid}",
            paint(GOOD, "ok"),
            escape::path(arguments::display_name(path))
        ))?,
        Err(error) => return Ok(complain(&error)),
    }
    Ok(0)
}

fn check_many(paths: &[PathBuf], demanded: Option<Subtask>) -> anyhow::Result<u8> {
    let mut statuses = Vec::new();
    for path in paths {
        match if path.is_dir() { find_inputs(path) } else { Ok(vec![path.clone()]) } {
            Ok(inputs) => {
                for input in inputs {
                    statuses.push(check_one(&input, demanded)?);
                }
            }
            Err(error) => {
                console::error(error);
                statuses.push(REFUSED);
            }
        }
    }
    let [valid, invalid, unreadable] =
        [0, INVALID, REFUSED].map(|wanted| statuses.iter().filter(|&&status| status == wanted).count());
    let unread =
        if unreadable > 0 { format!("; {} could not be read", counted(unreadable, "path")) } else { String::new() };
    console::print(format_args!("{}: {valid} valid, {invalid} invalid{unread}", counted(valid + invalid, "input")))?;
    Ok([REFUSED, INVALID].into_iter().find(|worst| statuses.contains(worst)).unwrap_or(0))
}

fn fix(path: &Path, demanded: Option<Subtask>) -> anyhow::Result<u8> {
    let repair = |stream| {
        let canonical = text::input_bytes(&text::read_input(stream)?);
        validate(&canonical[..], demanded).map(|_| canonical.clone())
    };
    match arguments::read(path, repair) {
        Ok(canonical) => console::write_result(|stdout| std::io::Write::write_all(stdout, &canonical)).map(|()| 0),
        Err(error) => Ok(complain(&error)),
    }
}

/// Prints the error, with testlib's prefix if the input is to blame, and gives the exit status.
fn complain(error: &FileError) -> u8 {
    if let ReadError::Io(_) = error.cause {
        console::error(error);
        return REFUSED;
    }
    let hint =
        if let ReadError::Invalid(_, Fault::Spelling(_)) = error.cause { " (--fix repairs spelling)" } else { "" };
    console::say(format_args!("{} {error}{hint}", paint(BAD, "FAIL")));
    INVALID
}
