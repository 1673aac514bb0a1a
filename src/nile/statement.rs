//! `nile statement`.

use std::fs;
use std::path::PathBuf;

use anyhow::Context;
use nile_package::statement;
use nile_problem::escape;

use crate::{console, files};

/// Write our statement as Markdown, to make your own from it
#[derive(clap::Args)]
#[command(after_help = "Example:
  nile statement my-statement

A file that is already there is never changed.
Exit status: 0 done, 2 refused.")]
pub(super) struct Arguments {
    /// The folder, which is made if it is missing
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

pub(super) fn run(Arguments { folder }: &Arguments) -> anyhow::Result<u8> {
    fs::create_dir_all(folder).with_context(|| escape::path(folder))?;
    for (name, text) in statement::texts_to_start_from() {
        files::offer(&folder.join(name), text.as_bytes())?;
    }
    console::print(
        "\nChange the text, or remove a file to keep ours in that language. The contest fills in each \
         name\nsuch as @SUBTASKS@. Name this folder as `statement` in the contest file, and build the suite.",
    )?;
    Ok(0)
}
