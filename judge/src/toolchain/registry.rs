//! Each language's tools, found and tried once, when first needed.

use std::fs::File;
use std::path::Path;
use std::sync::OnceLock;

use nile_problem::{escape, text};
use nile_suite::IoError;

use super::interface::{SHOWN_COMPILER_LINES, Toolchain, new_folder, on_known_good, write};
use super::{cpp, executable, python, rust};
use crate::error::CompileFailure;
use crate::program::{Program, SOURCE_STEM, renamed};
use crate::submission::Language;
use crate::worker::Worker;
use crate::{JudgeError, Settings, Submission};

/// Errors are kept as text, since every submission in the language is told the same one.
#[derive(Default)]
struct Slot {
    toolchain: OnceLock<Result<Box<dyn Toolchain>, String>>,
    health: OnceLock<Result<(), String>>,
}

#[derive(Default)]
pub(crate) struct Toolchains {
    cpp: Slot,
    python: Slot,
    rust: Slot,
}

impl Toolchains {
    /// `workspace` holds what all submissions of a language share. A compile error comes back escaped and cut short.
    pub(crate) fn compile(
        &self,
        submission: &Submission,
        settings: &Settings,
        workspace: &Path,
        worker: &mut Worker,
    ) -> Result<Program, CompileFailure> {
        type SetUp = fn(&Settings, &Path, &mut Worker) -> Result<Box<dyn Toolchain>, JudgeError>;
        let (slot, set_up): (&Slot, SetUp) = match submission.language {
            Language::Cpp => (&self.cpp, cpp::set_up),
            Language::Python => (&self.python, python::set_up),
            Language::Rust => (&self.rust, rust::set_up),
            Language::Executable => return Ok(executable::copy(&submission.path, new_folder(worker)?, settings)?),
        };
        let toolchain =
            slot.toolchain.get_or_init(|| set_up(settings, workspace, worker).map_err(|error| error.to_string()));
        let toolchain = toolchain.as_deref().map_err(|message| JudgeError::Toolchain(message.clone()))?;

        let path = &submission.path;
        let source = File::open(path).and_then(text::read_text).map_err(IoError::at(path))?;
        let own_name = escape::line(&path.file_name().unwrap_or_default().to_string_lossy());
        let words = match compile_text(toolchain, &source, worker) {
            Ok(mut program) => {
                program.own_name = own_name;
                return Ok(program);
            }
            Err(CompileFailure::Refused(words)) => words,
            Err(error) => return Err(error),
        };
        let health = slot.health.get_or_init(|| {
            let compiled = compile_text(toolchain, toolchain.known_good().as_bytes(), worker);
            compiled.map(drop).map_err(|failure| on_known_good(failure).to_string())
        });
        health.clone().map_err(JudgeError::Toolchain)?;
        Err(CompileFailure::Refused(escape::block(&renamed(&words, &own_name), SHOWN_COMPILER_LINES)))
    }
}

fn compile_text(toolchain: &dyn Toolchain, source: &[u8], worker: &mut Worker) -> Result<Program, CompileFailure> {
    let (folder, name) = (new_folder(worker)?, format!("{SOURCE_STEM}.{}", toolchain.extension()));
    write(&folder.path().join(&name), source)?;
    toolchain.compile(&name, folder, worker)
}
