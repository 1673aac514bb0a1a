//! `nile stress`'s text.

use std::time::Duration;

use nile_diagnosis::fits_on_a_screen;
use nile_gen::Family;
use nile_judge::{Counterexample, Passes, StressResult};
use nile_problem::table::indented;
use nile_problem::{Instance, Subtask, Verdict, text};

use crate::style::{STRONG, paint, verdict};
use crate::units::seconds;
use crate::{marginal, style};

const MORE_TIME: &str = "Raise --seconds to try more.";

/// The failing input and what went wrong on it. `name` is the solution's, safe to print.
pub fn failure(name: &str, found: &Counterexample) -> String {
    let (n, q) = (found.instance.artifacts().len(), found.instance.queries().len());
    let shrunk =
        if found.is_fully_shrunk { "Shrunk to" } else { "The time for shrinking ran out at" };
    let is_short = fits_on_a_screen(n, q);
    let shown = if is_short {
        format!(":\n\n{}", indented(&String::from_utf8_lossy(&text::input_bytes(&found.instance))))
    } else {
        "; too long to show, but -o saves it.".to_owned()
    };
    // The checker's report has the answers already.
    let expected = if is_short && found.verdict != Verdict::WrongAnswer {
        expected(&found.instance)
    } else {
        String::new()
    };
    format!(
        "{} fails case {}: {}\n{shrunk} N = {n}, Q = {q}{shown}\n\n{}: {}{expected}",
        paint(STRONG, name),
        found.cases,
        found.first_failed,
        verdict(found.verdict),
        found.explanation,
    )
}

/// What a search that found nothing has tried, and what it had no time for.
pub fn coverage(passes: &[Passes], subtask: Subtask) -> String {
    let families: Vec<Family> =
        Family::all().filter(|family| family.subtasks().contains(&subtask)).collect();
    let mut table = style::table(["size", ">cases", ">families", ">slowest"]);
    for it in passes {
        table.row([
            it.size_class.map_or_else(|| "other sizes".to_owned(), |class| class.to_string()),
            it.cases.to_string(),
            format!("{} of {}", it.families.len(), families.len()),
            if it.cases == 0 { "-".to_owned() } else { seconds(it.slowest) },
        ]);
    }
    let classes = || passes.iter().filter(|it| it.size_class.is_some());
    let is_tried = |family: &&Family| passes.iter().any(|it| it.families.contains(family));
    let untried: Vec<String> =
        families.iter().filter(|family| !is_tried(family)).map(Family::to_string).collect();
    let ending = if classes().all(|it| it.families.len() == families.len()) {
        "Every family was tried in every size class.".to_owned()
    } else if classes().any(|it| it.cases == 0) {
        format!("The time ran out before every size class was tried. {MORE_TIME}")
    } else if untried.is_empty() {
        format!(
            "Every family and every size class was tried, but not every pair of them.\n{MORE_TIME}"
        )
    } else {
        format!(
            "The time ran out before these families were tried: {}.\n{MORE_TIME}",
            untried.join(", ")
        )
    };
    format!("{table}\n\n{ending}")
}

/// The last paragraph, if the result rests on a marginal time.
pub fn caveat(result: &StressResult, time_limit: Duration) -> Option<String> {
    let meaning = marginal::meaning(time_limit);
    result.is_marginal.then(|| format!("A case had a {} time.\n{meaning}", marginal::WORD))
}

fn expected(instance: &Instance) -> String {
    let answers: Vec<String> = nile_solver::solve(instance).iter().map(i64::to_string).collect();
    format!("\n\nThe expected output is {}", answers.join(" "))
}
