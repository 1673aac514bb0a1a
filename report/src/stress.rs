//! `nile stress`'s text.

use std::time::Duration;

use nile_diagnosis::fits_on_a_screen;
use nile_gen::Family;
use nile_judge::{Counterexample, Passes, Search, StressResult};
use nile_problem::table::indented;
use nile_problem::{Instance, Subtask, Verdict, text};

use crate::style::{STRONG, paint, right, verdict};
use crate::words::Styled;
use crate::wrapping::fitted;
use crate::{Words, marginal, rejection, say, style};

/// The failing input and what went wrong on it. `name` is the solution's, safe to print.
pub fn failure(name: &str, found: &Counterexample, words: Words) -> String {
    let (n, q) = (found.instance.artifacts().len(), found.instance.queries().len());
    let (name, command) = (Styled(paint(STRONG, name)), found.first_failed.to_string());
    let is_short = fits_on_a_screen(n, q);
    let mut paragraphs = vec![format!(
        "{}\n{}",
        say!(words, "stress-fails", name, case = found.cases, command),
        say!(words, "stress-shrunk", is_done = found.is_fully_shrunk, n, q, is_short)
    )];
    if is_short {
        paragraphs.push(indented(&String::from_utf8_lossy(&text::input_bytes(&found.instance))));
    }
    let own = found.rejection.verdict();
    paragraphs.push(format!("{}: {}", verdict(own), rejection::report(&found.rejection, words)));
    // The checker's report has the answers already.
    paragraphs.extend(
        (is_short && own != Verdict::WrongAnswer).then(|| expected(&found.instance, words)),
    );
    paragraphs.join("\n\n")
}

/// The first line on a search that found nothing.
pub fn no_failure(name: &str, cases: usize, search: Search, words: Words) -> String {
    let (subtask, time, seed) =
        (search.subtask, words.seconds(search.time), search.seed.to_string());
    say!(words, "stress-no-failure", name, cases, subtask, time, seed)
}

/// What such a search has tried, and what it had no time for.
pub fn coverage(passes: &[Passes], subtask: Subtask, words: Words) -> String {
    let families: Vec<Family> =
        Family::all().filter(|family| family.subtasks().contains(&subtask)).collect();
    let mut table = style::table([
        say!(words, "column-size"),
        right(say!(words, "column-cases")),
        right(say!(words, "column-families")),
        right(say!(words, "column-slowest")),
    ]);
    for it in passes {
        table.row([
            it.size_class.map_or_else(|| say!(words, "size-other"), |class| words.size(class)),
            it.cases.to_string(),
            say!(words, "some-of", count = it.families.len(), all = families.len()),
            if it.cases == 0 { "-".to_owned() } else { words.time(it.slowest) },
        ]);
    }
    let classes = || passes.iter().filter(|it| it.size_class.is_some());
    if classes().all(|it| it.families.len() == families.len()) {
        return format!("{table}\n\n{}", say!(words, "stress-tried-all"));
    }
    let is_tried = |family: &&Family| passes.iter().any(|it| it.families.contains(family));
    let untried: Vec<String> =
        families.iter().filter(|family| !is_tried(family)).map(Family::to_string).collect();
    let missing = if classes().any(|it| it.cases == 0) {
        say!(words, "stress-untried-sizes")
    } else if untried.is_empty() {
        say!(words, "stress-untried-pairs")
    } else {
        say!(words, "stress-untried-families", families = untried.join(", "))
    };
    format!("{table}\n\n{}\n{}", fitted(&missing), say!(words, "stress-more-time"))
}

/// The last paragraph, if the result rests on a marginal time.
pub fn caveat(result: &StressResult, time_limit: Duration, words: Words) -> Option<String> {
    let meaning = marginal::meaning(words.seconds(time_limit), words);
    result.is_marginal.then(|| format!("{}\n{meaning}", say!(words, "stress-marginal")))
}

fn expected(instance: &Instance, words: Words) -> String {
    let answers: Vec<String> = nile_solver::solve(instance).iter().map(i64::to_string).collect();
    say!(words, "stress-expected", answers = answers.join(" "))
}
