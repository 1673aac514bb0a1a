//! What the terminal and the page say of a suite.

use nile_gen::SizeClass;
use nile_judge::{Trial, Verification};
use nile_problem::Subtask;
use nile_problem::escape::counted;
use nile_suite::archive::Origins;

use super::trial;
use crate::{Words, notes};

/// So many tests are advised at once, and so many solutions are named.
pub(crate) const FEW: usize = Verification::FEW_REMEDIES;

pub(crate) fn faults(verification: &Verification, origins: &Origins) -> Vec<String> {
    verification.audit.faults.iter().map(|fault| origins.text(fault)).collect()
}

pub(crate) fn notes(verification: &Verification, origins: &Origins) -> Vec<String> {
    verification
        .audit
        .suite
        .notes()
        .iter()
        .map(|note| notes::render(note, origins, Words::english()))
        .collect()
}

/// A sentence for the subtasks that have no test, one for each that is free, and those on a cut.
pub(crate) fn about_subtasks(verification: &Verification) -> Vec<String> {
    let (suite, mut sentences) = (&verification.audit.suite, Vec::new());
    if let empty @ [_, ..] = &suite.empty_subtasks()[..] {
        sentences.push(format!("There is no test for {}.", Words::english().subtasks(empty)));
    }
    sentences.extend(
        suite.free_subtasks().iter().map(|free| {
            format!("With these tests, {}.", notes::free_subtask(free, Words::english()))
        }),
    );
    sentences.extend(about_the_cut(verification));
    sentences
}

fn about_the_cut(verification: &Verification) -> Option<String> {
    let mut sentences = format!(
        "The suite was cut to {} as you asked, so what it gives up is no fault. It has {}.",
        counted(verification.audit.suite.cut_to()?, "test"),
        counted(verification.gaps().len(), "coverage gap")
    );
    let gaining = verification.trials.iter().filter(|trial| trial.gains_from_the_cut());
    if let names @ [_, ..] = &Vec::from_iter(gaining.map(trial::name))[..] {
        sentences += &format!(
            " These bundled solutions get points that more tests would take away: {}.",
            names.join(", ")
        );
    }
    Some(sentences)
}

/// For each size, how many of its requirements each subtask meets, and how many there are.
pub(crate) fn tallies_by_size(verification: &Verification) -> Vec<(String, Vec<(usize, usize)>)> {
    let sizes = [None].into_iter().chain(SizeClass::all_in(Subtask::FULL).into_iter().map(Some));
    let tallies = |class| {
        verification.audit.coverage.iter().map(|coverage| coverage.tally_in(class)).collect()
    };
    let is_in_contest = |class: &Option<SizeClass>| {
        class.is_none_or(|class| {
            verification.subtasks().into_iter().any(|k| SizeClass::all_in(k).contains(&class))
        })
    };
    sizes.filter(is_in_contest).map(|class| (size_name(class), tallies(class))).collect()
}

/// A sentence for each solution that did not get its expected verdicts.
pub(crate) fn surprises(verification: &Verification) -> Vec<String> {
    verification.trials.iter().filter_map(trial::surprise).collect()
}

/// The same without the solutions that the remedies take care of, and with only a few of the
/// bundled ones.
pub(crate) fn other_surprises(verification: &Verification) -> Vec<String> {
    let is_remedied = |trial: &Trial| {
        let caught = verification.remedies.iter().flat_map(|remedy| &remedy.catches);
        let own = caught.filter(|(name, _)| *name == trial.solution.name);
        let subtasks: Vec<Subtask> = own.flat_map(|(_, subtasks)| subtasks.clone()).collect();
        trial.is_explained_by_gaps_in(&subtasks)
    };
    let (own, mut bundled): (Vec<&Trial>, Vec<&Trial>) =
        verification.trials.iter().partition(|trial| trial.solution.kind.is_none());
    bundled.retain(|trial| !is_remedied(trial));
    let mut surprises: Vec<String> = own.into_iter().filter_map(trial::surprise).collect();
    surprises
        .extend(Words::english().first_of(bundled.into_iter().filter_map(trial::surprise), FEW));
    surprises
}

/// What to do about a setter's own solutions that get too many points.
pub(crate) fn about_own_solutions(verification: &Verification) -> Option<&'static str> {
    let mut own = verification.trials.iter().filter(|trial| trial.solution.kind.is_none());
    own.any(Trial::gets_too_much).then_some(
        "Where a solution of yours passes a subtask that it should fail, `nile harden` searches \
         for a test that stops it.",
    )
}

/// A paragraph on a contest that is not the IOI's.
pub(crate) fn about_contest(verification: &Verification) -> Option<String> {
    let contest = verification.audit.suite.contest();
    let mut sentence = format!(
        "The contest has {} in {}.",
        counted(contest.max_score() as usize, "point"),
        Words::english().subtasks(&verification.subtasks())
    );
    if !verification.trials.is_empty() {
        sentence += &format!(" Solutions had a time limit of {:?}.", verification.time_limit);
    }
    let losers = verification.trials.iter().filter(|trial| trial.loses_to_a_lower_limit());
    let losers: Vec<String> = losers.map(trial::name).collect();
    if !losers.is_empty() {
        sentence += &format!(
            " These bundled ones lose points only to limits that are lower than the task's, which \
             is no fault of the tests: {}.",
            losers.join(", ")
        );
    }
    (!contest.is_iois()).then_some(sentence)
}

pub(crate) fn about_tests(verification: &Verification) -> String {
    let tests = verification.audit.suite.tests();
    let confirmed = format!(
        "a second method confirms {} of their {}",
        verification.audit.confirmed_answers,
        counted(tests.iter().map(|test| test.q).sum(), "answer")
    );
    let mut sentence = match (verification.audit.faults.len(), verification.audit.has_checksums) {
        (0, true) => format!(
            "{}, all valid, distinct and true to their checksums; {confirmed}.",
            counted(tests.len(), "test")
        ),
        (0, false) => {
            format!("{}, all valid and distinct; {confirmed}.", counted(tests.len(), "test"))
        }
        (faults, _) => {
            format!(
                "{} and {}; {confirmed}.",
                counted(faults, "fault"),
                counted(tests.len(), "usable test")
            )
        }
    };
    if let count @ 1.. = tests.iter().filter(|test| !test.is_canonical).count() {
        sentence += &format!(
            " Not in the canonical form, but read all the same: {}.",
            counted(count, "input")
        );
    }
    sentence
}

pub(crate) fn conclusion(verification: &Verification) -> String {
    let solutions = match verification.trials.len() {
        0 => "no solutions were run".to_owned(),
        count => format!("{} of {count} solutions misjudged", surprises(verification).len()),
    };
    format!(
        "{}, {}{}, {solutions}",
        counted(verification.audit.faults.len(), "faulty test"),
        counted(verification.gaps().len(), "coverage gap"),
        if verification.is_cut() { " from the cut" } else { "" }
    )
}

pub(crate) fn size_name(class: Option<SizeClass>) -> String {
    class.map_or_else(|| "any size".to_owned(), |class| Words::english().size(class))
}
