//! What `nile export` says about a package.

use std::path::Path;

use nile_package::{ExportNote, Exported, Format};
use nile_problem::limits::MEMORY_LIMIT_MIB;
use nile_problem::{Limits, Style};

use crate::{Words, notes, say};

pub fn summary(
    exported: &Exported,
    format: Format,
    limits: Limits,
    path: &Path,
    words: Words,
) -> String {
    let count = exported.listed_tests;
    let mut lines = vec![
        say!(words, "export-done", format = format.to_string(), count, path),
        say!(words, "export-limits", limits = words.limits(limits)),
    ];
    if count > exported.tests {
        lines.push(say!(words, "export-different", count = exported.tests));
    }
    lines.push(say!(words, "export-runs", system = format.system(), count));
    if let solutions @ 1.. = exported.solutions_judged_on_upload {
        lines.push(say!(words, "export-upload", solutions, tests = solutions * count));
    }
    lines.join("\n")
}

pub fn note(note: &ExportNote, format: Format, words: Words) -> String {
    let system = format.system();
    match note {
        ExportNote::Free(free) => notes::free_subtask(free, words),
        ExportNote::RaiseMemory { most, wanted } => {
            say!(words, "export-raise-memory", system, most, wanted)
        }
        ExportNote::LessMemory { most } => {
            say!(words, "export-less-memory", system, most, wanted = MEMORY_LIMIT_MIB)
        }
        ExportNote::OtherNumbers { system, moved } => {
            let moved = moved
                .iter()
                .map(|&(own, shown)| say!(words, "export-moved", own, shown = u32::from(shown)));
            say!(words, "export-other-numbers", system, moved = Vec::from_iter(moved).join(", "))
        }
        ExportNote::SampleFitsNoSubtask => say!(words, "export-sample"),
        ExportNote::OnlyCpp(language) => say!(words, "export-only-cpp", language = language.name()),
        ExportNote::NoLimitFor(language) => {
            say!(words, "export-no-limit-for", system, language = language.name())
        }
        ExportNote::AllowOnly(languages) => {
            say!(words, "export-allow-only", system, languages = words.languages(languages))
        }
        ExportNote::OtherCode(name) => {
            say!(words, "export-other-code", system, name = name.as_str())
        }
        ExportNote::Uncertain { limits, names, fastest_needs } => {
            let (limits, names) = (words.limits(*limits), names.join(", "));
            let mut sentences = vec![say!(words, "export-uncertain", limits, names)];
            if let Some(least) = *fastest_needs {
                sentences.push(say!(words, "export-none-full", limits = words.limits(least)));
            }
            sentences.join(". ")
        }
        ExportNote::NotRun { folder, names } => {
            let (is_strict, is_sinol) = (format == Format::Kattis, format == Format::Sinol);
            say!(
                words,
                "export-not-run",
                system,
                folder,
                names = names.join(", "),
                is_strict,
                is_sinol
            )
        }
        ExportNote::NotBuilt { style, standard, paths } => {
            let is_program = *style == Style::Program;
            say!(words, "export-not-built", system, is_program, standard, paths = paths.join(", "))
        }
        ExportNote::BosAttachment => say!(words, "export-bos-attachment"),
        ExportNote::BosDownload => say!(words, "export-bos-download"),
        ExportNote::BosSize { megabytes, most } => say!(words, "export-bos-size", megabytes, most),
        ExportNote::DmojSettings { limits, points } => {
            let (seconds, kib) = (typed_seconds(*limits), limits.memory_kib());
            say!(words, "export-dmoj-settings", seconds, kib, points = words.points(*points))
        }
        ExportNote::DmojOwnLimit(language, limits) => {
            say!(
                words,
                "export-dmoj-own-limit",
                language = language.name(),
                seconds = typed_seconds(*limits)
            )
        }
        ExportNote::DmojVersion => say!(words, "export-dmoj-version"),
        ExportNote::KattisTimeLimit(limits) => {
            let (time, seconds) = (words.seconds(limits.cpu), typed_seconds(*limits));
            say!(words, "export-kattis-time", time, seconds)
        }
        ExportNote::KattisName(name) => say!(words, "export-kattis-name", name = name.as_str()),
        ExportNote::SinolName(name) => say!(words, "export-sinol-name", name = name.as_str()),
        ExportNote::TpsScoreMode => say!(words, "export-tps-score"),
        ExportNote::TpsFirstStatement(locale) => say!(words, "export-tps-statement", locale),
    }
}

/// What is typed into another program has a point in every language.
fn typed_seconds(limits: Limits) -> String {
    limits.seconds().to_string()
}
