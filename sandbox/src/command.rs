//! A job as a command: its arguments, folder, streams and environment.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, PipeReader};
use std::process::{Command, Stdio};

use crate::{Job, Streams};

/// The command, and the pipe with its standard error. The pipe stays open as long as the command is
/// kept.
///
/// `environment` is what every program on this system needs. The job's own comes on top of it.
pub(crate) fn prepare(
    job: &Job,
    environment: Vec<(&str, OsString)>,
) -> io::Result<(Command, PipeReader)> {
    let (messages, errors) = io::pipe()?;
    let (input, output): (Stdio, Stdio) = match &job.streams {
        Some(Streams { input, output }) => {
            (File::open(input)?.into(), File::create_new(output)?.into())
        }
        None => (Stdio::null(), errors.try_clone()?.into()),
    };
    let mut command = Command::new(&job.command[0]);
    command
        .args(&job.command[1..])
        .current_dir(&job.scratch)
        .stdin(input)
        .stdout(output)
        .stderr(errors);
    command.env_clear().envs(environment).envs(job.environment.iter().cloned());
    Ok((command, messages))
}
