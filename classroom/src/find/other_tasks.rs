//! Finds the other tasks of a contest day among the students' files, by their names.
//!
//! A name counts only if the class shows that its files are sorted by task. Otherwise `tree` may
//! be a solution with a segment tree.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use nile_judge::{Source, Submission};
use nile_problem::ShortName;
use nile_suite::archive::Origins;

use super::found::Found;
use super::names::Name;
use super::passed_over::PassedOver;
use super::sites::SiteName;

/// Takes them out of the `entries` at the top of a class, if Nile has a folder there too.
pub(super) fn take_from(entries: &mut Vec<PathBuf>, task: ShortName) -> Vec<PathBuf> {
    let has_nile = entries.iter().any(|entry| entry.is_dir() && Name::of(entry, task).is_niles());
    let is_anothers = |entry: &mut PathBuf| {
        has_nile && entry.is_dir() && Name::of(entry, task).is_of_another_ioi_task()
    };
    entries.extract_if(.., is_anothers).collect()
}

/// Moves their sources from the submissions to what is passed over.
pub(super) fn pass_over(found: &mut Found, origins: &Origins, task: ShortName) {
    let mut owners = BTreeMap::new();
    for (place, student) in found.students.iter().enumerate() {
        // A file that was asked for by its own path is always judged.
        let is_in_a_class =
            |top: &&PathBuf| found.classes.iter().any(|class| top.parent() == Some(&class.folder));
        owners.extend(
            student.paths.iter().filter(is_in_a_class).map(|top| (origins.shown(top), place)),
        );
    }
    let entry = |path: &Path| Entry::at(&origins.shown(path), &owners, task);
    let others = found.passed_over.iter().map(|(path, _)| &**path);
    let all = found.submissions.iter().map(Submission::path).chain(others);
    let tasks = OtherTasks::among(all.filter_map(entry));
    let is_anothers = |submission: &mut Submission| {
        entry(submission.path()).is_some_and(|entry| tasks.hold(&entry, submission))
    };
    for submission in found.submissions.extract_if(.., is_anothers) {
        found.passed_over.push((submission.path().to_owned(), PassedOver::OtherTask));
    }
}

/// A student's file.
struct Entry {
    /// Any number that only this student has.
    student: usize,
    /// From the outside in, without the one that is named for the student.
    folders: Vec<Name>,
    file: Name,
}

impl Entry {
    /// `owners` has the student of each file or folder at the top of a class.
    fn at(path: &Path, owners: &BTreeMap<PathBuf, usize>, task: ShortName) -> Option<Self> {
        let (top, &student) = path.ancestors().find_map(|top| owners.get_key_value(top))?;
        let has_own_name = SiteName::of_path(top).is_some_and(|site| !site.file.is_empty());
        let parts = top.file_name().filter(|_| has_own_name).into_iter();
        let parts = parts.chain(path.strip_prefix(top).ok()?);
        let mut folders: Vec<Name> = parts.map(|part| Name::of(part.as_ref(), task)).collect();
        let file = folders.pop()?;
        Some(Self { student, folders, file })
    }
}

#[derive(Default)]
struct OtherTasks {
    folders: BTreeSet<Name>,
    /// Whether some student has a file for Nile beside one for another task of its IOI.
    has_files: bool,
}

impl OtherTasks {
    fn among(entries: impl Iterator<Item = Entry>) -> Self {
        // The names that stand side by side, for each folder of each student.
        let (mut folders, mut files) = (BTreeMap::new(), BTreeMap::new());
        for Entry { student, folders: path, file } in entries {
            for (depth, name) in path.iter().enumerate() {
                let place = (student, path[..depth].to_vec());
                folders.entry(place).or_insert_with(BTreeSet::new).insert(name.clone());
            }
            files.entry((student, path)).or_insert_with(BTreeSet::new).insert(file);
        }
        let has_nile = |names: &&BTreeSet<Name>| names.iter().any(Name::is_niles);
        let beside_nile: BTreeSet<&Name> = folders.values().filter(has_nile).flatten().collect();
        let mut owners: BTreeMap<&Name, BTreeSet<usize>> = BTreeMap::new();
        for ((student, _), names) in &folders {
            for name in names {
                owners.entry(name).or_default().insert(*student);
            }
        }
        let mut tasks = Self::default();
        for (&name, students) in owners.iter().filter(|(name, _)| !name.is_niles()) {
            let is_common = students.len() > 1 && beside_nile.contains(name);
            if (is_common && !name.is_of_an_attempt())
                || (name.is_of_another_ioi_task() && !beside_nile.is_empty())
            {
                tasks.folders.insert(name.clone());
            }
        }
        let mut names = files.values().filter(has_nile).flatten();
        tasks.has_files = names.any(Name::is_of_another_ioi_task);
        tasks
    }

    fn hold(&self, entry: &Entry, submission: &Submission) -> bool {
        if entry.folders.iter().any(Name::is_niles) {
            return false;
        }
        let speaks_of_nile = || {
            let source = Source::of(submission).ok().flatten();
            source.is_some_and(|source| source.code().contains("calculate_costs"))
        };
        // A folder of an unknown name may be `homework`.
        let is_anothers = |name: &Name| {
            self.folders.contains(name) && (name.is_of_another_ioi_task() || !entry.file.is_niles())
        };
        entry.folders.iter().any(is_anothers)
            || (self.has_files && entry.file.is_of_another_ioi_task() && !speaks_of_nile())
    }
}
