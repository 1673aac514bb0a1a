//! Advice on a source that does not compile. It is given only after the source, changed in just
//! that way, has been compiled and linked.

mod outside_header;
mod standard_header;

use std::ffi::OsString;
use std::path::{Path, PathBuf};

pub(super) use standard_header::{CPP_HEADERS, Headers};

use super::refusal::is_about_the_signature;
use crate::submission::{Language, Source, pattern};
use crate::{CompileAdvice, JudgeError};

pub(super) const INT_MACRO: &str = r"#[ \t]*define[ \t]+int[ \t]+[^\n]*";
const DEBUG_MACRO: &str = r"#[ \t]*define[ \t]+_GLIBCXX_DEBUG\b[^\n]*";
const TARGET_PRAGMA: &str = r"#[ \t]*pragma[ \t]+GCC[ \t]+target\b[^\n]*";
const INCLUDE: &str = r"(?m)^[ \t]*#[ \t]*include\b[^\n]*\n";
/// What GCC and Clang say of a function that needs other instructions than its caller has.
const TARGET_MISMATCH: &str = "target specific option mismatch|requires target feature";
const CPP_23: &str = "-std=gnu++2b";
const WITH_AVX2: &str = "-march=haswell";
/// The narrowest first.
const TARGETS: [&str; 2] = ["avx2", "avx2,bmi,bmi2,fma,lzcnt,popcnt,pclmul"];

/// A source to compile, and what the compiler gets besides.
#[derive(Default)]
pub(super) struct TrialBuild {
    pub(super) code: String,
    pub(super) flag: Option<OsString>,
    /// Files outside the sandbox, which go with a flag.
    pub(super) headers: Vec<PathBuf>,
}

/// Gives the compiler's words if a trial does not compile.
type Compile<'a> = &'a mut dyn FnMut(&TrialBuild) -> Result<Option<String>, JudgeError>;

struct Fix {
    trial: TrialBuild,
    advice: CompileAdvice,
}

impl Fix {
    fn edit(code: String, advice: CompileAdvice) -> Self {
        Self { trial: TrialBuild { code, ..TrialBuild::default() }, advice }
    }

    fn flag(source: &Source, flag: impl Into<OsString>, advice: CompileAdvice) -> Self {
        let mut fix = Self::edit(source.code().to_owned(), advice);
        fix.trial.flag = Some(flag.into());
        fix
    }
}

/// The first fix that works for a source that was refused with `words`, and lies in `home`.
pub(super) fn find(
    words: &str,
    source: &Source,
    headers: Headers,
    home: &Path,
    compile: Compile,
) -> Result<Option<CompileAdvice>, JudgeError> {
    if let Some(missing) = standard_header::missing(words, source, headers, compile)? {
        return Ok(Some(CompileAdvice::MissingHeaders(missing)));
    }
    let mut fixes = Vec::from_iter(outside_header::fix(words, source, home));
    if is_about_the_signature(words) {
        fixes.extend(without_debug_mode(source));
        fixes.extend(with_signed_parameters(source));
    } else if pattern(TARGET_MISMATCH).is_match(words) {
        fixes.extend(with_later_target(source));
        fixes.extend(with_a_target(source));
    } else if fixes.is_empty() && source.language() == Language::Cpp && is_about_the_code(words) {
        fixes.push(Fix::flag(source, CPP_23, CompileAdvice::NewerStandard(CPP_23.to_owned())));
    }
    for Fix { trial, advice } in fixes {
        if compile(&trial)?.is_none() {
            return Ok(Some(advice));
        }
    }
    Ok(None)
}

/// And not the linker's or the assembler's.
fn is_about_the_code(words: &str) -> bool {
    let diagnostic = pattern(r"^\S.*:\d+:\d+: (fatal )?error: ");
    words.lines().any(|line| {
        diagnostic.is_match(line) && !line.contains("[-Werror") && !line.contains("<inline asm>")
    })
}

fn without_debug_mode(source: &Source) -> Option<Fix> {
    let define = pattern(DEBUG_MACRO);
    let line = source.line_at(define.find(source.code())?.start())?.number;
    Some(Fix::edit(
        define.replace_all(source.code(), "").into_owned(),
        CompileAdvice::DebugMacro { line },
    ))
}

fn with_signed_parameters(source: &Source) -> Option<Fix> {
    pattern(INT_MACRO).find(source.code())?;
    let signed = |found: &regex_lite::Captures| {
        pattern(r"<\s*int\s*>").replace_all(&found[0], "<signed>").into_owned()
    };
    let code = pattern(r"calculate_costs\s*\([^()]*\)").replace_all(source.code(), signed);
    Some(Fix::edit(code.into_owned(), CompileAdvice::SignedParameters))
}

/// From GCC 13 on, the library does not compile after such a pragma.
fn with_later_target(source: &Source) -> Option<Fix> {
    let pragma = pattern(TARGET_PRAGMA);
    let line = source.line_at(pragma.find(source.code())?.start())?.number;
    let pragmas: Vec<&str> = pragma.find_iter(source.code()).map(|found| found.as_str()).collect();
    let code = after_includes(&pragma.replace_all(source.code(), ""), &pragmas.join("\n"))?;
    Some(Fix::edit(code, CompileAdvice::EarlyTarget { line }))
}

fn with_a_target(source: &Source) -> Vec<Fix> {
    let mut fixes = Vec::new();
    for target in TARGETS {
        let pragma = format!("#pragma GCC target(\"{target}\")");
        let code = after_includes(source.code(), &pragma);
        fixes.extend(code.map(|code| Fix::edit(code, CompileAdvice::TargetPragma(pragma))));
    }
    // Clang passes over that pragma.
    fixes.push(Fix::flag(source, WITH_AVX2, CompileAdvice::TargetFlag(WITH_AVX2.to_owned())));
    fixes
}

fn after_includes(code: &str, lines: &str) -> Option<String> {
    let (before, after) = code.split_at(pattern(INCLUDE).find_iter(code).last()?.end());
    Some(format!("{before}{lines}\n{after}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    const MISMATCH: &str = "allocator.h:184:7: error: inlining failed in call to 'always_inline' \
                            '~allocator()': target specific option mismatch";
    const UNLINKED: &str = "undefined reference to `calculate_costs(std::vector<int>";

    type Works = fn(&TrialBuild) -> bool;

    fn advice(code: &str, words: &str, works: Works) -> String {
        let source = Source::new(String::new(), code.as_bytes(), Language::Cpp);
        let mut compile = |trial: &TrialBuild| Ok((!works(trial)).then(|| words.to_owned()));
        let found = find(words, &source, CPP_HEADERS, Path::new("absent"), &mut compile).unwrap();
        found.map(|advice| format!("{advice:?}")).unwrap_or_default()
    }

    #[test]
    fn advice_is_given_only_if_its_trial_compiles() {
        let early = "#pragma GCC target(\"avx2\")\n#include <vector>\n#include <map>\nint x;";
        let cases: [(&str, &str, Works, &str); 6] = [
            (
                early,
                MISMATCH,
                |trial| trial.code.contains("<map>\n#pragma"),
                "EarlyTarget { line: 1 }",
            ),
            ("#include <x>\n", MISMATCH, |trial| trial.code.contains("fma"), "avx2,bmi"),
            (
                "\n#define _GLIBCXX_DEBUG\n",
                UNLINKED,
                |trial| trial.code == "\n\n",
                "DebugMacro { line: 2 }",
            ),
            (
                "#define int long\ncalculate_costs(vector<int> W)",
                UNLINKED,
                |trial| trial.code.ends_with("(vector<signed> W)"),
                "SignedParameters",
            ),
            ("", "a.cpp:1:1: error: x", |trial| trial.flag.is_some(), "NewerStandard"),
            (
                "iota",
                "a.cpp:1:1: error: 'iota' was not declared in this scope",
                |trial| trial.code.starts_with("#include <numeric>\n"),
                r#"[("iota", "numeric")]"#,
            ),
        ];
        for (code, words, works, expected) in cases {
            assert!(advice(code, words, works).contains(expected), "{expected}");
            assert_eq!(advice(code, words, |_| false), "");
        }
    }
}
