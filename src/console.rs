//! Standard output for results, standard error for messages, and the exit status.
//!
//! Styled text goes through `anstream`, which keeps colour to terminals and honours `NO_COLOR`.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Context;
use nile_judge::JudgeError;
use nile_problem::text::FileError;
use nile_report::style::{BAD, CAUTION, paint};
use nile_report::{errors, say};
use nile_suite::SuiteError;
use nile_suite::archive::ArchiveError;

use crate::language::words;

/// A wrong call, or work that could not be done.
pub(crate) const REFUSED: u8 = 2;

/// Writes a result. A closed pipe is no error, so the exit status still tells the verdict.
pub(crate) fn write_result(
    write: impl FnOnce(&mut io::StdoutLock<'static>) -> io::Result<()>,
) -> anyhow::Result<()> {
    let mut stdout = io::stdout().lock();
    match write(&mut stdout).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other.context("cannot write to standard output"),
    }
}

/// Prints a result that may be styled, and a newline.
pub(crate) fn print(text: impl Display) -> anyhow::Result<()> {
    write_result(|_| anstream::stdout().write_all(format!("{text}\n").as_bytes()))
}

/// Prints a message. If even that fails, there is nobody left to tell.
pub(crate) fn say(text: impl Display) {
    let _ = anstream::stderr().write_all(format!("{text}\n").as_bytes());
}

pub(crate) fn note(text: impl Display) {
    say(format_args!("{} {text}", paint(CAUTION, say!(words(), "label-note"))));
}

pub(crate) fn warning(text: impl Display) {
    say(format_args!("{} {text}", paint(CAUTION, say!(words(), "label-warning"))));
}

pub(crate) fn error(text: impl Display) {
    say(format_args!("{} {text:#}", paint(BAD, say!(words(), "label-error"))));
}

pub(crate) fn exit_with(status: anyhow::Result<u8>) -> ExitCode {
    ExitCode::from(status.unwrap_or_else(|refusal| {
        error(worded(&refusal));
        REFUSED
    }))
}

/// In the reader's language, if it is about a solution, a class or a file.
pub(crate) fn worded(error: &anyhow::Error) -> String {
    let one = |error: &(dyn std::error::Error + 'static)| {
        Some(if let Some(error) = error.downcast_ref::<JudgeError>() {
            errors::judging(error, words())
        } else if let Some(error) = error.downcast_ref::<ArchiveError>() {
            errors::archive(error, words())
        } else if let Some(SuiteError::Unreadable(error)) = error.downcast_ref() {
            errors::file(error, words())
        } else if let Some(error) = error.downcast_ref::<FileError>() {
            errors::file(error, words())
        } else {
            return None;
        })
    };
    one(error.as_ref()).unwrap_or_else(|| format!("{error:#}"))
}
