//! The files that contestants and judging systems get: the example, the grader and the attachment.

use crate::{Instance, Language, ShortName, Style, text};

/// The statement's example.
pub const SAMPLE_INPUT: &str = include_str!("../assets/example.in");
/// `nile.h`. It survives being included twice, which DMOJ needs.
pub const HEADER: &str = include_str!("../assets/nile.h");
/// The grader that judges use, `grader.cpp`.
pub const GRADER: &str = include_str!("../assets/grader.cpp");
/// The plainer grader that contestants get to read.
pub const SAMPLE_GRADER: &str = include_str!("../assets/sample_grader.cpp");

/// What a contestant gets: each file's name and text, the stub first. A language without the
/// function has a whole program in either style.
pub fn attachment(language: Language, style: Style, name: ShortName) -> Vec<(String, String)> {
    let (stub, others) = match &language.row().function {
        Some(files) if style == Style::Function => (files.stub, files.beside_the_stub),
        _ => (language.row().program, &[][..]),
    };
    let name = language.file_stem(name);
    let stub_name = format!("nile.{}", language.extension());
    let files = [(&*stub_name, stub)].into_iter().chain(others.iter().copied());
    files.map(|(file, text)| (name.put_into(file), name.put_into(text))).collect()
}

/// The values of [`SAMPLE_INPUT`].
pub fn sample() -> Instance {
    text::read_input(SAMPLE_INPUT.as_bytes()).expect("the sample is valid")
}
