//! `nile harden`'s text.

use nile_judge::{Doubt, DoubtReason, Hardened, Hardening, Judgement, LostSubtask};
use nile_problem::escape::counted;
use nile_problem::table::{Table, indented};
use nile_problem::{Contest, Subtask};

use crate::style::{STRONG, paint, verdict};
use crate::wrapping::{fitted, wrapped};
use crate::{Words, style};

/// A search needs about so many inputs to meet every family and every size class.
const ENOUGH_INPUTS: usize = 100;

/// A solution that was hardened against.
pub struct Entrant<'a> {
    /// Safe to print.
    pub name: String,
    /// On the suite without the new tests.
    pub judgement: &'a Judgement,
}

/// Who loses what, the new tests, and what was not saved. There is an entrant for each solution of
/// `hardening`, and a name in `files` for each test.
pub fn render(hardening: &Hardening, entrants: &[Entrant], files: &[String]) -> String {
    let solutions = || entrants.iter().zip(&hardening.solutions);
    let losers = solutions().filter(|(_, solution)| !solution.losses.is_empty());
    let losers: Vec<String> = losers.map(|(entrant, own)| losses(entrant, own, files)).collect();
    let mut paragraphs = vec![match losers.len() {
        0 => "No test was saved, so no solution loses a point.".to_owned(),
        count => format!(
            "The new tests take points from {count} of {}.",
            counted(entrants.len(), "solution")
        ),
    }];
    if !losers.is_empty() {
        paragraphs.push(losers.join("\n"));
        paragraphs.push(tests(hardening, files, entrants[0].judgement.contest).to_string());
    }

    let mut doubts = Vec::new();
    for (entrant, solution) in solutions() {
        let by_reason = solution.doubts.chunk_by(|left, right| left.reason == right.reason);
        doubts.extend(by_reason.map(|same| doubt(entrant, same, entrants)));
    }
    if !doubts.is_empty() {
        paragraphs.push(format!("{}\n{}", paint(STRONG, "Not saved"), doubts.join("\n")));
    }
    paragraphs.push(effort(&hardening.solutions));
    paragraphs.join("\n\n")
}

fn losses(Entrant { name, judgement }: &Entrant, solution: &Hardened, files: &[String]) -> String {
    let lost: u32 = solution.losses.iter().map(|loss| judgement.contest.points(loss.subtask)).sum();
    let mut by_test = solution.losses.clone();
    by_test.sort_by_key(|loss| loss.test);
    let line = |same: &[LostSubtask]| {
        let subtasks: Vec<Subtask> = same.iter().map(|loss| loss.subtask).collect();
        let LostSubtask { verdict: own, test, .. } = same[0];
        format!(
            "loses {}: {} on {}",
            Words::english().subtasks(&subtasks),
            verdict(own),
            files[test]
        )
    };
    let lines: Vec<String> = by_test.chunk_by(|a, b| a.test == b.test).map(line).collect();
    let before = judgement.score();
    let headline = format!("{}: from {before} to {} points", paint(STRONG, name), before - lost);
    format!("{headline}\n{}", indented(&lines.join("\n")))
}

fn tests(hardening: &Hardening, files: &[String], contest: Contest) -> Table {
    let mut table = style::table(["test", ">N", ">Q", "fits subtasks"]);
    for (file, test) in files.iter().zip(&hardening.tests) {
        let instance = &test.instance;
        table.row([
            file.clone(),
            instance.artifacts().len().to_string(),
            instance.queries().len().to_string(),
            Subtask::list(&contest.fitting(instance)),
        ]);
    }
    table
}

/// `doubts` have the same reason.
fn doubt(entrant: &Entrant, doubts: &[Doubt], entrants: &[Entrant]) -> String {
    let why = match doubts[0].reason {
        DoubtReason::MarginalTime => {
            "has a marginal time on this input, so its verdict may change".to_owned()
        }
        DoubtReason::MarginalForAnother(other) => {
            format!("fails this input, but {} has a marginal time on it", entrants[other].name)
        }
        DoubtReason::AimedAtALibrary => {
            "fails this input, which is aimed at a library or a common sort".to_owned()
        }
        _ => "failed this input, or a smaller form of it, but not when it ran again".to_owned(),
    };
    let subtasks: Vec<Subtask> = doubts.iter().map(|doubt| doubt.subtask).collect();
    let sentence =
        format!("  {} keeps {}. It {why}:", entrant.name, Words::english().subtasks(&subtasks));
    format!("{}\n      {}", fitted(&sentence), doubts[0].request)
}

fn effort(solutions: &[Hardened]) -> String {
    let (mut inputs, mut searches, mut short) = (0, 0, 0);
    for solution in solutions {
        for &(subtask, tried) in &solution.tried {
            let is_lost = solution.losses.iter().any(|loss| loss.subtask == subtask);
            (inputs, searches) = (inputs + tried, searches + 1);
            short += usize::from(tried < ENOUGH_INPUTS && !is_lost);
        }
    }
    if searches == 0 {
        return "No solution passes a subtask, so there was nothing to search.".to_owned();
    }
    let mut text = format!(
        "The search tried {} in the {} that the solutions had passed.",
        counted(inputs, "input"),
        counted(searches, "subtask")
    );
    if short > 0 {
        text += &format!(
            " In {short} of those it found nothing, but had time for fewer than {ENOUGH_INPUTS} \
             inputs."
        );
        return wrapped(&text) + "\nRaise --seconds to try more.";
    }
    wrapped(&text)
}
