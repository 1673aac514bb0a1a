//! `nile completions` and `nile man`, for all five programs.

use std::fs;
use std::io::Write;
use std::path::PathBuf;

use clap::{CommandFactory, ValueEnum};
use clap_complete::Shell;
use nile_suite::WriteError;
use nile_suite::archive::{private_folder, temporary_folder};

use crate::console;
use crate::files::{self, Kind};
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
    let made = private_folder(&temporary_folder(), "nile-man-")?;
    for program in Program::value_variants() {
        clap_mangen::generate_to(program.command(nile), &made)
            .map_err(WriteError::at(made.path()))?;
    }
    for page in fs::read_dir(&made)? {
        let page = page?;
        files::save(&out.join(page.file_name()), Kind::ManualPage, fs::read(page.path())?)?;
    }
    Ok(0)
}
