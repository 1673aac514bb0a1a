//! The analysis with the solutions that it names, which contestants must not get.

use std::path::{Path, PathBuf};

use nile_problem::Contest;

use crate::analysis::ANALYSES;
use crate::format::Format;
use crate::output::is_archive;

/// Each file with its name, which starts with `-analysis`.
pub(crate) fn files(contest: Contest) -> Vec<(String, Vec<u8>)> {
    let mut files = Vec::new();
    for analysis in ANALYSES {
        files.push((format!("-analysis-{}.pdf", analysis.language), analysis.pdf_for(contest)));
    }
    let text = ANALYSES[0].markdown_for(contest);
    let words = Vec::from_iter(text.split(['`', '\n', ':']));
    for solution in nile_tests_data::solutions() {
        let name = format!("{}.cpp", solution.name);
        if words.contains(&&*name) {
            files.push((format!("-analysis-solutions/{name}"), solution.source.into()));
        }
    }
    files
}

/// The files that belong beside a package in `out`, and not in it. Anybody can download the whole
/// archive from BOS's training site, so there they are those of the analysis.
pub fn files_beside(format: Format, contest: Contest, out: &Path) -> Vec<(PathBuf, Vec<u8>)> {
    if format != Format::Bos {
        return Vec::new();
    }
    // A path such as `.` has no name.
    let real = out.canonicalize().ok().filter(|_| out.file_name().is_none());
    let out = real.as_deref().unwrap_or(out);
    let stem = if is_archive(out) { out.file_stem() } else { out.file_name() };
    let path = |end: String| {
        let mut name = stem.unwrap_or_default().to_owned();
        name.push(end);
        out.with_file_name(name)
    };
    files(contest).into_iter().map(|(end, content)| (path(end), content)).collect()
}
