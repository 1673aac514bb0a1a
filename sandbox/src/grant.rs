//! How much of the memory and the threads that a job may use this machine can grant.
//!
//! Linux's C library makes every thread's stack as large as the stack limit. If the machine refuses
//! that much, no thread can start. The machine's memory, its overcommit policy and `ulimit -v` all
//! have a say, so the sizes are found by asking.

use std::hint::black_box;
use std::sync::RwLock;
use std::thread;

/// The stack limit leaves room for this many threads at least.
#[cfg(unix)]
const STACKS: usize = 8;
const LEAST_BYTES: u64 = 8 << 20;
pub(crate) const MAX_THREADS: u64 = 256;
const SMALL_STACK_BYTES: usize = 64 << 10;

/// Each size is the whole limit, or else at least half of what could be had.
#[derive(Clone, Copy)]
pub(crate) struct Grant {
    pub(crate) allocation_bytes: u64,
    #[cfg(unix)]
    pub(crate) stack_bytes: u64,
}

impl Grant {
    pub(crate) fn within(limit: u64) -> Self {
        Self {
            allocation_bytes: granted(limit, 1),
            #[cfg(unix)]
            stack_bytes: granted(limit, STACKS),
        }
    }
}

/// Whether a program could have this much memory just now.
pub fn can_reserve(bytes: u64) -> bool {
    reserve(bytes).is_some()
}

/// Whether a program could have as many threads just now as a job may.
pub fn can_start_threads() -> bool {
    let gate = RwLock::new(());
    thread::scope(|scope| {
        let _closed = gate.write();
        (0..MAX_THREADS).all(|_| {
            let builder = thread::Builder::new().stack_size(SMALL_STACK_BYTES);
            builder.spawn_scoped(scope, || drop(gate.read())).is_ok()
        })
    })
}

fn granted(mut bytes: u64, count: usize) -> u64 {
    while bytes > LEAST_BYTES
        && (0..count).map(|_| reserve(bytes)).collect::<Option<Vec<_>>>().is_none()
    {
        bytes /= 2;
    }
    bytes
}

/// The memory is never touched, so it costs only addresses.
fn reserve(bytes: u64) -> Option<Vec<u8>> {
    let mut block = Vec::new();
    block.try_reserve_exact(bytes.try_into().ok()?).ok()?;
    Some(black_box(block))
}
