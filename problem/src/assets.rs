//! The files that contestants and judging systems get: the example, the grader and the attachment.

use crate::{Instance, text};

/// The statement's example.
pub const SAMPLE_INPUT: &str = include_str!("../assets/example.in");
/// `nile.h`. It survives being included twice, which DMOJ needs.
pub const HEADER: &str = include_str!("../assets/nile.h");
/// The grader that judges use, `grader.cpp`.
pub const GRADER: &str = include_str!("../assets/grader.cpp");
/// The plainer grader that contestants get to read.
pub const SAMPLE_GRADER: &str = include_str!("../assets/sample_grader.cpp");
/// A solution to start from, `nile.cpp`.
pub(crate) const STUB: &str = include_str!("../assets/stub.cpp");
/// The contestant's `compile.sh`.
pub(crate) const COMPILE_SCRIPT: &str = include_str!("../assets/compile.sh");

/// What a contestant needs for C++: each file's name and text, the stub first.
pub const CPP_FILES: &[(&str, &str)] = &[
    ("nile.cpp", STUB),
    ("nile.h", HEADER),
    ("grader.cpp", SAMPLE_GRADER),
    ("compile.sh", COMPILE_SCRIPT),
];
/// As [`CPP_FILES`], for Python.
pub const PYTHON_FILES: &[(&str, &str)] = &[
    ("nile.py", include_str!("../assets/stub.py")),
    ("grader.py", include_str!("../assets/sample_grader.py")),
];
/// As [`CPP_FILES`], for Rust.
pub const RUST_FILES: &[(&str, &str)] = &[
    ("nile.rs", include_str!("../assets/stub.rs")),
    ("grader.rs", include_str!("../assets/sample_grader.rs")),
];

/// The values of [`SAMPLE_INPUT`].
pub fn sample() -> Instance {
    text::read_input(SAMPLE_INPUT.as_bytes()).expect("the sample is valid")
}
