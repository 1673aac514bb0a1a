//! C++.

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

use super::interface::{ANY_FAULT, Definition};

pub(super) const DEFINITION: Definition = Definition {
    set_up: compiler::set_up,
    checks_explain: ANY_FAULT,
    has_undefined_behaviour: true,
    speeds_up: false,
    has_names_in_texts: false,
    silencers: &[
        (r"using\s+std::(cerr|clog)\s*;", ""),
        (
            r"\b(std::)?(cerr|clog)\b",
            "(*[] { static std::ostream nile_quiet(nullptr); return &nile_quiet; }())",
        ),
        (r"\b(std::)?fprintf\s*\(\s*stderr\b", "[](auto &&...) { return 0; }(0"),
    ],
};
