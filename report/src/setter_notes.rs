//! The notes of `nile build` and `nile export`, which speak English only.

use nile_package::{ExportNote, Format};
use nile_problem::escape;
use nile_problem::limits::MEMORY_LIMIT_MIB;
use nile_problem::table::indented;
use nile_suite::BuildNote;
use nile_suite::archive::Origins;

use crate::{Words, notes};

const NAMED_FILES: usize = 10;

pub fn of_build(note: &BuildNote, origins: &Origins) -> String {
    let name = |path| escape::path(&origins.shown(path));
    match note {
        BuildNote::NotASource(path) => format!(
            "{} is left out of the solutions: it is not a C++, Python or Rust source",
            name(path)
        ),
        BuildNote::Grader(path) => {
            format!("{} is left out of the solutions: it is the grader", name(path))
        }
        BuildNote::NotGiven(paths) => format!(
            "the earlier suite had these files of yours, and this build was not given them:\n{}",
            indented(
                &Words::english()
                    .first_of(paths.iter().map(|path| name(path)), NAMED_FILES)
                    .join("\n")
            )
        ),
    }
}

pub fn of_export(note: &ExportNote, format: Format) -> String {
    let system = format.system();
    escape::line(&match note {
        ExportNote::Free(free) => notes::free_subtask(free, Words::english()),
        ExportNote::RaiseMemory { most, wanted } => format!(
            "a default {system} site accepts at most {most} MiB of memory, so its administrator \
             must raise that to {wanted} MiB"
        ),
        ExportNote::LessMemory { most } => format!(
            "a default {system} site accepts at most {most} MiB of memory, so the package has that \
             limit in place of the task's {MEMORY_LIMIT_MIB} MiB"
        ),
        ExportNote::OtherNumbers { system, moved } => {
            let moved = moved.iter().map(|(own, shown)| format!("subtask {own} as {shown}"));
            format!("{system} shows {}; tell the contestants", Vec::from_iter(moved).join(", "))
        }
        ExportNote::SampleFitsNoSubtask => {
            "the statement's example fits none of the contest's subtasks, so a solution with all \
             points may fail it; it is in the package for 0 points"
                .to_owned()
        }
        ExportNote::NoPython => {
            "the package takes only C++, so the time limit for Python holds only in `nile judge`"
                .to_owned()
        }
        ExportNote::Uncertain { limits, names, fastest_needs } => {
            let ending = fastest_needs.map(|least| {
                format!(". No full solution is left, because the fastest one may need {least}")
            });
            format!(
                "reference solutions whose results are not certain with {limits} are left out: {}{}",
                names.join(", "),
                ending.unwrap_or_default()
            )
        }
        ExportNote::NotRun { folder, names } => {
            let demands = match format {
                Format::Kattis => {
                    ", needs to know the exact result, and wants a full solution to pass the example"
                }
                _ => "",
            };
            format!(
                "{system} could not check these solutions, so they are in {folder}: {}. It runs \
                 only C++{demands}",
                names.join(", ")
            )
        }
        ExportNote::NotBuilt { standard, paths } => format!(
            "{system} builds only the function without `main`, as {standard}, so it cannot build \
             these solutions: {}",
            paths.join(", ")
        ),
        ExportNote::BosAttachment => {
            "the BOS site never mentions contestant.zip, so give it to the contestants yourself"
                .to_owned()
        }
        ExportNote::BosDownload => {
            "anybody can download the archive from BOS's training site, with its tests and \
             solutions, so upload it there only after the round"
                .to_owned()
        }
        ExportNote::BosSize { megabytes, most } => format!(
            "the archive has {megabytes} MB, and BOS's contest server takes at most {most} MB"
        ),
        ExportNote::DmojSettings { limits, points } => format!(
            "on the DMOJ site, enter {} s and {} KB, allow only C++, and mark the problem as \
             manually managed. Give it {points} points, and allow partial points",
            limits.seconds(),
            limits.memory_kib()
        ),
        ExportNote::DmojVersion => {
            "the DMOJ judge must be version 4.0 or later; an older one ignores that a batch \
             depends on others, and gives too many points"
                .to_owned()
        }
        ExportNote::KattisTimeLimit(limits) => format!(
            "Kattis derives the time limit from the accepted solutions; have it fixed at \
             {seconds} s, and give verifyproblem `-t {seconds}`",
            seconds = limits.seconds()
        ),
        ExportNote::KattisName(name) => format!(
            "Kattis needs the package's name to be lowercase letters and digits only, such as \
             `{name}`"
        ),
        ExportNote::SinolName(name) => {
            format!("SIO2 needs the folder to be named `{name}` when you pack it for uploading")
        }
        ExportNote::TpsScoreMode => {
            "CMS 1.5 ignores this layout's score mode; after the import, set the task's to \
             max_subtask"
                .to_owned()
        }
    })
}
