//! `nile verify`'s tables.

use nile_judge::SubtaskResult;
use nile_problem::Subtask;
use nile_suite::Group;

use crate::style::{BAD, GOOD, PLAIN, STRONG, paint};
use crate::table::Table;
use crate::units::indented;
use crate::{Trial, Verification};

/// The faults, the coverage, the solutions and the result.
pub fn render(verification: &Verification) -> String {
    let heading = |text: &str| paint(STRONG, text);
    let list = |lines: Vec<String>| (!lines.is_empty()).then(|| indented(&lines.join("\n")));
    let mut paragraphs = vec![format!("{}\n{}", heading("Tests"), verification.about_tests())];
    paragraphs.extend(list(verification.audit.faults.iter().map(ToString::to_string).collect()));
    paragraphs.push(format!("{}\n{}", heading("Coverage"), coverage(verification)));
    paragraphs.extend(gaps(verification));
    if !verification.trials.is_empty() {
        paragraphs.push(format!("{}\n{}", heading("Solutions"), solutions(verification)));
        paragraphs.extend(list(verification.surprises()));
    }
    let result = if verification.has_passed() { paint(GOOD, "passes") } else { paint(BAD, "fails") };
    paragraphs.push(format!("Result: {} {result}: {}.", verification.name, verification.conclusion()));
    paragraphs.join("\n\n")
}

fn coverage(Verification { audit, .. }: &Verification) -> Table {
    let groups = Group::ALL.iter().map(|group| format!(">{group}"));
    let mut table = Table::new([">subtask".to_owned(), ">tests".to_owned()].into_iter().chain(groups));
    for coverage in &audit.coverage {
        let tally = |&group: &Group| match coverage.tally(group) {
            (_, 0) => "-".to_owned(),
            (reached, all) => paint(if reached < all { BAD } else { PLAIN }, format!("{reached}/{all}")),
        };
        let tests = audit.suite.tests_in(coverage.subtask).count();
        table.row([coverage.subtask.to_string(), tests.to_string()].into_iter().chain(Group::ALL.iter().map(tally)));
    }
    table
}

fn gaps(verification: &Verification) -> Option<String> {
    let gaps = verification.gaps();
    let mut table = Table::new(["gap in subtasks", "kind", "what no test has"]);
    for (gap, subtasks) in &gaps {
        table.row([Subtask::list(subtasks), gap.group.to_string(), gap.description.clone()]);
    }
    (!gaps.is_empty()).then(|| table.to_string())
}

fn solutions(verification: &Verification) -> Table {
    let mut headings = vec!["solution".to_owned()];
    headings.extend(Subtask::ALL.map(|subtask| subtask.to_string()));
    headings.extend([">caught by", "margin to the time limit"].map(String::from));
    let mut table = Table::new(headings);
    for trial in &verification.trials {
        let mut row = vec![trial.name()];
        row.extend(trial.judgement.subtasks.iter().map(|result| verdict(trial, result)));
        row.extend([trial.caught_by().to_string(), trial.margins(verification.time_limit)]);
        table.row(row);
    }
    table
}

fn verdict(trial: &Trial, result: &SubtaskResult) -> String {
    if trial.is_as_expected(result) { result.verdict.to_string() } else { paint(BAD, format!("{}!", result.verdict)) }
}
