//! `nile start`.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;
use clap::ValueEnum;
use nile_package::statement::STATEMENTS;
use nile_problem::{assets, escape, quantities, text};
use nile_report::Shell;
use nile_suite::archive::Archives;

use super::Watcher;
use super::suite_choice::confirmed_contest_of;
use crate::console;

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
    #[arg(long, value_enum, ignore_case = true, default_value_t = Language::Cpp)]
    language: Language,
    /// A built suite or a package, whose subtasks, points and limits the statement is to have
    /// [default: the IOI's]
    #[arg(long, value_name = "DIR")]
    suite: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Language {
    #[value(alias = "c++")]
    Cpp,
    #[value(alias = "py")]
    Python,
    #[value(alias = "rs")]
    Rust,
}

pub(super) fn run(
    Arguments { folder, language, suite }: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    let contest = confirmed_contest_of(suite.as_deref(), archives, watcher)?;
    let (sources, language) = match language {
        Language::Cpp => (assets::CPP_FILES, nile_problem::Language::Cpp),
        Language::Python => (assets::PYTHON_FILES, nile_problem::Language::Python),
        Language::Rust => (assets::RUST_FILES, nile_problem::Language::Rust),
    };
    let answers = text::answer_bytes(&nile_solver::solve(&assets::sample()));

    fs::create_dir_all(folder)
        .with_context(|| format!("{}: cannot be made a folder", escape::path(folder)))?;
    let in_folder =
        |name: &str| if folder == Path::new(".") { PathBuf::from(name) } else { folder.join(name) };
    for (name, text) in sources {
        offer(&in_folder(name), text.as_bytes())?;
    }
    offer(&in_folder("example.in"), assets::SAMPLE_INPUT.as_bytes())?;
    offer(&in_folder("example.out"), &answers)?;
    for statement in STATEMENTS {
        let path = in_folder(&format!("statement-{}.pdf", statement.language));
        let pdf = statement.pdf_for(contest);
        offer(&path, &pdf)?;
        if fs::read(&path).is_ok_and(|kept| kept != pdf) {
            console::note(format_args!(
                "{} may have other points or limits than this contest; remove it and run this \
                 command again",
                escape::path(&path)
            ));
        }
    }

    let stub = Shell::HERE.word(&in_folder(sources[0].0));
    let mut flags = String::new();
    if let Some(suite) = suite {
        flags += &format!(" --suite {}", Shell::HERE.word(suite));
    }
    if !nile_judge::has_sandbox() {
        flags += " --no-sandbox";
    }
    let seconds = quantities::in_seconds(contest.limits_for(Some(language)).cpu);
    let (plural, mib) = (if seconds == 1.0 { "" } else { "s" }, contest.limits().memory_mib);
    let first = contest.subtasks()[0];
    console::print(format_args!(
        "\nOn each test a solution has {seconds} second{plural} and {mib} MiB of \
         memory.\nRead the statement, and write your solution in {stub}. Then:\n  nile run \
         {stub}{flags}      tries it on the example\n  nile judge {stub}{flags}    scores it, and \
         says why it loses points\nIf you do not know how to begin, run `nile hint {first}`."
    ))?;
    Ok(0)
}

/// Writes the file unless it is there, and says which.
fn offer(path: &Path, content: &[u8]) -> anyhow::Result<()> {
    let is_new = write_new(path, content).with_context(|| escape::path(path))?;
    let done = if is_new { "wrote" } else { "kept your" };
    console::print(format_args!("{done} {}", escape::path(path)))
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
