//! Starting a child and waiting for it. These few calls have no safe wrapper.
#![allow(unsafe_code)]

use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus};
use std::time::Duration;
use std::{fs, io};

use rustix::process::Pid;

use crate::Ending;
use crate::process::{Exit, Threads};

/// macOS counts the peak of memory in bytes, and the other systems in KiB.
const PEAK_UNITS_IN_A_KIB: u64 = if cfg!(target_os = "macos") { 1024 } else { 1 };

/// What a program gets for its own faults, timers and writes. Any other signal has a sender.
const OWN_SIGNALS: [i32; 12] = {
    use libc::*;
    [
        SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT, SIGSYS, SIGPIPE, SIGXFSZ, SIGALRM,
        SIGVTALRM, SIGPROF,
    ]
};

/// The supervisor may have inherited files from whoever started the judge.
pub(super) fn keep_open_files_from_children() {
    let entries = fs::read_dir("/dev/fd").into_iter().flatten().flatten();
    for descriptor in entries
        .filter_map(|entry| entry.file_name().to_str()?.parse().ok())
        .filter(|&number| number > 2)
    {
        // SAFETY: the call takes only integers, and closes nothing now.
        unsafe { libc::fcntl(descriptor, libc::F_SETFD, libc::FD_CLOEXEC) };
    }
}

/// Runs `enter` in the new process before its program starts.
pub(crate) fn spawn(
    mut command: Command,
    enter: impl Fn() -> io::Result<()> + Send + Sync + 'static,
) -> io::Result<Pid> {
    // SAFETY: the supervisor has one thread, so no lock is held across the fork and `enter` may
    // allocate.
    Ok(Pid::from_child(&unsafe { command.pre_exec(enter) }.spawn()?))
}

/// Of a child that has ended, or that has paused because it is traced.
pub(crate) struct Report {
    pub(crate) status: ExitStatus,
    cpu: Duration,
    memory_kib: u64,
}

impl Report {
    pub(crate) fn exit(&self) -> Exit {
        let ending = match self.status.signal() {
            Some(libc::SIGXFSZ) => Ending::TooMuchOutput,
            Some(signal) => Ending::Signalled(signal),
            None => Ending::Exited(self.status.code().unwrap_or(-1)),
        };
        let outside_signal = self.status.signal().filter(|signal| !OWN_SIGNALS.contains(signal));
        Exit { ending, cpu: self.cpu, memory_kib: self.memory_kib, outside_signal }
    }
}

/// Never blocks. A child that has ended is reaped.
pub(crate) fn report(child: Pid) -> io::Result<Option<Report>> {
    // SAFETY: all zeros are a valid `rusage`.
    let (mut status, mut used) = (0, unsafe { std::mem::zeroed::<libc::rusage>() });
    // SAFETY: both pointers are to live values of the types that the call fills in.
    let changed = unsafe { libc::wait4(child.as_raw_pid(), &mut status, libc::WNOHANG, &mut used) };
    if changed < 0 {
        return Err(io::Error::last_os_error());
    }
    let duration =
        |time: libc::timeval| Duration::new(time.tv_sec as u64, time.tv_usec as u32 * 1000);
    Ok((changed > 0).then(|| Report {
        status: ExitStatus::from_raw(status),
        cpu: duration(used.ru_utime) + duration(used.ru_stime),
        memory_kib: used.ru_maxrss as u64 / PEAK_UNITS_IN_A_KIB,
    }))
}

/// The most that it has had, compressed pages included, which the resident size leaves out.
#[cfg(target_os = "macos")]
pub(super) fn memory_bytes(process: &sysinfo::Process) -> u64 {
    // SAFETY: all zeros are a valid `rusage_info_v4`, which is the type that this flavour fills in.
    let used = unsafe {
        let mut used: libc::rusage_info_v4 = std::mem::zeroed();
        let pid = process.pid().as_u32() as i32;
        libc::proc_pid_rusage(pid, libc::RUSAGE_INFO_V4, (&raw mut used).cast());
        used
    };
    process.memory().max(used.ri_phys_footprint).max(used.ri_lifetime_max_phys_footprint)
}

#[cfg(not(target_os = "macos"))]
pub(super) fn memory_bytes(process: &sysinfo::Process) -> u64 {
    process.memory()
}

#[cfg(target_os = "macos")]
pub(super) fn threads(process: &sysinfo::Process) -> Threads {
    let (pid, size) = (process.pid().as_u32() as i32, size_of::<libc::proc_taskinfo>() as i32);
    // SAFETY: all zeros are a valid `proc_taskinfo`, and the call writes at most `size` bytes to
    // it.
    unsafe {
        let mut task: libc::proc_taskinfo = std::mem::zeroed();
        libc::proc_pidinfo(pid, libc::PROC_PIDTASKINFO, 0, (&raw mut task).cast(), size);
        // The second figure includes those that wait for a core.
        Threads { count: task.pti_threadnum as u64, is_any_awake: task.pti_numrunning > 0 }
    }
}

#[cfg(not(target_os = "macos"))]
pub(super) fn threads(process: &sysinfo::Process) -> Threads {
    // Linux gives only the first thread's state as that of the process.
    #[cfg(target_os = "linux")]
    let is_any_awake =
        Pid::from_raw(process.pid().as_u32() as i32).is_some_and(crate::procfs::has_awake_thread);
    #[cfg(not(target_os = "linux"))]
    let is_any_awake = process.status() == sysinfo::ProcessStatus::Run;
    Threads { count: 1 + process.tasks().map_or(0, |others| others.len() as u64), is_any_awake }
}
