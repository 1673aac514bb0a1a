//! The back end for any Unix system, which limits a job but does not confine it. Linux's own is
//! built on parts of it.

pub(crate) mod child;
pub(crate) mod events;
mod group;
pub(crate) mod launch;
mod members;
mod room;

use std::fs::{self, Permissions};
use std::io;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use group::Group;
pub(crate) use room::check_files;
pub use room::{free_bytes, lower_limit};

use crate::grant::Grant;
use crate::{Crash, Job, Outcome, watch};

pub(crate) fn back_end() -> io::Result<impl FnMut(&Job, Grant) -> io::Result<Outcome>> {
    child::keep_open_files_from_children();
    let (notices, mut system) = (events::child_notices()?, sysinfo::System::new().ok());
    Ok(move |job: &Job, grant| {
        let reads_cpu_time = system.is_some();
        watch::run(job, grant, Group::start(job, grant, &notices, system.as_mut())?, reads_cpu_time)
    })
}

/// Whether a running job's CPU time can be read here. If not, the time on the clock stands in for
/// it.
pub fn reads_cpu_time() -> bool {
    cfg!(any(target_os = "linux", target_os = "macos")) || sysinfo::System::new().is_ok()
}

/// Lets the owner run a file. A confined linker is not allowed to do that itself.
pub fn make_executable(program: &Path) -> io::Result<()> {
    fs::set_permissions(program, Permissions::from_mode(0o700))?;
    match rustix::fs::access(program, rustix::fs::Access::EXEC_OK) {
        Err(rustix::io::Errno::ACCESS) => Err(io::Error::new(
            io::ErrorKind::PermissionDenied,
            "its disk is mounted with noexec, so no program can run from there",
        )),
        _ => Ok(()),
    }
}

/// An absolute name for an existing folder, in a form that any compiler can open. On Unix that is
/// its real path.
pub fn plain_path(folder: &Path) -> io::Result<PathBuf> {
    folder.canonicalize()
}

const SIGNALS: [(i32, &str, Option<Crash>); 9] = [
    (libc::SIGSEGV, "SIGSEGV", Some(Crash::InvalidAccess)),
    (libc::SIGBUS, "SIGBUS", Some(Crash::InvalidAccess)),
    (libc::SIGABRT, "SIGABRT", Some(Crash::Abort)),
    (libc::SIGFPE, "SIGFPE", Some(Crash::DivisionByZero)),
    (libc::SIGILL, "SIGILL", Some(Crash::IllegalInstruction)),
    (libc::SIGTRAP, "SIGTRAP", Some(Crash::FailedCheck)),
    (libc::SIGKILL, "SIGKILL", None),
    (libc::SIGTERM, "SIGTERM", None),
    (libc::SIGINT, "SIGINT", None),
];

/// Such as `SIGSEGV`.
pub fn signal_name(signal: i32) -> String {
    let known = SIGNALS.iter().find(|&&(own, ..)| own == signal);
    known.map_or(format!("SIG{signal}"), |(_, name, _)| (*name).to_owned())
}

pub fn crash_of(signal: i32) -> Option<Crash> {
    SIGNALS.iter().find(|&&(own, ..)| own == signal)?.2
}
