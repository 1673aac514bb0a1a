//! The files that contestants and judging systems get: the example, the grader and the attachment.

/// The statement's example.
pub const SAMPLE_INPUT: &str = include_str!("../assets/example.in");
/// `nile.h`. It survives being included twice, which DMOJ needs.
pub const HEADER: &str = include_str!("../assets/nile.h");
/// The grader that judges use, `grader.cpp`.
pub const GRADER: &str = include_str!("../assets/grader.cpp");
/// The plainer grader that contestants get to read.
pub const SAMPLE_GRADER: &str = include_str!("../assets/sample_grader.cpp");
/// A solution to start from, `nile.cpp`.
pub const STUB: &str = include_str!("../assets/stub.cpp");
/// The contestant's `compile.sh`.
pub const COMPILE_SCRIPT: &str = include_str!("../assets/compile.sh");
