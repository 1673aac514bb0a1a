//! What the user should know about the tests and the tools.

use nile_problem::FreeSubtask;
use nile_problem::text::ReadError;
use nile_suite::archive::Origins;
use nile_suite::{LeftOut, Note, Unused};

use crate::{Words, errors, passed_over, say};

const NAMED_TESTS: usize = 10;

/// It starts with a small letter, and names files as the user knows them.
pub fn render(note: &Note, origins: &Origins, words: Words) -> String {
    match note {
        Note::LeftOut(files) => left_out(files, origins, words),
        Note::Unanswered(names) => {
            let some = words.first_of(names.iter().cloned(), NAMED_TESTS).join(", ");
            say!(words, "note-unanswered", count = names.len(), names = some)
        }
        Note::ContestOf(folder) => say!(words, "note-contest-of", path = origins.shown(folder)),
        Note::OlderStandard(flags) => say!(words, "note-older-standard", flags),
        Note::DamagedResults(path) => say!(words, "note-damaged-results", path),
        Note::UnsavedResults(path, cause) => say!(words, "note-unsaved-results", path, cause),
    }
}

pub fn free_subtask(
    FreeSubtask { subtask, points, narrower }: &FreeSubtask,
    words: Words,
) -> String {
    let (count, narrower) = (narrower.len(), words.choice(narrower));
    say!(words, "note-free-subtask", subtask, narrower, count, points = words.points(*points))
}

fn left_out(LeftOut(files): &LeftOut, origins: &Origins, words: Words) -> String {
    let has_folders = files.iter().any(|(path, _)| path.is_dir());
    let mut lines = vec![say!(words, "left-out-heading", count = files.len(), has_folders)];
    for (path, why) in files {
        let reason = unused(why, origins, words);
        lines.push(format!(
            "  {}",
            say!(words, "left-out-file", path = origins.shown(path), reason)
        ));
    }
    lines.join("\n")
}

fn unused(why: &Unused, origins: &Origins, words: Words) -> String {
    match why {
        Unused::NotAnInput => say!(words, "unused-not-an-input"),
        Unused::Invalid(place, error) => {
            let fault = errors::reading(&ReadError::Invalid(*place, error.clone()), words);
            say!(words, "unused-invalid", fault)
        }
        Unused::Unreadable(cause) => say!(words, "unused-unreadable", cause),
        Unused::StrayAnswer => say!(words, "unused-stray-answer"),
        Unused::Archive => say!(words, "unused-archive"),
        Unused::NotUnpacked(why) => {
            say!(words, "unused-not-unpacked", what = passed_over::reason((*why).into(), words))
        }
        Unused::ForValidators => say!(words, "unused-for-validators"),
        Unused::Outside(folder) => say!(words, "unused-outside", path = origins.shown(folder)),
        Unused::FitsNoSubtask => say!(words, "unused-fits-no-subtask"),
        Unused::SameAs(name) => say!(words, "unused-same-as", name),
        Unused::Folder(count, why) => {
            say!(words, "unused-folder", count, reason = unused(why, origins, words))
        }
    }
}
