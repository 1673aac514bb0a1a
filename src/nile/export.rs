//! `nile export`.

use std::path::PathBuf;

use nile_archive::Archives;
use nile_package::Format;
use nile_problem::escape::{self, counted};
use nile_suite::DEFAULT_SEED;

use super::Watcher;
use super::suite_choice::{SUITE_HELP, SuiteChoice};
use crate::arguments::one_of;
use crate::console;

/// Write a contest package for CMS, Kattis or DMOJ
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile export --format cms --out nile
  nile export --format kattis --out nile.zip

Exit status: 0 done, 2 refused.")]
pub(super) struct Arguments {
    /// The judging system: cms and tps are two layouts for CMS
    #[arg(long, value_parser = one_of::<Format>())]
    format: Format,
    /// A new or empty folder, or a new archive if it ends in .zip
    #[arg(long, value_name = "PATH")]
    out: PathBuf,
    #[arg(long, value_name = "DIR", help = SUITE_HELP)]
    suite: Option<PathBuf>,
}

pub(super) fn run(
    Arguments { format, out, suite }: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    nile_package::check_destination(out)?;
    let choice = SuiteChoice::new(suite.as_deref(), DEFAULT_SEED, archives)?;
    let tests = nile_package::export(&choice.load(watcher)?, *format, out, watcher)?;
    watcher.clear();
    let stem = out.file_stem().unwrap_or_default().as_encoded_bytes();
    if *format == Format::Kattis && !stem.iter().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit()) {
        console::note("Kattis needs the package's name to be lowercase letters and digits only, such as `nile`");
    }
    console::print(format_args!("{format} package with {} in {}", counted(tests, "test"), escape::path(out)))?;
    Ok(0)
}
