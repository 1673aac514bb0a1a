//! The folder that a student starts from.

use nile_problem::{Contest, Language, assets, text};
use nile_suite::Presentation;

use crate::statement::{self, StatementError};

/// Each file's name and content, the stub first. `comment` tells in it what to write.
pub fn files(
    language: Language,
    contest: Contest,
    presentation: &Presentation,
    comment: &str,
) -> Result<Vec<(String, Vec<u8>)>, StatementError> {
    let sign = language.comment_sign();
    let with_comment = |line: &str| match line.split_once(sign) {
        Some((indent, _)) if !indent.is_empty() && indent.trim().is_empty() => {
            format!("{indent}{sign} {comment}\n")
        }
        _ => format!("{line}\n"),
    };
    let mut sources = assets::attachment(language, contest.stated_style(), contest.name);
    sources[0].1 = sources[0].1.lines().map(with_comment).collect();
    let mut files = Vec::from_iter(sources.into_iter().map(|(name, text)| (name, text.into())));
    files.push(("example.in".to_owned(), assets::SAMPLE_INPUT.into()));
    files.push((
        "example.out".to_owned(),
        text::answer_bytes(&nile_solver::solve(&assets::sample())),
    ));
    for statement in statement::all(contest, presentation, &[language])? {
        files.push((format!("statement-{}.pdf", statement.locale()), statement.pdf));
    }
    Ok(files)
}
