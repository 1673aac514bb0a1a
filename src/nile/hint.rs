//! `nile hint`.

use anyhow::Context;
use nile_package::analysis::{ANALYSES, Analysis, STEPS};
use nile_problem::Subtask;

use crate::console;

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
    #[arg(default_value_t = 1)]
    step: usize,
    /// The language: en or bg [default: that of your system if it is one of these, or else en]
    #[arg(long, value_parser = in_language)]
    locale: Option<&'static Analysis>,
}

fn in_language(locale: &str) -> Result<&'static Analysis, String> {
    let known = Vec::from_iter(ANALYSES.iter().map(|analysis| analysis.language));
    Analysis::for_locale(locale).ok_or(format!("the hints exist only in {}", known.join(" and ")))
}

pub(super) fn run(&Arguments { subtask, step, locale }: &Arguments) -> anyhow::Result<()> {
    let of_system = || Analysis::for_locale(&sys_locale::get_locale()?);
    let analysis = locale.or_else(of_system).unwrap_or(&ANALYSES[0]);
    let hint = analysis
        .hint(subtask, step)
        .with_context(|| format!("there is no step {step}; the steps are numbered 1 to {STEPS}"))?;
    let flag = locale.map(|chosen| format!(" --locale {}", chosen.language)).unwrap_or_default();
    let next = (step < STEPS).then(|| format!("nile hint {subtask} {}{flag}", step + 1));
    console::print(nile_report::hints::render(&hint, next.as_deref()))
}
