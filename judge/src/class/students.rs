//! Who is in a class, and what each student is called.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use nile_archive::Origins;

use crate::Submission;
use crate::submission::language_by_name;

/// Someone who has a file or a folder at the top of a class's folder.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Student {
    /// The folder's name, or the file's without its extension. Where two would be the same, more of
    /// the path is kept.
    pub name: String,
    /// That file or folder. Then any files of the same name that hold no attempt, such as
    /// `ivan.pdf` beside `ivan.cpp`.
    pub paths: Vec<PathBuf>,
}

/// What a file or a folder holds, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Holds {
    Nothing,
    /// The caller's tests or reports.
    CallersFiles,
    /// What a tool has put there. It does not show that a student handed something
    /// in.
    Clutter,
    OtherFiles,
    /// Something to judge, even if that then fails.
    Attempts,
}

/// An entry of a folder.
pub(super) struct Candidate {
    pub(super) path: PathBuf,
    pub(super) holds: Holds,
}

pub(super) fn named(mut candidates: Vec<Candidate>, origins: &Origins) -> Vec<Student> {
    let mut seen = BTreeSet::new();
    candidates.retain(|candidate| {
        candidate.holds > Holds::Clutter && seen.insert(candidate.path.clone())
    });
    let stands_alone =
        |candidate: &Candidate| candidate.holds == Holds::Attempts || candidate.path.is_dir();
    let key = |path: &Path| path.with_file_name(short_name(path));
    let with_own_row: BTreeSet<PathBuf> = candidates
        .iter()
        .filter(|entry| stands_alone(entry))
        .map(|entry| key(&entry.path))
        .collect();

    let (mut students, mut companions) = (Vec::new(), BTreeMap::<PathBuf, Vec<PathBuf>>::new());
    for candidate in candidates {
        let key = key(&candidate.path);
        if stands_alone(&candidate)
            || !(with_own_row.contains(&key) || companions.contains_key(&key))
        {
            companions.entry(key).or_default();
            students
                .push(Student { name: short_name(&candidate.path), paths: vec![candidate.path] });
        } else {
            companions.entry(key).or_default().push(candidate.path);
        }
    }
    for student in &mut students {
        student.paths.extend(companions.remove(&key(&student.paths[0])).into_iter().flatten());
    }
    tell_apart(&mut students, |path| path.file_name().map(PathBuf::from).unwrap_or_default());
    tell_apart(&mut students, |path| origins.path(path));
    students
}

/// A dot in the name of a folder or a program is part of the name, as in `i.petrov`.
fn short_name(path: &Path) -> String {
    let name = match language_by_name(path) {
        _ if path.is_dir() => path.file_name(),
        Some((_, stem)) => Some(stem),
        None if Submission::open(path).is_ok() => path.file_name(),
        None => path.file_stem(),
    };
    name.unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

fn tell_apart(students: &mut [Student], longer_name: impl Fn(&Path) -> PathBuf) {
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for student in students.iter() {
        *counts.entry(student.name.clone()).or_default() += 1;
    }
    for student in students.iter_mut().filter(|student| counts[&student.name] > 1) {
        student.name = longer_name(&student.paths[0]).to_string_lossy().into_owned();
    }
}
