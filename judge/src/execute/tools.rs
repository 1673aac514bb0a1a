//! Runs compilers and other tools, and tells a refusal from a fault of the machine.

use std::ffi::OsString;
use std::path::Path;
use std::time::Duration;

use nile_sandbox::{Ending, Job, Outcome, Role};

use super::access::Access;
use super::ending::{describe, starved};
use super::worker::Worker;
use crate::{JudgeError, Limits};

pub(crate) const COMPILER_LIMITS: Limits =
    Limits { cpu: Duration::from_secs(30), memory_bytes: 2 << 30, output_bytes: 256 << 20 };
/// What GCC, its linker, Clang and rustc say when an allocation fails.
const FAILED_ALLOCATION: [&str; 4] =
    ["out of memory", "memory exhausted", "Cannot allocate memory", "memory allocation of"];

/// Why a tool did not do its work.
#[derive(Debug)]
pub(crate) enum ToolFailure {
    /// Its words on what it was given. They are not yet escaped.
    Refused(String),
    Judge(JudgeError),
}

impl<E: Into<JudgeError>> From<E> for ToolFailure {
    fn from(error: E) -> Self {
        Self::Judge(error.into())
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
        let (pool, limit) = (self.workspace.pool, Some(COMPILER_LIMITS.cpu));
        words_of(pool.run_fairly(job, limit, |job| self.attempt(job, &|| false))?)
    }
}

fn words_of(outcome: Outcome) -> Result<String, ToolFailure> {
    let what = format!("the compiler {}", describe(outcome.ending, &COMPILER_LIMITS));
    match outcome.ending {
        Ending::Exited(0) => Ok(outcome.messages),
        _ if is_starved(&outcome) => Err(starved().into()),
        Ending::Exited(_) => Err(ToolFailure::Refused(outcome.messages)),
        // Its work is bounded by CPU time. Sleeping is nothing that a source asks for.
        Ending::OutOfWallTime => Err(JudgeError::Machine(what).into()),
        Ending::OutOfCpuTime if !nile_sandbox::reads_cpu_time() => {
            Err(JudgeError::Machine(what).into())
        }
        _ => Err(ToolFailure::Refused(format!("{what}\n{}", outcome.messages))),
    }
}

/// Whether it may have failed only because the machine has less memory than it is allowed.
fn is_starved(outcome: &Outcome) -> bool {
    let was_refused = FAILED_ALLOCATION.iter().any(|words| outcome.messages.contains(words));
    outcome.ending == Ending::Starved
        || (was_refused && outcome.granted_bytes < COMPILER_LIMITS.memory_bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn result_of(ending: Ending, messages: &str, granted_bytes: u64) -> String {
        let (cpu, messages) = (Duration::ZERO, messages.to_owned());
        match words_of(Outcome { ending, cpu, memory_kib: 0, granted_bytes, messages }) {
            Ok(words) => format!("done: {words}"),
            Err(ToolFailure::Refused(words)) => format!("refused: {words}"),
            Err(ToolFailure::Judge(error)) => format!("error: {error}"),
        }
    }

    #[test]
    fn a_compiler_refuses_a_source_only_for_what_the_source_can_cause() {
        let (all, half) = (COMPILER_LIMITS.memory_bytes, COMPILER_LIMITS.memory_bytes / 2);
        let starved = "error: the machine ran out of memory before the limit was reached";
        for (ending, messages, granted, expected) in [
            (Ending::Exited(0), "a warning", all, "done: a warning"),
            (Ending::Exited(1), "a typo", half, "refused: a typo"),
            (Ending::Exited(1), "out of memory", all, "refused: out of memory"),
            (Ending::Exited(1), "out of memory", half, starved),
            (Ending::Starved, "", all, starved),
            (Ending::TooMuchOutput, "", all, "refused: the compiler wrote more than 256 MiB\n"),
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
