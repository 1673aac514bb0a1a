//! `nile start`.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;
use clap::ValueEnum;
use nile_problem::limits::{MEMORY_LIMIT_MIB, TIME_LIMIT};
use nile_problem::statement::STATEMENTS;
use nile_problem::{assets, escape, text};
use nile_report::Shell;

use crate::console;

/// Write a solution to start from, with the statement, the example and the sample grader
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile start my-nile
  nile start --language python

A file that is already there is never changed.
Exit status: 0 done, 2 refused.")]
pub(super) struct Arguments {
    /// The folder, which is made if it is missing
    #[arg(value_name = "DIR", default_value = ".")]
    folder: PathBuf,
    /// The language of the solution
    #[arg(long, value_enum, ignore_case = true, default_value_t = Language::Cpp)]
    language: Language,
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

pub(super) fn run(Arguments { folder, language }: &Arguments) -> anyhow::Result<u8> {
    let sources = match language {
        Language::Cpp => assets::CPP_FILES,
        Language::Python => assets::PYTHON_FILES,
        Language::Rust => assets::RUST_FILES,
    };
    let answers = text::answer_bytes(&nile_solver::solve(&text::read_input(
        assets::SAMPLE_INPUT.as_bytes(),
    )?));
    let mut files: Vec<(String, &[u8])> =
        sources.iter().map(|&(name, text)| (name.into(), text.as_bytes())).collect();
    files.extend([
        ("example.in".into(), assets::SAMPLE_INPUT.as_bytes()),
        ("example.out".into(), &answers[..]),
    ]);
    files.extend(
        STATEMENTS
            .iter()
            .map(|statement| (format!("statement-{}.pdf", statement.language), statement.pdf)),
    );

    fs::create_dir_all(folder)
        .with_context(|| format!("{}: cannot be made a folder", escape::path(folder)))?;
    let in_folder =
        |name: &str| if folder == Path::new(".") { PathBuf::from(name) } else { folder.join(name) };
    for (name, content) in &files {
        let path = in_folder(name);
        let done = if write_new(&path, content).with_context(|| escape::path(&path))? {
            "wrote"
        } else {
            "kept your"
        };
        console::print(format_args!("{done} {}", escape::path(&path)))?;
    }
    let stub = Shell::HERE.word(&in_folder(sources[0].0));
    let flag = if nile_judge::has_sandbox() { "" } else { " --no-sandbox" };
    let seconds = TIME_LIMIT.as_secs_f64();
    console::print(format_args!(
        "\nOn each test a solution has {seconds} seconds and {MEMORY_LIMIT_MIB} MiB of \
         memory.\nRead the statement, and write your solution in {stub}. Then:\n  nile run \
         {stub}{flag}      tries it on the example\n  nile judge {stub}{flag}    scores it, and \
         says why it loses points"
    ))?;
    Ok(0)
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
