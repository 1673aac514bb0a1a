//! Why a source does not compile.

use nile_problem::escape::Excerpt;
use nile_problem::{Language, Languages, Limits, Style};
use nile_sandbox::Ending;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CompileError {
    /// What is known of the cause, and what would help.
    pub advice: Vec<CompileAdvice>,
    /// The first error in the student's terms, where the compiler's own words hide it.
    pub headline: Option<Headline>,
    /// The compiler's own words, with the first error in the student's file on top.
    pub output: Excerpt,
    /// The line of that error.
    pub line: Option<usize>,
}

impl CompileError {
    /// Whether only the contest's style or languages stand against it.
    pub fn is_not_taken(&self) -> bool {
        matches!(self.advice[..], [CompileAdvice::OtherStyle(_) | CompileAdvice::OtherLanguage(_)])
    }
}

/// Whatever says that the file compiles with a change has been compiled with that change.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, strum::EnumCount)]
pub enum CompileAdvice {
    /// The compiler was stopped at one of these limits.
    OverLimit(Ending, Limits),
    /// The compiler does not know the default standard, and got these flags in its place.
    OlderStandard(String),
    /// The contest takes only this style.
    OtherStyle(Style),
    /// It is no whole program, and this language has no function.
    OnlyPrograms(Language),
    /// The contest takes only sources in these.
    OtherLanguage(Languages),
    /// There is no `main`, and no function that the grader can call.
    NoFunction { wanted: String },
    /// Both signatures are there unless they read the same.
    WrongSignature { line: usize, found_and_wanted: Option<(String, String)> },
    /// A macro such as `#define int long long` changes the signature.
    IntMacro { line: usize, text: String },
    /// The signature reads like the task's, but the grader cannot find the function.
    HiddenFunction { line: usize },
    /// It compiles with `vector<signed>` for the parameters.
    SignedParameters,
    /// It compiles without `#define _GLIBCXX_DEBUG`.
    DebugMacro { line: usize },
    /// It compiles with these headers. Each stands after a name that needs it.
    MissingHeaders(Vec<(String, String)>),
    /// It compiles with `-I` and this folder.
    OutsideHeader { name: String, folder: String },
    /// It includes a header that only GCC's library has.
    GccHeader,
    /// It compiles as C++23, with this flag.
    NewerStandard(String),
    /// It compiles once `#pragma GCC target` follows the last `#include`.
    EarlyTarget { line: usize },
    /// It compiles with this `#pragma GCC target`.
    TargetPragma(String),
    /// It compiles with this flag, for a compiler that passes over that pragma.
    TargetFlag(String),
    /// The global arrays are too large to link.
    LargeArrays,
    /// The first error is in a standard header, and no line of the source is named for it.
    InsideLibrary,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Headline {
    /// As a compiler writes it, such as `nile.cpp:3:5:`.
    pub place: String,
    pub line: usize,
    pub meaning: ErrorMeaning,
    /// The text of the line, unless the compiler quotes it.
    pub source: Option<String>,
}

/// Each name is one from the source.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, strum::EnumCount)]
pub enum ErrorMeaning {
    /// The compiler's message, without the library's private names.
    AsSaid(String),
    NoDefaultConstructor(String),
    NoHash(String),
    NoOrder(String),
    /// This function needs instructions that the compiler has not been told to use.
    NeedsTarget(String),
    /// The library cannot do what the line asks with these types.
    WrongTypes,
    Unknown,
}
