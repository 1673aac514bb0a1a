//! Finds the tests in anyone's folder, and accounts for every other file in it.

mod file;
mod left_out;
mod name;
mod pairing;
mod sorting;
mod walk;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use file::File;
pub use left_out::{LeftOut, Unused};
use sorting::FileRole;
pub use walk::WalkError;
pub(crate) use walk::find_files;
use walk::walk;

/// A package keeps other inputs beside these, such as the attachment's example.
const TEST_FOLDERS: [&str; 2] = ["tests", "input"];
/// Beside this file, `in` is such a folder too. Elsewhere it may be one of several.
const SINOL_CONFIG: &str = "config.yml";
/// In a Kattis package's `data`, these try the validators.
const VALIDATORS_TESTS: [&str; 4] =
    ["invalid_input", "invalid_inputs", "invalid_output", "valid_output"];
/// A folder without a test that has more files than this is named once, for all of them.
const NAMED_FILES: usize = 10;

/// Where in a folder the inputs may be. Their answers may be anywhere in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TestPlaces {
    /// At any depth.
    Everywhere,
    /// Only in its folder `tests`, `input` or, in a sinol package, `in`, if there are any there.
    Package,
}

/// A file that is meant to be an input. It may be invalid.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TestFile {
    /// Its path among the tests, without `.in` or `.txt` unless it needs that to be unique.
    pub name: String,
    pub input: PathBuf,
    /// The file that is meant to hold its answers. That may be wrong.
    pub answer: Option<PathBuf>,
}

/// What [`find_tests`] met.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TestFiles {
    /// In order of path.
    pub tests: Vec<TestFile>,
    /// All else that is not hidden.
    pub left_out: LeftOut,
}

/// Knows inputs by their content, and answers by their names. If `root` is a file, it is the only
/// input.
pub fn find_tests(root: &Path, scope: TestPlaces) -> Result<TestFiles, WalkError> {
    find_tests_except(root, scope, &BTreeSet::new())
}

/// As [`find_tests`], as if the `known` files were not there. Their paths start with `root`.
pub(crate) fn find_tests_except(
    root: &Path,
    scope: TestPlaces,
    known: &BTreeSet<PathBuf>,
) -> Result<TestFiles, WalkError> {
    let (mut files, mut unreadable, mut left_out) = (Vec::new(), Vec::new(), Vec::new());
    for file in walk(root) {
        match file {
            Ok(path) if known.contains(&path) => {}
            Ok(path) if is_for_validators(&path, root) => {
                left_out.push((path, Unused::ForValidators));
            }
            Ok(path) => files.push(File::look_at(path, root)),
            Err(failure) => unreadable.push(failure),
        }
    }
    let roles = if root.is_file() { vec![FileRole::Input(None)] } else { sorting::roles(&files) };
    let inputs = || files.iter().zip(&roles).filter(|(_, role)| matches!(role, FileRole::Input(_)));
    let has_inputs = |folder: &PathBuf| inputs().any(|(file, _)| file.path.starts_with(folder));
    let test_folders =
        TEST_FOLDERS.into_iter().chain(root.join(SINOL_CONFIG).is_file().then_some("in"));
    let home = test_folders
        .map(|name| root.join(name))
        .find(has_inputs)
        .filter(|_| scope == TestPlaces::Package);
    let home =
        home.unwrap_or_else(|| root.parent().filter(|_| root.is_file()).unwrap_or(root).to_owned());

    let mut tests = Vec::new();
    for (path, cause) in unreadable {
        if path.starts_with(&home) {
            return Err(WalkError::Unreadable(path, cause));
        }
        left_out.push((path, Unused::Unreadable(cause)));
    }
    for (file, role) in files.iter().zip(roles) {
        match role {
            FileRole::Input(answer) => {
                let (input, answer) =
                    (file.path.clone(), answer.map(|place| files[place].path.clone()));
                if let Ok(inner) = input.strip_prefix(&home) {
                    tests.push(TestFile {
                        name: inner.to_string_lossy().into_owned(),
                        input,
                        answer,
                    });
                } else {
                    let reason = Unused::Outside(home.clone());
                    left_out.extend(
                        [input].into_iter().chain(answer).map(|path| (path, reason.clone())),
                    );
                }
            }
            FileRole::LeftOut(reason) => left_out.push((file.path.clone(), reason)),
            FileRole::Answer => {}
        }
    }
    shorten_names(&mut tests);
    Ok(TestFiles { left_out: by_folder(left_out, &tests, root), tests })
}

/// Such a folder counts only below `root`, so that it can still be asked for by its own path.
fn is_for_validators(file: &Path, root: &Path) -> bool {
    let mut folders = file.ancestors().take_while(|&folder| folder != root);
    folders.any(|folder| {
        VALIDATORS_TESTS.iter().any(|name| folder.ends_with(Path::new("data").join(name)))
    })
}

fn shorten_names(tests: &mut [TestFile]) {
    let short = |name: &str| match name.rsplit_once('.') {
        Some((stem, extension)) if ["in", "txt"].contains(&&*extension.to_lowercase()) => {
            stem.to_owned()
        }
        _ => name.to_owned(),
    };
    let mut names: BTreeSet<String> = tests.iter().map(|test| test.name.clone()).collect();
    for test in tests {
        if names.insert(short(&test.name)) {
            test.name = short(&test.name);
        }
    }
}

fn by_folder(left_out: Vec<(PathBuf, Unused)>, tests: &[TestFile], root: &Path) -> LeftOut {
    let used = tests.iter().flat_map(|test| [&test.input].into_iter().chain(&test.answer));
    let used: BTreeSet<&Path> =
        used.flat_map(|path| path.ancestors()).chain(root.ancestors()).collect();
    let mut groups: BTreeMap<PathBuf, Vec<(PathBuf, Unused)>> = BTreeMap::new();
    for (path, reason) in left_out {
        let unused =
            path.ancestors().take_while(|folder| !used.contains(folder)).last().unwrap_or(&path);
        groups.entry(unused.to_owned()).or_default().push((path, reason));
    }
    let named = |(folder, files): (PathBuf, Vec<(PathBuf, Unused)>)| {
        let is_long_and_alike =
            files.len() > NAMED_FILES && files.iter().all(|(_, reason)| *reason == files[0].1);
        match is_long_and_alike {
            true => {
                vec![(folder, Unused::Folder(files.len(), Box::new(files[0].1.clone())))]
            }
            false => files,
        }
    };
    LeftOut(groups.into_iter().flat_map(named).collect())
}
