//! `solver`.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, ensure};
use clap::{Parser, ValueEnum};
use nile_problem::quantities::whole;
use nile_problem::{Instance, escape, text};
use nile_report::{Words, boats};
use nile_solver::{Method, optimal_crossing, solve_by};

use crate::arguments::{self, STANDARD_INPUT};
use crate::console;

/// Prints the least total cost for each query of an input for Nile (IOI 2024).
#[derive(Parser)]
#[command(
    name = "solver",
    version,
    after_help = "Examples:
  solver example.in
  solver --explain 0 example.in

Exit status: 0 done, 2 refused."
)]
pub(crate) struct Arguments {
    /// How to find the answers
    #[arg(long, value_enum, default_value_t = MethodName::Fast)]
    method: MethodName,
    /// Show an optimal set of boats for query J, counting from 0
    #[arg(long, value_name = "J", value_parser = whole::<usize>)]
    explain: Option<usize>,
    /// The input; - is standard input
    #[arg(default_value = STANDARD_INPUT)]
    file: PathBuf,
}

#[derive(Clone, Copy, ValueEnum)]
enum MethodName {
    /// One sweep over the sorted thresholds
    Fast,
    /// A dynamic program for each query; refuses a large N * Q
    Dp,
    /// Every pairing; refuses all but the smallest N
    Brute,
}

pub fn main() -> ExitCode {
    console::exit_with(run(&Arguments::parse()).map(|()| 0))
}

pub(crate) fn run(arguments: &Arguments) -> anyhow::Result<()> {
    let instance = arguments::read(&arguments.file, text::read_input)?;
    let name = || escape::path(&arguments::display_name(&arguments.file));
    let method = match arguments.method {
        MethodName::Fast => Method::Fast,
        MethodName::Dp => Method::Dp,
        MethodName::Brute => Method::Brute,
    };
    if let Some(query) = arguments.explain {
        return console::print(explain(&instance, query, method).with_context(name)?);
    }
    let answers = solve_by(&instance, method).with_context(name)?;
    console::write_result(|stdout| text::write_answers(&answers, stdout))
}

fn explain(instance: &Instance, query: usize, method: Method) -> anyhow::Result<String> {
    let queries = instance.queries();
    let &d = queries.get(query).with_context(|| {
        format!("there is no query {query}; they count from 0 to {}", queries.len() - 1)
    })?;
    let crossing = optimal_crossing(instance, d);
    let answer = solve_by(&Instance::new(instance.artifacts().to_vec(), vec![d])?, method)?;
    ensure!(
        answer == [crossing.cost()],
        "the boats do not add up to the answer, which is a fault in this toolkit"
    );
    Ok(format!("Query {query}: {}", boats::crossing(&crossing, Words::english())))
}
