//! A compiler that takes any source without `#error`, and only passes it on to the machine.
//! It fails without a reason on a line `#fail`, and a line `#globals MIB` gives the program's size.
//! A line `#header PATH` appends that file to the program, and so does a flag `-DWORD` its word.

use std::ffi::OsString;
use std::fs;
use std::path::PathBuf;
use std::sync::Arc;

use nile_problem::Style;
use tempfile::TempDir;

use crate::execute::{Access, Program, ToolFailure, Worker};
use crate::languages::{BuildInputs, Cache, Toolchain};
use crate::submission::Language;
use crate::{Checks, JudgeError};

pub(super) const KNOWN_GOOD: &str = "known to be right";

struct MadeUpCompiler;

pub(super) fn argument_for(checks: Checks) -> OsString {
    format!("--checks={checks:?}").into()
}

pub(crate) fn set_up(
    _: Language,
    _: Option<&Arc<Cache>>,
    _: &mut Worker,
) -> Result<Box<dyn Toolchain>, JudgeError> {
    Ok(Box::new(MadeUpCompiler))
}

impl Toolchain for MadeUpCompiler {
    fn known_good(&self, _: Style) -> &'static str {
        KNOWN_GOOD
    }

    fn compile(
        &self,
        source: &str,
        folder: TempDir,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        let path = folder.path().join(source);
        let mut text = fs::read_to_string(&path).unwrap();
        for header in headers(&text) {
            text += &fs::read_to_string(header).unwrap();
        }
        if text != KNOWN_GOOD {
            text += &macros(worker);
        }
        fs::write(&path, &text).unwrap();
        let mut program = Program::new(vec![path.clone().into()], Access::default(), folder);
        for (number, line) in (1..).zip(text.lines()) {
            if line.starts_with("#error") {
                return Err(ToolFailure::Refused(format!("{source}:{number}:2: error: {line}")));
            } else if line == "#fail" {
                return Err(ToolFailure::Failed("Killed".to_owned()));
            } else if let Some(mib) = line.strip_prefix("#globals ") {
                program.static_bytes = mib.parse::<u64>().unwrap() << 20;
            }
        }
        Ok(program)
    }

    fn build_inputs(&self, source: &[u8], worker: &mut Worker) -> Option<BuildInputs> {
        Some(BuildInputs { facts: macros(worker), files: headers(str::from_utf8(source).ok()?) })
    }

    fn compile_checked(
        &self,
        source: &str,
        folder: TempDir,
        checks: Checks,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        let mut program = self.compile(source, folder, worker)?;
        program.command.push(argument_for(checks));
        Ok(program)
    }
}

fn headers(source: &str) -> Vec<PathBuf> {
    source.lines().filter_map(|line| line.strip_prefix("#header ")).map(PathBuf::from).collect()
}

fn macros(worker: &Worker) -> String {
    let flags = worker.workspace.settings.cpp_flags.iter();
    flags.filter_map(|flag| flag.strip_prefix("-D")).collect()
}
