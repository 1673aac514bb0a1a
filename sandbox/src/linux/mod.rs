//! The back end for Linux, which confines a job and sees each of its threads.

mod child;
mod files;
mod launch;
mod process;
mod syscalls;

use std::io;

use process::Traced;

use crate::grant::Grant;
use crate::unix::events;
use crate::{Ending, Job, Outcome, can_be_opened_to_a_job, watch};

/// Says what the kernel lacks to confine a job.
pub(crate) fn check_support() -> Result<(), String> {
    files::check_support().and_then(|()| syscalls::check_support())
}

pub(crate) fn back_end() -> io::Result<impl FnMut(&Job, Grant) -> io::Result<Outcome>> {
    child::become_guardian()?;
    let notices = events::child_notices()?;
    Ok(move |job: &Job, grant| {
        let result = Traced::start(job, grant, &notices)
            .and_then(|process| watch::run(job, grant, process, true));
        // That is how a program ends that cannot open a file.
        if matches!(result, Err(_) | Ok(Outcome { ending: Ending::Exited(1..), .. })) {
            files::check_granted(job, can_be_opened_to_a_job)?;
        }
        result
    })
}
