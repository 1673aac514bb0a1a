//! What the end of a run deserves, in a verdict and in words.

use nile_sandbox::{Ending, Outcome};

use super::program::Program;
use super::standard_error::StandardError;
use crate::{JudgeError, Limits, Verdict};

/// What C++, Python, Rust and AddressSanitizer say when an allocation fails.
const FAILED_ALLOCATION: [&str; 4] =
    ["std::bad_alloc", "MemoryError", "memory allocation of", "allocator is out of memory"];
/// What Python and Rust say when a thread cannot have the stack that it asks for.
const FAILED_THREAD: [&str; 2] = ["can't start new thread", "failed to spawn thread"];
/// What the loader and `env` say when the machine lacks a library or an interpreter, so that the
/// program never began.
const FAILED_START: [&str; 4] = [
    ": error while loading shared libraries: ",
    "' not found (required by ",
    ": symbol lookup error: ",
    "/bin/env: ",
];

/// How a run ended, unless it ended well. An ending that is not the program's doing is an error.
pub(super) fn bad_ending(
    outcome: &Outcome,
    errors: &StandardError,
    program: &Program,
    limits: &Limits,
) -> Result<Option<Ending>, JudgeError> {
    let first_line = errors.text.lines().next().unwrap_or_default();
    let ending = ending_of(outcome, program, limits);
    if let Some(mib) = filled_short_stack(ending, outcome, program, limits).map(|bytes| bytes >> 20)
    {
        return Err(JudgeError::Machine(format!(
            "the program filled its stack of {mib} MiB, and this system cannot make that as large \
             as the memory limit; look for a recursion without end, or add --memory-limit {mib} \
             to get a verdict"
        )));
    }
    let has_not_begun = match ending {
        Ending::Exited(1 | 126 | 127) => {
            FAILED_START.iter().any(|words| first_line.contains(words))
        }
        Ending::Signalled(_) => cfg!(target_os = "macos") && first_line.starts_with("dyld"),
        _ => false,
    };
    match ending {
        Ending::Exited(0) => Ok(None),
        Ending::Starved => Err(starved()),
        _ if has_not_begun => Err(JudgeError::Machine(format!(
            "the program cannot start, since something that it needs is missing or outside the \
             sandbox: {first_line}"
        ))),
        ending => Ok(Some(ending)),
    }
}

/// The size of the stack, if the program may have crashed only because that is less than the memory
/// limit.
fn filled_short_stack(
    ending: Ending,
    outcome: &Outcome,
    program: &Program,
    limits: &Limits,
) -> Option<u64> {
    let bytes = program.stack_bytes?;
    let is_full = match ending {
        Ending::OutOfStack => true,
        // Only Windows says that it was the stack.
        Ending::Signalled(_) => cfg!(unix) && outcome.memory_kib << 10 >= bytes,
        _ => false,
    };
    (is_full && bytes < limits.memory_bytes).then_some(bytes)
}

pub(super) fn starved() -> JudgeError {
    JudgeError::Machine("the machine ran out of memory before the limit was reached".to_owned())
}

/// The supervisor only samples, so the final figures and the program's last words can still show a
/// broken limit.
fn ending_of(outcome: &Outcome, program: &Program, limits: &Limits) -> Ending {
    let has_crashed = matches!(outcome.ending, Ending::Signalled(_) | Ending::Exited(..=-1 | 1..));
    let could_not_load = has_crashed && program.static_bytes > limits.memory_bytes;
    let says = |any_of: &[&str]| {
        has_crashed && any_of.iter().any(|words| outcome.messages.contains(words))
    };
    let was_refused_memory = says(&FAILED_ALLOCATION)
        || says(&FAILED_THREAD)
        || (has_crashed && program.static_bytes > outcome.granted_bytes);
    if matches!(outcome.ending, Ending::OutOfMemory | Ending::OutOfStack | Ending::Starved) {
        outcome.ending
    } else if outcome.memory_kib << 10 > limits.memory_bytes || could_not_load {
        Ending::OutOfMemory
    } else if outcome.cpu > limits.cpu {
        Ending::OutOfCpuTime
    } else if was_refused_memory && outcome.granted_bytes < limits.memory_bytes {
        Ending::Starved
    } else if says(&FAILED_ALLOCATION) {
        Ending::HopelessAllocation
    } else {
        outcome.ending
    }
}

pub(super) fn verdict(bad_ending: Ending) -> Verdict {
    use Ending::*;

    match bad_ending {
        Exited(_) | Signalled(_) | TooManyThreads => Verdict::RuntimeError,
        OutOfCpuTime | OutOfWallTime => Verdict::TimeLimit,
        OutOfMemory | OutOfStack | HopelessAllocation | Starved => Verdict::MemoryLimit,
        TooMuchOutput => Verdict::OutputLimit,
    }
}

/// The rest of a sentence about a program or a compiler.
pub(super) fn describe(ending: Ending, limits: &Limits) -> String {
    use Ending::*;

    let (memory, output) = (limits.memory_bytes >> 20, limits.output_bytes >> 20);
    match ending {
        Exited(3) if cfg!(windows) => "ended with exit status 3, which on Windows usually means \
                                       an uncaught exception or a failed assertion"
            .to_owned(),
        Exited(status) => format!("ended with exit status {status}"),
        Signalled(signal) => format!("was killed by {}", nile_sandbox::signal_name(signal)),
        TooManyThreads => "started too many threads".to_owned(),
        OutOfCpuTime if !nile_sandbox::reads_cpu_time() => {
            format!("ran for more than {:?} on the clock", limits.cpu)
        }
        OutOfCpuTime => format!("used more than {:?} of CPU time", limits.cpu),
        OutOfWallTime => format!("was still asleep or blocked after {:?}", limits.wall()),
        OutOfMemory | Starved => format!("needed more than {memory} MiB of memory"),
        OutOfStack => format!("needed more than {memory} MiB of stack"),
        HopelessAllocation => "asked for more memory than the machine has".to_owned(),
        TooMuchOutput => format!("wrote more than {output} MiB"),
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::execute::access::Access;

    #[test]
    fn a_stack_that_is_smaller_than_the_limit_gives_no_verdict_when_it_is_full() {
        let verdict = |ending, memory_mib: u64, limit_mib: u64| {
            let mut program =
                Program::new(Vec::new(), Access::default(), tempfile::tempdir().unwrap());
            program.stack_bytes = Some(512 << 20);
            let limits = Limits { memory_bytes: limit_mib << 20, ..Limits::default() };
            let (cpu, granted_bytes, messages) =
                (Duration::ZERO, limits.memory_bytes, String::new());
            let outcome =
                Outcome { ending, cpu, memory_kib: memory_mib << 10, granted_bytes, messages };
            let found = bad_ending(&outcome, &StandardError::of(&program, ""), &program, &limits);
            found.map(|found| super::verdict(found.unwrap())).map_err(|error| error.to_string())
        };
        let overflow = if cfg!(windows) { Ending::OutOfStack } else { Ending::Signalled(11) };
        assert!(verdict(overflow, 513, 2048).unwrap_err().contains("add --memory-limit 512"));
        assert_eq!(verdict(overflow, 513, 512), Ok(Verdict::MemoryLimit));
        assert_eq!(verdict(Ending::Signalled(11), 100, 2048), Ok(Verdict::RuntimeError));
    }
}
