//! `nile export`.

use std::path::{Path, PathBuf};
use std::time::Duration;

use nile_package::{Exported, Format};
use nile_problem::escape::{self, counted};
use nile_problem::{Limits, quantities};
use nile_report::setter_notes;
use nile_suite::DEFAULT_SEED;
use nile_suite::archive::Archives;

use super::Watcher;
use super::running::Tools;
use super::suite_choice::{SUITE_HELP, SuiteChoice};
use crate::arguments::one_of;
use crate::console;
use crate::files::{self, Kind};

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
}

pub(super) fn run(
    Arguments { format, out, suite, time_limit, memory_limit, tools }: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    nile_package::check_destination(out)?;
    let choice = SuiteChoice::new(suite.as_deref(), DEFAULT_SEED, archives)?;
    let suite = choice.load(watcher)?;
    let default = format.limits_for(suite.contest());
    let limits = Limits {
        cpu: time_limit.unwrap_or(default.cpu),
        memory_mib: memory_limit.unwrap_or(default.memory_mib),
    };
    let beside = nile_package::files_beside(*format, suite.contest(), out);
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
        console::note(setter_notes::of_export(note, *format));
    }
    console::print(summary(&exported, *format, limits, out))?;
    if let Some((first, _)) = beside.first() {
        console::print(format_args!(
            "The analysis is not in the package, but beside it, as in {}.",
            escape::path(first)
        ))?;
    }
    Ok(0)
}

fn summary(exported: &Exported, format: Format, limits: Limits, out: &Path) -> String {
    let (listed, system) = (exported.listed_tests, format.system());
    let mut lines = vec![
        format!("{format} package with {} in {}", counted(listed, "test"), escape::path(out)),
        format!("The limits are {limits}."),
    ];
    if listed > exported.tests {
        let different = counted(exported.tests, "different input");
        lines.push(format!("The tests have {different}, since some count in several subtasks."));
    }
    lines.push(format!("{system} runs a submission up to {listed} times."));
    if let solutions @ 1.. = exported.solutions_judged_on_upload {
        lines.push(format!(
            "On upload it judges the package's {}, which runs up to {} tests.",
            counted(solutions, "solution"),
            solutions * listed
        ));
    }
    lines.join("\n")
}
