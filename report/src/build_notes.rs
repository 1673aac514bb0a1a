//! The notes of `nile build`, which speaks English only.

use nile_problem::escape;
use nile_problem::table::indented;
use nile_suite::BuildNote;
use nile_suite::archive::Origins;

use crate::Words;

const NAMED_FILES: usize = 10;

pub fn note(note: &BuildNote, origins: &Origins) -> String {
    let name = |path| escape::path(&origins.shown(path));
    match note {
        BuildNote::NotASource(path) => format!(
            "{} is left out of the solutions: it is not a C++, Python or Rust source",
            name(path)
        ),
        BuildNote::Grader(path) => {
            format!("{} is left out of the solutions: it is the grader", name(path))
        }
        BuildNote::NothingToWithdraw(test) => {
            format!("`exclude` names {test}, which is not among this contest's tests anyway")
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
