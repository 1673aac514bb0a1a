//! C++, and what C shares with it.

mod checks;
mod compiler;
mod dependencies;
mod fixes;
mod flags;
mod grader;
mod headline;
mod installation;
mod preamble;
mod precompiled;
mod refusal;
mod standard;

pub(super) use compiler::set_up_without_grader;
use nile_problem::Language;

use super::interface::{ANY_FAULT, Definition, Switching};

pub(super) const DEFINITION: Definition = Definition {
    set_up: compiler::set_up,
    checks_explain: ANY_FAULT,
    has_undefined_behaviour: true,
    speeds_up: false,
    has_names_in_texts: false,
    switching: Some(Switching::InSource),
    silencers: &[
        (r"using\s+std::(cerr|clog)\s*;", ""),
        (
            r"\b(std::)?(cerr|clog)\b",
            "(*[] { static std::ostream nile_quiet(nullptr); return &nile_quiet; }())",
        ),
        (r"\b(std::)?fprintf\s*\(\s*stderr\b", "[](auto &&...) { return 0; }(0"),
    ],
};

/// What differs between the languages that this compiler builds.
pub(super) struct Dialect {
    pub(super) language: Language,
    pub(super) before_the_source: &'static [&'static str],
    pub(super) after_the_source: &'static [&'static str],
    /// As [`Toolchain::known_good`](super::interface::Toolchain::known_good).
    pub(super) good_program: &'static str,
    pub(super) headers: fixes::Headers,
}

const DIALECT: Dialect = Dialect {
    language: Language::Cpp,
    before_the_source: &[],
    after_the_source: &[],
    good_program: r#"#include <cstdio>
int main() {
    int alone;
    return std::scanf("%*d %*d %d", &alone) != 1 || std::printf("%d", alone) < 0;
}
"#,
    headers: fixes::CPP_HEADERS,
};
