//! The back end for Linux, which confines a job and sees each of its threads.

mod child;
mod files;
mod launch;
mod process;
mod syscalls;
pub(crate) mod usage;

use std::io;

use crate::grant::Grant;
use crate::unix::events;
use crate::{Job, Outcome, watch};
use process::Traced;

/// Says what the kernel lacks to confine a job.
pub(crate) fn check_support() -> Result<(), String> {
    files::check_support().and_then(|()| syscalls::check_support())
}

pub(crate) fn back_end() -> io::Result<impl FnMut(&Job, Grant) -> io::Result<Outcome>> {
    child::become_guardian()?;
    let notices = events::child_notices()?;
    Ok(move |job: &Job, grant| watch::run(job, grant, Traced::start(job, grant, &notices)?, true))
}
