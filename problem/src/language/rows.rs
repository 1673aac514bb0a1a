//! One row for each language. The judge has the rest, in that language's file in `languages/`.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use strum::{EnumCount, VariantArray};

use super::{FunctionFiles, Row, Syntax};
use crate::Limits;
use crate::assets::{GRADER, HEADER, SAMPLE_GRADER};

/// The language of a solution's source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumCount, VariantArray)]
#[serde(rename_all = "lowercase")]
pub enum Language {
    Cpp,
    C,
    Java,
    Python,
    Rust,
}

impl Language {
    pub fn row(self) -> &'static Row {
        match self {
            Self::Cpp => &CPP,
            Self::C => &C,
            Self::Java => &JAVA,
            Self::Python => &PYTHON,
            Self::Rust => &RUST,
        }
    }
}

const CPP: Row = Row {
    name: "C++",
    key: "cpp",
    extensions: &["cpp", "cc", "cxx", "c++", "C"],
    syntax: Syntax::C,
    keywords: "auto bool break case catch char class const constexpr continue default define delete \
        do double else enum false float for goto if ifdef ifndef include inline int long namespace \
        new not and or nullptr operator private public return short signed sizeof static struct switch template \
        this throw true try typedef typename unsigned using void while",
    needs: None,
    is_named_for_its_class: false,
    program: include_str!("../../assets/program.cpp"),
    function: Some(FunctionFiles {
        stub: include_str!("../../assets/stub.cpp"),
        beside_the_stub: &[
            ("nile.h", HEADER),
            ("grader.cpp", SAMPLE_GRADER),
            ("compile.sh", include_str!("../../assets/compile.sh")),
        ],
        graders: &[("grader.cpp", GRADER), ("nile.h", HEADER)],
    }),
};

const C: Row = Row {
    name: "C",
    key: "c",
    extensions: &["c"],
    syntax: Syntax::C,
    keywords: "bool break case char const continue default define do double else enum false float for \
        goto if ifdef ifndef include inline int long return short signed sizeof static struct switch \
        true typedef union unsigned void while",
    needs: None,
    is_named_for_its_class: false,
    program: include_str!("../../assets/program.c"),
    function: None,
};

const JAVA: Row = Row {
    name: "Java",
    key: "java",
    extensions: &["java"],
    syntax: Syntax::C,
    keywords: "abstract assert boolean break byte case catch char class const continue default do \
        double else enum extends false final finally float for goto if implements import instanceof \
        int interface java long native new null package permits private protected public record \
        return sealed short static strictfp super switch synchronized this throw throws transient \
        true try var void volatile while yield",
    needs: Some(Limits { cpu: Duration::from_secs(1), memory_mib: 128 }),
    is_named_for_its_class: true,
    program: include_str!("../../assets/program.java"),
    function: Some(FunctionFiles {
        stub: include_str!("../../assets/stub.java"),
        beside_the_stub: &[("grader.java", include_str!("../../assets/sample_grader.java"))],
        graders: &[("grader.java", include_str!("../../assets/grader.java"))],
    }),
};

const PYTHON: Row = Row {
    name: "Python",
    key: "python",
    extensions: &["py"],
    syntax: Syntax::Python,
    keywords: "and as assert break class continue def del elif else except False finally for from \
        global if import in is lambda None nonlocal not or pass raise return True try while with \
        yield",
    needs: Some(Limits { cpu: Duration::from_secs(2), memory_mib: 256 }),
    is_named_for_its_class: false,
    program: include_str!("../../assets/program.py"),
    function: Some(FunctionFiles {
        stub: include_str!("../../assets/stub.py"),
        beside_the_stub: &[("grader.py", include_str!("../../assets/sample_grader.py"))],
        graders: &[("grader.py", include_str!("../../assets/grader.py"))],
    }),
};

const RUST: Row = Row {
    name: "Rust",
    key: "rust",
    extensions: &["rs"],
    syntax: Syntax::C,
    keywords: "as break const continue else enum false fn for if impl in let loop match mod move mut \
        pub ref return self Self static struct trait true type use where while",
    needs: None,
    is_named_for_its_class: false,
    program: include_str!("../../assets/program.rs"),
    function: Some(FunctionFiles {
        stub: include_str!("../../assets/stub.rs"),
        beside_the_stub: &[("grader.rs", include_str!("../../assets/sample_grader.rs"))],
        graders: &[],
    }),
};
