//! The room on a disk, and the limits that the judge has inherited from the user's shell.

use std::io;
use std::path::Path;

use rustix::process::{Resource, getrlimit};

use crate::{Ending, Job, Outcome};

/// With room for fewer new files than this, a failure may be the disk's fault.
const LEAST_FREE_FILES: u64 = 16;
const FILE_SIZE_LIMIT: &str = "the limit on file size (ulimit -f)";

/// The room on the disk with `folder`. A disk that reports no size has no limit.
pub fn free_bytes(folder: &Path) -> io::Result<u64> {
    let disk = rustix::fs::statvfs(folder)?;
    Ok(if disk.f_blocks == 0 { u64::MAX } else { disk.f_bavail.saturating_mul(disk.f_frsize) })
}

/// Names a limit of the user's shell that would stop a job before `limits` do.
pub fn lower_limit(job: &Job) -> Option<&'static str> {
    let is_at_most = |resource, value| getrlimit(resource).maximum.is_some_and(|own| own <= value);
    if is_at_most(Resource::Cpu, job.limits.cpu.as_secs()) {
        Some("the limit on CPU time (ulimit -t)")
    } else if is_at_most(Resource::Fsize, job.role.most_output_bytes()) {
        Some(FILE_SIZE_LIMIT)
    } else {
        None
    }
}

/// Fails if the machine may have kept the job from making or writing a file.
pub(crate) fn check_files(job: &Job, outcome: &Outcome) -> io::Result<()> {
    let disk = rustix::fs::statvfs(&job.scratch)?;
    if disk.f_files > 0 && disk.f_favail < LEAST_FREE_FILES {
        return Err(io::Error::other(
            "the disk with the temporary folder has no room for more files (inodes)",
        ));
    }
    let Some(most) = getrlimit(Resource::Fsize).maximum else { return Ok(()) };
    let output = job.streams.as_ref().and_then(|streams| std::fs::metadata(&streams.output).ok());
    let has_met_it = outcome.ending == Ending::TooMuchOutput
        || output.is_some_and(|output| output.len() >= most);
    if has_met_it && most <= job.role.most_output_bytes() {
        return Err(io::Error::other(format!("{FILE_SIZE_LIMIT} is too low")));
    }
    Ok(())
}
