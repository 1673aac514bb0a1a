//! The files of a class that are not taken for solutions.

use std::collections::BTreeMap;
use std::path::PathBuf;

use nile_classroom::PassedOver;
use nile_problem::table::width;
use nile_problem::{Language, escape};

use crate::wrapping::SCREEN_WIDTH;
use crate::{Words, say};

/// One note for all of them, in which each reason stands once. What may be somebody's work comes
/// first.
pub fn note(files: &[(PathBuf, PassedOver)], words: Words) -> Option<String> {
    if let [(path, why)] = files {
        return Some(say!(words, "passed-over-file", path, reason = reason(*why, words)));
    }
    let mut by_reason: BTreeMap<PassedOver, Vec<String>> = BTreeMap::new();
    for (path, why) in files {
        by_reason.entry(*why).or_default().push(escape::path(path));
    }
    let mut lines = vec![say!(words, "passed-over-files", count = files.len())];
    for (why, names) in by_reason {
        let mut line = format!("  {}:", reason(why, words));
        for name in names {
            // A name may have spaces, and stays whole.
            if width(&line) + width(&name) + 2 > SCREEN_WIDTH {
                lines.push(std::mem::replace(&mut line, "   ".to_owned()));
            }
            line += &format!(" {name},");
        }
        line.pop();
        lines.push(line);
    }
    (!files.is_empty()).then(|| lines.join("\n"))
}

/// What the file is.
pub(crate) fn reason(why: PassedOver, words: Words) -> String {
    match why {
        PassedOver::UnknownLanguage => {
            say!(words, "over-unknown-language", languages = Language::all_names())
        }
        PassedOver::WindowsProgram => say!(words, "over-windows-program"),
        PassedOver::OtherArchive => say!(words, "over-other-archive"),
        PassedOver::OtherTask => say!(words, "over-other-task"),
        PassedOver::Hidden => say!(words, "over-hidden"),
        PassedOver::EmptyFolder => say!(words, "over-empty-folder"),
        PassedOver::EmptyArchive => say!(words, "over-empty-archive"),
        PassedOver::LinkToNothing => say!(words, "over-link-to-nothing"),
        PassedOver::LinkOutside => say!(words, "over-link-outside"),
        PassedOver::LinkToFolder => say!(words, "over-link-to-folder"),
        PassedOver::LinkToAnothers => say!(words, "over-link-to-anothers"),
        PassedOver::EntryOutside => say!(words, "over-entry-outside"),
        PassedOver::EntryReplaced => say!(words, "over-entry-replaced"),
        PassedOver::EntryBrokenLink => say!(words, "over-entry-broken-link"),
        PassedOver::CallersOwn => say!(words, "over-callers-own"),
        PassedOver::Attachment => say!(words, "over-attachment"),
        PassedOver::ToolsFolder => say!(words, "over-tools-folder"),
        PassedOver::VirtualEnvironment => say!(words, "over-virtual-environment"),
        PassedOver::BuildFolder => say!(words, "over-build-folder"),
        PassedOver::ToolsFile => say!(words, "over-tools-file"),
        PassedOver::Script => say!(words, "over-script"),
        PassedOver::Object => say!(words, "over-object"),
        PassedOver::CoreDump => say!(words, "over-core-dump"),
        PassedOver::Program => say!(words, "over-program"),
    }
}
