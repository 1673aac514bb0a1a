//! What the end of a run deserves.
//!
//! A program can print anything, so its words never turn a run into a failure. They only tell
//! which failure it is, and what to ask the machine. If that lacks what the program missed, there
//! is no verdict.

use nile_problem::{Limits, Verdict};
use nile_sandbox::{Ending, Outcome};

use super::machine::Machine;
use super::program::Program;
use super::standard_error::REFUSAL_MARK;
use crate::JudgeError;

/// What our own code, the languages and AddressSanitizer say when an allocation fails.
const FAILED_ALLOCATION: [&str; 6] = [
    REFUSAL_MARK,
    "std::bad_alloc",
    "os::commit_memory",
    "MemoryError",
    "memory allocation of",
    "allocator is out of memory",
];
/// What they say when a thread cannot start, for lack of memory or of room for more threads.
const FAILED_THREAD: [&str; 4] = [
    "std::system_error",
    "unable to create native thread",
    "can't start new thread",
    "failed to spawn thread",
];
/// What the loader and `env` say when the machine lacks a library or an interpreter, so that the
/// program never began.
const FAILED_START: [&str; 4] = [
    ": error while loading shared libraries: ",
    "' not found (required by ",
    ": symbol lookup error: ",
    "/bin/env: ",
];
/// What the loader of macOS says when a program's own data lies where the system's libraries go.
const NO_ROOM_FOR_LIBRARIES: &str = "map cache into shared region";
/// Linux ends a program with it if there is no memory for its global variables.
const SIGSEGV: i32 = 11;

/// Whether it says that it lacked something, which it might get when it runs alone.
pub(super) fn is_suspect(outcome: &Outcome, program: &Program) -> bool {
    crashed_saying(outcome, &FAILED_THREAD)
        || (crashed_saying(outcome, &FAILED_ALLOCATION) && !has_filled_its_heap(outcome, program))
}

fn has_filled_its_heap(outcome: &Outcome, program: &Program) -> bool {
    program.virtual_machine.is_some_and(|machine| crashed_saying(outcome, &[machine.when_full]))
        && !crashed_saying(outcome, &FAILED_THREAD)
}

fn crashed_saying(outcome: &Outcome, any_of: &[&str]) -> bool {
    matches!(outcome.ending, Ending::Signalled(_) | Ending::Exited(..=-1 | 1..))
        && any_of.iter().any(|words| outcome.messages.contains(words))
}

/// How a run ended, unless it ended well. An ending that is not the program's doing is an error.
pub(super) fn bad_ending(
    outcome: &Outcome,
    program: &Program,
    limits: &Limits,
    machine: &dyn Machine,
) -> Result<Option<Ending>, JudgeError> {
    let ending = ending_of(outcome, program, limits, machine);
    if let Some(bytes) = filled_short_stack(ending, outcome, program, limits) {
        return Err(JudgeError::ShortStack(bytes >> 20));
    }
    match ending {
        Ending::Exited(0) => Ok(None),
        Ending::Starved => Err(JudgeError::Starved),
        Ending::Exited(_) | Ending::Signalled(_) => {
            check_start(outcome, program)?;
            if crashed_saying(outcome, &FAILED_THREAD) && !machine.can_start_threads() {
                return Err(JudgeError::NoThreads);
            }
            Ok(Some(ending))
        }
        _ => Ok(Some(ending)),
    }
}

/// Fails if the program never began.
fn check_start(outcome: &Outcome, program: &Program) -> Result<(), JudgeError> {
    let first_line = outcome.messages.lines().next().unwrap_or_default();
    let has_not_begun = match outcome.ending {
        // The loader starts with the program's path, or for a script with its interpreter's.
        Ending::Exited(1 | 126 | 127) => {
            let speaker =
                if program.is_script { "/".into() } else { program.command[0].to_string_lossy() };
            first_line.starts_with(&*speaker)
                && FAILED_START.iter().any(|words| first_line.contains(words))
        }
        Ending::Signalled(_) => cfg!(target_os = "macos") && first_line.starts_with("dyld"),
        _ => false,
    };
    if !has_not_begun {
        return Ok(());
    }
    if outcome.messages.contains(NO_ROOM_FOR_LIBRARIES) {
        return Err(JudgeError::TooLargeToLoad);
    }
    Err(JudgeError::CannotStart(program.in_users_terms(first_line)))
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
    (is_full && bytes < limits.memory_bytes()).then_some(bytes)
}

/// The supervisor only samples, so the final figures can still show a broken limit.
fn ending_of(
    outcome: &Outcome,
    program: &Program,
    limits: &Limits,
    machine: &dyn Machine,
) -> Ending {
    let could_not_load = outcome.ending == Ending::Signalled(SIGSEGV)
        && program.static_bytes > outcome.granted_bytes
        && !machine.can_reserve(program.static_bytes);
    let needed_bytes = if could_not_load { program.static_bytes } else { outcome.memory_kib << 10 };
    let is_memory_short = || {
        outcome.granted_bytes < limits.memory_bytes() || !machine.can_reserve(limits.memory_bytes())
    };
    if matches!(outcome.ending, Ending::OutOfMemory | Ending::OutOfStack | Ending::Starved) {
        outcome.ending
    } else if needed_bytes > limits.memory_bytes() || has_filled_its_heap(outcome, program) {
        Ending::OutOfMemory
    } else if outcome.cpu > limits.cpu {
        Ending::OutOfCpuTime
    } else if could_not_load || (is_suspect(outcome, program) && is_memory_short()) {
        Ending::Starved
    } else if program.tells_of_refusals && crashed_saying(outcome, &[REFUSAL_MARK]) {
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

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::execute::{Access, ThisMachine};

    #[test]
    fn a_stack_that_is_smaller_than_the_limit_gives_no_verdict_when_it_is_full() {
        let machine = ThisMachine { supervisor: Default::default() };
        let verdict = |ending, memory_mib: u64, limit_mib: u64| {
            let mut program =
                Program::new(Vec::new(), Access::default(), tempfile::tempdir().unwrap());
            program.stack_bytes = Some(512 << 20);
            let limits = Limits { cpu: nile_problem::limits::TIME_LIMIT, memory_mib: limit_mib };
            let (cpu, granted_bytes, messages) =
                (Duration::ZERO, limits.memory_bytes(), String::new());
            let outcome =
                Outcome { ending, cpu, memory_kib: memory_mib << 10, granted_bytes, messages };
            let found = bad_ending(&outcome, &program, &limits, &machine);
            found.map(|found| super::verdict(found.unwrap())).map_err(|error| error.to_string())
        };
        let overflow = if cfg!(windows) { Ending::OutOfStack } else { Ending::Signalled(11) };
        assert!(verdict(overflow, 513, 2048).unwrap_err().contains("add --memory-limit 512"));
        assert_eq!(verdict(overflow, 513, 512), Ok(Verdict::MemoryLimit));
        assert_eq!(verdict(Ending::Signalled(11), 100, 2048), Ok(Verdict::RuntimeError));
    }
}
