//! `nile start`.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use nile_package::starter;
use nile_problem::table::{Table, indented};
use nile_problem::{Language, Style};
use nile_report::{Shell, hints, say};
use nile_suite::archive::Archives;
use strum::VariantArray;

use super::Watcher;
use super::suite_choice::{confirmed_contest_of, presentation_of};
use crate::language::Speaking;
use crate::{console, files};

/// Write a solution to start from, with the statement and the example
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
    /// The language of the solution [default: cpp, or the first that the contest takes]
    #[arg(long, value_parser = language_parser(), ignore_case = true)]
    language: Option<Language>,
    /// A built suite or a package, whose statement, style and limits to start from
    /// [default: the IOI's]
    #[arg(long, value_name = "DIR")]
    suite: Option<PathBuf>,
    #[command(flatten)]
    speaking: Speaking,
}

fn language_parser() -> impl TypedValueParser<Value = Language> {
    let value = |it: &Language| PossibleValue::new(it.key()).aliases(it.spellings());
    PossibleValuesParser::new(Language::VARIANTS.iter().map(value))
        .try_map(|name| name.parse::<Language>())
}

pub(super) fn run(
    Arguments { folder, language, suite, speaking }: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    speaking.choose(None);
    let contest = confirmed_contest_of(suite.as_deref(), archives, watcher)?;
    let words = speaking.choose(Some(contest));
    let allowed = contest.allowed_languages();
    let language = language.unwrap_or(allowed[0]);
    ensure!(
        allowed.contains(&language),
        say!(words, "start-other-language", languages = words.languages(&allowed))
    );
    let contest = contest.for_one_who_writes(language);
    let queries = if language == Language::Rust { "e" } else { "E" };
    let comment = match contest.stated_style() {
        Style::Function => say!(words, "stub-comment", queries),
        Style::Program => say!(words, "stub-comment-program", queries),
    };
    let presentation = presentation_of(suite.as_deref(), archives)?;
    let files = starter::files(language, contest, &presentation, &comment)?;
    fs::create_dir_all(folder).with_context(|| say!(words, "start-no-folder", path = folder))?;
    let in_folder =
        |name: &str| if folder == Path::new(".") { PathBuf::from(name) } else { folder.join(name) };
    for (name, content) in &files {
        let path = in_folder(name);
        files::offer(&path, content)?;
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
