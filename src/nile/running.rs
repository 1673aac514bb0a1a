//! The options of every subcommand that runs solutions.

use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Context;
use clap::{Arg, ArgMatches, Command};
use etcetera::BaseStrategy;
use nile_judge::{DEFAULT_CPP_FLAGS, Settings};
use nile_problem::{Contest, OwnTimeLimits, quantities};
use nile_report::say;

use crate::console;
use crate::language::words;

/// The private argument with which the judge starts this program again as a supervisor.
pub(super) const SUPERVISE: &str = "--internal-supervisor";

#[derive(clap::Args)]
#[command(next_help_heading = "Compiling and running")]
pub(super) struct Running {
    /// CPU time for each test, such as 2, 2s or 500ms [default: the suite's, or 2]
    #[arg(long, value_name = "SECONDS", value_parser = quantities::time_limit)]
    time_limit: Option<Duration>,
    #[command(flatten)]
    own_time_limits: OwnTimeLimitFlags,
    /// Memory for each test, stack included, such as 256, 256M or 1G [default: the suite's, or 2048]
    #[arg(long, value_name = "MIB", value_parser = quantities::memory_limit)]
    memory_limit: Option<u64>,
    #[command(flatten)]
    tools: Tools,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Compiling and running")]
pub(super) struct Tools {
    /// The C++ compiler [default: g++]
    #[arg(long, value_name = "PROGRAM")]
    compiler: Option<PathBuf>,
    /// The C++ flags, in place of the default ones
    #[arg(long, allow_hyphen_values = true, default_value = DEFAULT_CPP_FLAGS)]
    flags: String,
    /// More C++ flags, after the others
    #[arg(long, value_name = "FLAGS", allow_hyphen_values = true)]
    extra_flags: Vec<String>,
    /// The Python interpreter [default: python3, or py on Windows]
    #[arg(long, value_name = "PROGRAM")]
    python: Option<PathBuf>,
    /// The Rust compiler [default: rustc]
    #[arg(long, value_name = "PROGRAM")]
    rustc: Option<PathBuf>,
    /// Do not confine solutions or compilers; only for code that you trust. Windows and macOS need
    /// this
    #[arg(long)]
    no_sandbox: bool,
}

/// A flag such as `--python-time-limit` for each language.
struct OwnTimeLimitFlags(OwnTimeLimits);

impl clap::Args for OwnTimeLimitFlags {
    fn augment_args(command: Command) -> Command {
        command.args(OwnTimeLimits::languages().map(|language| {
            let (key, name) = (OwnTimeLimits::key(language), language.name());
            Arg::new(&key)
                .long(&key)
                .value_name("SECONDS")
                .value_parser(quantities::time_limit)
                .help(format!("The same for {name} [default: the suite's, or the time limit]"))
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for OwnTimeLimitFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut flags = Self(OwnTimeLimits::default());
        flags.update_from_arg_matches(matches)?;
        Ok(flags)
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        for language in OwnTimeLimits::languages() {
            if let Some(&limit) = matches.get_one(&OwnTimeLimits::key(language)) {
                self.0.set(language, limit);
            }
        }
        Ok(())
    }
}

impl Running {
    /// `contest` with the limits that the flags give.
    pub(super) fn overriding(&self, mut contest: Contest) -> Contest {
        if let Some(limit) = self.time_limit {
            contest = contest.with_time_limit(limit);
        }
        for (language, limit) in self.own_time_limits.0.iter() {
            contest.own_time_limits.set(language, limit);
        }
        contest.memory_limit_mib = self.memory_limit.or(contest.memory_limit_mib);
        contest
    }

    pub(super) fn settings(
        &self,
        contest: Contest,
        jobs: Option<NonZero<usize>>,
    ) -> anyhow::Result<Settings> {
        self.tools.settings(self.overriding(contest), jobs)
    }
}

impl Tools {
    pub(super) fn settings(
        &self,
        contest: Contest,
        jobs: Option<NonZero<usize>>,
    ) -> anyhow::Result<Settings> {
        let this_program =
            std::env::current_exe().context("cannot find this program's own file")?;
        let mut settings = Settings::new(this_program, vec![SUPERVISE.to_owned()]);
        settings.contest = contest;
        settings.jobs = jobs.unwrap_or(settings.jobs);
        settings.confine = !self.no_sandbox;
        settings.cpp_compiler = self.compiler.clone().unwrap_or(settings.cpp_compiler);
        settings.cpp_flags = split(&self.flags).context("--flags has an unclosed quote")?;
        for flags in &self.extra_flags {
            settings.cpp_flags.extend(split(flags).context("--extra-flags has an unclosed quote")?);
        }
        settings.python = self.python.clone().unwrap_or(settings.python);
        settings.rustc = self.rustc.clone().unwrap_or(settings.rustc);
        settings.cache = etcetera::choose_base_strategy()
            .ok()
            .map(|folders| folders.cache_dir().join("nile-toolkit"));
        if self.no_sandbox && !nile_judge::reads_cpu_time() {
            console::note(say!(words(), "note-clock-times"));
        }
        Ok(settings)
    }
}

/// Splits flags as a Unix shell would, except that on Windows a backslash is part of a path.
fn split(flags: &str) -> Option<Vec<String>> {
    // No argument can hold this character.
    const BACKSLASH: &str = "\0";
    let words = shlex::split(&if cfg!(windows) {
        flags.replace('\\', BACKSLASH)
    } else {
        flags.to_owned()
    })?;
    Some(words.iter().map(|word| word.replace(BACKSLASH, "\\")).collect())
}
