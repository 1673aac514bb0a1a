//! Generates, validates and solves the plan.

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::path::{Path, PathBuf};

use fs_err as fs;
use nile_problem::Contest;
use nile_problem::text::{self, FileError};

use crate::archive::Archives;
use crate::choice::{GivenUp, Offer, strongest};
use crate::earlier::{Earlier, Original};
use crate::line_error::ErrorInLine;
use crate::manifest::{
    self, Entry, Manifest, SOLUTIONS_FOLDER, STATEMENT_FOLDER, StoredContest, StoredFile,
    TESTS_FOLDER,
};
use crate::plan::{InputSource, Planned, plan};
use crate::progress::{Stage, in_parallel};
use crate::recipe::{self, BuiltFrom};
use crate::replacing::Replacement;
use crate::{
    BrokenTest, BuildNote, Catch, Checksum, ContestFile, LeftOut, Presentation, Progress, Suite,
    SuiteError, Test, Unused, solutions, withdrawal,
};

/// A suite that has just been written.
#[derive(Clone, Debug)]
pub struct Built {
    pub suite: Suite,
    /// The size of its inputs and answers.
    pub bytes: u64,
    /// The extra files that were not added.
    pub left_out: LeftOut,
    /// What else the setter should know.
    pub notes: Vec<BuildNote>,
    /// What [`ContestFile::max_tests`] has cost, if it left out any test.
    pub given_up: Option<GivenUp>,
}

/// A suite that still has all its tests, and is not in its place yet. Dropping it removes it.
pub struct Draft {
    built: Built,
    manifest: Manifest,
    /// For each test.
    offers: Vec<Offer>,
    staging: Replacement,
    /// The suite that it replaces, and the setter's files that it has read.
    earlier: Option<Earlier>,
    originals: Vec<Original>,
    file: ContestFile,
}

/// Builds the IOI's contest for `seed`.
pub fn build(out: &Path, seed: u64, progress: &dyn Progress) -> Result<Built, SuiteError> {
    let file = ContestFile { seed, ..ContestFile::default() };
    file.draft(&[], out, &mut Archives::new(|| false), progress)?.finish(&[], progress)
}

impl ContestFile {
    /// Begins the suite in `out`, with the inputs in the `extra` folders too, and without the tests
    /// that fit none of the contest's subtasks. All paths must be real ones, from `archives`.
    ///
    /// `out` must be absent, empty or an earlier suite, which stays whole until the draft is finished.
    pub fn draft(
        &self,
        extra: &[PathBuf],
        out: &Path,
        archives: &mut Archives,
        progress: &dyn Progress,
    ) -> Result<Draft, SuiteError> {
        let mut contest = self.contest;
        if contest.is_iois() {
            (contest.own_time_limits, contest.memory_limit_mib) = Default::default();
        }
        let suite = Suite { contest, presentation: self.presentation.clone(), ..Suite::default() };
        let (left_out, notes) = (LeftOut::default(), Vec::new());
        let mut built = Built { suite, bytes: 0, left_out, notes, given_up: None };
        let folders = Vec::from_iter(self.tests.iter().chain(extra).map(PathBuf::as_path));
        let planned = plan(self.seed, &folders, &mut built.left_out.0)?;
        let copies = self.files_to_copy(&mut built.notes)?;
        let staging = Replacement::begin(out)?;
        let origins = archives.origins().clone();
        let stored = |real: &Path| recipe::path_from(out, &origins.path(real));
        let earlier = Manifest::read(out)?.map(|manifest| Earlier { folder: out.into(), manifest });
        let originals = originals(&planned, &copies, &stored);
        if let Some(earlier) = &earlier {
            if self.path.is_none() {
                earlier.check_needs_no_contest_file()?;
            }
            let not_given = earlier.check_nothing_is_lost(&originals, archives)?;
            built.notes.extend((!not_given.is_empty()).then_some(BuildNote::NotGiven(not_given)));
        }
        let has_contest = contest != Contest::default()
            || self.presentation != Presentation::default()
            || !self.exclude.is_empty();
        let is_own = has_contest || self.tests.is_some() || self.solutions.is_some();
        let built_from = BuiltFrom {
            contest: self.path.as_deref().filter(|_| is_own).map(stored),
            extra: extra.iter().map(|folder| stored(folder)).collect(),
            files: BTreeMap::new(),
        };
        let manifest = Manifest {
            seed: Some(self.seed),
            max_tests: self.max_tests,
            built_from,
            contest: has_contest.then_some(StoredContest(contest)),
            titles: self.presentation.titles.clone(),
            heading: self.presentation.heading.clone(),
            ..Manifest::default()
        };
        let (offers, file) = (Vec::new(), self.clone());
        let mut draft = Draft { built, manifest, offers, staging, earlier, originals, file };
        draft.add_tests(planned, &stored, progress)?;
        withdrawal::check_names(&self.exclude, draft.suite()).map_err(self.in_line())?;
        draft.add_copies(&copies, &stored)?;
        Ok(draft)
    }

    fn files_to_copy(&self, notes: &mut Vec<BuildNote>) -> Result<Vec<OwnFile>, SuiteError> {
        let mut files = Vec::new();
        if let Some(root) = &self.solutions {
            for (original, solution) in solutions::find(root, notes)? {
                let (name, content) = (solution.file_name, solution.source);
                files.push(OwnFile { original, folder: SOLUTIONS_FOLDER, name, content });
            }
        }
        for statement in &self.presentation.statements {
            let (original, name, content) =
                (statement.path.clone(), statement.name(), statement.read()?);
            files.push(OwnFile { original, folder: STATEMENT_FOLDER, name, content });
        }
        Ok(files)
    }

    /// For `map_err`.
    fn in_line(&self) -> impl FnOnce(ErrorInLine) -> SuiteError {
        SuiteError::in_file(self.path.as_deref().unwrap_or(Path::new("")))
    }
}

/// A solution or a statement, of which the suite keeps a copy.
struct OwnFile {
    original: PathBuf,
    folder: &'static str,
    name: String,
    content: Vec<u8>,
}

fn originals(
    planned: &[Planned],
    copies: &[OwnFile],
    stored: &dyn Fn(&Path) -> String,
) -> Vec<Original> {
    let original = |path: &Path, name: &String, content: &[u8]| Original {
        path: stored(path),
        name: name.clone(),
        checksum: Checksum::of(content),
    };
    let mut originals = Vec::new();
    for test in planned {
        if let (Some(path), InputSource::File(instance, name)) = (&test.original, &test.source) {
            originals.push(original(path, name, &text::input_bytes(instance)));
        }
    }
    originals.extend(copies.iter().map(|file| original(&file.original, &file.name, &file.content)));
    originals
}

impl Draft {
    /// Its files last as long as the draft does.
    pub fn suite(&self) -> &Suite {
        &self.built.suite
    }

    /// Whether [`Self::finish`] will have to choose among the tests.
    pub fn has_too_many_tests(&self) -> bool {
        self.manifest.max_tests.is_some_and(|most| most < self.offers.len())
    }

    /// Keeps the strongest tests, and puts the suite in its place. For each of `own`, which are
    /// about the setter's own solutions, it keeps one of its tests at least.
    pub fn finish(mut self, own: &[Catch], progress: &dyn Progress) -> Result<Built, SuiteError> {
        if let Some(most) = self.manifest.max_tests.filter(|_| self.has_too_many_tests()) {
            let (chosen, given_up) = strongest(self.suite(), &self.offers, own, most, progress)?;
            self.keep_only(&chosen)?;
            (self.built.given_up, self.built.suite.cut_to) = (Some(given_up), Some(most));
        }
        self.withdraw()?;
        let Self { mut built, mut manifest, offers, staging, earlier, originals, .. } = self;
        built.bytes = offers.iter().map(|offer| offer.bytes).sum();
        manifest.tests_outside_the_contest = built.suite.outside_the_contest.clone();
        fs::write(staging.path().join(manifest::FILE_NAME), manifest.text().as_bytes())?;
        let Suite { tests, solutions, .. } = &mut built.suite;
        let test_paths = tests.iter_mut().map(|test| &mut test.path);
        for path in test_paths.chain(solutions.iter_mut().map(|(_, path)| path)) {
            *path = staging.final_place(path);
        }
        if let Some(earlier) = earlier {
            earlier.check_still_unedited(&originals)?;
        }
        progress.may_continue()?;
        staging.commit()?;
        Ok(built)
    }

    fn add_tests(
        &mut self,
        planned: Vec<Planned>,
        stored: &dyn Fn(&Path) -> String,
        progress: &dyn Progress,
    ) -> Result<(), SuiteError> {
        let Built { suite, left_out, .. } = &mut self.built;
        let (folder, contest) = (self.staging.path().join(TESTS_FOLDER), suite.contest);
        fs::create_dir(&folder)?;
        let write_one = |planned: &Planned| write_test(planned, &folder, contest);
        let written = in_parallel(progress, Stage::Building, &planned, write_one)?;

        let mut place_by_input = BTreeMap::new();
        for (planned, written) in planned.into_iter().zip(written) {
            let file = match &planned.source {
                InputSource::File(_, file) => Some(file.clone()),
                InputSource::Generated(_) => None,
            };
            let Some((test, bytes)) = written? else {
                match file.filter(|_| planned.original.is_some()) {
                    Some(file) => left_out.0.push((file.into(), Unused::FitsNoSubtask)),
                    None => suite.outside_the_contest.push(planned.name),
                }
                continue;
            };
            let must_stay = planned.original.is_some() || test.is_sample;
            let first = *place_by_input.entry(test.input_checksum).or_insert(suite.tests.len());
            if let Some(file) = file.clone().filter(|_| first < suite.tests.len()) {
                remove(&test)?;
                left_out.0.push((file.into(), Unused::SameAs(suite.tests[first].name.clone())));
                self.offers[first].must_stay |= must_stay;
                continue;
            }
            let entry = self.manifest.tests.push_mut(Entry::new(&test, contest));
            entry.file = file;
            let original = planned.original.map(|original| (entry.path(), stored(&original)));
            self.manifest.built_from.files.extend(original);
            self.offers.push(Offer { bytes, must_stay });
            suite.tests.push(test);
        }
        Ok(())
    }

    fn add_copies(
        &mut self,
        files: &[OwnFile],
        stored: &dyn Fn(&Path) -> String,
    ) -> io::Result<()> {
        for OwnFile { original, folder, name, content } in files {
            let inner = format!("{folder}/{name}");
            let copy = self.staging.path().join(folder).join(name);
            fs::create_dir_all(self.staging.path().join(folder))?;
            fs::write(&copy, content)?;
            self.manifest.built_from.files.insert(inner.clone(), stored(original));
            let file = StoredFile::new(name.clone(), content, inner);
            if *folder == SOLUTIONS_FOLDER {
                self.built.suite.solutions.push((name.clone(), copy));
                self.manifest.solutions.push(file);
            } else {
                self.manifest.statements.push(file);
            }
        }
        Ok(())
    }

    fn withdraw(&mut self) -> Result<(), SuiteError> {
        let staying = withdrawal::staying(&self.file.exclude, self.suite());
        let staying = staying.map_err(self.file.in_line())?;
        let Built { suite, notes, .. } = &mut self.built;
        for name in BTreeSet::from_iter(self.file.exclude.iter().map(|(_, name)| name)) {
            if suite.tests.iter().any(|test| test.name == *name) {
                suite.withdrawn.push(name.clone());
            } else {
                notes.push(BuildNote::NothingToWithdraw(name.clone()));
            }
        }
        self.manifest.withdrawn_tests = suite.withdrawn.clone();
        Ok(self.keep_only(&staying)?)
    }

    fn keep_only(&mut self, chosen: &BTreeSet<usize>) -> io::Result<()> {
        for place in (0..self.offers.len()).rev().filter(|place| !chosen.contains(place)) {
            self.offers.remove(place);
            let entry = self.manifest.tests.remove(place);
            self.manifest.built_from.files.remove(&entry.path());
            remove(&self.built.suite.tests.remove(place))?;
        }
        Ok(())
    }
}

/// With the size of its files. `None` if the contest has no use for it.
fn write_test(
    planned: &Planned,
    folder: &Path,
    contest: Contest,
) -> Result<Option<(Test, u64)>, SuiteError> {
    let input = text::input_bytes(&planned.input());
    let demanded = match &planned.source {
        InputSource::Generated(request) => Some(request.subtask),
        InputSource::File(..) => None,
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
    fs::write(&path, &input)?;
    fs::write(path.with_extension("ans"), &answers)?;
    let test = Test {
        command: planned.command(),
        ..Test::new(planned.name.clone(), path, &valid.instance, Checksum::of(&input), &answers)
    };
    Ok(Some((test, (input.len() + answers.len()) as u64)))
}

fn remove(test: &Test) -> io::Result<()> {
    for path in [&test.path, &test.path.with_extension("ans")] {
        fs::remove_file(path)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use nile_problem::Subtask;
    use tempfile::TempDir;

    use super::*;

    #[test]
    fn an_edit_made_while_a_build_runs_is_not_lost() {
        let (out, first) = (TempDir::new().unwrap(), [(Subtask::ALL[0], 100)].into());
        let contest = Contest::default().with_points(&first).unwrap();
        let file =
            ContestFile { contest, path: Some("contest.toml".into()), ..ContestFile::default() };
        let draft = || file.draft(&[], out.path(), &mut Archives::new(|| false), &()).unwrap();
        let test = draft().finish(&[], &()).unwrap().suite.tests[0].path.clone();
        let second = draft();
        fs::write(&test, "mine").unwrap();
        assert!(matches!(second.finish(&[], &()), Err(SuiteError::WouldLose(_))));
        assert_eq!(fs::read(test).unwrap(), b"mine");
    }
}
