//! The grader is linked from a static library, so the linker takes it only if the submission has no
//! `main`.
//!
//! `nile.h` and `grader.cpp` are there to be included. The only header that is forced in is the
//! precompiled one, for a source that starts by including it anyway. It can only save time:
//! whatever fails with it is compiled again without.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::path::{MAIN_SEPARATOR, Path, PathBuf};

use nile_suite::IoError;
use tempfile::TempDir;

use super::checks::{self, Level};
use super::grader::{self, LIBRARY};
use super::installation::Installation;
use super::precompiled::Precompiled;
use super::{flags, refusal};
use crate::JudgeError;
use crate::error::CompileFailure;
use crate::execute::access::Access;
use crate::execute::program::{PROGRAM_NAME, Program, without_folder};
use crate::execute::worker::Worker;
use crate::submission::file::Language;
use crate::submission::source::Source;
use crate::toolchain::interface::{Checks, Toolchain, on_known_good};
use crate::toolchain::tool::Tool;
use crate::toolchain::{executable, stack};

const KNOWN_GOOD: &str = "#include \"nile.h\"
using std::vector;
vector<long long> calculate_costs(vector<int>, vector<int> A, vector<int>, vector<int>) { return \
                          {A.at(0)}; }
";

struct Cpp {
    compiler: Tool,
    flags: Vec<OsString>,
    runtime: Access,
    stack_bytes: u64,
    /// The folder with the task's header and the grader.
    kit: PathBuf,
    precompiled: Option<Precompiled>,
}

pub(in crate::toolchain) fn set_up(worker: &mut Worker) -> Result<Box<dyn Toolchain>, JudgeError> {
    let settings = worker.workspace.settings;
    let mut compiler = Tool::find(&settings.cpp_compiler, "C++ compiler")?;
    let flags = flags::for_compiler(&settings.cpp_flags);
    let installation = Installation::of(&mut compiler, &flags, worker)?;
    let kit = worker.workspace.path().join("cpp");
    grader::make(&kit, &mut compiler)?;
    let precompiled = worker
        .workspace
        .cache
        .and_then(|cache| Precompiled::locate(cache, &compiler, &flags, &installation));
    let mut runtime = installation.runtime();
    runtime.load_dlls_beside(&compiler.path);
    let cpp = Cpp {
        compiler,
        flags,
        runtime,
        stack_bytes: settings.limits.memory_bytes,
        kit,
        precompiled,
    };
    if !cpp.precompiled.as_ref().is_some_and(|precompiled| precompiled.take_grader(&cpp.kit)) {
        cpp.compile_grader(worker)?;
    }
    Ok(Box::new(cpp))
}

impl Cpp {
    fn compile_grader(&self, worker: &mut Worker) -> Result<(), JudgeError> {
        let mut archiver = self.compiler.companion("ar", "archiver")?;
        archiver.allow_libraries_of(&archiver.path.clone(), worker)?;
        // The submission's flags, since some change the layout of std::vector. The archiver cannot
        // index LTO objects.
        let own =
            ["-w", "-fno-lto", "-c", "counting_grader.cpp", "-o", "grader.o"].map(OsString::from);
        self.compiler
            .run(self.flags.iter().chain(&own), &self.kit, worker)
            .map_err(on_known_good)?;
        archiver.run(["rcs", LIBRARY, "grader.o"], &self.kit, worker).map_err(on_known_good)
    }

    /// The precompiled header's files, if `source` can use them and they are there.
    fn header_for(&self, source: &Path, worker: &Worker) -> Option<[PathBuf; 2]> {
        let precompiled = self
            .precompiled
            .as_ref()
            .filter(|it| fs::read(source).is_ok_and(|text| it.suits(&text)))?;
        if !precompiled.is_valid() {
            worker.workspace.cache?.set_missed(true);
            return None;
        }
        precompiled.header()
    }

    fn run_compiler(
        &self,
        source: &str,
        header: Option<&[PathBuf; 2]>,
        folder: &Path,
        worker: &mut Worker,
    ) -> Result<(), CompileFailure> {
        let (mut compiler, library) = (self.compiler.clone(), self.kit.join(LIBRARY));
        // The flags follow the source, since the linker takes from a library only what is needed so
        // far.
        let mut arguments: Vec<&OsStr> = vec![source.as_ref(), library.as_ref()];
        arguments.extend(self.flags.iter().map(OsString::as_os_str));
        let (headers, stack) =
            (grader::header_flags(&self.kit), stack::linker_flag(self.stack_bytes));
        arguments.extend(headers.iter().map(OsString::as_os_str));
        arguments.extend(stack.as_deref().into_iter().chain(["-o", PROGRAM_NAME]).map(OsStr::new));
        if let Some(files @ [header, _]) = header {
            files.iter().for_each(|file| compiler.access.allow(file));
            arguments.extend(["-include".as_ref(), header.as_os_str()]);
        }
        compiler.run(arguments, folder, worker)
    }

    /// The checks change the layout of std::vector, so the grader is compiled anew.
    fn run_with_checks(
        &self,
        level: Level,
        source: &str,
        folder: &Path,
        worker: &mut Worker,
    ) -> Result<(), CompileFailure> {
        let parent = worker.workspace.new_folder()?;
        let (mut compiler, kit) = (self.compiler.clone(), parent.path().join("cpp"));
        grader::make(&kit, &mut compiler)?;
        let linked = level.compile_helpers(&compiler, &kit, worker)?;
        let (flags, stack_bytes) = (level.flags(&self.flags), checks::STACK_BYTES);
        let mut checked = Self {
            compiler,
            flags,
            runtime: Access::default(),
            stack_bytes,
            kit,
            precompiled: None,
        };
        checked.compile_grader(worker).map_err(|error| match error {
            JudgeError::Toolchain(words) => CompileFailure::Refused(words),
            error => error.into(),
        })?;
        checked.flags.extend(linked);
        checked.run_compiler(source, None, folder, worker)
    }

    fn explain_refusal(
        &self,
        words: &str,
        source: &str,
        folder: &Path,
        worker: &mut Worker,
    ) -> Result<String, JudgeError> {
        let path = folder.join(source);
        let text = Source::new(
            source.to_owned(),
            &fs::read(&path).map_err(IoError::at(&path))?,
            Language::Cpp,
        );
        let mut needs_cpp23 = false;
        if refusal::is_about_the_code(words) {
            let own = ["-std=gnu++2b", "-fsyntax-only", source].map(OsString::from);
            match self.compiler.run(
                self.flags.iter().chain(&grader::header_flags(&self.kit)).chain(&own),
                folder,
                worker,
            ) {
                Ok(()) => needs_cpp23 = true,
                Err(CompileFailure::Judge(error @ JudgeError::Interrupted(_))) => {
                    return Err(error);
                }
                Err(_) => {}
            }
        }
        Ok(refusal::explained(&self.in_users_terms(words, folder), &text, needs_cpp23))
    }

    fn in_users_terms(&self, words: &str, folder: &Path) -> String {
        // The object file has a random name, which would make every report differ.
        let temporary = format!("{}{MAIN_SEPARATOR}", folder.display());
        let mut parts = words.split(&temporary);
        let mut plain = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let name_length = part.find([':', ' ', '\n']).unwrap_or(part.len());
            plain += &match part[..name_length].ends_with(".o") {
                true => format!("program.o{}", &part[name_length..]),
                false => part.to_owned(),
            };
        }
        without_folder(&plain, &self.kit)
    }
}

impl Toolchain for Cpp {
    fn extension(&self) -> &'static str {
        "cpp"
    }

    fn known_good(&self) -> &'static str {
        KNOWN_GOOD
    }

    fn compile(
        &self,
        source: &str,
        folder: TempDir,
        worker: &mut Worker,
    ) -> Result<Program, CompileFailure> {
        let header = self.header_for(&folder.path().join(source), worker);
        if header.is_none()
            || self.run_compiler(source, header.as_ref(), folder.path(), worker).is_err()
        {
            match self.run_compiler(source, None, folder.path(), worker) {
                Err(CompileFailure::Refused(words)) => {
                    return Err(CompileFailure::Refused(self.explain_refusal(
                        &words,
                        source,
                        folder.path(),
                        worker,
                    )?));
                }
                compiled => compiled?,
            }
            // It compiles without the header, so the header may be damaged.
            self.precompiled.iter().filter(|_| header.is_some()).for_each(Precompiled::discard);
        }
        Ok(executable::in_folder(folder, self.runtime.clone(), self.stack_bytes)?)
    }

    fn compile_checked(
        &self,
        source: &str,
        folder: TempDir,
        checks: Checks,
        worker: &mut Worker,
    ) -> Result<Program, CompileFailure> {
        let mut level = Level::highest(checks);
        loop {
            match self.run_with_checks(level, source, folder.path(), worker) {
                Err(CompileFailure::Refused(words)) => {
                    level = level.lower(&words).ok_or(CompileFailure::Refused(words))?
                }
                compiled => break compiled?,
            }
        }
        let mut program = executable::in_folder(folder, self.runtime.clone(), checks::STACK_BYTES)?;
        // It is meant to be short, and the program itself reports when it is full.
        program.stack_bytes = None;
        Ok(program)
    }

    fn with_lines(
        &self,
        program: &Program,
        errors: &str,
        worker: &mut Worker,
    ) -> Result<String, JudgeError> {
        checks::with_lines(&self.compiler, program, errors, worker)
    }

    fn gains_from_precompiling(&self, source: &[u8]) -> bool {
        self.precompiled.as_ref().is_some_and(|precompiled| precompiled.suits(source))
    }

    fn precompile(&self, worker: &mut Worker) -> Result<(), JudgeError> {
        let Some((precompiled, cache)) = self.precompiled.as_ref().zip(worker.workspace.cache)
        else {
            return Ok(());
        };
        precompiled.build(cache, &self.compiler, &self.flags, &self.kit, worker)?;
        cache.set_missed(false);
        Ok(())
    }
}
