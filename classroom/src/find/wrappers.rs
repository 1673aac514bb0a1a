//! Tells a folder or an archive that only wraps the class from that of a lone student.
//!
//! Taking a wrapper for a student would give one row with everybody's best score. So a lone folder
//! is a wrapper unless the names in it show one person's work.

use std::path::{Path, PathBuf};

use nile_judge::{Submission, entries};
use nile_problem::ShortName;
use nile_suite::archive::{Archives, is_archive};

use super::names::Name;
use super::sites::SiteName;
use super::{clutter, other_tasks};

/// Such a file cannot be judged, but shows that somebody has handed in work.
const OTHER_WORK: [&str; 12] =
    ["cs", "kt", "pas", "js", "go", "exe", "rar", "7z", "tar", "gz", "tgz", "zip"];

pub(super) struct Wrappers<'w, 'a> {
    pub(super) archives: &'w mut Archives<'a>,
    /// The caller's files, without links in them.
    pub(super) own: &'w [PathBuf],
    pub(super) task: ShortName,
}

impl Wrappers<'_, '_> {
    /// The entry of `folder` that wraps the class, and the folder with its contents.
    ///
    /// `was_named` means that the user has named `folder` itself as the class.
    pub(super) fn in_folder(
        &mut self,
        folder: &Path,
        was_named: bool,
    ) -> Option<(PathBuf, PathBuf)> {
        let mut entries = self.telling_entries(folder);
        // A contest may have a folder for each task, with a class in each.
        other_tasks::take_from(&mut entries, self.task);
        let [only] = &entries[..] else { return None };
        let inside = self.contents(only)?;
        (!self.is_a_students(only, &inside, was_named)).then(|| (only.clone(), inside))
    }

    fn is_a_students(&mut self, entry: &Path, inside: &Path, may_be_terse: bool) -> bool {
        // Only Moodle makes a folder for each student.
        if SiteName::of_path(entry).is_some_and(|site| site.upload.is_none()) {
            return true;
        }
        let entries = self.telling_entries(inside);
        if entries.iter().any(|entry| SiteName::of_path(entry).is_some()) {
            return false;
        }
        if let [only] = &entries[..]
            && !only.is_dir()
            && !is_archive(only)
        {
            return true;
        }
        for entry in &entries {
            let name = Name::of(entry, self.task);
            let is_work = name.is_of_an_attempt()
                || name.is_of_another_ioi_task()
                || (may_be_terse && name.is_one_letter() && entry.is_file());
            // A wrapper may be named for the task too.
            let wraps_a_class = |this: &mut Self| {
                this.contents(entry).is_some_and(|inside| !this.is_a_students(entry, &inside, true))
            };
            if !is_work || wraps_a_class(self) {
                return false;
            }
        }
        true
    }

    /// `None` for a file, and for an archive that cannot be unpacked.
    fn contents(&mut self, entry: &Path) -> Option<PathBuf> {
        if entry.is_symlink() {
            None
        } else if is_archive(entry) {
            self.archives.open(entry).ok()
        } else {
            entry.is_dir().then(|| entry.to_owned())
        }
    }

    /// Those that may be a student or an attempt.
    fn telling_entries(&self, folder: &Path) -> Vec<PathBuf> {
        let is_telling = |path: &PathBuf| {
            let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
            let is_work = path.is_dir()
                || path.is_symlink()
                || OTHER_WORK.contains(&&*extension)
                || SiteName::of_path(path).is_some()
                || Submission::open(path).is_ok();
            let is_own = || path.canonicalize().is_ok_and(|real| self.own.contains(&real));
            is_work
                && !clutter::is_hidden(path)
                && !clutter::is_nobodys(path, self.task)
                && !is_own()
        };
        entries(folder).filter(is_telling).collect()
    }
}
