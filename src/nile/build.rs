//! `nile build`.

use std::path::PathBuf;

use nile_archive::Archives;
use nile_problem::escape::{self, counted};
use nile_problem::{Subtask, quantities};
use nile_report::Table;
use nile_suite::{DEFAULT_SEED, Test};
use nile_validator::LeftOut;

use super::Watcher;
use crate::{console, unpacking};

/// Generate, validate and solve the whole test suite
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile build
  nile build --seed 7 --extra my-tests --out round-2

Exit status: 0 done, 2 refused.")]
pub(super) struct Arguments {
    /// A new or empty folder, or an earlier suite to replace
    #[arg(long, value_name = "DIR", default_value = "nile-suite")]
    out: PathBuf,
    /// Any unsigned 64-bit number
    #[arg(long, value_name = "S", default_value_t = DEFAULT_SEED, value_parser = quantities::whole::<u64>)]
    seed: u64,
    /// Add your own inputs: every file in this folder or .zip that holds one
    #[arg(long, value_name = "DIR")]
    extra: Option<PathBuf>,
}

pub(super) fn run(
    arguments: &Arguments,
    archives: &mut Archives,
    watcher: &Watcher,
) -> anyhow::Result<u8> {
    let extra =
        arguments.extra.as_deref().map(|path| unpacking::tests(path, archives)).transpose()?;
    let built = nile_suite::build(&arguments.out, arguments.seed, extra.as_deref(), watcher)?;
    watcher.clear();
    let left_out = built.left_out.iter().map(|(file, reason)| (file.into(), reason.clone()));
    unpacking::note_left_out(&LeftOut(left_out.collect()), archives);
    let mut table =
        Table::new([">subtask", ">points", ">tests", ">largest N", ">largest Q", "added limits"]);
    for subtask in Subtask::ALL {
        let tests = || built.suite.tests_in(subtask);
        let largest = |size: fn(&Test) -> usize| tests().map(size).max().unwrap_or(0).to_string();
        let (count, limits) = (tests().count().to_string(), subtask.added_limits().join(", "));
        table.row([
            subtask.to_string(),
            subtask.points().to_string(),
            count,
            largest(|test| test.n),
            largest(|test| test.q),
            limits,
        ]);
    }
    let extras = built.suite.tests().iter().filter(|test| test.name.starts_with("extra-")).count();
    let extras = arguments.extra.as_ref().map_or(String::new(), |_| format!(" ({extras} extra)"));
    let (count, megabytes) = (counted(built.suite.tests().len(), "test"), built.bytes as f64 / 1e6);
    console::print(format_args!(
        "{table}\n\n{count}{extras}, {megabytes:.1} MB, in {}",
        escape::path(&arguments.out)
    ))?;
    Ok(0)
}
