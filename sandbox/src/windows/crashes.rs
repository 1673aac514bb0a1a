//! The exit codes with which Windows ends a program that crashes.

use std::io;

use crate::{Crash, Ending};

const STACK_OVERFLOW: u32 = 0xC000_00FD;
const NO_MEMORY: [u32; 2] = [0xC000_0017, 0xC000_012D];
/// Windows's own errors. `return -1` and other small negative numbers lie above them.
const ERRORS: std::ops::RangeInclusive<u32> = 0xC000_0000..=0xC0FF_FFFF;

const CRASHES: [(u32, Crash); 15] = [
    (0xC000_0005, Crash::InvalidAccess),
    (0xC000_0006, Crash::InvalidAccess),
    (0x8000_0001, Crash::InvalidAccess),
    (0xC000_008C, Crash::InvalidAccess),
    (0xC000_0094, Crash::DivisionByZero),
    (0xC000_008E, Crash::DivisionByZero),
    (0xC000_0095, Crash::DivisionOverflow),
    (0xC000_001D, Crash::IllegalInstruction),
    (0xC000_0096, Crash::IllegalInstruction),
    (0x8000_0003, Crash::FailedCheck),
    (0xC000_0374, Crash::DamagedHeap),
    (0xC000_0409, Crash::AbortOrOverrun),
    (0x4000_0015, Crash::Abort),
    (0xE06D_7363, Crash::Abort),
    (STACK_OVERFLOW, Crash::StackOverflow),
];

/// These are not the program's doing.
const NOT_ITS_OWN: [(u32, &str); 6] = [
    (0xC000_013A, "it was stopped from outside, as by Ctrl-C or a closed window"),
    (
        0xC000_0135,
        "a DLL that it needs is missing; add its compiler's folder to PATH, or link it with \
         -static",
    ),
    (0xC000_0138, "a DLL in PATH is of another version than it needs"),
    (0xC000_0139, "a DLL in PATH is of another version than it needs"),
    (0xC000_007B, "it, or a DLL in PATH, is damaged or is for another processor"),
    (0xC000_0142, "a DLL that it needs cannot start"),
];

/// `had_whole_limit` tells whether the machine could give the job all the memory that it is
/// allowed.
pub(super) fn ending(status: i32, had_whole_limit: bool) -> io::Result<Ending> {
    let code = status.cast_unsigned();
    if let Some(reason) = meaning(&NOT_ITS_OWN, code) {
        return Err(io::Error::other(reason));
    }
    Ok(match code {
        // Windows also reports an overflow when it has no memory left to grow the stack with.
        STACK_OVERFLOW if had_whole_limit => Ending::OutOfStack,
        _ if code == STACK_OVERFLOW || NO_MEMORY.contains(&code) => Ending::Starved,
        _ if ERRORS.contains(&code) || meaning(&CRASHES, code).is_some() => {
            Ending::Signalled(status)
        }
        _ => Ending::Exited(status),
    })
}

/// A crash's code.
pub fn signal_name(signal: i32) -> String {
    format!("Windows ({signal:#010X})")
}

pub fn crash_of(signal: i32) -> Option<Crash> {
    meaning(&CRASHES, signal.cast_unsigned())
}

fn meaning<T: Copy>(table: &[(u32, T)], code: u32) -> Option<T> {
    table.iter().find_map(|&(known, meaning)| (known == code).then_some(meaning))
}
