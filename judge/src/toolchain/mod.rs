//! Turns a submission into a program. Each language's tools are found and tried once, when first needed.

mod cpp;
mod executable;
mod python;
mod rust;
mod tool;

use std::ffi::OsString;
use std::fs::{self, File};
use std::path::Path;
use std::sync::OnceLock;

use nile_problem::{escape, text};
use nile_suite::IoError;
use tempfile::TempDir;

use crate::submission::Language;
use crate::worker::Worker;
use crate::{JudgeError, Settings, Submission};

const SHOWN_COMPILER_LINES: usize = 30;
/// Every source is compiled under this name, so that its own name can be neither a flag nor a clash.
const SOURCE_STEM: &str = "nile_submission";
const PROGRAM_NAME: &str = "program";

/// A submission that is ready to run.
pub(crate) struct Program {
    pub(crate) command: Vec<OsString>,
    pub(crate) readable: Vec<OsString>,
    /// The size of its global variables and code.
    pub(crate) static_bytes: u64,
    /// The name of the user's source file.
    own_name: String,
    _folder: TempDir,
}

impl Program {
    fn new(command: Vec<OsString>, readable: Vec<OsString>, folder: TempDir) -> Self {
        Self { command, readable, static_bytes: 0, own_name: String::new(), _folder: folder }
    }

    /// The program's messages, speaking of the user's file and not of its copy.
    pub(crate) fn in_users_terms(&self, messages: &str) -> String {
        renamed(messages, &self.own_name)
    }
}

fn renamed(messages: &str, own_name: &str) -> String {
    ["cpp", "py", "rs"]
        .iter()
        .fold(messages.to_owned(), |text, end| text.replace(&format!("{SOURCE_STEM}.{end}"), own_name))
}

/// The inner error is a compile error, in the compiler's words.
type Compiled<T> = Result<Result<T, String>, JudgeError>;

trait Toolchain: Send + Sync {
    fn extension(&self) -> &'static str;

    /// A source that must compile. If it does not, a compile error is the toolchain's fault.
    fn known_good(&self) -> &'static str;

    /// Compiles the file `source` in `folder`.
    fn compile(&self, source: &str, folder: TempDir, worker: &mut Worker) -> Compiled<Program>;
}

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
    ) -> Compiled<Program> {
        type SetUp = fn(&Settings, &Path, &mut Worker) -> Result<Box<dyn Toolchain>, JudgeError>;
        let (slot, set_up): (&Slot, SetUp) = match submission.language {
            Language::Cpp => (&self.cpp, cpp::set_up),
            Language::Python => (&self.python, python::set_up),
            Language::Rust => (&self.rust, rust::set_up),
            Language::Executable => return executable::copy(&submission.path, new_folder(worker)?, settings).map(Ok),
        };
        let toolchain =
            slot.toolchain.get_or_init(|| set_up(settings, workspace, worker).map_err(|error| error.to_string()));
        let toolchain = toolchain.as_deref().map_err(|message| JudgeError::Toolchain(message.clone()))?;

        let path = &submission.path;
        let source = File::open(path).and_then(text::read_text).map_err(IoError::at(path))?;
        let own_name = escape::line(&path.file_name().unwrap_or_default().to_string_lossy());
        let words = match compile_text(toolchain, &source, worker)? {
            Ok(program) => return Ok(Ok(Program { own_name, ..program })),
            Err(words) => words,
        };
        let health =
            slot.health.get_or_init(|| match compile_text(toolchain, toolchain.known_good().as_bytes(), worker) {
                Ok(compiled) => compiled.map(drop).map_err(|words| broken(&words).to_string()),
                Err(error) => Err(error.to_string()),
            });
        health.clone().map_err(JudgeError::Toolchain)?;
        Ok(Err(escape::block(&renamed(&words, &own_name), SHOWN_COMPILER_LINES)))
    }
}

fn compile_text(toolchain: &dyn Toolchain, source: &[u8], worker: &mut Worker) -> Compiled<Program> {
    let (folder, name) = (new_folder(worker)?, format!("{SOURCE_STEM}.{}", toolchain.extension()));
    write(&folder.path().join(&name), source)?;
    toolchain.compile(&name, folder, worker)
}

fn broken(words: &str) -> JudgeError {
    let words = escape::block(words, SHOWN_COMPILER_LINES);
    JudgeError::Toolchain(format!("the compiler fails even on code that is known to be right:\n{words}"))
}

fn new_folder(worker: &Worker) -> Result<TempDir, IoError> {
    TempDir::new_in(worker.folder()).map_err(IoError::at(worker.folder()))
}

fn write(path: &Path, content: impl AsRef<[u8]>) -> Result<(), IoError> {
    fs::write(path, content).map_err(IoError::at(path))
}
