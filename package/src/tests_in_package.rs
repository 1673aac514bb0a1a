//! The suite's tests under names that every system accepts, and the groups that they form.

use std::collections::BTreeSet;

use nile_problem::{Contest, Instance, Subtask, assets, escape};
use nile_suite::{BrokenTest, Suite, Test};

const LONGEST_NAME: usize = 60;

pub(crate) struct PackedTest {
    /// Letters, digits, `_` and `-`. None is a prefix of another, and they sort in running order.
    pub(crate) name: String,
    pub(crate) test: Test,
}

impl PackedTest {
    pub(crate) fn read(&self) -> Result<Instance, BrokenTest> {
        if self.test.is_sample { Ok(assets::sample()) } else { self.test.read() }
    }
}

/// The sample first.
pub(crate) fn of(suite: &Suite) -> Vec<PackedTest> {
    let (sample, mut seen, mut tests) = (suite.sample(), BTreeSet::new(), Vec::new());
    for test in [&sample].into_iter().chain(suite.tests()) {
        if seen.insert(test.input_checksum) {
            tests.push(PackedTest { name: test.name.clone(), test: test.clone() });
        }
    }

    let is_usable = |name: &str| {
        name.starts_with(|first: char| first.is_ascii_alphanumeric()) && name.chars().all(is_plain)
    };
    let are_in_order = |earlier: &str, later: &str| {
        earlier < later && !later.to_lowercase().starts_with(&earlier.to_lowercase())
    };
    if !tests.iter().all(|test| is_usable(&test.name))
        || !tests.windows(2).all(|pair| are_in_order(&pair[0].name, &pair[1].name))
    {
        let width = tests.len().to_string().len().max(3);
        for (index, test) in tests.iter_mut().enumerate() {
            test.name = format!("{index:0width$}-{}", plain_name(&test.name));
        }
    }
    tests
}

fn is_plain(character: char) -> bool {
    character.is_ascii_alphanumeric() || "_-".contains(character)
}

/// A user's name for something, in the characters that every system accepts.
pub(crate) fn plain_name(name: &str) -> String {
    let plain = escape::in_latin_letters(name).replace(|character| !is_plain(character), "_");
    plain.chars().take(LONGEST_NAME).collect()
}

/// A subtask, or the sample, which scores no points.
#[derive(Clone)]
pub(crate) struct Group {
    /// The task's number for it, and 0 for the sample.
    pub(crate) number: u8,
    pub(crate) points: u32,
    /// Places in the list of tests.
    pub(crate) members: Vec<usize>,
    /// The groups that must pass too, by their places in the list of groups.
    pub(crate) dependencies: Vec<usize>,
}

/// The sample, then the contest's subtasks, each with all the tests that fit it.
pub(crate) fn groups(tests: &[PackedTest], contest: Contest) -> Vec<Group> {
    let sample = Group { number: 0, points: 0, members: vec![0], dependencies: Vec::new() };
    let of_subtask = |subtask: Subtask| Group {
        number: subtask.number(),
        points: contest.points(subtask),
        members: (0..tests.len())
            .filter(|&index| tests[index].test.subtasks.contains(&subtask))
            .collect(),
        dependencies: Vec::new(),
    };
    [sample].into_iter().chain(contest.subtasks().into_iter().map(of_subtask)).collect()
}
