//! Why a run is not accepted.

use nile_judge::{Crash, Ending, Rejection, RejectionCause, Role, crash_of, signal_name};
use nile_problem::Limits;

use crate::wrapping::wrapped;
use crate::{Words, mismatch, say};

/// The checker's report or how the program ended, and then what it wrote to standard error.
pub(crate) fn report(rejection: &Rejection, words: Words) -> String {
    let mut paragraphs = vec![match &rejection.cause {
        RejectionCause::Output(output) => mismatch::report(output, words),
        RejectionCause::Ending(how, limits) => {
            say!(words, "program-ended", how = ending(*how, *limits, Role::Submission, words))
        }
    }];
    if let Some(errors) = &rejection.errors {
        paragraphs.push(format!(
            "{}\n{}",
            say!(words, "standard-error-heading"),
            words.excerpt(errors)
        ));
    }
    if let Some(python) = &rejection.failed_import {
        paragraphs.push(wrapped(&say!(words, "failed-import", python = words.quote(python))));
    }
    paragraphs.join("\n\n")
}

/// The rest of a sentence about a program or a compiler.
pub(crate) fn ending(ending: Ending, limits: Limits, role: Role, words: Words) -> String {
    let (time, mib) = (words.seconds(limits.cpu), limits.memory_mib);
    match ending {
        Ending::Exited(3) if cfg!(windows) => say!(words, "ending-windows-abort"),
        Ending::Exited(status) => say!(words, "ending-status", status),
        Ending::Signalled(signal) => {
            let killed = say!(words, "ending-signal", signal = signal_name(signal));
            match crash_of(signal) {
                Some(usual) => format!("{killed}, {}", crash(usual, words)),
                None => killed,
            }
        }
        Ending::TooManyThreads => say!(words, "ending-threads"),
        Ending::OutOfCpuTime => {
            say!(words, "ending-time", time, is_cpu = nile_judge::reads_cpu_time())
        }
        Ending::OutOfWallTime => say!(words, "ending-asleep", time = words.seconds(limits.wall())),
        Ending::OutOfMemory | Ending::Starved => say!(words, "ending-memory", mib),
        Ending::OutOfStack => say!(words, "ending-stack", mib),
        Ending::HopelessAllocation => say!(words, "ending-allocation"),
        Ending::TooMuchOutput => say!(words, "ending-output", mib = role.most_output_bytes() >> 20),
    }
}

fn crash(crash: Crash, words: Words) -> String {
    match crash {
        Crash::InvalidAccess => say!(words, "crash-invalid-access"),
        Crash::DivisionByZero => say!(words, "crash-division-by-zero"),
        Crash::DivisionOverflow => say!(words, "crash-division-overflow"),
        Crash::IllegalInstruction => say!(words, "crash-illegal-instruction"),
        Crash::FailedCheck => say!(words, "crash-failed-check"),
        Crash::Abort => say!(words, "crash-abort"),
        Crash::AbortOrOverrun => say!(words, "crash-abort-or-overrun"),
        Crash::DamagedHeap => say!(words, "crash-damaged-heap"),
        Crash::StackOverflow => say!(words, "crash-stack-overflow"),
    }
}
