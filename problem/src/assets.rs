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

/// What a contestant gets: each file's name and text, the stub first.
pub fn attachment(language: Language, style: Style, name: ShortName) -> Vec<(String, String)> {
    let files: &[(&str, &str)] = match (language, style) {
        (Language::Cpp, Style::Function) => &[
            ("nile.cpp", include_str!("../assets/stub.cpp")),
            ("nile.h", HEADER),
            ("grader.cpp", SAMPLE_GRADER),
            ("compile.sh", include_str!("../assets/compile.sh")),
        ],
        (Language::Python, Style::Function) => &[
            ("nile.py", include_str!("../assets/stub.py")),
            ("grader.py", include_str!("../assets/sample_grader.py")),
        ],
        (Language::Rust, Style::Function) => &[
            ("nile.rs", include_str!("../assets/stub.rs")),
            ("grader.rs", include_str!("../assets/sample_grader.rs")),
        ],
        (Language::Cpp, Style::Program) => &[("nile.cpp", include_str!("../assets/program.cpp"))],
        (Language::Python, Style::Program) => &[("nile.py", include_str!("../assets/program.py"))],
        (Language::Rust, Style::Program) => &[("nile.rs", include_str!("../assets/program.rs"))],
    };
    files.iter().map(|(file, text)| (name.put_into(file), name.put_into(text))).collect()
}

/// The values of [`SAMPLE_INPUT`].
pub fn sample() -> Instance {
    text::read_input(SAMPLE_INPUT.as_bytes()).expect("the sample is valid")
}
