//! Loads a folder of tests, ours or anyone's. Nothing in it is trusted: subtasks and answers are
//! worked out again.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use nile_problem::Instance;
use nile_problem::text::{self, read_file};
use nile_validator::{Scope, TestFile, WalkError, find_tests};

use crate::manifest::{self, Entry, Manifest, TESTS_FOLDER};
use crate::progress::{Stage, in_parallel};
use crate::{BrokenTest, Checksum, IoError, Progress, Suite, SuiteError, Test, checksum};

/// A folder's usable tests, and what is wrong with the rest.
pub(crate) struct Survey<T> {
    pub(crate) suite: Suite,
    /// What the caller made of each test of `suite`, in order.
    pub(crate) examined: Vec<T>,
    pub(crate) broken: Vec<BrokenTest>,
    pub(crate) manifest: Option<Manifest>,
}

impl Suite {
    /// Loads a built suite, or any folder in which [`find_tests`] finds some, or one input. Fails
    /// on a broken test.
    pub fn load(folder: &Path, progress: &dyn Progress) -> Result<Self, SuiteError> {
        let survey = survey(folder, progress, |_, _| ())?;
        survey.broken.into_iter().next().map_or(Ok(survey.suite), |broken| Err(broken.into()))
    }
}

/// `examine` sees each usable test's input and answers while they are in memory.
pub(crate) fn survey<T: Send>(
    folder: &Path,
    progress: &dyn Progress,
    examine: impl Fn(&Instance, &[i64]) -> T + Sync,
) -> Result<Survey<T>, SuiteError> {
    let kind = fs::metadata(folder).map_err(IoError::at(folder))?;
    if !kind.is_dir() && !kind.is_file() {
        return Err(SuiteError::NotAFolder(folder.to_owned()));
    }
    let manifest = if kind.is_dir() { Manifest::read(folder)? } else { None };
    let entries: BTreeMap<&str, &Entry> = manifest
        .iter()
        .flat_map(|manifest| &manifest.tests)
        .map(|entry| (&*entry.name, entry))
        .collect();
    let mut found = find_tests(folder, Scope::Package)?;
    found.left_out.0.retain(|(path, _)| *path != folder.join(manifest::FILE_NAME));
    if found.tests.is_empty() {
        return Err(WalkError::NoInputs(folder.to_owned()).into());
    }
    // A link to a test is the same test.
    let mut files = BTreeSet::new();
    found.tests.retain(|test| {
        files.insert(fs::canonicalize(&test.input).unwrap_or_else(|_| test.input.clone()))
    });
    let load = |file: &TestFile| load_test(file, entries.get(&*file.name).copied(), &examine);

    let (mut usable, mut broken) = (Vec::new(), Vec::new());
    for loaded in in_parallel(progress, Stage::Loading, &found.tests, load)? {
        match loaded {
            Ok(test) => usable.push(test),
            Err(fault) => broken.push(fault),
        }
    }
    let names: BTreeSet<&str> = found.tests.iter().map(|test| &*test.name).collect();
    let missing = entries.keys().filter(|name| !names.contains(*name));
    broken.extend(
        missing
            .map(|name| BrokenTest::Missing(folder.join(TESTS_FOLDER).join(format!("{name}.in")))),
    );
    let (tests, examined): (Vec<Test>, _) = usable.into_iter().unzip();
    let answered: BTreeSet<&str> =
        found.tests.iter().filter(|it| it.answer.is_some()).map(|it| &*it.name).collect();
    let unanswered = tests
        .iter()
        .map(|test| test.name.clone())
        .filter(|name| !answered.contains(&**name))
        .collect();
    Ok(Survey {
        suite: Suite { tests, unanswered, left_out: found.left_out },
        examined,
        broken,
        manifest,
    })
}

/// The solver's answers, once the answer file, if there is one, has agreed with them.
pub(crate) fn confirmed_answers(
    file: &TestFile,
    instance: &Instance,
) -> Result<Vec<i64>, BrokenTest> {
    let (queries, least) = (instance.queries(), nile_solver::solve(instance));
    let Some(path) = &file.answer else { return Ok(least) };
    let given = read_file(path, |file| text::read_answers(file, queries.len()))?;
    match (0..queries.len()).find(|&query| given[query] != least[query]) {
        Some(query) => {
            let (d, given, least) = (queries[query], given[query], least[query]);
            Err(BrokenTest::WrongAnswer { path: path.clone(), query, d, given, least })
        }
        None => Ok(least),
    }
}

fn load_test<T>(
    file: &TestFile,
    entry: Option<&Entry>,
    examine: impl Fn(&Instance, &[i64]) -> T,
) -> Result<(Test, T), BrokenTest> {
    let (reading, checksum) = checksum::read_input(&file.input)?;
    let instance = &reading.instance;
    let least = confirmed_answers(file, instance)?;
    let test = Test::new(
        file.name.clone(),
        file.input.clone(),
        instance,
        checksum,
        &text::answer_bytes(&least),
    );
    if entry.is_some_and(|entry| entry.input_sha256 != test.input_checksum) {
        return Err(BrokenTest::Checksum(test.path));
    }
    let test = Test {
        is_canonical: reading.canonical,
        command: entry.and_then(Entry::safe_command),
        ..test
    };
    Ok((test, examine(instance, &least)))
}

impl<T> Survey<T> {
    /// Where the files differ from `suite.json` in ways that change no verdict, such as converted
    /// line ends.
    pub(crate) fn discrepancies(&self) -> Vec<BrokenTest> {
        let Some(manifest) = &self.manifest else { return Vec::new() };
        let discrepancy = |test: &Test| {
            let Some(entry) = manifest.tests.iter().find(|entry| entry.name == test.name) else {
                return Some(BrokenTest::Unlisted(test.path.clone()));
            };
            let answer_path = test.path.with_extension("ans");
            if !test.is_canonical {
                Some(BrokenTest::Checksum(test.path.clone()))
            } else if self.suite.unanswered.contains(&test.name) {
                Some(BrokenTest::NoAnswers(test.path.clone()))
            } else if !fs::read(&answer_path)
                .is_ok_and(|bytes| Checksum::of(&bytes) == entry.answer_sha256)
            {
                Some(BrokenTest::Checksum(answer_path))
            } else {
                (entry.subtasks != test.subtasks)
                    .then(|| BrokenTest::WrongSubtasks(test.path.clone()))
            }
        };
        self.suite.tests.iter().filter_map(discrepancy).collect()
    }
}
