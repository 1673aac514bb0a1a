//! `nile start`.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;
use clap::ValueEnum;
use nile_package::starter;
use nile_problem::table::{Table, indented};
use nile_problem::{Language, escape};
use nile_report::{Shell, hints, say};
use nile_suite::archive::Archives;

use super::Watcher;
use super::suite_choice::confirmed_contest_of;
use crate::console;
use crate::language::{Speaking, words};

/// Write a solution to start from, with the statement, the example and the sample grader
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile start my-nile
  nile start --language python
  nile start my-nile --suite round-2

A file that is already there is never changed.
Exit status: 0 done, 2 refused.")]
pub(super) struct Arguments {
    /// The folder, which is made if it is missing
    #[arg(value_name = "DIR", default_value = ".")]
    folder: PathBuf,
    /// The language of the solution
    #[arg(long, value_enum, ignore_case = true, default_value_t = LanguageName::Cpp)]
    language: LanguageName,
    /// A built suite or a package, whose subtasks, points and limits the statement is to have
    /// [default: the IOI's]
    #[arg(long, value_name = "DIR")]
    suite: Option<PathBuf>,
    #[command(flatten)]
    speaking: Speaking,
}

#[derive(Clone, Copy, ValueEnum)]
enum LanguageName {
    #[value(alias = "c++")]
    Cpp,
    #[value(alias = "py")]
    Python,
    #[value(alias = "rs")]
    Rust,
}

pub(super) fn run(
    Arguments { folder, language, suite, speaking }: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    speaking.choose(None);
    let contest = confirmed_contest_of(suite.as_deref(), archives, watcher)?;
    let words = speaking.choose(Some(contest));
    let (language, queries) = match language {
        LanguageName::Cpp => (Language::Cpp, "E"),
        LanguageName::Python => (Language::Python, "E"),
        LanguageName::Rust => (Language::Rust, "e"),
    };
    let files = starter::files(language, contest, &say!(words, "stub-comment", queries));
    fs::create_dir_all(folder).with_context(|| say!(words, "start-no-folder", path = folder))?;
    let in_folder =
        |name: &str| if folder == Path::new(".") { PathBuf::from(name) } else { folder.join(name) };
    for (name, content) in &files {
        let path = in_folder(name);
        offer(&path, content)?;
        if name.ends_with(".pdf") && fs::read(&path).is_ok_and(|kept| kept != *content) {
            console::note(say!(words, "start-other-statement", path));
        }
    }
    let stub = Shell::HERE.word(&in_folder(&files[0].0));
    let mut flags = speaking.flag();
    if let Some(suite) = suite {
        flags += &format!(" --suite {}", Shell::HERE.word(suite));
    }
    if !nile_judge::has_sandbox() {
        flags += " --no-sandbox";
    }
    let mut commands = Table::without_headings(4);
    commands.row([format!("nile run {stub}{flags}"), say!(words, "start-run")]);
    commands.row([format!("nile judge {stub}{flags}"), say!(words, "start-judge")]);
    let seconds = contest.limits_for(Some(language)).seconds();
    let lines = [
        say!(words, "start-limits", seconds, mib = contest.limits().memory_mib),
        say!(words, "start-write", stub),
        indented(&commands.to_string()),
        say!(words, "start-hint", command = hints::command(contest.subtasks()[0], words)),
    ];
    console::print(format_args!("\n{}", lines.join("\n")))?;
    Ok(0)
}

/// Writes the file unless it is there, and says which.
fn offer(path: &Path, content: &[u8]) -> anyhow::Result<()> {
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
