//! What an organiser must know about a package, beyond its files.

use std::path::Path;

use nile_problem::Contest;
use nile_problem::limits::MEMORY_LIMIT_MIB;

use crate::common::{NOT_RUN_FOLDER, SHORT_NAME, joined};
use crate::contents::Contents;
use crate::format::Format;
use crate::output::is_archive;
use crate::parts::Parts;
use crate::references::{LEAST_LIMITS, Outcome};

/// What BOS's contest server takes in one upload. Its training site takes twice as much.
const MOST_BOS_MEGABYTES: u64 = 512;

/// `out` must have been written.
pub(crate) fn notes(parts: &Parts, contents: &Contents, out: &Path) -> Vec<String> {
    let mut notes = Vec::from_iter(memory(parts));
    notes.extend(contents.notes.iter().cloned());
    let archive_bytes = out.metadata().ok().filter(|_| is_archive(out)).map_or(0, |zip| zip.len());
    let others = [
        name(parts.format, out),
        size(parts.format, archive_bytes),
        numbering(parts.format, parts.contest),
        sample(parts),
        python(parts),
        left_out(parts),
        not_run(parts, contents),
        not_built(parts.format, contents),
    ];
    notes.extend(others.into_iter().flatten());
    notes
}

fn memory(&Parts { format, limits, is_memory_chosen, .. }: &Parts) -> Option<String> {
    let most = format.most_memory_mib()?;
    let consequence = if limits.memory_mib > most {
        format!("so its administrator must raise that to {} MiB", limits.memory_mib)
    } else if limits.memory_mib == most && !is_memory_chosen {
        format!("so the package has that limit in place of the task's {MEMORY_LIMIT_MIB} MiB")
    } else {
        return None;
    };
    Some(format!(
        "a default {} site accepts at most {most} MiB of memory, {consequence}",
        format.system()
    ))
}

fn name(format: Format, out: &Path) -> Option<String> {
    // The path may end in `.`.
    let out = std::path::absolute(out).ok()?;
    let name = if is_archive(&out) { out.file_stem() } else { out.file_name() }?;
    let is_plain = name
        .as_encoded_bytes()
        .iter()
        .all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit());
    match format {
        Format::Kattis if !is_plain => Some(format!(
            "Kattis needs the package's name to be lowercase letters and digits only, such as \
             `{SHORT_NAME}`"
        )),
        Format::Sinol if !is_archive(&out) && name != SHORT_NAME => Some(format!(
            "SIO2 needs the folder to be named `{SHORT_NAME}` when you pack it for uploading"
        )),
        _ => None,
    }
}

fn size(format: Format, archive_bytes: u64) -> Option<String> {
    let megabytes = archive_bytes.div_ceil(1_000_000);
    (format == Format::Bos && megabytes > MOST_BOS_MEGABYTES).then(|| {
        format!("the archive has {megabytes} MB, and BOS's contest server takes at most {MOST_BOS_MEGABYTES} MB")
    })
}

fn numbering(format: Format, contest: Contest) -> Option<String> {
    let (system, first) = match format {
        Format::Cms | Format::Tps => ("CMS 1.5", 1),
        Format::Dmoj => ("DMOJ", 1),
        // The sample is its first group.
        Format::Bos => ("BOS", 2),
        Format::Kattis | Format::Sinol => return None,
    };
    let moved = (first..).zip(contest.subtasks()).filter(|&(shown, own)| shown != own.number());
    let moved = joined(moved.map(|(shown, own)| format!("subtask {own} as {shown}")), ", ");
    (!moved.is_empty()).then(|| format!("{system} shows {moved}; tell the contestants"))
}

fn sample(Parts { contest, tests, .. }: &Parts) -> Option<String> {
    (!contest.has_any(&tests[0].test.subtasks)).then(|| {
        "the statement's example fits none of the contest's subtasks, so a solution with all points \
         may fail it; it is in the package for 0 points"
            .to_owned()
    })
}

fn python(Parts { contest, .. }: &Parts) -> Option<String> {
    contest.python_time_limit.map(|_| {
        "the package takes only C++, so the time limit for Python holds only in `nile judge`"
            .to_owned()
    })
}

fn left_out(Parts { references, limits, .. }: &Parts) -> Option<String> {
    let names = Some(references.left_out.join(", ")).filter(|names| !names.is_empty())?;
    let mut note = format!(
        "reference solutions whose results are not certain with {limits} are left out: {names}"
    );
    if references.model().is_none() {
        note +=
            &format!(". No full solution is left, because the fastest one may need {LEAST_LIMITS}");
    }
    Some(note)
}

fn not_run(parts: &Parts, contents: &Contents) -> Option<String> {
    let aside = contents.solutions.iter().filter(|(reference, path)| {
        path.starts_with(NOT_RUN_FOLDER) && reference.result != Outcome::CompileError
    });
    let names = joined(aside.map(|(reference, _)| reference.file_name()), ", ");
    let demands = match parts.format {
        Format::Kattis => {
            ", needs to know the exact result, and wants a full solution to pass the example"
        }
        _ => "",
    };
    (!names.is_empty()).then(|| {
        format!(
            "{} could not check these solutions, so they are in {NOT_RUN_FOLDER}: {names}. It runs \
             only C++{demands}",
            parts.format.system()
        )
    })
}

fn not_built(format: Format, contents: &Contents) -> Option<String> {
    let refused = contents.solutions.iter().filter(|(it, _)| it.result == Outcome::CompileError);
    let paths = joined(refused.map(|(_, path)| path), ", ");
    (!paths.is_empty()).then(|| {
        format!(
            "{} builds only the function without `main`, as {}, so it cannot build these solutions: \
             {paths}",
            format.system(),
            format.cpp_standard()
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_note_on_numbers_names_just_the_subtasks_that_are_shown_with_another() {
        let note = |format, numbers: &[u8]| {
            let points = numbers.iter().map(|&number| (number.try_into().unwrap(), 1)).collect();
            let note = numbering(format, Contest::default().with_points(&points).unwrap());
            note.unwrap_or_default().replace("; tell the contestants", "")
        };
        assert_eq!(note(Format::Cms, &[1, 2, 3, 4, 5, 6, 7]), "");
        assert_eq!(note(Format::Tps, &[1, 2, 4]), "CMS 1.5 shows subtask 4 as 3");
        assert_eq!(note(Format::Bos, &[2, 3, 4]), "");
        assert_eq!(note(Format::Bos, &[1, 2]), "BOS shows subtask 1 as 2, subtask 2 as 3");
        assert_eq!(note(Format::Kattis, &[5]), "");
    }

    #[test]
    fn only_an_archive_that_is_too_large_for_bos_gets_a_note() {
        assert_eq!([size(Format::Bos, 512_000_000), size(Format::Cms, 1 << 40)], [None, None]);
        assert!(size(Format::Bos, 512_000_001).unwrap().contains("has 513 MB"));
    }
}
