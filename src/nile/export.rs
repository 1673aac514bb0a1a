//! `nile export`.

use std::path::PathBuf;
use std::time::Duration;

use nile_package::Format;
use nile_problem::{Limits, quantities};
use nile_report::{export, say};
use nile_suite::DEFAULT_SEED;
use nile_suite::archive::Archives;

use super::Watcher;
use super::running::Tools;
use super::suite_choice::{SUITE_HELP, SuiteChoice};
use crate::arguments::one_of;
use crate::console;
use crate::files::{self, Kind};
use crate::language::Speaking;

/// Write a contest package for CMS, Kattis, DMOJ, BOS or SIO2
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile export --format cms --out nile
  nile export --format kattis --suite round-2 --out nile.zip
  nile export --format bos --time-limit 1 --memory-limit 256 --out nile.zip

Your own solutions are first built and judged as that system would do it.
Exit status: 0 done, 2 refused.")]
pub(super) struct Arguments {
    /// The judging system: cms and tps are two layouts for CMS, and sinol is for SIO2
    #[arg(long, value_parser = one_of::<Format>())]
    format: Format,
    /// A new or empty folder, or a new archive if it ends in .zip
    #[arg(long, value_name = "PATH")]
    out: PathBuf,
    #[arg(long, value_name = "DIR", help = SUITE_HELP)]
    suite: Option<PathBuf>,
    /// CPU time for each test, such as 2, 2s or 500ms [default: the suite's, or 2]
    #[arg(long, value_name = "SECONDS", value_parser = quantities::time_limit)]
    time_limit: Option<Duration>,
    /// Memory for each test, such as 256, 256M or 1G [default: the suite's, or 2048, or the most
    /// that the system accepts]
    #[arg(long, value_name = "MIB", value_parser = quantities::memory_limit)]
    memory_limit: Option<u64>,
    #[command(flatten)]
    tools: Tools,
    #[command(flatten)]
    speaking: Speaking,
}

pub(super) fn run(
    Arguments { format, out, suite, time_limit, memory_limit, tools, speaking }: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    speaking.choose(None);
    nile_package::check_destination(out)?;
    let choice = SuiteChoice::new(suite.as_deref(), DEFAULT_SEED, archives)?;
    let suite = choice.load(watcher)?;
    let words = speaking.choose(Some(suite.contest()));
    let default = format.limits_for(suite.contest());
    let limits = Limits {
        cpu: time_limit.unwrap_or(default.cpu),
        memory_mib: memory_limit.unwrap_or(default.memory_mib),
    };
    let beside = nile_package::files_beside(*format, &suite, out)?;
    for (path, content) in &beside {
        files::check_replaceable(path, Kind::Pdf, content)?;
    }
    let settings = tools.settings(suite.contest(), None)?;
    let exported = nile_package::export(&suite, *format, limits, &settings, out, watcher)?;
    watcher.clear();
    for (path, content) in &beside {
        files::save(path, Kind::Pdf, &content[..])?;
    }
    for note in &exported.notes {
        console::note(export::note(note, *format, words));
    }
    console::print(export::summary(&exported, *format, limits, out, words))?;
    if let Some((path, _)) = beside.first() {
        console::print(say!(words, "export-beside", path))?;
    }
    Ok(0)
}
