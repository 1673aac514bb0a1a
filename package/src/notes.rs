//! What an organiser must know about a package, beyond its files.

use std::path::Path;

use nile_problem::limits::MEMORY_LIMIT_MIB;

use crate::common::{Contest, SHORT_NAME};
use crate::format::Format;
use crate::limits::Limits;
use crate::output::is_archive;
use crate::references::LEAST_LIMITS;

pub(crate) fn notes(contest: &Contest, format: Format, out: &Path) -> Vec<String> {
    let limits = contest.limits;
    let notes =
        [memory(format, limits), steps(format, limits), name(format, out), solutions(contest)];
    notes.into_iter().flatten().collect()
}

fn memory(format: Format, limits: Limits) -> Option<String> {
    let most = format.most_memory_mib().filter(|&most| most <= limits.memory_mib)?;
    let consequence = match limits.memory_mib == most {
        true => {
            format!("so the package has that limit in place of the task's {MEMORY_LIMIT_MIB} MiB")
        }
        false => format!("so its administrator must raise that to {} MiB", limits.memory_mib),
    };
    Some(format!(
        "a default {} site accepts at most {most} MiB of memory, {consequence}",
        format.system()
    ))
}

/// What the package cannot set by itself.
fn steps(format: Format, limits: Limits) -> Option<String> {
    let (seconds, kib) = (limits.seconds(), limits.memory_kib());
    match format {
        Format::Kattis => Some(format!(
            "Kattis derives the time limit from the accepted solutions; have it fixed at \
             {seconds} s, and give verifyproblem `-t {seconds}`"
        )),
        Format::Dmoj => Some(format!(
            "on the DMOJ site, enter {seconds} s and {kib} KB, allow only C++, and mark the \
             problem as manually managed"
        )),
        Format::Cms | Format::Tps | Format::Bos | Format::Sinol => None,
    }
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

fn solutions(Contest { references, limits, .. }: &Contest) -> Option<String> {
    let names = Some(references.left_out.join(", ")).filter(|names| !names.is_empty())?;
    let mut note = format!(
        "reference solutions whose results are not certain with {limits} are left out: {names}"
    );
    if !references.has_a_full_solution() {
        note +=
            &format!(". No full solution is left, because the fastest one may need {LEAST_LIMITS}");
    }
    Some(note)
}
