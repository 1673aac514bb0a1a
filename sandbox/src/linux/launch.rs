//! Starts a job's process: its streams, environment, resource limits and confinement.

use std::fs::File;
use std::io::{self, PipeReader};
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

use rustix::process::{Resource, Rlimit, Signal, getrlimit, set_parent_process_death_signal, setrlimit};
use rustix::thread::{
    CapabilitiesSecureBits, CapabilitySet, CapabilitySets, set_capabilities, set_capabilities_secure_bits,
};

use super::child::{self, Child};
use super::{files, syscalls};
use crate::{Job, Role, SEARCH_PATH, Streams};

const MAX_OPEN_FILES: u64 = 64;

/// The running process, and the pipe with its standard error.
pub(super) fn launch(job: &Job, stack_bytes: u64) -> io::Result<(Child, PipeReader)> {
    let stack = getrlimit(Resource::Stack).maximum;
    if job.role == Role::Submission && stack.is_some_and(|stack| stack < stack_bytes) {
        return Err(io::Error::other("the hard limit on stack size (ulimit -Hs) is below the memory limit"));
    }
    let (messages, errors) = io::pipe()?;
    let (input, output): (Stdio, Stdio) = match &job.streams {
        Some(Streams { input, output }) => (File::open(input)?.into(), File::create_new(output)?.into()),
        None => (Stdio::null(), errors.try_clone()?.into()),
    };

    let mut command = Command::new(&job.command[0]);
    command
        .args(&job.command[1..])
        .current_dir(&job.scratch)
        .process_group(0)
        .stdin(input)
        .stdout(output)
        .stderr(errors);
    command.env_clear().env("PATH", SEARCH_PATH).env("HOME", &job.scratch).env("TMPDIR", &job.scratch);
    command.envs(job.environment.iter().cloned());
    let job = job.clone();
    Ok((child::spawn(command, move || enter(&job, stack_bytes))?, messages))
}

/// Runs in the child, between fork and exec.
fn enter(job: &Job, stack_bytes: u64) -> io::Result<()> {
    set_parent_process_death_signal(Some(Signal::KILL))?;
    let limits = &job.limits;
    cap(Resource::Core, 0)?;
    // One byte more, so that going over the limit shows in the file's size.
    cap(Resource::Fsize, limits.output_bytes + 1)?;
    match job.role {
        Role::Submission => {
            // Memory is watched, not capped: a cap on address space stops sanitizers and threads from starting.
            // The hard limit stays, since some solutions raise their own stack limit and fail if they cannot.
            setrlimit(Resource::Stack, Rlimit { current: Some(stack_bytes), ..getrlimit(Resource::Stack) })?;
            cap(Resource::Nofile, MAX_OPEN_FILES)?;
            cap(Resource::Cpu, job.limits.wall.as_secs() + 2)?;
        }
        // Its helpers can grow by hundreds of MiB between two samples.
        Role::Compiler => cap(Resource::Data, limits.memory_bytes).and(cap(Resource::Cpu, limits.cpu.as_secs()))?,
    }
    if job.confine {
        let machine = rustix::system::sysinfo();
        let machine_bytes = (machine.totalram + machine.totalswap) as u64 * u64::from(machine.mem_unit);
        if !files::restrict(job).map_err(io::Error::other)? {
            return Err(io::ErrorKind::Unsupported.into());
        }
        // Root would gain its powers again on exec. The kernel takes them back, but also makes addresses random.
        // Other users may not set these bits, and have no need to.
        let _ = set_capabilities_secure_bits(CapabilitiesSecureBits::NO_ROOT | CapabilitiesSecureBits::NO_ROOT_LOCKED);
        let none = CapabilitySet::empty();
        set_capabilities(None, CapabilitySets { effective: none, permitted: none, inheritable: none })?;
        syscalls::restrict(job.role, machine_bytes.max(limits.memory_bytes)).map_err(io::Error::other)?;
    }
    Ok(())
}

fn cap(resource: Resource, value: u64) -> io::Result<()> {
    let value = Some(getrlimit(resource).maximum.map_or(value, |inherited| inherited.min(value)));
    Ok(setrlimit(resource, Rlimit { current: value, maximum: value })?)
}
