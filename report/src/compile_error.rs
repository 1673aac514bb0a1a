//! Why a source does not compile.

use std::path::Path;

use nile_judge::{CompileAdvice, CompileError, ErrorMeaning, Headline, Role};
use nile_problem::table::indented;
use nile_problem::{Style, escape};

use crate::words::Styled;
use crate::{Words, rejection, say};

/// Of a report on many solutions.
const BRIEF_LINES: usize = 6;

/// The advice, and then the first error and the compiler's own words.
pub fn render(error: &CompileError, words: Words) -> String {
    first_lines(error, usize::MAX, words)
}

/// The same after the name of its file.
pub fn of_file(name: &Path, error: &CompileError, words: Words) -> String {
    format!("{}\n{}", heading(escape::path(name), error, words), render(error, words))
}

/// `name` must be safe to print.
pub(crate) fn heading(name: String, error: &CompileError, words: Words) -> String {
    let name = Styled(name);
    if error.is_not_taken() {
        say!(words, "file-not-taken", name)
    } else {
        say!(words, "does-not-compile", name)
    }
}

/// What its verdict means.
pub(crate) fn meaning(error: &CompileError, words: Words) -> String {
    if error.is_not_taken() {
        say!(words, "not-taken")
    } else {
        say!(words, "verdict-compile-error")
    }
}

/// The start of that, indented.
pub(crate) fn in_brief(error: &CompileError, words: Words) -> String {
    indented(&first_lines(error, BRIEF_LINES, words))
}

fn first_lines(error: &CompileError, most: usize, words: Words) -> String {
    let mut lines = Vec::from_iter(error.advice.iter().flat_map(|own| advice(own, words)));
    if !lines.is_empty() && !error.output.text.is_empty() {
        lines.push(String::new());
    }
    lines.extend(error.headline.iter().flat_map(|own| headline(own, words)));
    lines.extend(words.quote(&error.output.text).lines().map(str::to_owned));
    let count = error.output.more_lines + lines.len().saturating_sub(most);
    lines.truncate(most);
    lines.extend((count > 0).then(|| say!(words, "more-lines", count)));
    lines.join("\n")
}

/// A sentence, or something to copy, on each line.
fn advice(advice: &CompileAdvice, words: Words) -> Vec<String> {
    let code = |text: &str| format!("  {}", escape::line(text));
    let wanted = |signature: &str| code(&say!(words, "compile-wanted", signature));
    match advice {
        CompileAdvice::OverLimit(how, limits) => vec![say!(
            words,
            "compiler-ended",
            how = rejection::ending(*how, *limits, Role::Compiler, words)
        )],
        CompileAdvice::OlderStandard(flags) => vec![say!(words, "compile-older-standard", flags)],
        CompileAdvice::OtherStyle(Style::Function) => vec![say!(words, "compile-only-function")],
        CompileAdvice::OtherStyle(Style::Program) => vec![say!(words, "compile-only-program")],
        CompileAdvice::OnlyPrograms(language) => {
            vec![say!(words, "compile-no-function-in", language = language.name())]
        }
        CompileAdvice::OtherLanguage(allowed) => {
            let languages = words.languages(&Vec::from(*allowed));
            vec![say!(words, "compile-only-languages", languages)]
        }
        CompileAdvice::NoFunction { wanted: signature } => {
            vec![say!(words, "compile-no-function"), wanted(signature)]
        }
        CompileAdvice::WrongSignature { line, found_and_wanted } => {
            let mut lines = vec![say!(words, "compile-wrong-signature", line)];
            if let Some((signature, right)) = found_and_wanted {
                lines.extend([code(&say!(words, "compile-found", signature)), wanted(right)]);
            }
            lines
        }
        CompileAdvice::IntMacro { line, text } => {
            vec![say!(words, "compile-int-macro", line, text)]
        }
        CompileAdvice::HiddenFunction { line } => vec![
            say!(words, "compile-hidden-function", line),
            say!(words, "compile-hidden-function-advice"),
        ],
        CompileAdvice::SignedParameters => vec![say!(words, "compile-signed-parameters")],
        CompileAdvice::DebugMacro { line } => vec![
            say!(words, "compile-debug-macro", line),
            say!(words, "compile-debug-macro-advice"),
        ],
        CompileAdvice::MissingHeaders(missing) => {
            let needs = missing
                .iter()
                .map(|(name, header)| say!(words, "compile-needs-header", name, header));
            needs.chain([say!(words, "compile-add-headers", count = missing.len())]).collect()
        }
        CompileAdvice::OutsideHeader { name, folder } => {
            let quoted = |word: &str| shlex::try_quote(word).map_or(String::new(), String::from);
            let folder = if words.is_for_student() { "FOLDER" } else { folder };
            vec![
                say!(words, "compile-outside-header", name = words.quote(name)),
                say!(words, "compile-outside-header-advice"),
                code(&format!("--extra-flags {}", quoted(&format!("-I{}", quoted(folder))))),
            ]
        }
        CompileAdvice::GccHeader => vec![say!(words, "compile-gcc-header")],
        CompileAdvice::NewerStandard(flag) => vec![say!(words, "compile-newer-standard", flag)],
        CompileAdvice::EarlyTarget { line } => vec![
            say!(words, "compile-early-target", line),
            say!(words, "compile-early-target-advice"),
        ],
        CompileAdvice::TargetPragma(pragma) => vec![
            say!(words, "compile-needs-target"),
            say!(words, "compile-target-pragma"),
            code(pragma),
        ],
        CompileAdvice::TargetFlag(flag) => {
            vec![say!(words, "compile-needs-target"), say!(words, "compile-target-flag", flag)]
        }
        CompileAdvice::LargeArrays => vec![say!(words, "compile-large-arrays")],
        CompileAdvice::InsideLibrary => vec![say!(words, "compile-inside-library")],
    }
}

/// In the form of a compiler's error, so that an editor can follow it.
fn headline(Headline { place, line, meaning, source }: &Headline, words: Words) -> Vec<String> {
    let meaning = match meaning {
        ErrorMeaning::AsSaid(message) => words.quote(&escape::block(message, 1)),
        ErrorMeaning::NoDefaultConstructor(name) => say!(words, "meaning-no-default", name),
        ErrorMeaning::NoHash(name) => say!(words, "meaning-no-hash", name),
        ErrorMeaning::NoOrder(name) => say!(words, "meaning-no-order", name),
        ErrorMeaning::NeedsTarget(name) => say!(words, "meaning-needs-target", name),
        ErrorMeaning::WrongTypes => say!(words, "meaning-wrong-types"),
        ErrorMeaning::Unknown => say!(words, "meaning-unknown"),
    };
    let source = source.iter().map(|text| format!("{line:>5} | {text}"));
    [say!(words, "compile-headline", place, meaning)].into_iter().chain(source).collect()
}
