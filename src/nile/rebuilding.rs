//! How to get new tests into a suite, and keep all that it has.

use std::path::Path;

use nile_report::Shell;
use nile_suite::archive::{Archives, leads_into_archive};
use nile_suite::{ContestFile, Recipe, Suite, lies_in};

/// A sentence or two. `tests` is the folder with the new ones.
pub(super) fn advice(suite: Option<&Path>, tests: &Path, archives: &mut Archives) -> String {
    let folder = Shell::HERE.word(tests);
    let Some(suite) = suite else {
        return format!("To get a suite with the new tests, run:\n  nile build --extra {folder}");
    };
    let name = Shell::HERE.word(suite);
    match command(suite, tests, archives) {
        Some(command) => format!("To build {name} again with the new tests, run:\n  {command}"),
        None if lies_in(tests, suite) => format!("The new tests are now a part of {name}."),
        None if suite.join("suite.json").is_file() || leads_into_archive(suite) => format!(
            "Add `--extra {folder}` to the command that built your suite, and run it again."
        ),
        None => format!("Copy the files from {folder} to your other tests."),
    }
}

/// `None` unless all that the suite was built from is known, and is still there.
fn command(suite: &Path, tests: &Path, archives: &mut Archives) -> Option<String> {
    let Recipe { contest_file, mut extra, seed, max_tests } = Suite::recipe_in(suite).ok()??;
    let option = |name: &str, path: &Path| format!(" --{name} {}", Shell::HERE.word(path));
    let (mut command, mut file) = ("nile build".to_owned(), ContestFile::default());
    if let Some(path) = &contest_file {
        file = ContestFile::read(&archives.resolve(path).ok()?).ok()?;
        command += &option("contest", path);
    }
    if !file.tests.iter().chain(&extra).any(|folder| lies_in(tests, folder)) {
        extra.push(tests.to_owned());
    }
    for folder in &extra {
        archives.resolve(folder).ok().filter(|real| real.exists())?;
        command += &option("extra", folder);
    }
    if seed != file.seed {
        command += &format!(" --seed {seed}");
    }
    if let Some(most) = max_tests.filter(|_| max_tests != file.max_tests) {
        command += &format!(" --max-tests {most}");
    }
    Some(command + &option("out", suite))
}
