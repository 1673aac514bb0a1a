//! Loads a folder of tests, ours or anyone's. Nothing in it is trusted: subtasks and answers are
//! worked out again.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use nile_problem::text::{self, FileError, read_file};
use nile_problem::{Contest, Instance};

use crate::finder::{TestFile, TestFiles, TestPlaces, WalkError, find_files, find_tests_except};
use crate::manifest::{self, Entry, Manifest};
use crate::progress::{Stage, in_parallel};
use crate::recipe::{Recipe, restored};
use crate::test::is_extra;
use crate::{
    BrokenTest, Checksum, Presentation, Progress, Suite, SuiteError, Test, Unused, checksum,
};

/// The deepest test of a package lies in `data/secret/group1`.
const FOLDERS_AROUND_A_TEST: usize = 4;

/// A folder's usable tests, and what is wrong with the rest.
pub(crate) struct Survey<T> {
    pub(crate) suite: Suite,
    /// What the caller made of each test of `suite`, in order.
    pub(crate) examined: Vec<T>,
    /// The answer file of each test of `suite`, in order.
    answers: Vec<Option<PathBuf>>,
    pub(crate) broken: Vec<BrokenTest>,
    pub(crate) manifest: Option<Manifest>,
}

impl Suite {
    /// Loads a built suite, a package, any folder in which
    /// [`find_tests`](crate::finder::find_tests) finds some, or one input. Fails on a broken test.
    pub fn load(folder: &Path, progress: &dyn Progress) -> Result<Self, SuiteError> {
        let survey = survey(folder, progress, |_, _| ())?;
        survey.broken.into_iter().next().map_or(Ok(survey.suite), |broken| Err(broken.into()))
    }

    /// The [contest](Self::contest) that loading would give, without reading any test.
    pub fn contest_in(folder: &Path) -> Result<Contest, SuiteError> {
        Ok(deciding_manifest(folder)?.map(|(_, manifest)| manifest.contest()).unwrap_or_default())
    }

    /// The same for its [presentation](Self::presentation).
    pub fn presentation_in(folder: &Path) -> Result<Presentation, SuiteError> {
        let found = deciding_manifest(folder)?;
        Ok(found.map(|(home, manifest)| manifest.presentation(&home)).unwrap_or_default())
    }

    /// What the suite in `folder` was built from. `None` if that is not known in full.
    pub fn recipe_in(folder: &Path) -> Result<Option<Recipe>, SuiteError> {
        let Some(manifest) = manifest_in(folder)? else { return Ok(None) };
        let Manifest { built_from, max_tests, .. } = &manifest;
        let has_own_parts = manifest.contest.is_some()
            || !manifest.solutions.is_empty()
            || manifest.tests.iter().any(|test| is_extra(&test.name));
        let seed = manifest.seed.filter(|_| !(has_own_parts && built_from.is_empty()));
        Ok(seed.map(|seed| Recipe {
            contest_file: built_from.contest.as_ref().map(|path| restored(path, folder)),
            extra: built_from.extra.iter().map(|path| restored(path, folder)).collect(),
            seed,
            max_tests: *max_tests,
        }))
    }
}

fn manifest_in(folder: &Path) -> Result<Option<Manifest>, SuiteError> {
    match fs::metadata(folder).map_err(FileError::at(folder))? {
        kind if kind.is_dir() => Manifest::read(folder),
        kind if kind.is_file() => Ok(None),
        _ => Err(SuiteError::NotAFolder(folder.to_owned())),
    }
}

/// The one that gives the tests in `folder` their contest, with its own folder.
fn deciding_manifest(folder: &Path) -> Result<Option<(PathBuf, Manifest)>, SuiteError> {
    match manifest_in(folder)? {
        Some(manifest) => Ok(Some((folder.to_owned(), manifest))),
        None => manifest_near(folder),
    }
}

/// `examine` sees each usable test's input and answers while they are in memory.
pub(crate) fn survey<T: Send>(
    folder: &Path,
    progress: &dyn Progress,
    examine: impl Fn(&Instance, &[i64]) -> T + Sync,
) -> Result<Survey<T>, SuiteError> {
    let manifest = manifest_in(folder)?;
    let nothing = Manifest::default();
    let listed = manifest.as_ref().unwrap_or(&nothing);
    let TestFiles { tests: files, left_out, .. } =
        find_tests_except(folder, TestPlaces::Package, &listed.known_files(folder))?;
    if files.is_empty() {
        return Err(WalkError::NoInputs(folder.to_owned()).into());
    }
    let files = with_entries(files, listed, folder);
    let load = |(file, entry): &(TestFile, Option<&Entry>)| load_test(file, *entry, &examine);
    let loaded = in_parallel(progress, Stage::Loading, &files, load)?;

    let solutions = listed.solutions.iter().map(|own| (own.name.clone(), folder.join(&own.path)));
    let near = if manifest.is_none() { manifest_near(folder)? } else { None };
    let (home, deciding) = near.as_ref().map_or((folder, listed), |(home, near)| (home, near));
    let chosen = listed.tests.len() + listed.withdrawn_tests.len();
    let suite = Suite {
        contest: deciding.contest(),
        presentation: deciding.presentation(home),
        solutions: solutions.collect(),
        withdrawn: listed.withdrawn_tests.clone(),
        cut_to: listed.max_tests.filter(|&most| most <= chosen),
        outside_the_contest: listed.tests_outside_the_contest.clone(),
        contests_folder: near.map(|(home, _)| home),
        left_out,
        ..Suite::default()
    };
    let (examined, answers, broken) = Default::default();
    let mut survey = Survey { suite, examined, answers, broken, manifest: None };
    for ((file, _), loaded) in files.iter().zip(loaded) {
        match loaded {
            Ok((test, examined)) => survey.add(test, file, examined),
            Err(fault) => survey.broken.push(fault),
        }
    }
    let found: BTreeSet<&str> =
        files.iter().filter_map(|(_, entry)| Some(&*(*entry)?.name)).collect();
    for entry in listed.tests.iter().filter(|entry| !found.contains(&*entry.name)) {
        survey.broken.push(BrokenTest::Missing(folder.join(entry.path())));
    }
    Ok(Survey { manifest, ..survey })
}

/// Each file with what the manifest says of it, in running order.
fn with_entries<'m>(
    mut files: Vec<TestFile>,
    manifest: &'m Manifest,
    folder: &Path,
) -> Vec<(TestFile, Option<&'m Entry>)> {
    // A link to a test is the same test.
    let mut real_paths = BTreeSet::new();
    files.retain(|file| {
        real_paths.insert(fs::canonicalize(&file.input).unwrap_or_else(|_| file.input.clone()))
    });
    let (mut by_name, mut by_path) = (BTreeMap::new(), BTreeMap::new());
    for (place, entry) in manifest.tests.iter().enumerate() {
        by_name.extend(entry.paths.is_empty().then_some((&entry.name, entry)));
        by_path.extend(entry.paths.iter().map(|path| (folder.join(path), (place, entry))));
    }
    // A package has its tests by group. Any other folder keeps the order of its files.
    files.sort_by_key(|file| by_path.get(&file.input).map_or(usize::MAX, |&(place, _)| place));
    let with_entry = |file: TestFile| {
        let in_package = by_path.get(&file.input).map(|&(_, entry)| entry);
        let entry = in_package.or(by_name.get(&file.name).copied());
        (file, entry)
    };
    files.into_iter().map(with_entry).collect()
}

/// The suite that `folder` has tests of, with its manifest, unless its contest is the IOI's. It lies
/// around `folder` or inside it.
fn manifest_near(folder: &Path) -> Result<Option<(PathBuf, Manifest)>, SuiteError> {
    let place = fs_err::canonicalize(folder)?;
    let manifest_of = |suite: &Path| Some((suite.to_owned(), Manifest::read(suite).ok()??));
    let outer = place.ancestors().skip(1).take(FOLDERS_AROUND_A_TEST).filter_map(manifest_of);
    let mut suites = Vec::from_iter(outer.filter(|(suite, manifest)| {
        let paths = |test: &Entry| [&test.paths[..], &[test.path()]].concat();
        manifest.tests.iter().flat_map(paths).any(|path| suite.join(path).starts_with(&place))
    }));
    let files = find_files(folder).unwrap_or_default();
    let inner = files.iter().filter(|file| file.ends_with(manifest::FILE_NAME));
    suites.extend(inner.filter_map(|file| manifest_of(file.parent()?)));

    let mut suites = suites.into_iter();
    let Some((suite, manifest)) = suites.next() else { return Ok(None) };
    if let Some((other, _)) = suites.find(|(_, other)| other.contest() != manifest.contest()) {
        return Err(SuiteError::TwoContests(suite, other));
    }
    let is_own = !manifest.contest().is_iois() || manifest.is_a_round_of_its_own();
    Ok(is_own.then_some((suite, manifest)))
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
        entry.map_or(&file.name, |entry| &entry.name).clone(),
        file.input.clone(),
        instance,
        checksum,
        &text::answer_bytes(&least),
    );
    if entry.is_some_and(|entry| entry.input_sha256 != test.input_checksum) {
        return Err(BrokenTest::Checksum(test.path));
    }
    let test = Test {
        aliases: Vec::from_iter((test.name != file.name).then(|| file.name.clone())),
        is_canonical: reading.canonical,
        command: entry.and_then(Entry::safe_command),
        ..test
    };
    Ok((test, examine(instance, &least)))
}

impl<T> Survey<T> {
    /// Takes a test that is not broken, unless it is a package's copy of the last one, or the
    /// contest has no use for it.
    fn add(&mut self, test: Test, file: &TestFile, examined: T) {
        let suite = &mut self.suite;
        if let Some(last) = suite.tests.last_mut()
            && (&last.name, last.input_checksum) == (&test.name, test.input_checksum)
        {
            last.aliases.extend(test.aliases);
        } else if suite.contest.has_any(&test.subtasks) {
            suite.unanswered.extend(file.answer.is_none().then(|| test.name.clone()));
            suite.tests.push(test);
            self.examined.push(examined);
            self.answers.push(file.answer.clone());
        } else if !test.is_sample {
            suite.left_out.0.push((test.path, Unused::FitsNoSubtask));
        }
    }

    /// Where the files differ from `suite.json` in ways that change no verdict, such as converted
    /// line ends.
    pub(crate) fn discrepancies(&self) -> Vec<BrokenTest> {
        let Some(manifest) = &self.manifest else { return Vec::new() };
        let discrepancy = |(test, answer): (&Test, &Option<PathBuf>)| {
            let Some(entry) = manifest.tests.iter().find(|entry| entry.name == test.name) else {
                return Some(BrokenTest::Unlisted(test.path.clone()));
            };
            if !test.is_canonical {
                return Some(BrokenTest::Checksum(test.path.clone()));
            }
            let Some(answer) = answer else {
                return Some(BrokenTest::NoAnswers(test.path.clone()));
            };
            if !fs::read(answer).is_ok_and(|bytes| Checksum::of(&bytes) == entry.answer_sha256) {
                return Some(BrokenTest::Checksum(answer.clone()));
            }
            (entry.subtasks != Entry::new(test, self.suite.contest).subtasks)
                .then(|| BrokenTest::WrongSubtasks(test.path.clone()))
        };
        self.suite.tests.iter().zip(&self.answers).filter_map(discrepancy).collect()
    }
}
