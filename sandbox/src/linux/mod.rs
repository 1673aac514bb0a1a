//! The supervisor, on Linux.

mod child;
mod files;
#[path = "../history.rs"]
mod history;
mod launch;
#[path = "../unix/messages.rs"]
mod messages;
#[path = "../unix/room.rs"]
mod room;
mod syscalls;
mod usage;
#[path = "../watch.rs"]
mod watch;

use std::collections::BTreeMap;
use std::fs::{self, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use crate::job::Reply;
use crate::{Job, SandboxError};
use room::Room;

/// With less room than this, a failed write may be the disk's fault.
const LEAST_FREE_BYTES: u64 = 16 << 20;

/// Fails if this system cannot run jobs, or cannot confine them when `confine` asks for that.
pub fn check_support(confine: bool) -> Result<(), SandboxError> {
    if confine {
        files::check_support().and_then(|()| syscalls::check_support()).map_err(SandboxError::CannotConfine)?;
    }
    Ok(())
}

/// The body of a supervisor process: serves jobs from standard input until that closes.
///
/// Call it first thing in a process that has no other threads.
pub fn supervise() -> io::Result<()> {
    let child_notices = child::become_guardian()?;
    let mut replies = io::stdout().lock();
    let mut room_by_limit = BTreeMap::new();
    for request in io::stdin().lines() {
        let job: Job = serde_json::from_str(&request?)?;
        let room = *room_by_limit.entry(job.limits.memory_bytes).or_insert_with_key(|&limit| Room::within(limit));
        let reply: Reply = watch::run(&job, room, &child_notices)
            .and_then(|outcome| check_disk(&job).map(|()| outcome))
            .map_err(|error| format!("cannot run {}: {error}", job.command[0].display()));
        writeln!(replies, "{}", serde_json::to_string(&reply)?)?;
    }
    Ok(())
}

fn check_disk(job: &Job) -> io::Result<()> {
    if free_bytes(job.scratch.as_ref())? < LEAST_FREE_BYTES {
        return Err(io::Error::other("the disk with the temporary folder is full"));
    }
    Ok(())
}

/// The room on the disk with `folder`. A disk that reports no size has no limit.
pub fn free_bytes(folder: &Path) -> io::Result<u64> {
    let disk = rustix::fs::statvfs(folder)?;
    Ok(if disk.f_blocks == 0 { u64::MAX } else { disk.f_bavail.saturating_mul(disk.f_frsize) })
}

/// Lets the owner run a file. A confined linker is not allowed to do that itself.
pub fn make_executable(program: &Path) -> io::Result<()> {
    fs::set_permissions(program, Permissions::from_mode(0o700))
}

/// A signal's name, and what it usually means.
pub fn signal_name(signal: i32) -> String {
    let name = match signal {
        libc::SIGSEGV => "SIGSEGV, an invalid memory access",
        libc::SIGBUS => "SIGBUS, an invalid memory access",
        libc::SIGABRT => "SIGABRT, an uncaught exception or a failed assertion",
        libc::SIGFPE => "SIGFPE, usually a division by zero",
        libc::SIGILL => "SIGILL, an illegal instruction or a function without its return",
        _ => return format!("signal {signal}"),
    };
    name.to_owned()
}
