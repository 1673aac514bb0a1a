//! Each language's tools, found once when first needed, and tried once before anyone is blamed.

use std::sync::OnceLock;

use nile_problem::escape;

use super::interface::{Checks, SHOWN_COMPILER_LINES, Toolchain, on_known_good, write};
use super::{cpp, executable, python, rust, trials};
use crate::error::CompileFailure;
use crate::execute::program::{Program, SOURCE_STEM, renamed};
use crate::execute::worker::Worker;
use crate::submission::file::Language;
use crate::{JudgeError, Submission, Verdict};

/// Precompiling takes as long as it saves on about four sources, and all jobs wait for it.
const SOURCES_PER_JOB: usize = 6;

/// What to make of a submission.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Build<'a> {
    /// The program that gets the score.
    AsJudged,
    /// The same from this text, in place of the submission's own.
    Edited(&'a str),
    /// A program that stops at its first fault, and names the line in its standard error.
    Checked(Checks),
}

/// Errors are kept as text, since every submission in the language is told the same one.
struct Slot {
    set_up: fn(&mut Worker) -> Result<Box<dyn Toolchain>, JudgeError>,
    toolchain: OnceLock<Result<Box<dyn Toolchain>, String>>,
    health: OnceLock<Result<(), String>>,
}

impl Slot {
    fn toolchain(&self, worker: &mut Worker) -> Result<&dyn Toolchain, JudgeError> {
        let toolchain =
            self.toolchain.get_or_init(|| (self.set_up)(worker).map_err(|error| error.to_string()));
        toolchain.as_deref().map_err(|message| JudgeError::Toolchain(message.clone()))
    }
}

pub(crate) struct Toolchains {
    cpp: Slot,
    python: Slot,
    rust: Slot,
}

impl Toolchains {
    /// They keep files in the workspace of the first worker that uses them.
    pub(crate) fn new() -> Self {
        let slot = |set_up| Slot { set_up, toolchain: OnceLock::new(), health: OnceLock::new() };
        Self { cpp: slot(cpp::set_up), python: slot(python::set_up), rust: slot(rust::set_up) }
    }

    pub(crate) fn compile(
        &self,
        submission: &Submission,
        worker: &mut Worker,
    ) -> Result<Program, CompileFailure> {
        let compiled = self.build(submission, Build::AsJudged, worker);
        if let Err(CompileFailure::Refused(_)) = compiled {
            self.check_health(submission, worker)?;
        }
        compiled
    }

    /// The words of a refusal come back escaped and cut short. An executable is the same in every
    /// build.
    pub(crate) fn build(
        &self,
        submission: &Submission,
        build: Build,
        worker: &mut Worker,
    ) -> Result<Program, CompileFailure> {
        let Some(slot) = self.slot(submission.language) else {
            return Ok(executable::copy(submission, worker.workspace)?);
        };
        let toolchain = slot.toolchain(worker)?;
        let source =
            if let Build::Edited(text) = build { text.into() } else { submission.text()? };
        let checks = if let Build::Checked(checks) = build { Some(checks) } else { None };
        let own_name = submission.own_name();
        let shown =
            |words: String| escape::block(&renamed(&words, &own_name), SHOWN_COMPILER_LINES);
        let mut program = compile_text(toolchain, &source, checks, worker)
            .map_err(|failure| failure.reworded(shown))?;
        program.own_name = own_name;
        Ok(program)
    }

    pub(crate) fn with_lines(
        &self,
        submission: &Submission,
        program: &Program,
        errors: String,
        worker: &mut Worker,
    ) -> Result<String, JudgeError> {
        let Some(slot) = self.slot(submission.language) else { return Ok(errors) };
        slot.toolchain(worker)?.with_lines(program, &errors, worker)
    }

    /// Fails unless a program that is known to be right compiles and runs in the submission's
    /// language.
    pub(crate) fn check_health(
        &self,
        submission: &Submission,
        worker: &mut Worker,
    ) -> Result<(), JudgeError> {
        let Some(slot) = self.slot(submission.language) else { return Ok(()) };
        let toolchain = slot.toolchain(worker)?;
        let health = slot
            .health
            .get_or_init(|| try_known_good(toolchain, worker).map_err(|error| error.to_string()));
        health.clone().map_err(JudgeError::Toolchain)
    }

    pub(crate) fn precompile(&self, worker: &mut Worker) -> Result<(), JudgeError> {
        self.cpp.toolchain(worker)?.precompile(worker)
    }

    /// Precompiles now if enough of `submissions` gain from it to pay for the wait.
    pub(crate) fn precompile_for(
        &self,
        submissions: &[Submission],
        worker: &mut Worker,
    ) -> Result<(), JudgeError> {
        let enough = SOURCES_PER_JOB.saturating_mul(worker.workspace.settings.jobs.get());
        let in_cpp =
            || submissions.iter().filter(|submission| submission.language == Language::Cpp);
        if in_cpp().count() < enough {
            return Ok(());
        }
        let toolchain = self.cpp.toolchain(worker)?;
        let mut gaining = in_cpp()
            .flat_map(Submission::text)
            .filter(|source| toolchain.gains_from_precompiling(source));
        if gaining.nth(enough - 1).is_some() { toolchain.precompile(worker) } else { Ok(()) }
    }

    fn slot(&self, language: Language) -> Option<&Slot> {
        match language {
            Language::Cpp => Some(&self.cpp),
            Language::Python => Some(&self.python),
            Language::Rust => Some(&self.rust),
            Language::Executable => None,
        }
    }
}

fn compile_text(
    toolchain: &dyn Toolchain,
    source: &[u8],
    checks: Option<Checks>,
    worker: &mut Worker,
) -> Result<Program, CompileFailure> {
    let (folder, name) =
        (worker.workspace.new_folder()?, format!("{SOURCE_STEM}.{}", toolchain.extension()));
    write(&folder.path().join(&name), source)?;
    match checks {
        Some(checks) => toolchain.compile_checked(&name, folder, checks, worker),
        None => toolchain.compile(&name, folder, worker),
    }
}

fn try_known_good(toolchain: &dyn Toolchain, worker: &mut Worker) -> Result<(), JudgeError> {
    let mut program = compile_text(toolchain, toolchain.known_good().as_bytes(), None, worker)
        .map_err(on_known_good)?;
    program.own_name = format!("right.{}", toolchain.extension());
    let instance = trials::one_artifact(1);
    match trials::run(&program, &instance, worker)?.finding(&instance)? {
        // A memory limit that nothing fits in is the user's choice.
        Some(finding) if finding.verdict() != Verdict::MemoryLimit => {
            Err(JudgeError::Toolchain(format!(
                "the tools for .{} files fail even on a program that is known to be right: \
                 {finding}",
                toolchain.extension()
            )))
        }
        _ => Ok(()),
    }
}
