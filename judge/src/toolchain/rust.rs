//! Rust. If the compiler finds no `main`, `assets/grader.rs` is appended, which keeps the submission's line numbers.

use std::fs;
use std::path::Path;

use nile_suite::IoError;
use tempfile::TempDir;

use super::executable;
use super::interface::{Toolchain, write};
use super::tool::Tool;
use crate::error::CompileFailure;
use crate::program::{PROGRAM_NAME, Program};
use crate::worker::Worker;
use crate::{JudgeError, Settings};

const NO_MAIN: &str = "error[E0601]";

struct Rust(Tool);

pub(super) fn set_up(settings: &Settings, workspace: &Path, _: &mut Worker) -> Result<Box<dyn Toolchain>, JudgeError> {
    let sysroot = Tool::find(&settings.rustc, "Rust compiler")?.ask(&["--print", "sysroot"], workspace)?;
    Ok(Box::new(Rust(Tool::find(&sysroot[0].join("bin/rustc"), "Rust compiler")?)))
}

impl Toolchain for Rust {
    fn extension(&self) -> &'static str {
        "rs"
    }

    fn known_good(&self) -> &'static str {
        "fn main() {}\n"
    }

    fn compile(&self, source: &str, folder: TempDir, worker: &mut Worker) -> Result<Program, CompileFailure> {
        let arguments = ["--edition=2021", "-O", "-Cstrip=debuginfo", "--cap-lints=allow", source, "-o", PROGRAM_NAME];
        match self.0.run(arguments, folder.path(), worker) {
            Err(CompileFailure::Refused(words)) if words.contains(NO_MAIN) => {
                let path = folder.path().join(source);
                let own = fs::read(&path).map_err(IoError::at(&path))?;
                write(&path, [&own[..], b"\n", include_bytes!("../../assets/grader.rs")].concat())?;
                self.0.run(arguments, folder.path(), worker)?;
            }
            compiled => compiled?,
        }
        Ok(executable::in_folder(folder)?)
    }
}
