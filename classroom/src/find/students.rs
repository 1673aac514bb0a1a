//! Who is in a class, and what each student is called.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use nile_judge::Submission;
use nile_problem::language_by_name;
use nile_suite::archive::Origins;
use unicode_normalization::UnicodeNormalization;

use super::sites::SiteName;

/// Someone who has a file or a folder at the top of a class's folder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Student {
    /// The folder's name, the file's without its extension, or the name that Moodle or Canvas has
    /// put before it. Where two would be the same, the site's number or more of the path is kept.
    pub name: String,
    /// That file or folder. Then the others that the site has named for the same student, or any
    /// files of the same name that hold no attempt, such as `ivan.pdf` beside `ivan.cpp`.
    pub paths: Vec<PathBuf>,
}

/// What a file or a folder holds, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Content {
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
    pub(super) content: Content,
}

/// Whose an entry at the top of a class is. It is the same for all that a site has named for one
/// student.
pub(super) fn owner(entry: &Path) -> PathBuf {
    match SiteName::of_path(entry) {
        Some(site) => {
            entry.with_file_name(format!("{}_{}", site.student, site.id.unwrap_or_default()))
        }
        None => entry.to_owned(),
    }
}

pub(super) fn named(mut candidates: Vec<Candidate>, origins: &Origins) -> Vec<Student> {
    let mut seen = BTreeSet::new();
    candidates.retain(|candidate| seen.insert(candidate.path.clone()));
    let mut from_sites = site_names(&candidates, origins);
    let (mut students, mut rest) = (Vec::new(), Vec::new());
    let mut places: BTreeMap<(PathBuf, Option<String>), usize> = BTreeMap::new();
    for (order, candidate) in candidates.into_iter().enumerate() {
        let Some(site) = from_sites.remove(&candidate.path) else {
            rest.extend((candidate.content > Content::Clutter).then_some((order, candidate)));
            continue;
        };
        let key = (candidate.path.with_file_name(&site.student), site.id.clone());
        let place = *places.entry(key).or_insert(students.len());
        if place == students.len() {
            let student = Student { name: site.student, paths: Vec::new() };
            students.push(Unnamed { order, student, site_id: site.id });
        }
        students[place].student.paths.push(candidate.path);
    }
    students.extend(by_own_names(rest, origins));
    students.sort_by_key(|entrant| entrant.order);
    told_apart(students, origins)
}

/// A student whose name may still be somebody else's too.
struct Unnamed {
    /// The place of the first path among the candidates.
    order: usize,
    student: Student,
    site_id: Option<String>,
}

/// Without those that only look like Canvas's: `round_2024_12_ana` and `round_2024_12_boris` share
/// a file's number, and `group_1_1_ana` and `group_1_2_boris` have small numbers and a single name.
fn site_names(candidates: &[Candidate], origins: &Origins) -> BTreeMap<PathBuf, SiteName> {
    let mut names = BTreeMap::new();
    let mut files: BTreeMap<_, BTreeSet<String>> = BTreeMap::new();
    let upload = |path: &Path, site: &SiteName| (owner(path), site.upload.clone());
    for Candidate { path, content } in candidates {
        if let Some(site) = SiteName::of_path(&origins.shown(path))
            && *content > Content::CallersFiles
        {
            // An archive may have been unpacked beside itself.
            let stem = site.file.trim_end_matches(".zip").to_owned();
            files.entry(upload(path, &site)).or_default().insert(stem);
            names.insert(path.clone(), site);
        }
    }
    let has_one_name = BTreeSet::from_iter(names.values().map(|site| &site.student)).len() == 1;
    names.retain(|path, site| {
        let has_own_number = site.upload.is_none() || files[&upload(path, site)].len() == 1;
        has_own_number && (site.is_sure() || !has_one_name)
    });
    names
}

/// One for each candidate, but a file without an attempt joins a student of the same name.
fn by_own_names(candidates: Vec<(usize, Candidate)>, origins: &Origins) -> Vec<Unnamed> {
    let stands_alone =
        |candidate: &Candidate| candidate.content == Content::Attempts || candidate.path.is_dir();
    let (alone, others): (Vec<_>, Vec<_>) =
        candidates.into_iter().partition(|(_, candidate)| stands_alone(candidate));
    let (mut entrants, mut places) = (Vec::<Unnamed>::new(), BTreeMap::new());
    for (order, candidate) in alone.into_iter().chain(others) {
        let name = short_name(&candidate.path, origins);
        let place = *places.entry(candidate.path.with_file_name(&name)).or_insert(entrants.len());
        if place < entrants.len() && !stands_alone(&candidate) {
            entrants[place].student.paths.push(candidate.path);
        } else {
            let student = Student { name, paths: vec![candidate.path] };
            entrants.push(Unnamed { order, student, site_id: None });
        }
    }
    entrants
}

/// A dot in the name of a folder or a program is part of the name, as in `i.petrov`.
fn short_name(path: &Path, origins: &Origins) -> String {
    let shown = origins.shown(path);
    let name = match language_by_name(&shown) {
        _ if path.is_dir() => shown.file_name(),
        Some((_, stem)) => Some(stem),
        None if Submission::open(path).is_ok() => shown.file_name(),
        None => shown.file_stem(),
    };
    name.unwrap_or(shown.as_os_str()).to_string_lossy().into_owned()
}

fn told_apart(mut entrants: Vec<Unnamed>, origins: &Origins) -> Vec<Student> {
    let path = |entrant: &Unnamed| origins.shown(&entrant.student.paths[0]);
    for entrant in &mut entrants {
        entrant.student.name = entrant.student.name.nfc().collect();
    }
    rename_equal(&mut entrants, |entrant| match &entrant.site_id {
        Some(id) => format!("{} ({id})", entrant.student.name),
        None => path(entrant).file_name().unwrap_or_default().to_string_lossy().into_owned(),
    });
    rename_equal(&mut entrants, |entrant| path(entrant).to_string_lossy().into_owned());
    // Two paths can differ only in how an accent is written.
    rename_equal(&mut entrants, |entrant| {
        format!("{} ({})", entrant.student.name, entrant.order + 1)
    });
    entrants.into_iter().map(|entrant| entrant.student).collect()
}

fn rename_equal(entrants: &mut [Unnamed], longer_name: impl Fn(&Unnamed) -> String) {
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for entrant in entrants.iter() {
        *counts.entry(entrant.student.name.clone()).or_default() += 1;
    }
    for entrant in entrants.iter_mut().filter(|entrant| counts[&entrant.student.name] > 1) {
        entrant.student.name = longer_name(entrant).nfc().collect();
    }
}

/// Each student's place, by path.
pub(crate) struct Owners<'a>(BTreeMap<&'a Path, usize>);

impl<'a> Owners<'a> {
    pub(crate) fn new(students: &'a [Student]) -> Self {
        let paths = |(place, student): (usize, &'a Student)| {
            student.paths.iter().map(move |path| (&**path, place))
        };
        Self(students.iter().enumerate().flat_map(paths).collect())
    }

    pub(crate) fn of(&self, path: &Path) -> Option<usize> {
        path.ancestors().find_map(|folder| self.0.get(folder)).copied()
    }
}
