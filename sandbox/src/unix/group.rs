//! A job in a process group of its own.

use std::io;
use std::os::unix::net::UnixStream;
use std::time::Duration;

use rustix::process::{Pid, Signal, WaitOptions, kill_process, kill_process_group, waitpid};
use sysinfo::System;

use super::events::Events;
use super::members::{MARK, Members};
use super::{child, launch};
use crate::grant::Grant;
use crate::process::{Exit, Process, State, Usage};
use crate::{Ending, Job, Role};

pub(super) struct Group<'a> {
    processes: Processes<'a>,
    events: Events<'a>,
    /// Its size, if the machine could not give the job a stack as large as the memory limit.
    short_stack: Option<u64>,
    /// Of the samples, which on macOS see more than the figure at the end does.
    peak_bytes: u64,
}

/// Dropping it kills them all.
struct Processes<'a> {
    leader: Pid,
    is_reaped: bool,
    /// `None` on a system whose processes cannot be listed.
    members: Option<Members<'a>>,
}

impl<'a> Group<'a> {
    pub(super) fn start(
        job: &Job,
        grant: Grant,
        child_notices: &'a UnixStream,
        system: Option<&'a mut System>,
    ) -> io::Result<Self> {
        let (mut command, errors) = launch::prepare(job, grant.stack_bytes)?;
        command.env(MARK, std::process::id().to_string());
        let (events, own) = (Events::new(child_notices, errors, job.role)?, job.clone());
        let leader = child::spawn(command, move || launch::set_limits(&own, grant.stack_bytes))?;
        let members = system.map(|system| Members::new(system, leader));
        let is_short =
            job.role == Role::Submission && grant.stack_bytes < job.limits.memory_bytes();
        let processes = Processes { leader, is_reaped: false, members };
        let short_stack = is_short.then_some(grant.stack_bytes);
        Ok(Self { processes, events, short_stack, peak_bytes: 0 })
    }

    /// Nothing here tells a stack overflow from another crash, so one that filled a short stack is
    /// not the job's fault.
    fn excused(&self, exit: Exit) -> Exit {
        let has_filled_stack = self.short_stack.is_some_and(|bytes| exit.memory_kib << 10 >= bytes);
        match exit.ending {
            Ending::Signalled(libc::SIGSEGV) if has_filled_stack => {
                Exit { ending: Ending::Starved, ..exit }
            }
            _ => exit,
        }
    }
}

impl Process for Group<'_> {
    fn wait(&mut self, timeout: Duration) -> io::Result<State> {
        self.events.wait(timeout)?;
        let Some(report) = child::report(self.processes.leader)? else { return Ok(State::Running) };
        self.processes.is_reaped = true;
        let mut exit = report.exit();
        exit.memory_kib = exit.memory_kib.max(self.peak_bytes >> 10);
        Ok(State::Ended(self.excused(exit)))
    }

    fn usage(&mut self) -> Usage {
        let usage = self.processes.members.as_mut().map(Members::usage).unwrap_or_default();
        self.peak_bytes = self.peak_bytes.max(usage.memory_bytes);
        usage
    }

    fn machine_memory(&mut self) -> Option<(u64, u64)> {
        self.processes.members.as_mut().map(Members::machine_memory)
    }

    fn kill(&mut self) {
        self.processes.kill();
    }

    fn into_messages(self) -> String {
        drop(self.processes);
        self.events.into_messages()
    }
}

impl Processes<'_> {
    fn kill(&self) {
        let _ = kill_process_group(self.leader, Signal::KILL);
        // It may have joined another group.
        if !self.is_reaped {
            let _ = kill_process(self.leader, Signal::KILL);
        }
    }
}

impl Drop for Processes<'_> {
    fn drop(&mut self) {
        self.kill();
        if !self.is_reaped {
            let _ = rustix::io::retry_on_intr(|| waitpid(Some(self.leader), WaitOptions::empty()));
        }
        self.members.iter_mut().for_each(Members::kill_all);
    }
}
