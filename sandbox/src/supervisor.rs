//! The supervisor's end: chooses the back end, and answers each job with its outcome.

use std::collections::BTreeMap;
use std::io::{self, Write};

use crate::grant::Grant;
use crate::job::Reply;
use crate::{Job, Outcome, SandboxError, platform};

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
    if let threads @ 2.. = crate::linux::usage::own_threads() {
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
        let grant = *grant_by_limit
            .entry(job.limits.memory_bytes)
            .or_insert_with_key(|&limit| Grant::within(limit));
        let reply: Reply = run(&job, grant)
            .and_then(|outcome| check_disk(&job).map(|()| outcome))
            .map_err(|error| format!("cannot run {}: {error}", job.command[0].display()));
        writeln!(replies, "{}", serde_json::to_string(&reply)?)?;
    }
    Ok(())
}

fn check_disk(job: &Job) -> io::Result<()> {
    if platform::free_bytes(job.scratch.as_ref())? < LEAST_FREE_BYTES {
        return Err(io::Error::other("the disk with the temporary folder is full"));
    }
    Ok(())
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
