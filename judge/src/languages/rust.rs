//! Rust. For a function, `assets/grader.rs` is appended, which keeps the submission's line numbers.
//! Unless the contest has a style, a source without `main` is one. A source that edition 2021
//! refuses is tried in edition 2024.

use std::path::{Path, PathBuf};

use fs_err as fs;
use nile_problem::{Language, Style};
use tempfile::TempDir;

use super::interface::{ANY_FAULT, BuildInputs, Checks, Definition, Explained, Toolchain};
use super::tool::Tool;
use super::{executable, stack};
use crate::execute::{Access, PROGRAM_NAME, Program, ToolFailure, Worker, entries};
use crate::submission::pattern;
use crate::{CompileAdvice, JudgeError, ToolKind};

pub(super) const DEFINITION: Definition = Definition {
    set_up: |_, worker| set_up(worker),
    checks_explain: ANY_FAULT,
    has_undefined_behaviour: false,
    speeds_up: false,
    has_names_in_texts: true,
    switching: None,
    silencers: &[(r"\beprint(ln)?!\s*\(\s*\)", "()"), (r"\beprint(ln)?!", "format_args!")],
};

const NO_MAIN: &str = "error[E0601]";
const SECOND_MAIN: &str = "the name `main` is defined multiple times";
const NEEDS_2024: &str = "Rust 2024";
const UNKNOWN_EDITION: &str = "--edition";
const WANTED: &str =
    "fn calculate_costs(w: Vec<i64>, a: Vec<i64>, b: Vec<i64>, e: Vec<i64>) -> Vec<i64>";
/// The ways to take in another file.
const INCLUDES: &str = r"\binclude(_str|_bytes)?\s*!|#\s*\[[^\]]*\bpath\b";

struct Rust {
    rustc: Tool,
    sysroot: PathBuf,
}

fn set_up(worker: &mut Worker) -> Result<Box<dyn Toolchain>, JudgeError> {
    let shim = Tool::find(&worker.workspace.settings.rustc, ToolKind::Compiler(Language::Rust))?;
    let answer = shim.ask(&["--print", "sysroot"], worker)?;
    // Warnings may come before it.
    let sysroot =
        Path::new(answer.lines().last().ok_or_else(|| shim.does_not_work("it names no sysroot"))?);
    let mut rustc = Tool::find(&sysroot.join("bin/rustc"), ToolKind::Compiler(Language::Rust))?;
    rustc.allow_libraries_of(&rustc.path.clone(), worker)?;
    for libraries in ["lib", "lib64"].map(|name| sysroot.join(name)) {
        rustc.access.allow(libraries.join("rustlib"));
        rustc.access.allow_shared_libraries(&libraries);
    }
    Ok(Box::new(Rust { rustc, sysroot: sysroot.to_owned() }))
}

impl Toolchain for Rust {
    fn known_good(&self, style: Style) -> &'static str {
        match style {
            Style::Function => {
                "fn calculate_costs(_: &[i64], a: Vec<i64>, _: &[i64], _: &[i64]) -> Vec<i64> { a }"
            }
            Style::Program => {
                r#"fn main() {
                    let text = std::io::read_to_string(std::io::stdin()).unwrap();
                    println!("{}", text.split_whitespace().nth(2).unwrap());
                }"#
            }
        }
    }

    fn compile(
        &self,
        source: &str,
        folder: TempDir,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        self.compile_with(&["-O", "-Cstrip=debuginfo"], source, folder, worker)
    }

    fn build_inputs(&self, source: &[u8], worker: &mut Worker) -> Option<BuildInputs> {
        // Only compiling would tell which files those are.
        if pattern(INCLUDES).is_match(&String::from_utf8_lossy(source)) {
            return None;
        }
        let mut files = vec![self.rustc.path.clone()];
        for folder in ["bin", "lib", "lib64"] {
            let is_driver = |file: &PathBuf| file.to_string_lossy().contains("rustc_driver");
            files.extend(entries(&self.sysroot.join(folder)).filter(is_driver));
        }
        files.sort();
        Some(BuildInputs { facts: self.rustc.ask(&["-vV"], worker).ok()?, files })
    }

    /// An error in the grader's call points past the end of the student's file.
    fn explain(
        &self,
        words: String,
        _: &[u8],
        _: &Path,
        worker: &mut Worker,
    ) -> Result<Explained, JudgeError> {
        if let Some(style) = worker.workspace.settings.contest.style
            && words.contains(if style == Style::Program { NO_MAIN } else { SECOND_MAIN })
        {
            return Ok(Explained::other_style(style));
        }
        let first_error = words.split("\n\n").next().unwrap_or_default();
        let is_in_the_call = first_error.contains("nile_grader::print(");
        let advice =
            is_in_the_call.then(|| CompileAdvice::NoFunction { wanted: WANTED.to_owned() });
        Ok(Explained { advice: Vec::from_iter(advice), headline: None, words })
    }

    fn compile_checked(
        &self,
        source: &str,
        folder: TempDir,
        _: Checks,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        let flags = ["-Copt-level=1", "-Cdebug-assertions", "-Cdebuginfo=line-tables-only"];
        let mut program = self.compile_with(&flags, source, folder, worker)?;
        program.access.set("RUST_BACKTRACE", "1");
        Ok(program)
    }
}

impl Rust {
    fn compile_with(
        &self,
        flags: &[&str],
        source: &str,
        folder: TempDir,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        let stack_bytes = worker.workspace.settings.contest.limits().memory_bytes();
        let stack_flag = stack::linker_flag(stack_bytes).map(|flag| format!("-Clink-arg={flag}"));
        let mut arguments = [flags, &["--cap-lints=allow", source, "-o", PROGRAM_NAME]].concat();
        arguments.extend(stack_flag.as_deref());
        let path = folder.path().join(source);
        let text = fs::read(&path)?;
        let mut in_edition = |edition| {
            self.compile_text(&text, &path, &[&[edition], &arguments[..]].concat(), worker)
        };
        match in_edition("--edition=2021") {
            Err(ToolFailure::Refused(words)) => match in_edition("--edition=2024") {
                Err(ToolFailure::Failed(newer)) if newer.contains(UNKNOWN_EDITION) => {
                    return Err(ToolFailure::Refused(words));
                }
                Err(ToolFailure::Refused(_)) if !words.contains(NEEDS_2024) => {
                    return Err(ToolFailure::Refused(words));
                }
                compiled => compiled?,
            },
            compiled => compiled?,
        }
        Ok(executable::in_folder(folder, Access::default(), stack_bytes)?)
    }

    /// Compiles `text` as the file at `path`, with the grader if it needs that.
    fn compile_text(
        &self,
        text: &[u8],
        path: &Path,
        arguments: &[&str],
        worker: &mut Worker,
    ) -> Result<(), ToolFailure> {
        let folder = path.parent().unwrap_or(path);
        let style = worker.workspace.settings.contest.style;
        if style != Some(Style::Function) {
            fs::write(path, text)?;
            match self.rustc.run(arguments, folder, worker) {
                Err(ToolFailure::Refused(words)) if style.is_none() && words.contains(NO_MAIN) => {}
                compiled => return compiled,
            }
        }
        fs::write(path, [text, b"\n", include_bytes!("../../assets/grader.rs")].concat())?;
        self.rustc.run(arguments, folder, worker)
    }
}
