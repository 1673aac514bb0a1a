//! The folder that a student starts from.

use nile_problem::{Contest, Language, assets, text};

use crate::statement::STATEMENTS;

/// Each file's name and content, the stub first. `comment` tells in it what to write.
pub fn files(language: Language, contest: Contest, comment: &str) -> Vec<(String, Vec<u8>)> {
    let (sources, sign) = match language {
        Language::Cpp => (assets::CPP_FILES, "//"),
        Language::Python => (assets::PYTHON_FILES, "#"),
        Language::Rust => (assets::RUST_FILES, "//"),
    };
    let with_comment = |line: &str| match line.strip_prefix("    ") {
        Some(rest) if rest.starts_with(sign) => format!("    {sign} {comment}\n"),
        _ => format!("{line}\n"),
    };
    let mut files =
        Vec::from_iter(sources.iter().map(|&(name, text)| (name.to_owned(), text.into())));
    files[0].1 = String::from_iter(sources[0].1.lines().map(with_comment)).into_bytes();
    files.push(("example.in".to_owned(), assets::SAMPLE_INPUT.into()));
    files.push((
        "example.out".to_owned(),
        text::answer_bytes(&nile_solver::solve(&assets::sample())),
    ));
    for statement in STATEMENTS {
        files.push((
            format!("statement-{}.pdf", statement.language),
            statement.pdf_in(language, contest),
        ));
    }
    files
}
