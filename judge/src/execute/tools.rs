//! Runs compilers and other tools, and tells a refusal from a fault of the machine.

use std::ffi::OsString;
use std::path::Path;
use std::time::Duration;

use nile_problem::Limits;
use nile_sandbox::{Ending, Job, Outcome, Role};

use super::access::Access;
use super::complaints;
use super::pool::Fairness;
use super::worker::Worker;
use super::workspace::Workspace;
use crate::JudgeError;

pub(crate) const COMPILER_LIMITS: Limits =
    Limits { cpu: Duration::from_secs(30), memory_mib: 2048 };
/// What GCC, its linker, Clang, rustc and Python say when an allocation fails.
const FAILED_ALLOCATION: [&str; 5] = [
    "out of memory",
    "memory exhausted",
    "Cannot allocate memory",
    "memory allocation of",
    "MemoryError",
];
/// What a compiler's driver says when one of its helpers meets the limit on files.
const FILE_TOO_LARGE: &str = "File size limit exceeded";

/// Why a tool did not do its work.
#[derive(Debug)]
pub(crate) enum ToolFailure {
    /// What it was given has a mistake. Its words are not yet escaped.
    Refused(String),
    /// What it was given takes more than [a compiler may use](COMPILER_LIMITS).
    OverLimit(Ending, String),
    /// It failed also when it was run again alone, and these words do not show whose fault that is.
    Failed(String),
    Judge(JudgeError),
}

impl<E: Into<JudgeError>> From<E> for ToolFailure {
    fn from(error: E) -> Self {
        Self::Judge(error.into())
    }
}

impl ToolFailure {
    /// What the tool has said, unless the machine was at fault.
    pub(crate) fn into_words(self) -> Result<String, JudgeError> {
        match self {
            Self::Refused(words) | Self::Failed(words) => Ok(words),
            Self::OverLimit(ending, words) => Ok(format!("{}\n{words}", how_it_ended(ending))),
            Self::Judge(error) => Err(error),
        }
    }
}

/// For the message of an error.
fn how_it_ended(ending: Ending) -> String {
    match ending {
        Ending::Exited(status) => format!("the compiler ended with exit status {status}"),
        Ending::Signalled(signal) => {
            format!("the compiler was killed by {}", nile_sandbox::signal_name(signal))
        }
        Ending::OutOfWallTime => {
            format!("the compiler was still asleep or blocked after {:?}", COMPILER_LIMITS.wall())
        }
        Ending::OutOfCpuTime => format!("the compiler ran for more than {:?}", COMPILER_LIMITS.cpu),
        _ => "the compiler needed more memory, threads or output than it may use".to_owned(),
    }
}

impl Worker<'_> {
    /// Runs a tool confined in `folder`, and gives what it prints.
    pub(crate) fn run_tool(
        &mut self,
        command: Vec<OsString>,
        folder: &Path,
        access: &Access,
    ) -> Result<String, ToolFailure> {
        self.run_job(&self.job(Role::Compiler, command, folder, access, COMPILER_LIMITS))
    }

    /// Runs a tool unconfined, on none of a submission's text, and gives all that it prints.
    ///
    /// The folder is the judge's own: in a folder of submissions, a file could choose which program
    /// a shim starts.
    pub(crate) fn ask_tool(
        &mut self,
        command: Vec<OsString>,
        environment: Vec<(OsString, OsString)>,
    ) -> Result<String, ToolFailure> {
        let (folder, access) = (self.workspace.new_folder()?, Access::default());
        let job = self.job(Role::Compiler, command, folder.path(), &access, COMPILER_LIMITS);
        let answer = self.run_job(&Job { environment, confine: false, ..job })?;
        Ok(answer.replace(&*folder.path().to_string_lossy(), "."))
    }

    fn run_job(&mut self, job: &Job) -> Result<String, ToolFailure> {
        let Workspace { pool, machine, .. } = self.workspace;
        let fairness = Fairness::Overtime(COMPILER_LIMITS.cpu);
        let attempt = |job| self.attempt(&job, &|| false);
        let outcome = pool.run_fairly(job, fairness, *machine, is_unexplained, attempt)?;
        words_of(outcome, nile_sandbox::lower_limit(job))
    }
}

fn is_unexplained(outcome: &Outcome) -> bool {
    matches!(outcome.ending, Ending::Signalled(_) | Ending::Exited(..=-1 | 1..))
        && !complaints::blame_the_source(&outcome.messages)
}

/// `lower_limit` is as [`nile_sandbox::lower_limit`].
fn words_of(outcome: Outcome, lower_limit: Option<&str>) -> Result<String, ToolFailure> {
    let what = how_it_ended(outcome.ending);
    let words = match outcome.ending {
        Ending::Exited(0) => return Ok(outcome.messages),
        Ending::Starved => return Err(JudgeError::Starved.into()),
        // Its work is bounded by CPU time. Sleeping is nothing that a source asks for.
        Ending::OutOfWallTime => return Err(JudgeError::Machine(what).into()),
        Ending::OutOfCpuTime if !nile_sandbox::reads_cpu_time() => {
            return Err(JudgeError::Machine(what).into());
        }
        Ending::Exited(_) if !outcome.messages.trim().is_empty() => outcome.messages.clone(),
        Ending::Exited(_) | Ending::Signalled(_) => format!("{what}\n{}", outcome.messages),
        ending => return Err(ToolFailure::OverLimit(ending, outcome.messages)),
    };
    if !is_unexplained(&outcome) {
        return Err(ToolFailure::Refused(words));
    }
    if FAILED_ALLOCATION.iter().any(|sign| words.contains(sign)) {
        let had_all = outcome.granted_bytes >= COMPILER_LIMITS.memory_bytes();
        return Err(if had_all { ToolFailure::Refused(words) } else { JudgeError::Starved.into() });
    }
    Err(match lower_limit {
        Some(limit) => ToolFailure::Failed(format!("{limit} may be too low\n{words}")),
        None if words.contains(FILE_TOO_LARGE) => ToolFailure::Refused(words),
        None => ToolFailure::Failed(words),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn result_of(ending: Ending, messages: &str, granted_bytes: u64) -> String {
        let (cpu, messages) = (Duration::ZERO, messages.to_owned());
        match words_of(Outcome { ending, cpu, memory_kib: 0, granted_bytes, messages }, None) {
            Ok(words) => format!("done: {words}"),
            Err(ToolFailure::Refused(words)) => format!("refused: {words}"),
            Err(ToolFailure::OverLimit(ending, _)) => format!("over a limit: {ending:?}"),
            Err(ToolFailure::Failed(words)) => format!("failed: {words}"),
            Err(ToolFailure::Judge(error)) => format!("error: {error}"),
        }
    }

    #[test]
    fn a_compiler_refuses_a_source_only_for_what_the_source_can_cause() {
        let (all, half) = (COMPILER_LIMITS.memory_bytes(), COMPILER_LIMITS.memory_bytes() / 2);
        let starved = "error: the machine ran out of memory before the limit was reached";
        for (ending, messages, granted, expected) in [
            (Ending::Exited(0), "a warning", all, "done: a warning"),
            (Ending::Exited(1), "a:1:1: error: typo", half, "refused: a:1:1: error: typo"),
            (
                Ending::Exited(1),
                "a:1: error: out of memory",
                half,
                "refused: a:1: error: out of memory",
            ),
            (Ending::Exited(1), "vfork failed", all, "failed: vfork failed"),
            (Ending::Exited(137), "", all, "failed: the compiler ended with exit status 137\n"),
            (Ending::Exited(1), "out of memory", all, "refused: out of memory"),
            (Ending::Exited(1), "out of memory", half, starved),
            (Ending::Starved, "", all, starved),
            (Ending::TooMuchOutput, "", all, "over a limit: TooMuchOutput"),
            (
                Ending::OutOfWallTime,
                "",
                all,
                "error: the compiler was still asleep or blocked after 61s",
            ),
        ] {
            assert_eq!(result_of(ending, messages, granted), expected);
        }
    }
}
