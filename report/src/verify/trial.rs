//! What `nile verify` says of one solution.

use std::collections::BTreeMap;

use nile_judge::{SubtaskResult, Trial};
use nile_problem::table::indented;
use nile_problem::{Subtask, Verdict, escape};

use crate::{Words, compile_error};

pub(crate) fn name(trial: &Trial) -> String {
    match trial.solution.kind {
        Some(kind) => format!("{kind}/{}", trial.solution.name),
        None => format!("solutions/{}", escape::line(&trial.solution.file_name)),
    }
}

/// A sentence on the verdicts that it should not have got, if there are any.
pub(crate) fn surprise(trial: &Trial) -> Option<String> {
    let (name, judgement) = (name(trial), &trial.judgement);
    if let Some(error) = &judgement.compile_error {
        let words = compile_error::in_brief(error, Words::english());
        return Some(format!("{name} does not compile:\n{words}"));
    }
    trial.unexpected().next()?;
    // A setter's line may be what is wrong, so nothing is said of what the solution deserves.
    let (headline, lines) = match trial.solution.kind {
        Some(_) => {
            let deserved = trial.solution.score(judgement.contest);
            (format!("scores {} and deserves {deserved}", judgement.score()), in_words(trial))
        }
        None => ("differs from its Verdicts line".to_owned(), against_its_line(trial)),
    };
    Some(format!("{name} {headline}:\n{}", indented(&lines.join("\n"))))
}

/// A line for each kind of difference.
fn in_words(trial: &Trial) -> Vec<String> {
    let mut subtasks_by_words: BTreeMap<String, Vec<Subtask>> = BTreeMap::new();
    for result in trial.unexpected() {
        let stated = trial.solution.verdict(result.subtask).verdicts();
        let stated: Vec<_> = stated.map(|it| deed(it).0).collect();
        let words = format!("{}, but should {}", deed(result.verdict).1, stated.join(" or "));
        subtasks_by_words.entry(words).or_default().push(result.subtask);
    }
    let line = |(words, subtasks): (String, Vec<Subtask>)| {
        format!("in {} it {words}", Words::english().subtasks(&subtasks))
    };
    subtasks_by_words.into_iter().map(line).collect()
}

fn against_its_line(trial: &Trial) -> Vec<String> {
    trial.judgement.against_the_line_of(&trial.solution).iter().map(ToString::to_string).collect()
}

/// Its most time in a subtask that it passes, or nothing.
pub(crate) fn slowest_pass(trial: &Trial) -> String {
    let slowest = trial.with_verdict(Verdict::Accepted).max_by_key(|result| result.cpu);
    slowest.map_or(String::new(), time_of)
}

/// Its least time in a subtask that it is too slow for, or nothing.
pub(crate) fn quickest_miss(trial: &Trial) -> String {
    match trial.with_verdict(Verdict::TimeLimit).min_by_key(|result| result.cpu) {
        None => String::new(),
        // Runs are stopped at twice the limit.
        Some(result) if result.cpu >= 2 * trial.judgement.time_limit => {
            format!("over {}", Words::english().time(result.cpu))
        }
        Some(result) => time_of(result),
    }
}

/// What a solution with `verdict` does: after "should", and after "it".
fn deed(verdict: Verdict) -> (&'static str, &'static str) {
    match verdict {
        Verdict::Accepted => ("pass", "passes"),
        Verdict::WrongAnswer => ("give a wrong answer", "gives a wrong answer"),
        Verdict::TimeLimit => ("be too slow", "is too slow"),
        Verdict::MemoryLimit => ("use too much memory", "uses too much memory"),
        Verdict::OutputLimit => ("print too much", "prints too much"),
        Verdict::RuntimeError => ("crash", "crashes"),
        Verdict::CompileError => ("fail to compile", "does not compile"),
        Verdict::Skipped => ("meet no test", "meets no test"),
    }
}

fn time_of(result: &SubtaskResult) -> String {
    let mark = if result.is_marginal { "marginal" } else { "" };
    format!("{mark} {}", Words::english().time(result.cpu)).trim_start().to_owned()
}
