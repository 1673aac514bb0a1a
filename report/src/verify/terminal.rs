//! `nile verify`'s text.

use std::fmt::Display;

use nile_judge::{SubtaskResult, Trial, Verification};
use nile_problem::Subtask;
use nile_problem::table::{Table, indented};
use nile_suite::archive::Origins;
use nile_suite::{Group, Requirement};

use crate::style;
use crate::style::{BAD, GOOD, PLAIN, STRONG, paint};
use crate::verify::advice::{Advice, Step};
use crate::verify::sentences::{self, FEW, size_name};
use crate::verify::time_limit::TimeLimit;
use crate::verify::{Verified, trial};
use crate::wrapping::{fitted, wrapped};

/// The few tests to add first, the faults, and the result.
pub fn render(Verified { name, verification, origins }: Verified) -> String {
    let mut paragraphs = advice(verification, FEW);
    paragraphs.extend(tests(verification, origins));
    paragraphs.extend(surprises(verification, &sentences::other_surprises(verification)));
    paragraphs.extend(time_limit(verification));
    paragraphs.push(result(name, verification));
    paragraphs.push("Add --all, or --html FILE, for every requirement and solution.".to_owned());
    paragraphs.join("\n\n")
}

/// As [`render`], with all tests to add, the coverage, every gap and every solution.
pub fn render_all(Verified { name, verification, origins }: Verified) -> String {
    let mut paragraphs = advice(verification, usize::MAX);
    paragraphs.extend(tests(verification, origins));
    paragraphs.push(section("Coverage", coverage(verification)));
    paragraphs.push(coverage_by_size(verification).to_string());
    paragraphs.extend(gaps(verification));
    if !verification.trials.is_empty() {
        paragraphs.push(section("Solutions", solutions(verification)));
    }
    paragraphs.extend(surprises(verification, &sentences::surprises(verification)));
    paragraphs.extend(time_limit(verification));
    paragraphs.push(result(name, verification));
    paragraphs.join("\n\n")
}

fn section(heading: &str, text: impl Display) -> String {
    format!("{}\n{text}", paint(STRONG, heading))
}

fn advice(verification: &Verification, most: usize) -> Vec<String> {
    let Some(advice) = Advice::of(verification, most) else { return Vec::new() };
    let mut paragraphs = vec![section(advice.title, wrapped(&advice.introduction))];
    // A command stays on one line, so that it can be copied.
    let step = |step: &Step| format!("{}\n  {}", wrapped(&step.reason), step.command);
    paragraphs.extend(advice.steps.iter().map(step));
    paragraphs.push(wrapped(&advice.ending));
    paragraphs
}

fn tests(verification: &Verification, origins: &Origins) -> Vec<String> {
    let mut paragraphs = vec![section("Tests", wrapped(&sentences::about_tests(verification)))];
    paragraphs.extend(sentences::about_contest(verification).as_deref().map(wrapped));
    paragraphs
        .extend(sentences::about_subtasks(verification).iter().map(|sentence| wrapped(sentence)));
    let faults = sentences::faults(verification, origins);
    paragraphs.extend((!faults.is_empty()).then(|| indented(&faults.join("\n"))));
    paragraphs
        .extend(sentences::notes(verification, origins).iter().map(|note| format!("Note: {note}")));
    paragraphs
}

fn surprises(verification: &Verification, texts: &[String]) -> Vec<String> {
    let list = fitted(&indented(&texts.join("\n")));
    let list = (!texts.is_empty()).then(|| section("Unexpected verdicts", list));
    list.into_iter().chain(sentences::about_own_solutions(verification).map(wrapped)).collect()
}

fn time_limit(verification: &Verification) -> Vec<String> {
    let Some(TimeLimit { evidence, conclusion, lines, ending }) = TimeLimit::of(verification)
    else {
        return Vec::new();
    };
    let advice = [wrapped(&conclusion)].into_iter().chain(lines.iter().map(|line| indented(line)));
    let advice = Vec::from_iter(advice.chain(ending.as_deref().map(wrapped)));
    vec![section("Time limit", fitted(&indented(&evidence.join("\n")))), advice.join("\n")]
}

fn result(name: &str, verification: &Verification) -> String {
    let result =
        if verification.has_passed() { paint(GOOD, "passes") } else { paint(BAD, "fails") };
    format!("Result: {} {result}: {}.", name, sentences::conclusion(verification))
}

fn coverage(Verification { audit, .. }: &Verification) -> Table {
    let groups = Group::ALL.iter().map(|group| format!(">{}", group.title()));
    let mut table =
        style::table([">subtask".to_owned(), ">tests".to_owned()].into_iter().chain(groups));
    for coverage in &audit.coverage {
        let tally = |&group: &Group| fraction(coverage.tally(group));
        let tests = audit.suite.tests_in(coverage.subtask).count();
        table.row(
            [coverage.subtask.to_string(), tests.to_string()]
                .into_iter()
                .chain(Group::ALL.iter().map(tally)),
        );
    }
    table
}

fn coverage_by_size(verification: &Verification) -> Table {
    let subtasks = verification.subtasks().into_iter().map(|subtask| format!(">{subtask}"));
    let mut table = style::table(["by size, in subtask".to_owned()].into_iter().chain(subtasks));
    for (size, tallies) in sentences::tallies_by_size(verification) {
        table.row([size].into_iter().chain(tallies.into_iter().map(fraction)));
    }
    table
}

fn fraction((reached, all): (usize, usize)) -> String {
    if all == 0 {
        "-".to_owned()
    } else {
        paint(if reached < all { BAD } else { PLAIN }, format!("{reached}/{all}"))
    }
}

/// A paragraph for each size that has gaps.
fn gaps(verification: &Verification) -> Vec<String> {
    let paragraph = |gaps: &[(&Requirement, Vec<Subtask>)]| {
        let mut table = style::table(["subtasks", "kind", "what no test has"]);
        for (gap, subtasks) in gaps {
            table.row([Subtask::list(subtasks), gap.group.title(), gap.description.clone()]);
        }
        format!("{}\n{table}", paint(STRONG, format!("Gaps: {}", size_name(gaps[0].0.size_class))))
    };
    verification
        .gaps()
        .chunk_by(|left, right| left.0.size_class == right.0.size_class)
        .map(paragraph)
        .collect()
}

fn solutions(verification: &Verification) -> Table {
    let mut headings = vec!["solution".to_owned()];
    headings.extend(verification.subtasks().into_iter().map(|subtask| subtask.to_string()));
    headings.extend([">caught by", ">passes in", ">too slow at"].map(String::from));
    let mut table = style::table(headings);
    for trial in &verification.trials {
        let mut row = vec![trial::name(trial)];
        row.extend(trial.judgement.subtasks.iter().map(|result| verdict(trial, result)));
        row.extend([
            trial.caught_by().to_string(),
            trial::slowest_pass(trial),
            trial::quickest_miss(trial),
        ]);
        table.row(row);
    }
    table
}

fn verdict(trial: &Trial, result: &SubtaskResult) -> String {
    if trial.is_as_expected(result) {
        result.verdict.to_string()
    } else {
        paint(BAD, format!("{}!", result.verdict))
    }
}
