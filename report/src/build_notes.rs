//! The notes of `nile build`, which speaks English only.

use nile_problem::table::indented;
use nile_problem::{Language, Style, escape};
use nile_suite::archive::Origins;
use nile_suite::{BuildNote, StatementFile, Suite};

use crate::Words;

const NAMED_FILES: usize = 10;

pub fn note(note: &BuildNote, origins: &Origins) -> String {
    let name = |path| escape::path(&origins.shown(path));
    match note {
        BuildNote::NotASource(path) => format!(
            "{} is left out of the solutions: it is not a source in any of {}",
            name(path),
            Language::all_names()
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

/// A sentence for each way in which the setter has made the round their own.
pub fn about_the_round(suite: &Suite) -> Vec<String> {
    let (contest, words) = (suite.contest(), Words::english());
    let mut sentences = Vec::new();
    if contest.style.is_some() || contest.languages.is_some() {
        let what = match contest.style {
            Some(Style::Function) => "the function",
            Some(Style::Program) => "whole programs",
            None => "solutions",
        };
        let languages = contest.languages.map(|all| words.languages(&Vec::from(all)));
        let languages = languages.map(|names| format!(" in {names}")).unwrap_or_default();
        sentences.push(format!("It takes {what}{languages}."));
    }
    if let own @ [_, ..] = &suite.presentation().statements[..] {
        let names = words.list(own.iter().map(StatementFile::name));
        sentences.push(format!("It has your {names} in place of our statement."));
    }
    if let tests @ [_, ..] = suite.withdrawn() {
        sentences.push(format!("Withdrawn: {}.", tests.join(", ")));
    }
    sentences
}
