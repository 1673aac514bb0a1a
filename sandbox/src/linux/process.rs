//! A traced job, whose crashes can be told apart.

use std::io;
use std::os::unix::net::UnixStream;
use std::os::unix::process::ExitStatusExt;
use std::time::Duration;

use super::child::{Change, Child};
use super::launch::launch;
use crate::grant::Grant;
use crate::process::{Exit, Process, State, Usage};
use crate::unix::child::Report;
use crate::unix::events::Events;
use crate::{Ending, Job, Role, procfs};

/// The arguments and the environment count towards the stack limit too.
const STACK_HEADER_BYTES: u64 = 64 << 10;
/// A stack pointer further off than this was overwritten, not moved by a large frame.
const DEEPEST_STACK: u64 = 1 << 40;
/// Whoever sends these, they do not end a program.
const HARMLESS_SIGNALS: [i32; 6] =
    [libc::SIGCHLD, libc::SIGCONT, libc::SIGSTOP, libc::SIGTSTP, libc::SIGURG, libc::SIGWINCH];

pub(super) struct Traced<'a> {
    job: &'a Job,
    grant: Grant,
    child: Child,
    events: Events<'a>,
    earlier_memory_kills: u64,
    /// The latest of each kind that the job was seen to get. SIGKILL is never seen.
    own_signal: Option<i32>,
    outside_signal: Option<i32>,
}

impl<'a> Traced<'a> {
    pub(super) fn start(
        job: &'a Job,
        grant: Grant,
        child_notices: &'a UnixStream,
    ) -> io::Result<Self> {
        let earlier_memory_kills = procfs::memory_kills();
        let (child, errors) = launch(job, grant.stack_bytes)?;
        Ok(Self {
            job,
            grant,
            child,
            events: Events::new(child_notices, errors, job.role)?,
            earlier_memory_kills,
            own_signal: None,
            outside_signal: None,
        })
    }

    fn has_overflowed_stack(&self) -> bool {
        let overflow = self.grant.stack_bytes.saturating_sub(STACK_HEADER_BYTES)..DEEPEST_STACK;
        procfs::stack_depth(self.child.pid).is_some_and(|depth| overflow.contains(&depth))
    }

    fn exit(&self, report: &Report) -> Exit {
        let signal = report.status.signal();
        // The victim may be one of a compiler's helpers, whose driver then exits with an error.
        let may_be_victim = signal == Some(libc::SIGKILL)
            || (self.job.role == Role::Compiler && !report.status.success());
        let mut exit = report.exit();
        if signal.is_some() && signal == self.own_signal {
            exit.outside_signal = None;
        } else if signal == Some(libc::SIGSYS) && self.job.confine {
            exit.ending = Ending::HopelessAllocation;
        } else if may_be_victim && procfs::memory_kills() > self.earlier_memory_kills {
            (exit.ending, exit.outside_signal) = (Ending::Starved, None);
        }
        // It may have caught the signal, and failed because of it.
        if self.outside_signal.is_some() && !report.status.success() {
            exit.outside_signal = self.outside_signal;
        }
        exit
    }
}

impl Process for Traced<'_> {
    fn wait(&mut self, timeout: Duration) -> io::Result<State> {
        self.events.wait(timeout)?;
        Ok(match self.child.change()? {
            None => State::Running,
            Some(Change::Ended(report)) => State::Ended(self.exit(&report)),
            Some(Change::Paused(signal)) => {
                let has_overflowed = signal == libc::SIGSEGV && self.has_overflowed_stack();
                if !self.child.is_signal_from_outside() {
                    self.own_signal = Some(signal);
                } else if !HARMLESS_SIGNALS.contains(&signal) {
                    self.outside_signal = Some(signal);
                }
                self.child.resume(signal);
                match has_overflowed {
                    true if self.grant.stack_bytes == self.job.limits.memory_bytes() => {
                        State::Doomed(Ending::OutOfStack)
                    }
                    true => State::Doomed(Ending::Starved),
                    false => State::Running,
                }
            }
        })
    }

    fn usage(&mut self) -> Usage {
        let is_one_process = self.job.confine && self.job.role == Role::Submission;
        procfs::of(&if is_one_process { vec![self.child.pid] } else { procfs::descendants() })
    }

    fn machine_memory(&mut self) -> Option<(u64, u64)> {
        procfs::machine_memory()
    }

    fn kill(&mut self) {
        self.child.kill();
    }

    fn into_messages(self) -> String {
        drop(self.child);
        self.events.into_messages()
    }
}
