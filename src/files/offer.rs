//! Writes files that the user is meant to change, and so never replaces one.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::Path;

use anyhow::Context;
use nile_problem::escape;
use nile_report::say;

use crate::console;
use crate::language::words;

/// Writes the file unless it is there, and says which.
pub(crate) fn offer(path: &Path, content: &[u8]) -> anyhow::Result<()> {
    let is_new = write_new(path, content).with_context(|| escape::path(path))?;
    console::print(say!(words(), "start-file", is_new, path))
}

/// Tells whether the file is new.
fn write_new(path: &Path, content: &[u8]) -> io::Result<bool> {
    let mut options = OpenOptions::new();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(
        &mut options,
        if content.starts_with(b"#!") { 0o777 } else { 0o666 },
    );
    match options.write(true).create_new(true).open(path) {
        // Half a file would be kept as the user's the next time.
        Ok(mut file) => {
            file.write_all(content).inspect_err(|_| drop(fs::remove_file(path))).map(|()| true)
        }
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists => Ok(false),
        Err(error) => Err(error),
    }
}
