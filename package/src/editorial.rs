//! The analysis with the solutions that it names, which contestants must not get.

use std::path::{Path, PathBuf};

use nile_problem::Contest;
use nile_suite::{Presentation, Suite};

use crate::analysis::ANALYSES;
use crate::format::Format;
use crate::intake::bundled_for;
use crate::output::is_archive;
use crate::statement::{self, StatementError};

/// Each file with its name, which starts with `-analysis`.
pub(crate) fn files(contest: Contest, presentation: &Presentation) -> Vec<(String, Vec<u8>)> {
    let mut files = Vec::new();
    for analysis in ANALYSES {
        files.push((
            format!("-analysis-{}.pdf", analysis.locale()),
            analysis.pdf_for(contest, presentation),
        ));
    }
    let text = ANALYSES[0].markdown_for(contest);
    let words = Vec::from_iter(text.split(['`', '\n', ':']));
    for solution in nile_tests_data::solutions() {
        let name = format!("{}.cpp", solution.name);
        if words.contains(&&*name) {
            files.push((
                format!("-analysis-solutions/{name}"),
                bundled_for(contest, solution.source),
            ));
        }
    }
    files
}

/// The files that belong beside a package in `out`, and not in it. Anybody can download the whole
/// archive from BOS's training site, so there they are those of the analysis.
pub fn files_beside(
    format: Format,
    suite: &Suite,
    out: &Path,
) -> Result<Vec<(PathBuf, Vec<u8>)>, StatementError> {
    if format != Format::Bos {
        return Ok(Vec::new());
    }
    statement::check_letters(suite.presentation())?;
    // A path such as `.` has no name.
    let real = out.canonicalize().ok().filter(|_| out.file_name().is_none());
    let out = real.as_deref().unwrap_or(out);
    let stem = if is_archive(out) { out.file_stem() } else { out.file_name() };
    let path = |end: String| {
        let mut name = stem.unwrap_or_default().to_owned();
        name.push(end);
        out.with_file_name(name)
    };
    let files = files(suite.contest(), suite.presentation());
    Ok(files.into_iter().map(|(end, content)| (path(end), content)).collect())
}
