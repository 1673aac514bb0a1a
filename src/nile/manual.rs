//! `nile completions` and `nile man`, for all five programs.

use std::fs;
use std::io::Write;
use std::path::PathBuf;

use anyhow::Context;
use clap::{CommandFactory, ValueEnum};
use clap_complete::Shell;
use nile_problem::escape;

use crate::console;
use crate::tools::{checker, generator, solver, validator};

/// Print a shell's completion script
#[derive(clap::Args)]
#[command(after_help = "Example:
  nile completions bash > ~/.local/share/bash-completion/completions/nile")]
pub(super) struct CompletionsArguments {
    /// The shell
    shell: Shell,
    /// The program to complete
    #[arg(long, value_enum, default_value_t = Program::Nile)]
    program: Program,
}

/// Write the manual pages of all five programs
#[derive(clap::Args)]
#[command(after_help = "Example:
  nile man --out ~/.local/share/man/man1")]
pub(super) struct ManArguments {
    /// The folder for the pages, such as share/man/man1
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

#[derive(Clone, Copy, ValueEnum)]
enum Program {
    Nile,
    Gen,
    Validator,
    Solver,
    Checker,
}

impl Program {
    fn command(self, nile: &clap::Command) -> clap::Command {
        match self {
            Self::Nile => nile.clone(),
            Self::Gen => generator::Arguments::command(),
            Self::Validator => validator::Arguments::command(),
            Self::Solver => solver::Arguments::command(),
            Self::Checker => checker::Arguments::command(),
        }
    }
}

pub(super) fn completions(
    arguments: &CompletionsArguments,
    nile: &clap::Command,
) -> anyhow::Result<u8> {
    let (mut command, mut script) = (arguments.program.command(nile), Vec::new());
    let name = command.get_name().to_owned();
    clap_complete::generate(arguments.shell, &mut command, name, &mut script);
    console::write_result(|stdout| stdout.write_all(&script)).map(|()| 0)
}

pub(super) fn man(ManArguments { out }: &ManArguments, nile: &clap::Command) -> anyhow::Result<u8> {
    let write_all = |()| {
        Program::value_variants()
            .iter()
            .try_for_each(|program| clap_mangen::generate_to(program.command(nile), out))
    };
    fs::create_dir_all(out).and_then(write_all).with_context(|| escape::path(out)).map(|()| 0)
}
