//! `validator`.

use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::ensure;
use clap::Parser;
use nile_problem::escape::{self, counted};
use nile_problem::text::{self, FileError, FormatError, ReadError};
use nile_problem::{Subtask, UnknownSubtask};
use nile_report::style::{BAD, GOOD, paint};
use nile_suite::archive::{Archives, leads_into_archive};
use nile_suite::{Progress, TestPlaces, WalkError, find_tests};
use nile_validator::{Valid, validate};

use super::testlib_logs::TestlibLogs;
use crate::arguments::{self, STANDARD_INPUT};
use crate::console::{self, REFUSED};
use crate::unpacking;

const INVALID: u8 = 3;

/// Checks that inputs for Nile (IOI 2024) are canonical and within the limits, and tells which
/// subtasks they fit.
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
    /// Print the canonical form of one input whose values are legal
    #[arg(long)]
    fix: bool,
    /// Files, or folders or .zip archives of tests; - is standard input
    #[arg(value_name = "PATH", default_value = STANDARD_INPUT)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    logs: TestlibLogs,
}

#[derive(Clone, Copy)]
struct Group(Option<Subtask>);

fn group(name: &str) -> Result<Group, UnknownSubtask> {
    match name {
        "" | "0" | "sample" | "samples" => Ok(Group(None)),
        _ => name
            .trim_start_matches("subtask")
            .trim_start_matches("group")
            .parse()
            .map(|subtask| Group(Some(subtask))),
    }
}

pub fn main() -> ExitCode {
    console::exit_with(run(&Arguments::parse()))
}

pub(crate) fn run(arguments: &Arguments) -> anyhow::Result<u8> {
    let demanded = arguments.subtask.or(arguments.group.and_then(|group| group.0));
    // Without an archive there is nothing to clean up, and Ctrl-C must end a wait for the keyboard.
    if arguments.paths.iter().any(|path| leads_into_archive(path)) {
        unpacking::watch(|archives, progress| {
            Validation { demanded, archives, progress }.run(arguments)
        })
    } else {
        Validation { demanded, archives: &mut Archives::new(|| false), progress: &() }
            .run(arguments)
    }
}

struct Validation<'a, 'b> {
    demanded: Option<Subtask>,
    archives: &'a mut Archives<'b>,
    progress: &'a dyn Progress,
}

impl Validation<'_, '_> {
    fn run(mut self, Arguments { paths, fix, logs, .. }: &Arguments) -> anyhow::Result<u8> {
        let only = if let [path] = &paths[..] { Some(self.archives.resolve(path)?) } else { None };
        let Some(path) = only.filter(|path| !path.is_dir()) else {
            ensure!(!fix, "--fix prints one file, so it takes neither a folder nor several paths");
            ensure!(
                !logs.is_wanted(),
                "testlib's logs describe one file, so they take neither a folder nor several paths"
            );
            return self.check_many(paths);
        };
        let demanded = self.demanded;
        let check = |stream: Box<dyn Read>| match fix {
            true => validate(&text::input_bytes(&text::read_input(stream)?)[..], demanded),
            false => validate(stream, demanded),
        };
        let valid = match arguments::read(&path, check) {
            Ok(valid) => valid,
            Err(error) => return Ok(self.complain(&error)),
        };
        if *fix {
            console::write_result(|stdout| stdout.write_all(&text::input_bytes(&valid.instance)))?;
        } else if !logs.uses_standard_output() {
            self.confirm(&path, &valid)?;
        }
        logs.write(&valid.instance).map(|()| 0)
    }

    fn check_many(&mut self, paths: &[PathBuf]) -> anyhow::Result<u8> {
        let mut statuses = Vec::new();
        for path in paths {
            let inputs = self.inputs_in(path).unwrap_or_else(|error| {
                console::error(self.archives.origins().text(error));
                statuses.push(REFUSED);
                Vec::new()
            });
            for input in inputs {
                self.progress.may_continue()?;
                statuses.push(
                    match arguments::read(&input, |stream| validate(stream, self.demanded)) {
                        Ok(valid) => self.confirm(&input, &valid).map(|()| 0)?,
                        Err(error) => self.complain(&error),
                    },
                );
            }
        }
        let [valid, invalid, unreadable] = [0, INVALID, REFUSED]
            .map(|wanted| statuses.iter().filter(|&&status| status == wanted).count());
        let unread = if unreadable > 0 {
            format!("; {} could not be read", counted(unreadable, "path"))
        } else {
            String::new()
        };
        console::print(format_args!(
            "{}: {valid} valid, {invalid} invalid{unread}",
            counted(valid + invalid, "input")
        ))?;
        Ok([REFUSED, INVALID].into_iter().find(|worst| statuses.contains(worst)).unwrap_or(0))
    }

    fn inputs_in(&mut self, path: &Path) -> anyhow::Result<Vec<PathBuf>> {
        let path = unpacking::tests(path, self.archives)?;
        if !path.is_dir() {
            return Ok(vec![path]);
        }
        let found = find_tests(&path, TestPlaces::Everywhere)?;
        unpacking::note_left_out(&found.left_out, self.archives);
        ensure!(!found.tests.is_empty(), WalkError::NoInputs(path));
        Ok(found.tests.into_iter().map(|test| test.input).collect())
    }

    fn confirm(&self, path: &Path, valid: &Valid) -> anyhow::Result<()> {
        let name = escape::path(&self.archives.origins().path(&arguments::display_name(path)));
        console::print(format_args!("{} {name}: {valid}", paint(GOOD, "ok")))
    }

    /// Prints the error, with testlib's prefix if the input is to blame, and gives the exit status.
    fn complain(&self, error: &FileError) -> u8 {
        let text = self.archives.origins().text(error);
        if let ReadError::Io(_) = error.cause {
            console::error(text);
            return REFUSED;
        }
        let hint = if let ReadError::Invalid(_, FormatError::Spelling(_)) = error.cause {
            " (--fix repairs this)"
        } else {
            ""
        };
        console::say(format_args!("{} {text}{hint}", paint(BAD, "FAIL")));
        INVALID
    }
}
