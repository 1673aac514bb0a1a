//! A job in a job object of its own.

use std::ffi::OsString;
use std::os::windows::process::CommandExt;
use std::path::Path;
use std::process::Child;
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};
use std::{env, io};

use windows_sys::Win32::System::Threading::CREATE_SUSPENDED;

use super::job_object::JobObject;
use super::{crashes, system, threads};
use crate::grant::Grant;
use crate::messages::Messages;
use crate::process::{Exit, Process, State, Threads, Usage, judge_has_gone};
use crate::{Job, Role, command};

/// Without these, parts of Windows do not load, or a compiler does not find its linker.
const INHERITED: [&str; 8] = [
    "SystemRoot",
    "SystemDrive",
    "windir",
    "ComSpec",
    "PATHEXT",
    "ProgramData",
    "ProgramFiles",
    "ProgramFiles(x86)",
];
const THREAD_COUNTING: Duration = Duration::from_millis(100);
/// A process that is stuck in the kernel cannot be waited for without end.
const LONGEST_DYING: Duration = Duration::from_secs(10);

pub(super) struct Contained {
    processes: Processes,
    /// Always drains standard error, so that the child never blocks on it.
    reader: JoinHandle<Messages>,
    had_whole_limit: bool,
    peak_bytes: u64,
    threads: Threads,
    last_thread_count: Instant,
}

/// Dropping it kills them all. It waits for that, since Windows does not remove a file that a
/// process has open.
struct Processes {
    object: JobObject,
    first: Child,
}

impl Contained {
    pub(super) fn start(job: &Job, grant: Grant) -> io::Result<Self> {
        // A submission's memory is watched, not capped: the cap also counts what is asked for and
        // never touched.
        let object = JobObject::for_children(
            (job.role == Role::Compiler).then_some(job.limits.memory_bytes()),
        )?;
        let (mut command, mut errors) = command::prepare(job, environment(job))?;
        let mut messages = Messages::new(job.role);
        let reader = thread::Builder::new().spawn(move || {
            let _ = io::copy(&mut errors, &mut messages);
            messages
        })?;
        let processes =
            Processes { object, first: command.creation_flags(CREATE_SUSPENDED).spawn()? };
        system::keep_on_fast_cores(&processes.first);
        processes.object.take_and_resume(&processes.first)?;
        let had_whole_limit = grant.allocation_bytes == job.limits.memory_bytes();
        let (threads, last_thread_count) = (Threads::default(), Instant::now());
        Ok(Self { processes, reader, had_whole_limit, peak_bytes: 0, threads, last_thread_count })
    }
}

fn environment(job: &Job) -> Vec<(&'static str, OsString)> {
    let inherited = INHERITED.into_iter().filter_map(|name| Some((name, env::var_os(name)?)));
    let path =
        env::var_os("SystemRoot").map(|root| ("PATH", Path::new(&root).join("System32").into()));
    let own =
        ["HOME", "USERPROFILE", "TEMP", "TMP", "TMPDIR"].map(|name| (name, job.scratch.clone()));
    inherited.chain(path).chain(own).collect()
}

impl Process for Contained {
    fn wait(&mut self, timeout: Duration) -> io::Result<State> {
        let Processes { object, first } = &mut self.processes;
        system::wait_for(first, timeout);
        if !system::is_judge_there() {
            return Err(judge_has_gone());
        }
        let Some(status) = first.try_wait()? else { return Ok(State::Running) };
        let ending = crashes::ending(status.code().unwrap_or(-1), self.had_whole_limit)?;
        let memory_kib = self.peak_bytes.max(system::peak_bytes(first)) >> 10;
        Ok(State::Ended(Exit { ending, cpu: object.cpu(), memory_kib, outside_signal: None }))
    }

    fn usage(&mut self) -> Usage {
        let Processes { object, first } = &self.processes;
        let ids = object.process_ids();
        let others =
            ids.iter().filter(|&&id| id != first.id()).filter_map(|&id| system::open_process(id));
        let peaks =
            others.map(|process| system::peak_bytes(&process)).chain([system::peak_bytes(first)]);
        self.peak_bytes = peaks.fold(self.peak_bytes, u64::max);
        if self.last_thread_count.elapsed() >= THREAD_COUNTING {
            (self.threads, self.last_thread_count) = (threads::of(&ids), Instant::now());
        }
        let mut usage =
            Usage { cpu: object.cpu(), memory_bytes: self.peak_bytes, ..Usage::default() };
        usage.add(self.threads);
        usage
    }

    fn machine_memory(&mut self) -> Option<(u64, u64)> {
        system::machine_memory()
    }

    fn kill(&mut self) {
        self.processes.object.terminate();
    }

    fn into_messages(self) -> String {
        drop(self.processes);
        self.reader.join().map(|messages| messages.text().replace("\r\n", "\n")).unwrap_or_default()
    }
}

impl Drop for Processes {
    fn drop(&mut self) {
        // The first process is not in the job object if it could not be taken in.
        let _ = self.first.kill();
        self.object.terminate();
        system::wait_for(&self.first, LONGEST_DYING);
        let started = Instant::now();
        while !self.object.process_ids().is_empty() && started.elapsed() < LONGEST_DYING {
            thread::sleep(Duration::from_millis(1));
        }
    }
}
