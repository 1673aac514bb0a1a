//! A job's process group, environment and resource limits.

use std::io::{self, PipeReader};
use std::os::unix::process::CommandExt;
use std::process::Command;

use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};

use crate::{Job, Role, SEARCH_PATH, command};

const MAX_OPEN_FILES: u64 = 64;
/// There the stack's size is set when a program is linked, since the hard limit is 64 MiB. And a
/// cap on data is refused if it is below the addresses that every process reserves.
const IS_MACOS: bool = cfg!(target_os = "macos");

/// Where Linux sends core dumps to a program, as WSL does, it ignores a limit of 0 and obeys only 1.
const CORE_BYTES: u64 = if cfg!(target_os = "linux") { 1 } else { 0 };
/// The supervisor stops a job long before the kernel has to.
const SPARE_SECONDS: u64 = 2;

/// The command, and the pipe with its standard error.
pub(crate) fn prepare(job: &Job, stack_bytes: u64) -> io::Result<(Command, PipeReader)> {
    let stack = getrlimit(Resource::Stack).maximum;
    if job.role == Role::Submission && !IS_MACOS && stack.is_some_and(|stack| stack < stack_bytes) {
        return Err(io::Error::other(
            "the hard limit on stack size (ulimit -Hs) is below the memory limit",
        ));
    }
    let environment = vec![
        ("PATH", SEARCH_PATH.into()),
        ("HOME", job.scratch.clone()),
        ("TMPDIR", job.scratch.clone()),
    ];
    let (mut command, errors) = command::prepare(job, environment)?;
    command.process_group(0);
    Ok((command, errors))
}

/// Runs in the child, between fork and exec.
pub(crate) fn set_limits(job: &Job, stack_bytes: u64) -> io::Result<()> {
    let limits = &job.limits;
    cap(Resource::Core, CORE_BYTES)?;
    // One byte more, so that going over the limit shows in the file's size.
    cap(Resource::Fsize, job.role.most_output_bytes() + 1)?;
    match job.role {
        Role::Submission => {
            // Memory is watched, not capped: a cap on address space stops sanitizers and threads
            // from starting. The hard limit stays, since some solutions raise their own stack limit
            // and fail if they cannot.
            let maximum = getrlimit(Resource::Stack).maximum;
            let current = Some(maximum.map_or(stack_bytes, |most| most.min(stack_bytes)));
            let raised = setrlimit(Resource::Stack, Rlimit { current, maximum });
            if !IS_MACOS {
                raised?;
            }
            cap(Resource::Nofile, MAX_OPEN_FILES)?;
            cap(Resource::Cpu, job.wall.as_secs() + SPARE_SECONDS)
        }
        Role::Compiler => {
            // Its helpers can grow by hundreds of MiB between two samples.
            if !IS_MACOS {
                cap(Resource::Data, limits.memory_bytes())?;
            }
            cap(Resource::Cpu, limits.cpu.as_secs() + SPARE_SECONDS)
        }
    }
}

fn cap(resource: Resource, value: u64) -> io::Result<()> {
    let value = Some(getrlimit(resource).maximum.map_or(value, |inherited| inherited.min(value)));
    Ok(setrlimit(resource, Rlimit { current: value, maximum: value })?)
}
