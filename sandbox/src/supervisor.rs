//! The supervisor's end: chooses the back end, and answers each job with its outcome.

use std::collections::BTreeMap;
use std::io::{self, Write};

use crate::error::TOO_MANY_PROCESSES;
use crate::grant::Grant;
use crate::job::Reply;
use crate::{Job, Outcome, Role, SandboxError, platform};

/// With less room than this, a failed write may be the disk's fault.
const LEAST_FREE_BYTES: u64 = 16 << 20;

/// Whether the back end in use is one that confines jobs. Only Linux's does; the others only limit
/// them.
pub fn has_sandbox() -> bool {
    cfg!(target_os = "linux") && std::env::var_os("NILE_BACKEND").is_none_or(|name| name != "unix")
}

/// Fails if `confine` asks for confinement, and this system cannot give it.
pub fn check_support(confine: bool) -> Result<(), SandboxError> {
    match confine {
        #[cfg(target_os = "linux")]
        true if has_sandbox() => crate::linux::check_support().map_err(SandboxError::CannotConfine),
        true => Err(SandboxError::Unsupported),
        false => Ok(()),
    }
}

/// The body of a supervisor process: serves jobs from standard input until that closes.
///
/// Call it first thing in a process that has no other threads: a child that is forked while another
/// thread holds a lock would wait for that lock for ever. On Linux it fails if there are any.
pub fn supervise() -> io::Result<()> {
    #[cfg(target_os = "linux")]
    if let threads @ 2.. = crate::procfs::own_threads() {
        return Err(io::Error::other(format!(
            "supervise() needs a process with one thread, but this one has {threads}"
        )));
    }
    #[cfg(target_os = "linux")]
    if has_sandbox() {
        return serve(crate::linux::back_end()?);
    }
    let mut run = platform::back_end()?;
    serve(|job, grant| {
        if job.confine { Err(io::Error::other(SandboxError::Unsupported)) } else { run(job, grant) }
    })
}

fn serve(mut run: impl FnMut(&Job, Grant) -> io::Result<Outcome>) -> io::Result<()> {
    let mut replies = io::stdout().lock();
    let mut grant_by_limit = BTreeMap::new();
    for request in io::stdin().lines() {
        let job: Job = serde_json::from_str(&request?)?;
        let limit = job.limits.memory_bytes();
        let grant = grant_by_limit.entry(limit).or_insert_with(|| Grant::within(limit));
        // Other jobs may have held the memory when it was measured.
        if grant.allocation_bytes < limit && !job.gives_way {
            *grant = Grant::within(limit);
        }
        let reply: Reply = run(&job, *grant)
            .and_then(|outcome| check_disk(&job, &outcome).map(|()| outcome))
            .map_err(|error| cannot_run(&job, &error));
        writeln!(replies, "{}", serde_json::to_string(&reply)?)?;
    }
    Ok(())
}

fn check_disk(job: &Job, outcome: &Outcome) -> io::Result<()> {
    if platform::free_bytes(job.scratch.as_ref())? < LEAST_FREE_BYTES {
        return Err(io::Error::other("the disk with the temporary folder is full"));
    }
    platform::check_files(job, outcome)
}

fn cannot_run(job: &Job, error: &io::Error) -> String {
    // A submission's path is a temporary one.
    let name = match job.role {
        Role::Submission => "the program".into(),
        Role::Compiler => job.command[0].to_string_lossy(),
    };
    match error.kind() {
        io::ErrorKind::WouldBlock => format!("cannot run {name}: {TOO_MANY_PROCESSES}"),
        _ => format!("cannot run {name}: {error}"),
    }
}

#[cfg(test)]
#[cfg(target_os = "linux")]
mod tests {
    #[test]
    fn it_refuses_a_process_with_a_second_thread() {
        let error = std::thread::spawn(super::supervise).join().unwrap().unwrap_err();
        assert!(error.to_string().starts_with("supervise() needs a process with one thread"));
    }
}
