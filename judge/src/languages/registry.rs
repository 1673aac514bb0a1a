//! Each language's tools, found once when first needed, and tried once before anyone is blamed.

use std::io;
use std::path::Path;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use fs_err as fs;
use nile_problem::escape::{Excerpt, Printable};
use nile_problem::{Contest, Style, Verdict};
use strum::EnumCount;
use tempfile::TempDir;

use super::cache::{Cache, HeaderFor};
use super::interface::{
    BuildInputs, Checks, Explained, OTHER_STYLE, SHOWN_COMPILER_LINES, Toolchain, on_known_good,
};
use super::{definition, executable, trials};
use crate::execute::{
    COMPILER_LIMITS, Input, Program, Purpose, SOURCE_STEM, ToolFailure, Worker, blamed_line,
    renamed,
};
use crate::submission::{Language, Source};
use crate::{CompileAdvice, CompileError, CompileFailure, JudgeError, Submission};

/// Precompiling takes as long as it saves on about four sources, and all jobs wait for it.
const SOURCES_PER_JOB: usize = 6;

/// What to make of a submission.
#[derive(Clone, Copy, Debug)]
pub enum Build<'a> {
    /// The program that gets the score.
    AsJudged,
    /// The same from this text, in place of the submission's own.
    Edited(&'a str),
    /// A program that stops at its first fault, and names the line in its standard error.
    Checked(Checks),
}

/// As [`Definition::set_up`](super::Definition), for any language. Tests have their own.
pub(crate) type SetUp =
    fn(Language, Option<&Arc<Cache>>, &mut Worker) -> Result<Box<dyn Toolchain>, JudgeError>;

/// The [`SetUp`] of the tools that the settings name.
pub(crate) fn set_up_installed(
    language: Language,
    cache: Option<&Arc<Cache>>,
    worker: &mut Worker,
) -> Result<Box<dyn Toolchain>, JudgeError> {
    (definition(language).set_up)(cache, worker)
}

pub(crate) struct Toolchains {
    set_up: SetUp,
    cache: Option<Arc<Cache>>,
    slots: [Slot; Language::COUNT],
}

#[derive(Default)]
struct Slot {
    toolchain: Remembered<Box<dyn Toolchain>>,
    health: Remembered<()>,
}

/// The first success of a step. A failure is not kept, since its cause may pass.
struct Remembered<T> {
    value: OnceLock<T>,
    turn: Mutex<()>,
}

impl<T> Default for Remembered<T> {
    fn default() -> Self {
        Self { value: OnceLock::new(), turn: Mutex::default() }
    }
}

impl<T> Remembered<T> {
    fn or_try(&self, step: impl FnOnce() -> Result<T, JudgeError>) -> Result<&T, JudgeError> {
        let _turn = self.turn.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(value) = self.value.get() {
            return Ok(value);
        }
        let value = step()?;
        Ok(self.value.get_or_init(|| value))
    }
}

impl Toolchains {
    pub(crate) fn new(set_up: SetUp, cache: Option<Arc<Cache>>) -> Self {
        Self { set_up, cache, slots: std::array::from_fn(|_| Slot::default()) }
    }

    /// The program that gets the score.
    pub(crate) fn compile(
        &self,
        submission: &Submission,
        worker: &mut Worker,
    ) -> Result<Program, CompileFailure> {
        if let Some(advice) = not_taken(submission.language, worker.workspace.settings.contest) {
            let error = CompileError { advice: vec![advice], ..CompileError::default() };
            return Err(CompileFailure::Refused(Box::new(error)));
        }
        let compiled = self.build(submission, Build::AsJudged, worker);
        if let Err(CompileFailure::Refused(_)) = compiled {
            self.check_health(submission, worker)?;
        }
        compiled
    }

    /// An executable is the same in every build.
    pub(crate) fn build(
        &self,
        submission: &Submission,
        build: Build,
        worker: &mut Worker,
    ) -> Result<Program, CompileFailure> {
        let mut program = match submission.language {
            Some(language) => self.build_source(submission, language, build, worker)?,
            None => executable::copy(submission, worker.workspace)?,
        };
        program.language = submission.language;
        program.is_checked = matches!(build, Build::Checked(_));
        Ok(program)
    }

    fn build_source(
        &self,
        submission: &Submission,
        language: Language,
        build: Build,
        worker: &mut Worker,
    ) -> Result<Program, CompileFailure> {
        let toolchain = self.toolchain(language, worker)?;
        let (source, checks) = match build {
            Build::AsJudged => (submission.text()?, None),
            Build::Edited(text) => (text.into(), None),
            Build::Checked(checks) => (submission.text()?, Some(checks)),
        };
        let own_name = submission.own_name();
        let failure = match compile_text(toolchain, language, &source, checks, worker) {
            Ok(mut program) => {
                program.own_name = own_name;
                return Ok(program);
            }
            Err(failure) => failure,
        };
        let shown =
            |words: &str| Excerpt::of(renamed(words, &own_name).trim_end(), SHOWN_COMPILER_LINES);
        let is_judged = matches!(build, Build::AsJudged);
        let Explained { advice, mut headline, words } = match failure {
            ToolFailure::Failed(words) if is_judged => {
                self.check_health(submission, worker)?;
                return Err(JudgeError::CompilerFailedTwice(shown(&words)).into());
            }
            ToolFailure::Refused(words) if words == OTHER_STYLE => {
                Explained::other_style(worker.workspace.settings.contest.stated_style())
            }
            ToolFailure::Refused(words) if is_judged => {
                let home = submission.path().parent().unwrap_or(Path::new(""));
                toolchain.explain(words, &source, home, worker)?
            }
            ToolFailure::OverLimit(ending, words) => {
                let advice = vec![CompileAdvice::OverLimit(ending, COMPILER_LIMITS)];
                Explained { advice, headline: None, words }
            }
            other => Explained { words: other.into_words()?, ..Explained::default() },
        };
        if let Some(headline) = &mut headline {
            headline.place = renamed(&headline.place, &own_name);
        }
        let output = shown(&words);
        let line = headline.as_ref().map(|headline| headline.line);
        let line = line.or_else(|| blamed_line(&output.text, &own_name));
        Err(CompileFailure::Refused(Box::new(CompileError { advice, headline, output, line })))
    }

    /// As [`Toolchain::compile_switched`], from `text` in place of the submission's own.
    pub(crate) fn build_switched(
        &self,
        language: Language,
        text: &str,
        checks: Option<Checks>,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        let (name, folder) = laid_out(language, text.as_bytes(), worker)?;
        let mut program =
            self.toolchain(language, worker)?.compile_switched(&name, folder, checks, worker)?;
        (program.language, program.is_checked) = (Some(language), checks.is_some());
        Ok(program)
    }

    /// As [`Toolchain::prepare_for_switching`].
    pub(crate) fn prepare_for_switching(
        &self,
        submission: &Submission,
        worker: &mut Worker,
    ) -> Result<(), JudgeError> {
        let Some(source) = Source::of(submission)? else { return Ok(()) };
        self.toolchain(source.language(), worker)?.prepare_for_switching(&source, worker)
    }

    /// As [`Toolchain::build_inputs`]. A fault of the tools shows again when it is compiled.
    pub(crate) fn build_inputs(
        &self,
        submission: &Submission,
        worker: &mut Worker,
    ) -> Option<BuildInputs> {
        let Some(language) = submission.language else {
            return executable::build_inputs(submission);
        };
        self.toolchain(language, worker).ok()?.build_inputs(&submission.text().ok()?, worker)
    }

    /// As [`Toolchain::with_lines`].
    pub(crate) fn with_lines(
        &self,
        language: Option<Language>,
        program: &Program,
        errors: String,
        worker: &mut Worker,
    ) -> Result<String, JudgeError> {
        let Some(language) = language else { return Ok(errors) };
        self.toolchain(language, worker)?.with_lines(program, &errors, worker)
    }

    /// Fails unless a program that is known to be right compiles and runs in the submission's
    /// language.
    pub(crate) fn check_health(
        &self,
        submission: &Submission,
        worker: &mut Worker,
    ) -> Result<(), JudgeError> {
        let Some(language) = submission.language else { return Ok(()) };
        let toolchain = self.toolchain(language, worker)?;
        self.slots[language as usize]
            .health
            .or_try(|| try_known_good(toolchain, language, worker))
            .copied()
    }

    pub(crate) fn precompile(
        &self,
        header: HeaderFor,
        worker: &mut Worker,
    ) -> Result<(), JudgeError> {
        self.toolchain(Language::Cpp, worker)?.precompile(header, worker)
    }

    /// Precompiles now if enough of `submissions` gain from it to pay for the wait.
    pub(crate) fn precompile_for(
        &self,
        submissions: &[&Submission],
        worker: &mut Worker,
    ) -> Result<(), JudgeError> {
        let enough = SOURCES_PER_JOB.saturating_mul(worker.workspace.settings.jobs.get());
        let is_cpp = |submission: &&Submission| submission.language == Some(Language::Cpp);
        let in_cpp: Vec<&Submission> = submissions.iter().copied().filter(is_cpp).collect();
        if in_cpp.len() < enough {
            return Ok(());
        }
        let toolchain = self.toolchain(Language::Cpp, worker)?;
        let sources = in_cpp.into_iter().flat_map(Submission::text);
        let gaining = sources.filter(|source| toolchain.gains_from_precompiling(source));
        if gaining.take(enough).count() < enough {
            return Ok(());
        }
        toolchain.precompile(HeaderFor::Judging, worker)
    }

    fn toolchain(
        &self,
        language: Language,
        worker: &mut Worker,
    ) -> Result<&dyn Toolchain, JudgeError> {
        let set_up = || (self.set_up)(language, self.cache.as_ref(), worker);
        Ok(&**self.slots[language as usize].toolchain.or_try(set_up)?)
    }
}

/// Why `contest` takes no file of this kind. `language` is `None` for an executable.
fn not_taken(language: Option<Language>, contest: Contest) -> Option<CompileAdvice> {
    match (contest.languages, language) {
        (Some(allowed), _) if !language.is_some_and(|own| allowed.has(own)) => {
            Some(CompileAdvice::OtherLanguage(allowed))
        }
        _ if contest.style == Some(Style::Function)
            && !language.is_some_and(|own| own.has(Style::Function)) =>
        {
            Some(CompileAdvice::OtherStyle(Style::Function))
        }
        _ => None,
    }
}

fn compile_text(
    toolchain: &dyn Toolchain,
    language: Language,
    source: &[u8],
    checks: Option<Checks>,
    worker: &mut Worker,
) -> Result<Program, ToolFailure> {
    let (name, folder) = laid_out(language, source, worker)?;
    match checks {
        Some(checks) => toolchain.compile_checked(&name, folder, checks, worker),
        None => toolchain.compile(&name, folder, worker),
    }
}

/// The name of a file with `source`, and the new folder that it is in.
fn laid_out(language: Language, source: &[u8], worker: &Worker) -> io::Result<(String, TempDir)> {
    let (name, folder) =
        (format!("{SOURCE_STEM}.{}", language.extension()), worker.workspace.new_folder()?);
    fs::write(folder.path().join(&name), source)?;
    Ok((name, folder))
}

fn try_known_good(
    toolchain: &dyn Toolchain,
    language: Language,
    worker: &mut Worker,
) -> Result<(), JudgeError> {
    let style = worker.workspace.settings.contest.for_one_who_writes(language).stated_style();
    let (source, extension) = (toolchain.known_good(style).as_bytes(), language.extension());
    let mut program =
        compile_text(toolchain, language, source, None, worker).map_err(on_known_good)?;
    program.own_name = Printable::new(format!("right.{extension}"));
    let trial = worker.execute(&program, Input::Made(&trials::one_artifact(1)), Purpose::Trial)?;
    // A memory limit that nothing fits in is the user's choice.
    if !trial.has_failed() || trial.verdict() == Verdict::MemoryLimit {
        return Ok(());
    }
    let errors = trial.errors.excerpt().unwrap_or_default();
    Err(JudgeError::ToolsBroken { extension, verdict: trial.verdict(), errors })
}
