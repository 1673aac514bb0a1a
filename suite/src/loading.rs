//! Loads a folder of tests, ours or anyone's. Nothing in it is trusted: subtasks and answers are worked out again.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use nile_problem::Instance;
use nile_problem::text::{self, read_file};

use crate::manifest::{Entry, Manifest, TESTS_FOLDER};
use crate::progress::in_parallel;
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
    /// Loads a built suite, or any folder of `.in` files with `.ans` or `.out` beside them. Fails on a broken test.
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
    if !fs::metadata(folder).map_err(IoError::at(folder))?.is_dir() {
        return Err(SuiteError::NotAFolder(folder.to_owned()));
    }
    let manifest = Manifest::read(folder)?;
    let entries = manifest.as_ref().map_or(&[][..], |manifest| &manifest.tests);
    // A package keeps other inputs beside its tests, such as the attachment's example.
    let root = [TESTS_FOLDER, "input"].map(|inner| folder.join(inner)).into_iter().find(|inner| inner.is_dir());
    let root = root.unwrap_or_else(|| folder.to_owned());

    let mut files = BTreeSet::new();
    let mut paths = nile_validator::find_inputs(&root)?;
    paths.retain(|path| files.insert(fs::canonicalize(path).unwrap_or_else(|_| path.clone())));
    let name = |path: &Path| path.strip_prefix(&root).unwrap_or(path).with_extension("").to_string_lossy().into_owned();
    let load = |path: &PathBuf| {
        let name = name(path);
        let entry = entries.iter().find(|entry| entry.name == name);
        load_test(name, path, entry, &examine)
    };

    let (mut usable, mut broken) = (Vec::new(), Vec::new());
    for loaded in in_parallel(progress, "loading", &paths, load)? {
        match loaded {
            Ok(test) => usable.push(test),
            Err(fault) => broken.push(fault),
        }
    }
    let found: BTreeSet<String> = paths.iter().map(|path| name(path)).collect();
    let missing = entries.iter().filter(|entry| !found.contains(&entry.name));
    broken.extend(missing.map(|entry| BrokenTest::Missing(root.join(format!("{}.in", entry.name)))));
    let (tests, examined) = usable.into_iter().unzip();
    Ok(Survey { suite: Suite { tests }, examined, broken, manifest })
}

fn load_test<T>(
    name: String,
    path: &Path,
    entry: Option<&Entry>,
    examine: impl Fn(&Instance, &[i64]) -> T,
) -> Result<(Test, T), BrokenTest> {
    let (reading, checksum) = checksum::read_input(path)?;
    let (instance, queries) = (&reading.instance, reading.instance.queries());
    let answer_path = answer_path(path).ok_or_else(|| BrokenTest::NoAnswers(path.to_owned()))?;
    let given = read_file(&answer_path, |file| text::read_answers(file, queries.len()))?;
    let least = nile_solver::solve(instance);
    if let Some(query) = (0..queries.len()).find(|&query| given[query] != least[query]) {
        let (d, given, least) = (queries[query], given[query], least[query]);
        return Err(BrokenTest::WrongAnswer { path: answer_path, query, d, given, least });
    }
    let test = Test::new(name, path.to_owned(), instance, checksum, &text::answer_bytes(&least));
    if entry.is_some_and(|entry| entry.input_sha256 != test.input_checksum) {
        return Err(BrokenTest::Checksum(test.path));
    }
    let test = Test { is_canonical: reading.canonical, command: entry.and_then(Entry::safe_command), ..test };
    Ok((test, examine(instance, &least)))
}

fn answer_path(input: &Path) -> Option<PathBuf> {
    let beside = ["ans", "out", "ANS", "OUT"].map(|extension| input.with_extension(extension));
    // CMS pairs `input/input7.txt` with `output/output7.txt`.
    let numbered = input.file_name()?.to_str().and_then(|name| name.strip_prefix("input"));
    let apart =
        numbered.map(|rest| ["", "../output/"].map(|folder| input.with_file_name(format!("{folder}output{rest}"))));
    beside.into_iter().chain(apart.into_iter().flatten()).find(|path| path.is_file())
}

impl<T> Survey<T> {
    /// Where the files differ from `suite.json` in ways that change no verdict, such as converted line ends.
    pub(crate) fn discrepancies(&self) -> Vec<BrokenTest> {
        let Some(manifest) = &self.manifest else { return Vec::new() };
        let discrepancy = |test: &Test| {
            let Some(entry) = manifest.tests.iter().find(|entry| entry.name == test.name) else {
                return Some(BrokenTest::Unlisted(test.path.clone()));
            };
            let answer_path = test.path.with_extension("ans");
            if !test.is_canonical {
                Some(BrokenTest::Checksum(test.path.clone()))
            } else if !fs::read(&answer_path).is_ok_and(|bytes| Checksum::of(&bytes) == entry.answer_sha256) {
                Some(BrokenTest::Checksum(answer_path))
            } else {
                (entry.subtasks != test.subtasks).then(|| BrokenTest::WrongSubtasks(test.path.clone()))
            }
        };
        self.suite.tests.iter().filter_map(discrepancy).collect()
    }
}
