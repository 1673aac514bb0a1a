//! What an organiser must know about a package, beyond its files.

use std::path::Path;

use nile_problem::{Contest, ShortName, Style, Subtask};

use crate::common::NOT_RUN_FOLDER;
use crate::contents::Contents;
use crate::export_note::ExportNote;
use crate::format::Format;
use crate::output::is_archive;
use crate::parts::Parts;
use crate::references::{LEAST_LIMITS, Outcome};

/// What BOS's contest server takes in one upload. Its training site takes twice as much.
const MOST_BOS_MEGABYTES: u64 = 512;

/// `out` must have been written.
pub(crate) fn notes(parts: &Parts, contents: &Contents, out: &Path) -> Vec<ExportNote> {
    let (format, contest) = (parts.format, parts.contest);
    let fits: Vec<&[Subtask]> = parts.tests.iter().map(|test| &test.test.subtasks[..]).collect();
    let mut notes = Vec::from_iter(contest.free_subtasks(&fits).into_iter().map(ExportNote::Free));
    notes.extend(memory(parts));
    notes.extend(contents.notes.iter().cloned());
    let archive_bytes = out.metadata().ok().filter(|_| is_archive(out)).map_or(0, |zip| zip.len());
    let others = [
        name(format, contest.name, out),
        size(format, archive_bytes),
        numbering(format, contest),
        (!contest.has_any(fits[0])).then_some(ExportNote::SampleFitsNoSubtask),
        languages(parts),
    ];
    notes.extend(others.into_iter().flatten().chain(unused_limits(parts)));
    let on_solutions = [left_out(parts), not_run(contents), not_built(parts, contents)];
    notes.extend(on_solutions.into_iter().flatten());
    notes
}

fn memory(&Parts { format, limits, is_memory_chosen, .. }: &Parts) -> Option<ExportNote> {
    let (most, wanted) = (format.most_memory_mib()?, limits.memory_mib);
    if wanted > most {
        return Some(ExportNote::RaiseMemory { most, wanted });
    }
    (wanted == most && !is_memory_chosen).then_some(ExportNote::LessMemory { most })
}

/// A function in C++ alone is the usual case, which the manual tells of. BOS reads the languages from
/// the package.
fn languages(Parts { format, contest, intake, .. }: &Parts) -> Option<ExportNote> {
    let is_needed = match intake.style {
        Style::Function => *format == Format::Dmoj || contest.languages.is_some(),
        Style::Program => *format != Format::Bos && contest.languages.is_some(),
    };
    is_needed.then(|| ExportNote::AllowOnly(intake.languages.clone()))
}

fn unused_limits(Parts { contest, intake, .. }: &Parts) -> impl Iterator<Item = ExportNote> {
    let note = if intake.has_graders() { ExportNote::OnlyCpp } else { ExportNote::NoLimitFor };
    let languages = contest.own_time_limits.iter().map(|(language, _)| language);
    languages.filter(|&language| contest.languages.is_none() && !intake.runs(language)).map(note)
}

fn name(format: Format, task: ShortName, out: &Path) -> Option<ExportNote> {
    // The path may end in `.`.
    let out = std::path::absolute(out).ok()?;
    let name = if is_archive(&out) { out.file_stem() } else { out.file_name() }?;
    let is_plain = name
        .as_encoded_bytes()
        .iter()
        .all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit());
    match format {
        Format::Kattis if !is_plain => Some(ExportNote::KattisName(task)),
        Format::Kattis | Format::Dmoj if task != ShortName::default() && name != task.as_str() => {
            Some(ExportNote::OtherCode(task))
        }
        Format::Sinol if !is_archive(&out) && name != task.as_str() => {
            Some(ExportNote::SinolName(task))
        }
        _ => None,
    }
}

fn size(format: Format, archive_bytes: u64) -> Option<ExportNote> {
    let (megabytes, most) = (archive_bytes.div_ceil(1_000_000), MOST_BOS_MEGABYTES);
    (format == Format::Bos && megabytes > most).then_some(ExportNote::BosSize { megabytes, most })
}

fn numbering(format: Format, contest: Contest) -> Option<ExportNote> {
    let (system, first) = match format {
        Format::Cms | Format::Tps => ("CMS 1.5", 1),
        Format::Dmoj => ("DMOJ", 1),
        // The sample is its first group.
        Format::Bos => ("BOS", 2),
        Format::Kattis | Format::Sinol => return None,
    };
    let numbered = contest.subtasks().into_iter().zip(first..);
    let moved = Vec::from_iter(numbered.filter(|&(own, shown)| shown != own.number()));
    (!moved.is_empty()).then_some(ExportNote::OtherNumbers { system, moved })
}

fn left_out(Parts { references, limits, .. }: &Parts) -> Option<ExportNote> {
    let names = Vec::from_iter(references.left_out.iter().map(ToString::to_string));
    let fastest_needs = references.model().is_none().then_some(LEAST_LIMITS);
    (!names.is_empty()).then_some(ExportNote::Uncertain { limits: *limits, names, fastest_needs })
}

fn not_run(contents: &Contents) -> Option<ExportNote> {
    let aside = contents.solutions.iter().filter(|(reference, path)| {
        path.starts_with(NOT_RUN_FOLDER) && reference.result != Outcome::CompileError
    });
    let names = Vec::from_iter(aside.map(|(reference, _)| reference.file_name()));
    (!names.is_empty()).then_some(ExportNote::NotRun { folder: NOT_RUN_FOLDER, names })
}

fn not_built(Parts { format, intake, .. }: &Parts, contents: &Contents) -> Option<ExportNote> {
    let refused = contents.solutions.iter().filter(|(it, _)| it.result == Outcome::CompileError);
    let paths = Vec::from_iter(refused.map(|(_, path)| path.clone()));
    (!paths.is_empty()).then_some(ExportNote::NotBuilt {
        style: intake.style,
        standard: format.cpp_standard(),
        paths,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_note_on_numbers_names_just_the_subtasks_that_are_shown_with_another() {
        let moved = |format, numbers: &[u8]| {
            let points = numbers.iter().map(|&number| (number.try_into().unwrap(), 1)).collect();
            match numbering(format, Contest::default().with_points(&points).unwrap()) {
                Some(ExportNote::OtherNumbers { moved, .. }) => {
                    Vec::from_iter(moved.iter().map(|(own, shown)| (own.number(), *shown)))
                }
                _ => Vec::new(),
            }
        };
        assert_eq!(moved(Format::Cms, &[1, 2, 3, 4, 5, 6, 7]), []);
        assert_eq!(moved(Format::Tps, &[1, 2, 4]), [(4, 3)]);
        assert_eq!(moved(Format::Bos, &[2, 3, 4]), []);
        assert_eq!(moved(Format::Bos, &[1, 2]), [(1, 2), (2, 3)]);
        assert_eq!(moved(Format::Kattis, &[5]), []);
    }

    #[test]
    fn only_an_archive_that_is_too_large_for_bos_gets_a_note() {
        assert_eq!([size(Format::Bos, 512_000_000), size(Format::Cms, 1 << 40)], [None, None]);
        assert_eq!(
            size(Format::Bos, 512_000_001),
            Some(ExportNote::BosSize { megabytes: 513, most: 512 })
        );
    }
}
