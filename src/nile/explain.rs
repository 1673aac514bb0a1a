//! `nile explain`.

use std::path::PathBuf;

use anyhow::anyhow;
use nile_problem::escape::Printable;
use nile_problem::{assets, text};
use nile_report::say;
use nile_solver::Explanation;

use crate::files::{self, Kind};
use crate::language::Speaking;
use crate::{arguments, console};

/// Show why the answers to a small input are what they are
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile explain
  nile explain failing.in --html failing.html
  gen --subtask 4 --n 8 --family small-gaps --costs small | nile explain -

It shows the idea of the full solution. The input may have up to 30 artifacts.
Exit status: 0 done, 2 refused.")]
pub(super) struct Arguments {
    /// The input; - is standard input [default: the statement's example]
    input: Option<PathBuf>,
    /// Also draw it, on a web page
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    #[command(flatten)]
    speaking: Speaking,
}

pub(super) fn run(Arguments { input, html, speaking }: &Arguments) -> anyhow::Result<()> {
    let words = speaking.choose(None);
    if let Some(page) = html {
        files::prepare(page, Kind::Page)?;
    }
    let (instance, name) = match input {
        Some(path) => {
            let name = Printable::path(&arguments::display_name(path));
            (arguments::read(path, text::read_input)?, name)
        }
        None => (assets::sample(), Printable::new(say!(words, "the-example"))),
    };
    let explanation = Explanation::of(&instance).map_err(|_| {
        anyhow!(say!(
            words,
            "explain-too-large",
            name,
            most = Explanation::MAX_N,
            n = instance.artifacts().len()
        ))
    })?;
    if let Some(page) = html {
        files::save(page, Kind::Page, nile_report::html::explanation(&explanation, &name, words)?)?;
    }
    console::print(nile_report::explanation::render(&explanation, words))
}
