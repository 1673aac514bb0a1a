//! `nile stress`'s text.

use std::time::Duration;

use nile_judge::{Counterexample, Verdict};
use nile_problem::{Instance, text};

use crate::style::{STRONG, paint};
use crate::units::indented;
use crate::{marginal, terminal};

const SHOWN_INPUT_LINES: usize = 40;

/// The failing input and what went wrong on it. `name` is the solution's, safe to print.
pub fn failure(name: &str, found: &Counterexample) -> String {
    let (n, q) = (found.instance.artifacts().len(), found.instance.queries().len());
    let shrunk = if found.is_fully_shrunk { "Shrunk to" } else { "The time for shrinking ran out at" };
    let is_short = n + q + 2 <= SHOWN_INPUT_LINES;
    let shown = if is_short {
        format!(":\n\n{}", indented(&String::from_utf8_lossy(&text::input_bytes(&found.instance))))
    } else {
        "; too long to show, but -o saves it.".to_owned()
    };
    // The checker's report has the answers and the boats already.
    let expected =
        if is_short && found.verdict != Verdict::WrongAnswer { expected(&found.instance) } else { String::new() };
    format!(
        "{} fails case {}: {}\n{shrunk} N = {n}, Q = {q}{shown}\n\n{}: {}{expected}",
        paint(STRONG, name),
        found.cases,
        found.first_failed,
        terminal::verdict(found.verdict),
        found.explanation,
    )
}

/// For a result that rests on a marginal time.
pub fn marginal_warning(time_limit: Duration) -> String {
    format!("A case had a {} time.\n{}", marginal::WORD, marginal::meaning(time_limit))
}

fn expected(instance: &Instance) -> String {
    let answers: Vec<String> = nile_solver::solve(instance).iter().map(i64::to_string).collect();
    let boats = nile_solver::optimal_crossing(instance, instance.queries()[0]);
    format!("\n\nThe expected output is {}\nOptimal for query 0: {boats}", answers.join(" "))
}
