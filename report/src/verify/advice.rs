//! What to do about a weak suite: a few tests to add, each with its reason.

use std::collections::BTreeSet;

use nile_judge::Verification;
use nile_problem::escape::counted;
use nile_problem::{Contest, Subtask};
use nile_suite::Remedy;

use crate::Words;
use crate::verify::sentences::size_name;

pub(crate) struct Advice {
    pub(crate) title: &'static str,
    pub(crate) introduction: String,
    /// The most useful first.
    pub(crate) steps: Vec<Step>,
    pub(crate) ending: String,
}

pub(crate) struct Step {
    pub(crate) reason: String,
    pub(crate) command: String,
}

impl Advice {
    /// With `most` steps at most. `None` if no test is known to help.
    pub(crate) fn of(verification: &Verification, most: usize) -> Option<Self> {
        let (remedies, suite) = (&verification.remedies, &verification.audit.suite);
        let (title, introduction) = if remedies.first()?.catches.is_empty() {
            let gaps = counted(verification.gaps().len(), "gap");
            let introduction = format!(
                "The coverage has {gaps}, and a wrong solution can get points through any of them. \
                 Each command below makes a test that closes some."
            );
            ("The widest gaps", introduction)
        } else {
            let caught = remedies.iter().flat_map(|remedy| &remedy.catches);
            let names: BTreeSet<&String> = caught.map(|(name, _)| name).collect();
            let introduction = format!(
                "No test stops {} of the bundled solutions in a subtask where it is wrong or too \
                 slow. Each command below makes a test that stops some of them.",
                names.len()
            );
            ("Gaps that cost points", introduction)
        };
        let step = |remedy: &Remedy| Step {
            reason: reason(remedy, suite.contest()),
            command: format!("{} -o {}.in", remedy.request, remedy.name),
        };
        let mut ending = if verification.audit.has_checksums {
            "Put the new files among your contest's own tests, or in a folder that you add to your \
             `nile build` command with --extra. Then build and verify again."
        } else {
            "Add the new files to your tests; the solver prints their answers. Then verify again."
        }
        .to_owned();
        if let more @ 1.. = remedies.len().saturating_sub(most) {
            ending += &format!(" To stop them all takes {}.", counted(more, "more test"));
        }
        let steps = remedies.iter().take(most).map(step).collect();
        Some(Self { title, introduction, steps, ending })
    }
}

fn reason(remedy: &Remedy, contest: Contest) -> String {
    let points = |subtasks: &[Subtask]| subtasks.iter().map(|&k| contest.points(k)).sum::<u32>();
    let dearest = remedy.catches.iter().rev().max_by_key(|(_, subtasks)| points(subtasks));
    let Some((name, subtasks)) = dearest else { return gaps_closed(remedy) };
    let others = match remedy.catches.len() - 1 {
        0 => String::new(),
        count => format!(" The same test stops {} too.", counted(count, "other solution")),
    };
    format!(
        "{} in {}: nothing stops {name}. {}{others}",
        counted(points(subtasks) as usize, "point"),
        Words::english().subtasks(subtasks),
        first_sentence_of(name),
    )
}

fn gaps_closed(remedy: &Remedy) -> String {
    let Some((_, example)) = remedy.meets.first() else {
        return "This test closes a gap together with the next ones.".to_owned();
    };
    let subtasks = BTreeSet::from_iter(remedy.meets.iter().map(|&(subtask, _)| subtask));
    let gaps = remedy.meets.iter().map(|(_, gap)| (gap.size_class, &gap.description));
    format!(
        "{} in {}, such as: {} ({}).",
        counted(BTreeSet::from_iter(gaps).len(), "gap"),
        Words::english().subtasks(&Vec::from_iter(subtasks)),
        example.description,
        size_name(example.size_class)
    )
}

/// Of the comment that says what a bundled solution does.
fn first_sentence_of(name: &str) -> String {
    let solutions = nile_tests_data::solutions();
    let source = solutions.iter().find(|it| it.name == name).map_or("", |it| it.source);
    let comment: Vec<&str> = source.lines().map_while(|line| line.strip_prefix("// ")).collect();
    let comment = comment.join(" ");
    format!("Its code says: \"{}.\"", comment.split(". ").next().unwrap_or_default())
}
