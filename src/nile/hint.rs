//! `nile hint`.

use anyhow::Context;
use nile_package::analysis::{Analysis, STEPS};
use nile_problem::Subtask;
use nile_problem::quantities::whole;
use nile_report::say;

use crate::console;
use crate::language::Speaking;

/// Give a hint for a subtask, one step at a time
#[derive(clap::Args)]
#[command(after_help = "Examples:
  nile hint 5
  nile hint 5 2
  nile hint 5 --locale bg

The steps are a question, the observation, why it is true, and the method. Only the step that you ask for is shown.
Exit status: 0 done, 2 refused.")]
pub(super) struct Arguments {
    /// The subtask, 1 to 7
    subtask: Subtask,
    /// The step, 1 to 4
    #[arg(default_value_t = 1, value_parser = whole::<usize>)]
    step: usize,
    #[command(flatten)]
    speaking: Speaking,
}

pub(super) fn run(&Arguments { subtask, step, ref speaking }: &Arguments) -> anyhow::Result<()> {
    let words = speaking.choose(None);
    let hint = Analysis::for_locale(words.locale()).hint(subtask, step);
    let hint = hint.with_context(|| say!(words, "hint-no-step", step, steps = STEPS))?;
    let next =
        (step < STEPS).then(|| format!("nile hint {subtask} {}{}", step + 1, speaking.flag()));
    console::print(nile_report::hints::render(&hint, next.as_deref(), words))
}
