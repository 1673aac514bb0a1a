//! A child process from fork to reaping. These few calls have no safe wrapper, and are the sandbox's only `unsafe` code.
#![allow(unsafe_code)]

use std::io;
use std::os::unix::net::UnixStream;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus};
use std::ptr::null_mut;
use std::time::Duration;

use rustix::process::{Pid, Signal, WaitOptions, getpid, kill_process, kill_process_group, set_child_subreaper, wait};

use super::usage;

/// Prepares the supervisor: orphans come to it, and its children inherit no open file and get repeatable addresses.
/// The stream that it returns becomes readable whenever a child pauses or ends.
pub(super) fn become_guardian() -> io::Result<UnixStream> {
    set_child_subreaper(Some(getpid()))?;
    // SAFETY: both calls take only integers. The first marks descriptors to be closed on exec, and closes none now. It
    // exists on every kernel that has Landlock. The second may be refused, which leaves addresses random.
    unsafe {
        libc::syscall(libc::SYS_close_range, 3, libc::c_uint::MAX, libc::CLOSE_RANGE_CLOEXEC);
        libc::personality(libc::ADDR_NO_RANDOMIZE as libc::c_ulong);
    }
    let (notices, sender) = UnixStream::pair()?;
    notices.set_nonblocking(true)?;
    signal_hook::low_level::pipe::register(libc::SIGCHLD, sender)?;
    Ok(notices)
}

/// Runs `enter` in the new process before its program starts.
///
/// The child is traced, so it pauses when it gets a signal, and a stack overflow can be told from other crashes. Where
/// tracing is forbidden, it simply never pauses.
pub(super) fn spawn(
    mut command: Command,
    enter: impl Fn() -> io::Result<()> + Send + Sync + 'static,
) -> io::Result<Child> {
    let enter_traced = move || {
        // SAFETY: PTRACE_TRACEME ignores its other arguments.
        unsafe { libc::ptrace(libc::PTRACE_TRACEME, 0, null_mut::<()>(), null_mut::<()>()) };
        enter()
    };
    // SAFETY: the supervisor has one thread, so no lock is held across the fork and `enter` may allocate.
    let process = unsafe { command.pre_exec(enter_traced) }.spawn()?;
    Ok(Child { pid: Pid::from_child(&process), has_started: false })
}

/// Dropping it kills and reaps the process and everything that it started.
pub(super) struct Child {
    pub(super) pid: Pid,
    has_started: bool,
}

pub(super) enum State {
    Running,
    /// About to receive this signal, once it is resumed.
    Paused(i32),
    Ended {
        status: ExitStatus,
        cpu: Duration,
        memory_kib: u64,
    },
}

impl Child {
    /// Never blocks.
    pub(super) fn state(&mut self) -> io::Result<State> {
        let (mut status, mut used) = (0, libc::rusage::default());
        // SAFETY: both pointers are to live values of the types that the call fills in.
        let changed = unsafe { libc::wait4(self.pid.as_raw_pid(), &mut status, libc::WNOHANG, &mut used) };
        let duration = |time: libc::timeval| Duration::new(time.tv_sec as u64, time.tv_usec as u32 * 1000);
        let status = ExitStatus::from_raw(status);
        Ok(match (changed, status.stopped_signal()) {
            (..0, _) => return Err(io::Error::last_os_error()),
            (0, _) => State::Running,
            // Starting a program pauses it too: the first time with SIGTRAP, and after that as an event.
            (_, Some(libc::SIGTRAP)) if !self.has_started || status.into_raw() >> 16 == libc::PTRACE_EVENT_EXEC => {
                self.has_started = true;
                let options = libc::c_long::from(libc::PTRACE_O_TRACEEXEC);
                // SAFETY: PTRACE_SETOPTIONS takes its flags in place of a pointer, and reads no memory.
                unsafe { libc::ptrace(libc::PTRACE_SETOPTIONS, self.pid.as_raw_pid(), null_mut::<()>(), options) };
                self.resume(0);
                State::Running
            }
            (_, Some(signal)) => State::Paused(signal),
            (_, None) => {
                let cpu = duration(used.ru_utime) + duration(used.ru_stime);
                State::Ended { status, cpu, memory_kib: used.ru_maxrss as u64 }
            }
        })
    }

    pub(super) fn resume(&self, signal: i32) {
        // SAFETY: PTRACE_CONT takes the signal's number in place of a pointer, and reads no memory.
        unsafe { libc::ptrace(libc::PTRACE_CONT, self.pid.as_raw_pid(), null_mut::<()>(), signal as libc::c_long) };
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
                for orphan in usage::descendants() {
                    let _ = kill_process(orphan, Signal::KILL);
                }
                std::thread::sleep(Duration::from_millis(1));
            }
        }
    }
}
