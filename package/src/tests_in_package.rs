//! The suite's tests under names that every system accepts, and the groups that they form.

use std::collections::BTreeSet;

use nile_problem::{Instance, Subtask, assets, escape, text};
use nile_suite::{BrokenTest, Suite, Test};

pub(crate) struct PackedTest<'a> {
    /// Letters, digits, `_` and `-`. None is a prefix of another, and they sort in running order.
    pub(crate) name: String,
    /// `None` for the sample.
    pub(crate) test: Option<&'a Test>,
    pub(crate) subtasks: Vec<Subtask>,
}

impl PackedTest<'_> {
    pub(crate) fn read(&self) -> Result<Instance, BrokenTest> {
        self.test.map_or_else(|| Ok(sample()), Test::read)
    }
}

pub(crate) fn sample() -> Instance {
    text::read_input(assets::SAMPLE_INPUT.as_bytes()).expect("the sample is valid")
}

/// The sample first.
pub(crate) fn of(suite: &Suite) -> Vec<PackedTest<'_>> {
    let sample_name =
        suite.tests().iter().find(|test| test.is_sample).map_or("sample", |test| &test.name);
    let mut tests = vec![PackedTest {
        name: sample_name.to_owned(),
        test: None,
        subtasks: Subtask::fitting(&sample()).collect(),
    }];
    let mut seen = BTreeSet::new();
    for test in
        suite.tests().iter().filter(|test| !test.is_sample && seen.insert(test.input_checksum))
    {
        tests.push(PackedTest {
            name: test.name.clone(),
            test: Some(test),
            subtasks: test.subtasks.clone(),
        });
    }

    let is_plain = |character: char| character.is_ascii_alphanumeric() || "_-".contains(character);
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
            let latin = escape::in_latin_letters(&test.name);
            let plain: String =
                latin.replace(|character| !is_plain(character), "_").chars().take(60).collect();
            test.name = format!("{index:0width$}-{plain}");
        }
    }
    tests
}

/// A subtask, or the samples, which score no points.
pub(crate) struct Group {
    /// 0 for the samples.
    pub(crate) number: u8,
    pub(crate) points: u32,
    /// Positions in the list of tests.
    pub(crate) members: Vec<usize>,
}

/// The samples, then the subtasks.
pub(crate) fn groups(tests: &[PackedTest]) -> Vec<Group> {
    let of_subtask = |subtask: Subtask| Group {
        number: subtask.number(),
        points: subtask.points(),
        members: (0..tests.len())
            .filter(|&index| tests[index].subtasks.contains(&subtask))
            .collect(),
    };
    std::iter::once(Group { number: 0, points: 0, members: vec![0] })
        .chain(Subtask::ALL.map(of_subtask))
        .collect()
}
