//! The result of a search for submissions.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use nile_judge::{JudgeError, Submission};
use nile_suite::archive::Origins;

use super::passed_over::PassedOver;
use super::students::Student;

/// What [`find_class`](crate::find_class) met.
#[derive(Debug, Default)]
pub struct Found {
    /// In the order given, and by name within a folder.
    pub submissions: Vec<Submission>,
    /// Files and whole folders that are not submissions, each with the reason.
    pub passed_over: Vec<(PathBuf, PassedOver)>,
    /// Paths that should have been judged and cannot be.
    pub unusable: Vec<(PathBuf, JudgeError)>,
    /// One for each file given, and for each person with a file or a folder at the top of a class.
    /// Build clutter is no student.
    pub students: Vec<Student>,
    /// One for each folder or archive given.
    pub classes: Vec<Class>,
}

/// Where the students of a folder or an archive were found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    /// The folder with a file or a folder for each student.
    pub folder: PathBuf,
    /// Whether that lies deeper than the path that was given.
    pub was_wrapped: bool,
    /// Whether it has one student only, or one has all of its several submissions. That student
    /// may be a whole class.
    pub has_one_student: bool,
}

impl Found {
    pub(super) fn mark_classes_of_one(&mut self, origins: &Origins) {
        let mut attempts: BTreeMap<PathBuf, usize> = BTreeMap::new();
        for submission in &self.submissions {
            for place in origins.path(submission.path()).ancestors() {
                *attempts.entry(place.to_owned()).or_default() += 1;
            }
        }
        let mut counts_by_folder: BTreeMap<Option<&Path>, Vec<usize>> = BTreeMap::new();
        for Student { paths, .. } in &self.students {
            let count = paths.iter().filter_map(|path| attempts.get(&origins.path(path))).sum();
            counts_by_folder.entry(paths[0].parent()).or_default().push(count);
        }
        for class in &mut self.classes {
            let Some(counts) = counts_by_folder.get(&Some(&*class.folder)) else { continue };
            let all: usize = counts.iter().sum();
            class.has_one_student = counts.len() == 1 || (all > 1 && counts.contains(&all));
        }
    }
}
