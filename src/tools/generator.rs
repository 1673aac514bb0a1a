//! `gen`.

use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use nile_gen::{Costs, Family, Order, Request, Spot, Weights};
use nile_problem::quantities::whole;
use nile_problem::{Subtask, text};
use nile_report::style;

use crate::arguments::one_of;
use crate::console;
use crate::files::{self, Kind};

/// Prints a seeded input for Nile (IOI 2024). The same arguments always give the same bytes.
#[derive(Parser)]
#[command(
    name = "gen",
    version,
    after_help = "Examples:
  gen --subtask 4 --seed 7 --n 10 --q 3
  gen --subtask 7 --family odd-runs --n 1e5 -o big.in

Exit status: 0 done, 2 refused."
)]
pub(crate) struct Arguments {
    /// The subtask that the input must fit, 1 to 7
    #[arg(long, value_name = "K", required_unless_present = "list")]
    subtask: Option<Subtask>,
    /// Any unsigned 64-bit number
    #[arg(long, value_name = "S", default_value_t = 0, value_parser = whole::<u64>)]
    seed: u64,
    /// The kind of input; see --list
    #[arg(long, value_name = "NAME", default_value_t)]
    family: Family,
    /// The exact number of artifacts, such as 2000 or 1e5 [default: the subtask's largest, or one
    /// less]
    #[arg(long, value_parser = whole::<usize>)]
    n: Option<usize>,
    /// The exact number of queries [default: the subtask's largest]
    #[arg(long, value_parser = whole::<usize>)]
    q: Option<usize>,
    /// Write to FILE, not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Describe the families and the subtasks that they serve
    #[arg(long)]
    list: bool,

    /// Start at weight 1, end at the largest weight, or stretch the gaps over the whole range
    #[arg(long, value_parser = one_of::<Weights>(), help_heading = FINER)]
    weights: Option<Weights>,
    /// The style of A and B
    #[arg(long, value_parser = one_of::<Costs>(), help_heading = FINER)]
    costs: Option<Costs>,
    /// The order of the rows by weight
    #[arg(long, value_parser = one_of::<Order>(), help_heading = FINER)]
    order: Option<Order>,
    /// The order of the queries
    #[arg(long, value_name = "ORDER", value_parser = one_of::<Order>(), help_heading = FINER)]
    query_order: Option<Order>,
    /// Where each run's cheapest artifact stands and, after a comma, the runner-up (odd-runs and
    /// families of one run)
    #[arg(long, value_name = "PLACE", value_delimiter = ',', value_parser = one_of::<Spot>(), help_heading = FINER)]
    cheapest: Vec<Spot>,
    /// The positions of the cheapest artifacts in order of weight, from 0, with commas (families of
    /// one run)
    #[arg(long, value_name = "POSITION", value_delimiter = ',', value_parser = whole::<usize>, help_heading = FINER)]
    cheapest_at: Vec<usize>,
    /// Which part of an enumeration too long for one input, from 1 (patterns, event-orders,
    /// bucket-multiples, almost-ones, almost-consecutive)
    #[arg(long, value_parser = whole::<usize>, help_heading = FINER)]
    page: Option<usize>,
    /// The greatest query: larger ones are lowered to it, and one at least has this value
    #[arg(long, value_name = "D", value_parser = whole::<u32>, help_heading = FINER)]
    largest_d: Option<u32>,
}

const FINER: &str = "Finer control";

pub fn main() -> ExitCode {
    console::exit_with(run(Arguments::parse()).map(|()| 0))
}

pub(crate) fn run(arguments: Arguments) -> anyhow::Result<()> {
    let Some(subtask) = arguments.subtask.filter(|_| !arguments.list) else {
        return list(arguments.subtask);
    };
    let mut request = Request::new(subtask);
    Arguments {
        seed: request.seed,
        family: request.family,
        n: request.n,
        q: request.q,
        weights: request.weights,
        costs: request.costs,
        order: request.order,
        query_order: request.query_order,
        cheapest: request.cheapest,
        cheapest_at: request.cheapest_at,
        page: request.page,
        largest_d: request.largest_d,
        ..
    } = arguments;
    let instance = request.generate()?;
    match &arguments.output {
        Some(path) => files::save(path, Kind::Input, text::input_bytes(&instance)),
        None => console::write_result(|stdout| text::write_input(&instance, stdout)),
    }
}

fn list(only: Option<Subtask>) -> anyhow::Result<()> {
    let mut table = style::table(["family", "subtasks", "description"]);
    for family in Family::all()
        .filter(|family| only.is_none_or(|subtask| family.subtasks().contains(&subtask)))
    {
        let default = if family == Family::default() { " (the default)" } else { "" };
        table.row([
            family.to_string(),
            Subtask::list(&family.subtasks()),
            format!("{}{default}", family.description()),
        ]);
    }
    console::print(table)
}
