//! Starts a job's process, confined if the job asks for that.

use std::io::{self, PipeReader};

use rustix::process::{Signal, set_parent_process_death_signal};
use rustix::thread::{
    CapabilitiesSecureBits, CapabilitySet, CapabilitySets, set_capabilities,
    set_capabilities_secure_bits,
};

use super::child::{self, Child};
use super::{files, syscalls};
use crate::{Job, unix};

/// The running process, and the pipe with its standard error.
pub(super) fn launch(job: &Job, stack_bytes: u64) -> io::Result<(Child, PipeReader)> {
    let (command, errors) = unix::launch::prepare(job, stack_bytes)?;
    let job = job.clone();
    Ok((child::spawn(command, move || enter(&job, stack_bytes))?, errors))
}

/// Runs in the child, between fork and exec.
fn enter(job: &Job, stack_bytes: u64) -> io::Result<()> {
    set_parent_process_death_signal(Some(Signal::KILL))?;
    unix::launch::set_limits(job, stack_bytes)?;
    if job.confine {
        let machine = rustix::system::sysinfo();
        let machine_bytes =
            (machine.totalram + machine.totalswap) as u64 * u64::from(machine.mem_unit);
        if !files::restrict(job).map_err(io::Error::other)? {
            return Err(io::ErrorKind::Unsupported.into());
        }
        // Root would gain its powers again on exec. The kernel takes them back, but also makes
        // addresses random. Other users may not set these bits, and have no need to.
        let _ = set_capabilities_secure_bits(
            CapabilitiesSecureBits::NO_ROOT | CapabilitiesSecureBits::NO_ROOT_LOCKED,
        );
        let none = CapabilitySet::empty();
        set_capabilities(
            None,
            CapabilitySets { effective: none, permitted: none, inheritable: none },
        )?;
        syscalls::restrict(job.role, machine_bytes.max(job.limits.memory_bytes()))
            .map_err(io::Error::other)?;
    }
    Ok(())
}
