//! `nile verify`'s tables.

use nile_judge::SubtaskResult;
use nile_problem::Subtask;
use nile_suite::{Group, Requirement};

use crate::style::{BAD, GOOD, PLAIN, STRONG, paint};
use crate::table::Table;
use crate::units::{indented, wrapped};
use crate::verification::size_name;
use crate::{Trial, Verification};

/// The faults, the coverage, the solutions and the result.
pub fn render(verification: &Verification) -> String {
    let heading = |text: &str| paint(STRONG, text);
    let list = |lines: Vec<String>| (!lines.is_empty()).then(|| indented(&lines.join("\n")));
    let mut paragraphs = vec![format!("{}\n{}", heading("Tests"), verification.about_tests())];
    paragraphs.extend(verification.about_contest().as_deref().map(wrapped));
    paragraphs.extend(list(verification.faults()));
    paragraphs.extend(verification.notes().iter().map(|note| format!("Note: {note}")));
    paragraphs.push(format!("{}\n{}", heading("Coverage"), coverage(verification)));
    paragraphs.push(coverage_by_size(verification).to_string());
    paragraphs.extend(gaps(verification));
    if !verification.trials.is_empty() {
        paragraphs.push(format!("{}\n{}", heading("Solutions"), solutions(verification)));
        paragraphs.extend(list(verification.surprises()));
    }
    let result =
        if verification.has_passed() { paint(GOOD, "passes") } else { paint(BAD, "fails") };
    paragraphs.push(format!(
        "Result: {} {result}: {}.",
        verification.name,
        verification.conclusion()
    ));
    paragraphs.join("\n\n")
}

fn coverage(Verification { audit, .. }: &Verification) -> Table {
    let groups = Group::ALL.iter().map(|group| format!(">{group}"));
    let mut table =
        Table::new([">subtask".to_owned(), ">tests".to_owned()].into_iter().chain(groups));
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
    let mut table = Table::new(["by size, in subtask".to_owned()].into_iter().chain(subtasks));
    for (size, tallies) in verification.tallies_by_size() {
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
        let mut table = Table::new(["subtasks", "kind", "what no test has"]);
        for (gap, subtasks) in gaps {
            table.row([Subtask::list(subtasks), gap.group.to_string(), gap.description.clone()]);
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
    headings.extend([">caught by", "margin to the time limit"].map(String::from));
    let mut table = Table::new(headings);
    for trial in &verification.trials {
        let mut row = vec![trial.name()];
        row.extend(trial.judgement.subtasks.iter().map(|result| verdict(trial, result)));
        row.extend([trial.caught_by().to_string(), trial.margins()]);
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
