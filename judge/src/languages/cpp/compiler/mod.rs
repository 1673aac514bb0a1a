//! The grader is linked from a static library, so the linker takes it only if the submission has no
//! `main`, unless the contest has a style.
//!
//! `nile.h` and `grader.cpp` are there to be included. The only header that is forced in is the
//! precompiled one, for a source that starts by including it anyway. It can only save time:
//! whatever fails with it is compiled again without.

mod build_inputs;
mod variants;

use std::ffi::{OsStr, OsString};
use std::path::{MAIN_SEPARATOR, Path, PathBuf};
use std::sync::{Arc, Mutex};

use fs_err as fs;
use nile_problem::Style;
use nile_suite::Note;
use tempfile::TempDir;

use super::checks::{self, Level};
use super::grader::{self, LIBRARY};
use super::installation::{Installation, is_the_systems};
use super::preamble::ALL_HEADERS;
use super::precompiled::Precompiled;
use super::standard::{self, Fallback};
use super::{DIALECT, Dialect, fixes, flags, refusal};
use crate::execute::{
    Access, PROGRAM_NAME, Program, SOURCE_STEM, ToolFailure, Worker, without_folder,
};
use crate::languages::cache::{Cache, HeaderFor};
use crate::languages::interface::{BuildInputs, Checks, Explained, Toolchain, on_known_good};
use crate::languages::tool::Tool;
use crate::languages::{executable, stack};
use crate::submission::{Language, Source};
use crate::{CompileAdvice, JudgeError, ToolKind};

const NEW_HANDLER: &str = include_str!("../../../../assets/new_handler.cpp");
const GOOD_FUNCTION: &str = "#include \"nile.h\"
using std::vector;
vector<long long> calculate_costs(vector<int>, vector<int> A, vector<int>, vector<int>) {
    return {A.at(0)};
}
";

struct Cpp {
    dialect: &'static Dialect,
    compiler: Tool,
    flags: Vec<OsString>,
    installation: Installation,
    runtime: Access,
    stack_bytes: u64,
    /// The folder with the task's header and the grader.
    grader_folder: PathBuf,
    precompiled: Option<Precompiled>,
    /// An object that is linked into every program. It is the helper of the checks, or else
    /// `assets/new_handler.cpp` where there is no sandbox to see a refused allocation.
    helper: Option<PathBuf>,
    /// The flags that stand in for the default standard, if the compiler does not know that.
    older_standard: Option<String>,
    checked: Mutex<Vec<(Level, Arc<Cpp>)>>,
}

pub(in crate::languages) fn set_up(
    cache: Option<&Arc<Cache>>,
    worker: &mut Worker,
) -> Result<Box<dyn Toolchain>, JudgeError> {
    let settings = worker.workspace.settings;
    let compiler = Tool::find(&settings.cpp_compiler, ToolKind::Compiler(Language::Cpp))?;
    let flags = flags::for_compiler(&settings.cpp_flags);
    let error = match Cpp::new(compiler.clone(), flags.clone(), cache, worker) {
        Err(error @ JudgeError::UnknownStandard(_)) => error,
        cpp => return Ok(Box::new(cpp?)),
    };
    let grader_folder = worker.workspace.path().join(Language::Cpp.key());
    let older = standard::fallback(&compiler, &flags, &grader_folder, worker)?;
    let Fallback { flags, standard } = older.ok_or(error)?;
    let cpp = Cpp::new(compiler, flags, cache, worker)?;
    worker.workspace.progress.note(Note::OlderStandard(standard.clone()));
    Ok(Box::new(Cpp { older_standard: Some(standard), ..cpp }))
}

/// For a language that has only whole programs.
pub(in crate::languages) fn set_up_without_grader(
    dialect: &'static Dialect,
    worker: &mut Worker,
) -> Result<Box<dyn Toolchain>, JudgeError> {
    let settings = worker.workspace.settings;
    let compiler = Tool::find(&settings.cpp_compiler, ToolKind::Compiler(Language::Cpp))?;
    let is_for_cpp = |flag: &String| flag.starts_with("-std=") && flag.contains("++");
    let flags = Vec::from_iter(settings.cpp_flags.iter().filter(|flag| !is_for_cpp(flag)).cloned());
    Ok(Box::new(Cpp::bare(dialect, compiler, flags::for_compiler(&flags), worker)?))
}

impl Cpp {
    /// It can build whole programs.
    fn bare(
        dialect: &'static Dialect,
        mut compiler: Tool,
        flags: Vec<OsString>,
        worker: &mut Worker,
    ) -> Result<Self, JudgeError> {
        let installation = Installation::of(&mut compiler, &flags, worker)?;
        let mut runtime = installation.runtime();
        runtime.load_dlls_beside(&compiler.path);
        Ok(Self {
            dialect,
            compiler,
            flags,
            installation,
            runtime,
            stack_bytes: worker.workspace.settings.contest.limits().memory_bytes(),
            grader_folder: worker.workspace.path().join(dialect.language.key()),
            precompiled: None,
            helper: None,
            older_standard: None,
            checked: Mutex::default(),
        })
    }

    fn new(
        compiler: Tool,
        flags: Vec<OsString>,
        cache: Option<&Arc<Cache>>,
        worker: &mut Worker,
    ) -> Result<Self, JudgeError> {
        let mut cpp = Self::bare(&DIALECT, compiler, flags, worker)?;
        grader::make(
            &cpp.grader_folder,
            worker.workspace.settings.contest.name,
            &mut cpp.compiler,
        )?;
        cpp.precompiled = cache.and_then(|cache| {
            Precompiled::locate(cache, &cpp.compiler, &cpp.flags, &cpp.installation)
        });
        if !cpp.take_grader() {
            cpp.compile_grader(worker)?;
        }
        if !worker.workspace.settings.confine {
            fs::write(cpp.grader_folder.join("handler.cpp"), NEW_HANDLER)?;
            cpp.compile_own("handler.cpp", "handler.o", worker)?;
            cpp.helper = Some(cpp.grader_folder.join("handler.o"));
        }
        Ok(cpp)
    }

    fn has_a_grader(&self) -> bool {
        self.dialect.language.has(Style::Function)
    }

    /// What the copy of a source is called.
    fn source_name(&self) -> String {
        format!("{SOURCE_STEM}.{}", self.dialect.language.extension())
    }

    /// Where the headers that the judge brings are found.
    fn header_flags(&self, style: Option<Style>) -> Vec<OsString> {
        if self.has_a_grader() {
            grader::header_flags(&self.grader_folder, style)
        } else {
            Vec::new()
        }
    }

    /// With the submission's flags, since some change the layout of std::vector.
    fn compile_own(
        &self,
        source: &str,
        object: &str,
        worker: &mut Worker,
    ) -> Result<(), JudgeError> {
        // The archiver cannot index LTO objects.
        let own = ["-w", "-fno-lto", "-c", source, "-o", object].map(OsString::from);
        let arguments = self.flags.iter().chain(&own);
        self.compiler.run(arguments, &self.grader_folder, worker).map_err(on_known_good)
    }

    /// From the cache, if it is there.
    fn take_grader(&self) -> bool {
        self.precompiled.as_ref().is_some_and(|entry| entry.take_grader(&self.grader_folder))
    }

    fn fill_cache(&self, worker: &mut Worker) -> Result<(), JudgeError> {
        let Some(precompiled) = &self.precompiled else { return Ok(()) };
        precompiled.build(&self.compiler, &self.flags, &self.grader_folder, worker)
    }

    fn compile_grader(&self, worker: &mut Worker) -> Result<(), JudgeError> {
        let mut archiver = self.compiler.companion("ar")?;
        if !is_the_systems(&archiver.path) {
            archiver.allow_libraries_of(&archiver.path.clone(), worker)?;
        }
        self.compile_own("counting_grader.cpp", "grader.o", worker)?;
        archiver
            .run(["rcs", LIBRARY, "grader.o"], &self.grader_folder, worker)
            .map_err(on_known_good)
    }

    /// The precompiled header's files, if `source` can use them and they are there.
    fn header_for(&self, source: &Path) -> Option<[PathBuf; 2]> {
        let precompiled = self.precompiled.as_ref()?;
        if !precompiled.suits(&fs::read(source).ok()?) {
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
    ) -> Result<(), ToolFailure> {
        let style =
            worker.workspace.settings.contest.for_one_who_writes(self.dialect.language).style;
        let files = grader::with_source(source, &self.grader_folder, style);
        let mut compiler = self.compiler.clone();
        // With an object first, GCC links the library of C++ that the helper needs, also for C. The
        // flags follow the source, since the linker takes from a library only what is needed so far.
        let mut arguments = Vec::from_iter(self.helper.as_deref().map(Path::as_os_str));
        arguments.extend(self.dialect.before_the_source.iter().map(OsStr::new));
        arguments.extend(files.iter().map(OsString::as_os_str));
        arguments.extend(self.dialect.after_the_source.iter().map(OsStr::new));
        arguments.extend(self.flags.iter().map(OsString::as_os_str));
        let (headers, stack) = (self.header_flags(style), stack::linker_flag(self.stack_bytes));
        arguments.extend(headers.iter().map(OsString::as_os_str));
        arguments.extend(stack.as_deref().into_iter().chain(["-o", PROGRAM_NAME]).map(OsStr::new));
        if let Some(files @ [header, _]) = header {
            for file in files {
                compiler.access.allow(file);
            }
            arguments.extend(["-include".as_ref(), header.as_os_str()]);
        }
        compiler.run(arguments, folder, worker)
    }

    /// With the precompiled header if that suits, and without it if that fails.
    fn compile_in(
        &self,
        folder: &Path,
        source: &str,
        worker: &mut Worker,
    ) -> Result<(), ToolFailure> {
        let header = self.header_for(&folder.join(source));
        if header.is_some() && self.run_compiler(source, header.as_ref(), folder, worker).is_ok() {
            return Ok(());
        }
        self.run_compiler(source, None, folder, worker)?;
        // It compiles without the header, so the header may be damaged.
        if header.is_some()
            && let Some(precompiled) = &self.precompiled
        {
            precompiled.discard();
        }
        Ok(())
    }

    fn in_users_terms(&self, words: &str, folder: &Path) -> String {
        // The object file has a random name, which would make every report differ.
        let temporary = format!("{}{MAIN_SEPARATOR}", folder.display());
        let mut parts = words.split(&temporary);
        let mut plain = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let name_length = part.find([':', ' ', '\n']).unwrap_or(part.len());
            let (name, rest) = part.split_at(name_length);
            plain += if name.ends_with(".o") { "program.o" } else { name };
            plain += rest;
        }
        without_folder(&plain, &self.grader_folder)
    }
}

impl Toolchain for Cpp {
    fn known_good(&self, style: Style) -> &'static str {
        match style {
            Style::Function => GOOD_FUNCTION,
            Style::Program => self.dialect.good_program,
        }
    }

    fn compile(
        &self,
        source: &str,
        folder: TempDir,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        let path = folder.path();
        self.compile_in(path, source, worker).map_err(|failure| match failure {
            ToolFailure::Refused(words) => ToolFailure::Refused(self.in_users_terms(&words, path)),
            ToolFailure::Failed(words) => ToolFailure::Failed(self.in_users_terms(&words, path)),
            ToolFailure::OverLimit(ending, words) => {
                ToolFailure::OverLimit(ending, self.in_users_terms(&words, path))
            }
            error => error,
        })?;
        let mut program = executable::in_folder(folder, self.runtime.clone(), self.stack_bytes)?;
        program.tells_of_refusals = self.helper.is_some();
        Ok(program)
    }

    fn build_inputs(&self, source: &[u8], worker: &mut Worker) -> Option<BuildInputs> {
        build_inputs::of(self, source, worker)
    }

    fn explain(
        &self,
        words: String,
        source: &[u8],
        home: &Path,
        worker: &mut Worker,
    ) -> Result<Explained, JudgeError> {
        let Dialect { language, headers, .. } = *self.dialect;
        if let Some(explained) =
            refusal::for_its_style(&words, worker.workspace.settings.contest, language)
        {
            return Ok(explained);
        }
        let source = Source::new(self.source_name(), source, language);
        let advice =
            fixes::find(&words, &source, headers, home, &mut |trial| self.try_fix(trial, worker))?;
        let mut explained = refusal::explained(&words, &source, advice);
        explained.advice.splice(..0, self.older_standard.clone().map(CompileAdvice::OlderStandard));
        Ok(explained)
    }

    fn compile_checked(
        &self,
        source: &str,
        folder: TempDir,
        checks: Checks,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        let mut level = self.first_level(checks);
        loop {
            let checked = self.with_checks(level, worker);
            match checked.and_then(|cpp| cpp.compile_in(folder.path(), source, worker)) {
                Err(failure) => {
                    let words = failure.into_words()?;
                    level = level.lower(&words).ok_or(ToolFailure::Refused(words))?
                }
                Ok(()) => break,
            }
        }
        let mut program = executable::in_folder(folder, self.runtime.clone(), checks::STACK_BYTES)?;
        // It is meant to be short, and the program itself reports when it is full.
        program.stack_bytes = None;
        Ok(program)
    }

    fn compile_switched(
        &self,
        source: &str,
        folder: TempDir,
        checks: Option<Checks>,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        variants::add_switch(&folder.path().join(source))?;
        if let Some(checks) = checks {
            return self.compile_checked(source, folder, checks, worker);
        }
        self.compile_quickly(source, folder.path(), worker)?;
        Ok(executable::in_folder(folder, self.runtime.clone(), self.stack_bytes)?)
    }

    fn prepare_for_switching(
        &self,
        source: &Source,
        worker: &mut Worker,
    ) -> Result<(), JudgeError> {
        if source.code().contains(ALL_HEADERS) { self.fill_cache(worker) } else { Ok(()) }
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

    fn precompile(&self, header: HeaderFor, worker: &mut Worker) -> Result<(), JudgeError> {
        match header {
            HeaderFor::Judging => self.fill_cache(worker),
            HeaderFor::Checks => {
                let checked = self.with_checks(Level::highest(Checks::Thorough), worker);
                checked.map_err(on_known_good)?.fill_cache(worker)
            }
        }
    }
}
