//! What the judge needs from a language, and what the languages share.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use nile_problem::escape::Excerpt;
use nile_problem::{Style, Verdict};
use tempfile::TempDir;

use super::cache::{Cache, HeaderFor};
use crate::execute::{Program, ToolFailure, Worker};
use crate::submission::{Source, pattern};
use crate::{CompileAdvice, Headline, JudgeError};

pub(super) const SHOWN_COMPILER_LINES: usize = 30;

/// A toolchain refuses a source with these words if only its style stands against it.
pub(super) const OTHER_STYLE: &str = "it is not in the contest's style";

/// They keep their files in the worker's workspace.
type FindTools = fn(Option<&Arc<Cache>>, &mut Worker) -> Result<Box<dyn Toolchain>, JudgeError>;

/// All that the toolkit knows of a language besides its [row](nile_problem::Language::row). Each
/// language's file has one.
pub struct Definition {
    pub(super) set_up: FindTools,
    /// The verdicts about which a build with [`Checks`] tells more than the usual one.
    pub(crate) checks_explain: &'static [Verdict],
    /// Whether a program can go on after a fault such as a bad index.
    pub has_undefined_behaviour: bool,
    /// Whether a program is compiled while it runs, so that its time follows no formula.
    pub speeds_up: bool,
    /// Whether a text such as `"{total}"` can name a variable.
    pub has_names_in_texts: bool,
    /// How a [`Switchboard`](crate::Switchboard) is made, if there can be one.
    pub switching: Option<Switching>,
    /// A pattern for each way of writing to standard error, and code that works out the same values
    /// and writes nothing.
    pub silencers: &'static [(&'static str, &'static str)],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Switching {
    /// All edits are compiled, each behind a test of what `assets/switch.h` has read.
    InSource,
    /// Any edit can be made at run time.
    ByInterpreter,
}

/// For [`Definition::checks_explain`].
pub(super) const ANY_FAULT: &[Verdict] =
    &[Verdict::WrongAnswer, Verdict::RuntimeError, Verdict::TimeLimit, Verdict::MemoryLimit];

/// How closely a build watches itself, at the cost of speed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Checks {
    /// Indices, memory and arithmetic. It is fast enough for the largest inputs.
    Quick,
    /// Also iterators, comparators and what else the library demands. It is for small inputs.
    Thorough,
    /// Memory and arithmetic, without the library's own checks. So it can
    /// [go past](crate::Conditions::goes_past_faults) a bad index too.
    Forgiving,
}

/// All that goes into a program besides its source, the settings and the toolkit's own code.
#[derive(Default)]
pub(crate) struct BuildInputs {
    /// Such as the tool's version and flags.
    pub(crate) facts: String,
    /// The tool's own files, and those that the source includes. Their content counts.
    pub(crate) files: Vec<PathBuf>,
}

/// A compiler's words, and what a language can add to them. They speak of the source's copy.
#[derive(Default)]
pub(crate) struct Explained {
    pub(crate) advice: Vec<CompileAdvice>,
    pub(crate) headline: Option<Headline>,
    pub(crate) words: String,
}

impl Explained {
    /// For a source that is not in the contest's `style`.
    pub(super) fn other_style(style: Style) -> Self {
        Self { advice: vec![CompileAdvice::OtherStyle(style)], ..Self::default() }
    }
}

pub(crate) trait Toolchain: Send + Sync {
    /// A source that is right for one artifact and one query. If it fails, the toolchain is at fault.
    fn known_good(&self, style: Style) -> &'static str;

    /// Compiles the file `source` in `folder`. It refuses a style that the contest does not take.
    fn compile(
        &self,
        source: &str,
        folder: TempDir,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure>;

    /// `None` if they cannot be known. Then no result of `source` is saved.
    fn build_inputs(&self, source: &[u8], worker: &mut Worker) -> Option<BuildInputs>;

    /// Makes the `words` with which [`Self::compile`] has refused `source` easier to act on. The
    /// user keeps the file in `home`.
    fn explain(
        &self,
        words: String,
        _source: &[u8],
        _home: &Path,
        _worker: &mut Worker,
    ) -> Result<Explained, JudgeError> {
        Ok(Explained { words, ..Explained::default() })
    }

    /// As [`Self::compile`], for a program that stops at its first fault and tells where that is.
    fn compile_checked(
        &self,
        source: &str,
        folder: TempDir,
        _: Checks,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        self.compile(source, folder, worker)
    }

    /// As [`Self::compile`], for a [`Switchboard`](crate::Switchboard). The build itself should be
    /// quick, and a refusal should name all errors.
    fn compile_switched(
        &self,
        source: &str,
        folder: TempDir,
        _: Option<Checks>,
        worker: &mut Worker,
    ) -> Result<Program, ToolFailure> {
        self.compile(source, folder, worker)
    }

    /// Fills the cache, if [`Self::compile_switched`] would gain from that.
    fn prepare_for_switching(&self, _: &Source, _: &mut Worker) -> Result<(), JudgeError> {
        Ok(())
    }

    /// The standard error of a program with checks, with each place in the source named by file and line.
    fn with_lines(
        &self,
        _program: &Program,
        errors: &str,
        _worker: &mut Worker,
    ) -> Result<String, JudgeError> {
        Ok(errors.to_owned())
    }

    /// Whether `source` compiles faster after [`Self::precompile`].
    fn gains_from_precompiling(&self, _source: &[u8]) -> bool {
        false
    }

    /// Puts what many sources share into the cache, unless it is there.
    fn precompile(&self, _: HeaderFor, _worker: &mut Worker) -> Result<(), JudgeError> {
        Ok(())
    }
}

/// For a step on the judge's own code, where a refusal is the toolchain's fault.
pub(super) fn on_known_good(failure: ToolFailure) -> JudgeError {
    let excerpt = |words: &str| Excerpt::of(words, SHOWN_COMPILER_LINES);
    match failure.into_words() {
        Ok(words) if is_unknown_standard(&words) => JudgeError::UnknownStandard(excerpt(&words)),
        Ok(words) => JudgeError::CompilerBroken(excerpt(&words)),
        Err(error) => error,
    }
}

/// Whether GCC or Clang says that in `words`.
fn is_unknown_standard(words: &str) -> bool {
    pattern(r"(unrecognized|invalid value).*-std=").is_match(words)
}
