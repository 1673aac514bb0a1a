//! The exit codes with which Windows ends a program that crashes.

use std::io;

use crate::Ending;

const STACK_OVERFLOW: u32 = 0xC000_00FD;
const NO_MEMORY: [u32; 2] = [0xC000_0017, 0xC000_012D];
/// Windows's own errors. `return -1` and other small negative numbers lie above them.
const ERRORS: std::ops::RangeInclusive<u32> = 0xC000_0000..=0xC0FF_FFFF;

const CRASHES: [(u32, &str); 15] = [
    (0xC000_0005, "an invalid memory access"),
    (0xC000_0006, "an invalid memory access"),
    (0x8000_0001, "an invalid memory access"),
    (0xC000_008C, "an index outside its array"),
    (0xC000_0094, "a division by zero"),
    (0xC000_008E, "a division by zero"),
    (0xC000_0095, "a division whose result is too large"),
    (0xC000_001D, "an illegal instruction or a function without its return"),
    (0xC000_0096, "an illegal instruction or a function without its return"),
    (0x8000_0003, "a failed check or a function without its return"),
    (0xC000_0374, "damage to its heap, usually from a write outside a vector"),
    (0xC000_0409, "an uncaught exception, a failed assertion or a write outside a local array"),
    (0x4000_0015, "an uncaught exception or a failed assertion"),
    (0xE06D_7363, "an uncaught exception"),
    (STACK_OVERFLOW, "a stack overflow"),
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
    if let Some(reason) = words(&NOT_ITS_OWN, code) {
        return Err(io::Error::other(reason));
    }
    Ok(match code {
        // Windows also reports an overflow when it has no memory left to grow the stack with.
        STACK_OVERFLOW if had_whole_limit => Ending::OutOfStack,
        _ if code == STACK_OVERFLOW || NO_MEMORY.contains(&code) => Ending::Starved,
        _ if ERRORS.contains(&code) || words(&CRASHES, code).is_some() => Ending::Signalled(status),
        _ => Ending::Exited(status),
    })
}

/// A crash's code, and what it usually means.
pub fn signal_name(signal: i32) -> String {
    match words(&CRASHES, signal.cast_unsigned()) {
        Some(meaning) => format!("Windows for {meaning} (code {signal:#010X})"),
        None => format!("Windows with the code {signal:#010X}"),
    }
}

fn words(table: &[(u32, &'static str)], code: u32) -> Option<&'static str> {
    table.iter().find_map(|&(known, words)| (known == code).then_some(words))
}
