//! The folder with a page for each student.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use nile_classroom::Results;
use nile_report::{html, say};

use crate::console;
use crate::files::{self, Kind};
use crate::language::words;

/// Gives the failures. One does not stop the other pages.
pub(super) fn save(folder: &Path, results: &Results) -> Vec<anyhow::Error> {
    // A page is handed out, and must not have a score that is too low.
    if results.is_partial {
        console::note(say!(words(), "pages-partial"));
        return Vec::new();
    }
    let pages = match html::feedback(results, words()) {
        Ok(pages) => pages,
        Err(error) => return vec![error.into()],
    };
    let (mut written, mut failures) = (BTreeSet::new(), Vec::new());
    for page in pages {
        let path = folder.join(page.file_name);
        match files::save(&path, Kind::Feedback, page.html) {
            Ok(()) => written.extend(path.canonicalize()),
            Err(error) => failures.push(error),
        }
    }
    console::note(say!(words(), "pages-saved", count = written.len(), path = folder));
    let is_page = |path: &Path| files::content_of(path).is_ok_and(|it| Kind::Feedback.is(&it));
    for path in files_in(folder) {
        if path.canonicalize().is_ok_and(|place| !written.contains(&place)) && is_page(&path) {
            console::note(say!(words(), "page-out-of-date", path));
        }
    }
    failures
}

fn files_in(folder: &Path) -> BTreeSet<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    entries.filter(|path| path.is_file()).collect()
}
