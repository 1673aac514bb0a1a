//! The same compiler with other flags: for a build with checks, for a switchboard, and to try a fix.

use std::ffi::OsString;
use std::io;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use fs_err as fs;

use super::Cpp;
use crate::JudgeError;
use crate::execute::{Access, ToolFailure, Worker, is_header};
use crate::languages::cpp::checks::{self, Level};
use crate::languages::cpp::fixes::TrialBuild;
use crate::languages::cpp::grader;
use crate::languages::cpp::preamble::ALL_HEADERS;
use crate::languages::interface::Checks;

/// `-O0` would be no quicker, since it cannot use the precompiled header.
const QUICK: [&str; 5] = ["-Og", "-w", "-Wno-narrowing", "-fno-lto", "-g0"];

/// Puts `assets/switch.h` before the code in `file`, but not before the precompiled header.
pub(super) fn add_switch(file: &Path) -> io::Result<()> {
    // It would undo the quick build, and a compiler passes over a pragma that it does not know.
    let code = fs::read_to_string(file)?.replace("pragma GCC optimize", "pragma unused");
    let first = if code.contains(ALL_HEADERS) {
        format!("#include <{ALL_HEADERS}>\n")
    } else {
        String::new()
    };
    fs::write(file, first + include_str!("../../../../assets/switch.h") + &code)
}

impl Cpp {
    /// The toolchain for a build with checks. They change the layout of std::vector, so it has a
    /// grader of its own, which is compiled once for all submissions.
    pub(super) fn with_checks(
        &self,
        level: Level,
        worker: &mut Worker,
    ) -> Result<Arc<Self>, ToolFailure> {
        let mut known = self.checked.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, checked)) = known.iter().find(|(other, _)| *other == level) {
            return Ok(Arc::clone(checked));
        }
        let mut checked = self.with_flags(level.flags(&self.flags));
        // It goes with the workspace.
        checked.grader_folder = worker.workspace.new_folder()?.keep().join("cpp");
        checked.stack_bytes = checks::STACK_BYTES;
        checked.helper = Some(checked.grader_folder.join(checks::HELPER));
        let name = worker.workspace.settings.contest.name;
        grader::make(&checked.grader_folder, name, &mut checked.compiler)?;
        if let Some(plain) = &self.precompiled
            && level == Level::highest(Checks::Thorough)
        {
            checked.precompiled = Some(plain.for_checks(&checked.flags, &level.helper_source()));
        }
        if !checked.take_grader() {
            let linked = level.compile_helper(&checked.compiler, &checked.grader_folder, worker)?;
            let graded = if self.has_a_grader() { checked.compile_grader(worker) } else { Ok(()) };
            graded.map_err(|error| match error {
                JudgeError::CompilerBroken(output) | JudgeError::UnknownStandard(output) => {
                    ToolFailure::Refused(output.text)
                }
                error => error.into(),
            })?;
            checked.flags.extend(linked);
        }
        let checked = Arc::new(checked);
        known.push((level, Arc::clone(&checked)));
        Ok(checked)
    }

    /// A thorough build gives up its sanitizers only if the machine lacks them, so that holds for the next.
    pub(super) fn first_level(&self, checks: Checks) -> Level {
        let known = self.checked.lock().unwrap_or_else(PoisonError::into_inner);
        let last =
            known.iter().map(|&(level, _)| level).rfind(|level| level.library == Checks::Thorough);
        last.filter(|_| checks == Checks::Thorough).unwrap_or(Level::highest(checks))
    }

    /// The same compiler and grader with other flags, and so without the precompiled header.
    fn with_flags(&self, flags: Vec<OsString>) -> Self {
        Self {
            dialect: self.dialect,
            compiler: self.compiler.clone(),
            flags,
            installation: self.installation.clone(),
            runtime: Access::default(),
            stack_bytes: self.stack_bytes,
            grader_folder: self.grader_folder.clone(),
            precompiled: None,
            helper: None,
            older_standard: None,
            checked: Mutex::default(),
        }
    }

    pub(super) fn compile_quickly(
        &self,
        source: &str,
        folder: &Path,
        worker: &mut Worker,
    ) -> Result<(), ToolFailure> {
        let mut flags = [&self.flags[..], &QUICK.map(OsString::from)].concat();
        // Clang stops after 20 errors, and quoted lines would fill the room that messages have.
        let for_errors: &[&str] = if self.installation.is_clang() {
            &["-ferror-limit=0", "-fno-caret-diagnostics"]
        } else {
            &["-fno-diagnostics-show-caret"]
        };
        flags.extend(for_errors.iter().map(OsString::from));
        self.with_flags(flags).run_compiler(
            source,
            self.header_for(&folder.join(source)).as_ref(),
            folder,
            worker,
        )
    }

    /// Compiles and links it. It gives the compiler's words if that fails.
    pub(super) fn try_fix(
        &self,
        trial: &TrialBuild,
        worker: &mut Worker,
    ) -> Result<Option<String>, JudgeError> {
        let folder = worker.workspace.new_folder()?;
        let source = self.source_name();
        fs::write(folder.path().join(&source), &trial.code)?;
        let compiled = if let Some(flag) = &trial.flag {
            let mut other = self.with_flags([&self.flags[..], std::slice::from_ref(flag)].concat());
            let is_private =
                |file: &Path| worker.workspace.private.iter().any(|path| file.starts_with(path));
            for file in &trial.headers {
                // A folder of tests or of solutions gives its headers, as it would with `-I`.
                if is_header(file) || !is_private(file) {
                    other.compiler.access.allow(file);
                }
            }
            other.run_compiler(&source, None, folder.path(), worker)
        } else {
            let header = self.header_for(&folder.path().join(&source));
            self.run_compiler(&source, header.as_ref(), folder.path(), worker)
        };
        match compiled {
            Ok(()) => Ok(None),
            Err(ToolFailure::Refused(words) | ToolFailure::Failed(words)) => Ok(Some(words)),
            Err(ToolFailure::Judge(error @ JudgeError::Interrupted(_))) => Err(error),
            // The verdict stands without advice.
            Err(ToolFailure::OverLimit(..) | ToolFailure::Judge(_)) => Ok(Some(String::new())),
        }
    }
}
