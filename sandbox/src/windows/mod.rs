//! The back end for Windows, which limits a job but does not confine it.

mod crashes;
mod job_object;
mod process;
mod system;
mod threads;

use std::io;
use std::path::Path;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

pub use crashes::{crash_of, signal_name};
use job_object::JobObject;
use process::Contained;
pub use system::{free_bytes, plain_path};
/// A supervisor gets a hidden console of its own, which its jobs share and which Ctrl-C does not
/// reach.
pub(crate) use windows_sys::Win32::System::Threading::CREATE_NO_WINDOW;

use crate::grant::Grant;
use crate::{Job, Outcome, watch};

/// Windows adds to a process's CPU time every 16 ms.
const LONGEST_PROBE: Duration = Duration::from_millis(100);

pub(crate) fn back_end() -> io::Result<impl FnMut(&Job, Grant) -> io::Result<Outcome>> {
    system::prepare_supervisor();
    let reads_cpu_time = reads_cpu_time();
    Ok(move |job: &Job, grant| {
        watch::run(job, grant, Contained::start(job, grant)?, reads_cpu_time)
    })
}

/// Whether a running job's CPU time can be read here. If not, as under Wine, the time on the clock
/// stands in for it.
pub fn reads_cpu_time() -> bool {
    static ANSWER: LazyLock<bool> = LazyLock::new(|| {
        // This process works for a moment in a job object, to see whether that counts the work. If
        // it may not join one, that says nothing against the system.
        let Ok(own) = JobObject::around_this_process() else { return true };
        let before = system::own_cpu();
        let (started, has_worked) =
            (Instant::now(), || system::own_cpu() > before + LONGEST_PROBE / 2);
        while own.cpu().is_zero() && !has_worked() && started.elapsed() < LONGEST_PROBE * 20 {}
        !own.cpu().is_zero()
    });
    *ANSWER
}

/// Lets the owner run a file. On Windows its name decides that, so this only makes sure that the
/// file is there.
pub fn make_executable(program: &Path) -> io::Result<()> {
    program.metadata().map(drop)
}

/// Names a limit of the user's shell that would stop a job before its own do. Windows has none.
pub fn lower_limit(_: &Job) -> Option<&'static str> {
    None
}

/// Windows limits neither the number of files nor their size.
pub(crate) fn check_files(_: &Job, _: &Outcome) -> io::Result<()> {
    Ok(())
}
