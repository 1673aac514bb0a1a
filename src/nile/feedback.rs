//! The folder with a page for each student.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use nile_problem::escape;
use nile_report::{Results, html};

use crate::console;
use crate::files::{self, Kind};

/// Gives the failures. One does not stop the other pages.
pub(super) fn save(folder: &Path, results: &Results) -> Vec<anyhow::Error> {
    // A page is handed out, and must not have a score that is too low.
    if results.is_partial {
        console::note("the students' pages were not written, since the results are partial");
        return Vec::new();
    }
    let pages = match html::feedback(results) {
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
    let (count, name) = (escape::counted(written.len(), "page"), escape::path(folder));
    console::note(format_args!("saved {count} for the students in {name}"));
    let is_page = |path: &Path| files::content_of(path).is_ok_and(|it| Kind::Feedback.is(&it));
    for path in files_in(folder) {
        if path.canonicalize().is_ok_and(|place| !written.contains(&place)) && is_page(&path) {
            let name = escape::path(&path);
            console::note(format_args!("{name} was written earlier, and may be out of date"));
        }
    }
    failures
}

fn files_in(folder: &Path) -> BTreeSet<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    entries.filter(|path| path.is_file()).collect()
}
