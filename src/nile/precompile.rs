//! Fills the cache in the background once the results are out, so that no run waits for it.

use std::env;
use std::process::{Command, Stdio};

use clap::Parser;
use nile_judge::Judge;
use nile_problem::Contest;

use super::Watcher;
use super::running::Running;

/// The private argument with which this program is started again to do that.
pub(super) const PRECOMPILE: &str = "--internal-precompile";

#[derive(Parser)]
struct Arguments {
    /// Also for the build with checks
    #[arg(long)]
    checks: bool,
    #[command(flatten)]
    running: Running,
}

/// Starts the background process if the next run would gain from it. A failure costs only that
/// gain.
pub(super) fn start_if_wanted(judge: &Judge) {
    let settings = judge.settings();
    let is_wanted = judge.wants_precompiling() || judge.wants_precompiling_checks();
    let Some(cache) = settings.cache.as_ref().filter(|_| is_wanted) else { return };
    let Ok(flags) = shlex::try_join(settings.cpp_flags.iter().map(String::as_str)) else { return };
    let mut command = Command::new(&settings.supervisor.0);
    command
        .args([PRECOMPILE, &format!("--flags={flags}"), "--compiler"])
        .arg(&settings.cpp_compiler);
    command.args((!settings.confine).then_some("--no-sandbox"));
    command.args(judge.wants_precompiling_checks().then_some("--checks"));
    // The caller may remove its temporary folder, or wait for the end of a pipe, as soon as this
    // program ends.
    command.env("TMPDIR", cache).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    start_in_background(&mut command);
}

/// In a process group of its own, at the lowest priority.
#[cfg(unix)]
fn start_in_background(command: &mut Command) {
    use std::os::unix::process::CommandExt;

    use rustix::process::{Pid, setpriority_pgrp};

    if let Ok(child) = command.process_group(0).spawn() {
        let _ = setpriority_pgrp(Some(Pid::from_child(&child)), 19);
    }
}

#[cfg(not(unix))]
fn start_in_background(command: &mut Command) {
    drop(command.spawn());
}

pub(super) fn run(watcher: &Watcher) -> anyhow::Result<u8> {
    let Arguments { checks, running } = Arguments::try_parse_from(env::args_os().skip(1))?;
    let judge = Judge::new(running.settings(Contest::default(), None)?)?;
    judge.precompile(watcher)?;
    if checks {
        judge.precompile_checks(watcher)?;
    }
    Ok(0)
}
