//! Generates, validates and solves the plan.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use nile_problem::text::{self, FileError};
use nile_problem::{Contest, escape};

use crate::manifest::TESTS_FOLDER;
use crate::manifest::{self, Entry, Manifest, SOLUTIONS_FOLDER, StoredContest, StoredSolution};
use crate::plan::{Planned, Source, plan};
use crate::progress::{Stage, in_parallel};
use crate::staging::Staging;
use crate::test::FITS_NO_SUBTASK;
use crate::{BrokenTest, Checksum, ContestFile, IoError, KnownSolution, Progress, Suite};
use crate::{SuiteError, Test, solutions};

/// A suite that has just been written.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Built {
    /// The tests.
    pub suite: Suite,
    /// The size of its inputs and answers.
    pub bytes: u64,
    /// The extra files that were not added, each with the reason.
    pub left_out: Vec<(String, String)>,
    /// What else the setter should know. They are safe to print.
    pub notes: Vec<String>,
}

/// [Builds](ContestFile::build) the IOI's contest for `seed`, with the inputs under `extra` added.
pub fn build(
    out: &Path,
    seed: u64,
    extra: Option<&Path>,
    progress: &dyn Progress,
) -> Result<Built, SuiteError> {
    let tests = extra.map(Path::to_owned);
    ContestFile { seed, tests, ..ContestFile::default() }.build(out, progress)
}

impl ContestFile {
    /// Builds the suite in `out`, without the tests that fit none of the contest's subtasks.
    ///
    /// `out` must be absent, empty or an earlier suite, which stays whole if this fails.
    pub fn build(&self, out: &Path, progress: &dyn Progress) -> Result<Built, SuiteError> {
        let contest = if self.contest.is_iois() { Contest::default() } else { self.contest };
        let suite = Suite { contest, ..Suite::default() };
        let mut built = Built { suite, bytes: 0, left_out: Vec::new(), notes: Vec::new() };
        let planned = plan(self.seed, self.tests.as_deref(), &mut built.left_out)?;
        let solutions = match &self.solutions {
            Some(root) => solutions::find(root, &mut built.notes)?,
            None => Vec::new(),
        };
        let staging = Staging::begin(out)?;
        if contest.is_iois() && !Suite::contest_in(out)?.is_iois() {
            built.notes.push(format!(
                "the earlier suite in {} had a contest of its own, and the new one has the IOI's",
                escape::path(out)
            ));
        }

        let tests = built.add_tests(planned, staging.path(), out, progress)?;
        let manifest = Manifest {
            seed: Some(self.seed),
            contest: (!contest.is_iois()).then_some(StoredContest(contest)),
            solutions: built.add_solutions(&solutions, staging.path(), out)?,
            tests,
            tests_outside_the_contest: built.suite.outside_the_contest.clone(),
            other_files: Vec::new(),
        };
        write(&staging.path().join(manifest::FILE_NAME), manifest.text().as_bytes())?;
        progress.may_continue()?;
        staging.commit()?;
        Ok(built)
    }
}

/// Files are written under `staged`, and the suite names them by their later place under `out`.
impl Built {
    fn add_tests(
        &mut self,
        planned: Vec<Planned>,
        staged: &Path,
        out: &Path,
        progress: &dyn Progress,
    ) -> Result<Vec<Entry>, SuiteError> {
        let (folder, contest) = (staged.join(TESTS_FOLDER), self.suite.contest);
        fs::create_dir(&folder).map_err(IoError::at(&folder))?;
        let write_one = |planned: &Planned| write_test(planned, &folder, contest);
        let written = in_parallel(progress, Stage::Building, &planned, write_one)?;

        let (mut entries, mut name_by_input) = (Vec::new(), BTreeMap::new());
        for (planned, written) in planned.into_iter().zip(written) {
            let file = match &planned.source {
                Source::File(_, file) => Some(file.clone()),
                Source::Generated(_) => None,
            };
            let Some((mut test, bytes)) = written? else {
                match file.filter(|_| planned.is_extra()) {
                    Some(file) => self.left_out.push((file, FITS_NO_SUBTASK.to_owned())),
                    None => self.suite.outside_the_contest.push(planned.name),
                }
                continue;
            };
            let first_name =
                name_by_input.entry(test.input_checksum).or_insert_with(|| test.name.clone());
            if let Some(file) = file.clone().filter(|_| *first_name != test.name) {
                for path in [test.path.with_extension("ans"), test.path] {
                    fs::remove_file(&path).map_err(IoError::at(&path))?;
                }
                self.left_out.push((file, format!("it is the same input as {first_name}")));
                continue;
            }
            test.path = out.join(TESTS_FOLDER).join(format!("{}.in", test.name));
            entries.push_mut(Entry::new(&test, contest)).file = file;
            self.suite.tests.push(test);
            self.bytes += bytes;
        }
        Ok(entries)
    }

    fn add_solutions(
        &mut self,
        solutions: &[KnownSolution],
        staged: &Path,
        out: &Path,
    ) -> Result<Vec<StoredSolution>, IoError> {
        let (folder, mut stored) = (staged.join(SOLUTIONS_FOLDER), Vec::new());
        for solution in solutions {
            fs::create_dir_all(&folder).map_err(IoError::at(&folder))?;
            write(&folder.join(&solution.file_name), &solution.source)?;
            let path = format!("{SOLUTIONS_FOLDER}/{}", solution.file_name);
            self.suite.solutions.push((solution.file_name.clone(), out.join(&path)));
            stored.push(StoredSolution::new(solution, path));
        }
        Ok(stored)
    }
}

/// With the size of its files. `None` if the contest has no use for it.
fn write_test(
    planned: &Planned,
    folder: &Path,
    contest: Contest,
) -> Result<Option<(Test, u64)>, SuiteError> {
    let input = text::input_bytes(&planned.input());
    let (demanded, command) = match &planned.source {
        Source::Generated(request) => (Some(request.subtask), Some(request.to_string())),
        Source::File(..) => (None, None),
    };
    let path = folder.join(format!("{}.in", planned.name));
    // The answers come from the bytes that are stored, as read back by the validator.
    let valid = nile_validator::validate(&input[..], demanded)
        .map_err(FileError::at(&path))
        .map_err(BrokenTest::from)?;
    if !contest.has_any(&valid.subtasks) {
        return Ok(None);
    }
    let answers = text::answer_bytes(&nile_solver::solve(&valid.instance));
    write(&path, &input)?;
    write(&path.with_extension("ans"), &answers)?;
    let test = Test {
        command,
        ..Test::new(planned.name.clone(), path, &valid.instance, Checksum::of(&input), &answers)
    };
    Ok(Some((test, (input.len() + answers.len()) as u64)))
}

fn write(path: &Path, bytes: &[u8]) -> Result<(), IoError> {
    fs::write(path, bytes).map_err(IoError::at(path))
}
