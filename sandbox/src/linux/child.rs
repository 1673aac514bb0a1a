//! A traced child process from fork to reaping. These few calls have no safe wrapper.
#![allow(unsafe_code)]

use std::io;
use std::os::unix::process::ExitStatusExt;
use std::process::Command;
use std::ptr::null_mut;
use std::time::Duration;

use rustix::process::{
    Pid, Signal, WaitOptions, getpid, kill_process, kill_process_group, set_child_subreaper, wait,
};

use crate::procfs;
use crate::unix::child::{self, Report};

/// Prepares the supervisor: orphans come to it, and its children inherit no open file and get
/// repeatable addresses.
pub(super) fn become_guardian() -> io::Result<()> {
    set_child_subreaper(Some(getpid()))?;
    // SAFETY: both calls take only integers. The first marks descriptors to be closed on exec, and
    // closes none now. It exists on every kernel that has Landlock. The second may be refused,
    // which leaves addresses random.
    unsafe {
        libc::syscall(libc::SYS_close_range, 3, libc::c_uint::MAX, libc::CLOSE_RANGE_CLOEXEC);
        libc::personality(libc::ADDR_NO_RANDOMIZE as libc::c_ulong);
    }
    Ok(())
}

/// Runs `enter` in the new process before its program starts.
///
/// The child is traced, so it pauses when it gets a signal, and a stack overflow can be told from
/// other crashes. Where tracing is forbidden, it simply never pauses.
pub(super) fn spawn(
    command: Command,
    enter: impl Fn() -> io::Result<()> + Send + Sync + 'static,
) -> io::Result<Child> {
    let enter_traced = move || {
        // SAFETY: PTRACE_TRACEME ignores its other arguments.
        unsafe { libc::ptrace(libc::PTRACE_TRACEME, 0, null_mut::<()>(), null_mut::<()>()) };
        enter()
    };
    Ok(Child { pid: child::spawn(command, enter_traced)?, has_started: false })
}

/// Dropping it kills and reaps the process and everything that it started.
pub(super) struct Child {
    pub(super) pid: Pid,
    has_started: bool,
}

pub(super) enum Change {
    /// About to receive this signal, once it is resumed.
    Paused(i32),
    Ended(Report),
}

impl Child {
    /// Never blocks.
    pub(super) fn change(&mut self) -> io::Result<Option<Change>> {
        let Some(report) = child::report(self.pid)? else { return Ok(None) };
        Ok(match report.status.stopped_signal() {
            // Starting a program pauses it too: the first time with SIGTRAP, and after that as an
            // event.
            Some(libc::SIGTRAP)
                if !self.has_started
                    || report.status.into_raw() >> 16 == libc::PTRACE_EVENT_EXEC =>
            {
                self.has_started = true;
                let options = libc::c_long::from(libc::PTRACE_O_TRACEEXEC);
                // SAFETY: PTRACE_SETOPTIONS takes its flags in place of a pointer, and reads no
                // memory.
                unsafe {
                    libc::ptrace(
                        libc::PTRACE_SETOPTIONS,
                        self.pid.as_raw_pid(),
                        null_mut::<()>(),
                        options,
                    )
                };
                self.resume(0);
                None
            }
            Some(signal) => Some(Change::Paused(signal)),
            None => Some(Change::Ended(report)),
        })
    }

    /// Whether the signal at which it is paused was sent by a process that is no part of the job.
    pub(super) fn is_signal_from_outside(&self) -> bool {
        // SAFETY: all zeros are a valid `siginfo_t`, which is the type that the call fills in. The
        // sender's field is a plain number whatever the kind of signal.
        let (is_known, origin, sender) = unsafe {
            let mut signal: libc::siginfo_t = std::mem::zeroed();
            let pid = self.pid.as_raw_pid();
            let result = libc::ptrace(libc::PTRACE_GETSIGINFO, pid, null_mut::<()>(), &mut signal);
            (result == 0, signal.si_code, signal.si_pid())
        };
        is_known
            && [libc::SI_USER, libc::SI_TKILL, libc::SI_QUEUE].contains(&origin)
            && !procfs::descendants().iter().any(|own| own.as_raw_pid() == sender)
    }

    pub(super) fn resume(&self, signal: i32) {
        // SAFETY: PTRACE_CONT takes the signal's number in place of a pointer, and reads no memory.
        unsafe {
            libc::ptrace(
                libc::PTRACE_CONT,
                self.pid.as_raw_pid(),
                null_mut::<()>(),
                signal as libc::c_long,
            )
        };
    }

    pub(super) fn kill(&self) {
        let _ = kill_process_group(self.pid, Signal::KILL);
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        self.kill();
        // Without confinement a process can leave the group.
        while let Ok(reaped) = wait(WaitOptions::NOHANG) {
            if reaped.is_none() {
                for orphan in procfs::descendants() {
                    let _ = kill_process(orphan, Signal::KILL);
                }
                std::thread::sleep(Duration::from_millis(1));
            }
        }
    }
}
