//! Finds the processes of a job, those that have left its group included, and tells what they use.
//!
//! Only Linux hands orphans to the supervisor. So here an orphan is known by a variable that it has
//! inherited.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::thread;
use std::time::{Duration, Instant};

use sysinfo::{
    Pid, Process, ProcessRefreshKind, ProcessStatus, ProcessesToUpdate, System, UpdateKind,
};

use super::child;
use crate::process::Usage;

/// Its value is the supervisor's process number.
pub(super) const MARK: &str = "NILE_SUPERVISOR";
/// Listing all of the machine's processes takes too long to do it for every sample.
const SEARCHING: Duration = Duration::from_millis(100);
/// A process that is stuck in the kernel cannot be waited for without end.
const LONGEST_DYING: Duration = Duration::from_secs(10);

pub(super) struct Members<'a> {
    system: &'a mut System,
    /// The entry of the environment that marks them.
    mark: OsString,
    living: BTreeSet<Pid>,
    /// The most that each has shown. A process that has ended still counts.
    cpu: BTreeMap<Pid, Duration>,
    last_search: Instant,
}

impl<'a> Members<'a> {
    pub(super) fn new(system: &'a mut System, leader: rustix::process::Pid) -> Self {
        let living = BTreeSet::from([Pid::from_u32(leader.as_raw_pid() as u32)]);
        let mark = format!("{MARK}={}", std::process::id()).into();
        Self { system, mark, living, cpu: BTreeMap::new(), last_search: Instant::now() }
    }

    pub(super) fn usage(&mut self) -> Usage {
        if self.last_search.elapsed() >= SEARCHING {
            self.search();
        }
        let (pids, figures) = (
            Vec::from_iter(self.living.clone()),
            ProcessRefreshKind::nothing().with_cpu().with_memory(),
        );
        self.system.refresh_processes_specifics(
            ProcessesToUpdate::Some(&pids),
            true,
            figures.with_tasks(),
        );
        let mut usage = Usage::default();
        for process in pids.iter().filter_map(|&pid| self.system.process(pid)) {
            let cpu = self.cpu.entry(process.pid()).or_default();
            *cpu = Duration::from_millis(process.accumulated_cpu_time()).max(*cpu);
            usage.memory_bytes = usage.memory_bytes.max(child::memory_bytes(process));
            usage.add(child::threads(process));
        }
        Usage { cpu: self.cpu.values().sum(), ..usage }
    }

    pub(super) fn machine_memory(&mut self) -> (u64, u64) {
        self.system.refresh_memory();
        (self.system.available_memory(), self.system.total_memory())
    }

    /// One of them may start another before it dies, so this goes on until none is found.
    pub(super) fn kill_all(&mut self) {
        let started = Instant::now();
        loop {
            self.search();
            let found = self.living.iter().filter_map(|&pid| self.system.process(pid));
            let killed = found
                .filter(|process| process.status() != ProcessStatus::Zombie && process.kill())
                .count();
            if killed == 0 || started.elapsed() > LONGEST_DYING {
                return;
            }
            thread::sleep(Duration::from_millis(1));
        }
    }

    fn search(&mut self) {
        let environment =
            ProcessRefreshKind::nothing().without_tasks().with_environ(UpdateKind::OnlyIfNotSet);
        self.system.refresh_processes_specifics(ProcessesToUpdate::All, true, environment);
        let all: Vec<&Process> =
            self.system.processes().values().filter(|it| it.thread_kind().is_none()).collect();
        let is_known = |process: &Process| {
            self.living.contains(&process.pid()) || process.environ().contains(&self.mark)
        };
        let mut living: BTreeSet<Pid> =
            all.iter().filter(|it| is_known(it)).map(|it| it.pid()).collect();
        loop {
            let children =
                all.iter().filter(|it| it.parent().is_some_and(|parent| living.contains(&parent)));
            let new: Vec<Pid> =
                children.map(|it| it.pid()).filter(|pid| !living.contains(pid)).collect();
            if new.is_empty() {
                break;
            }
            living.extend(new);
        }
        (self.living, self.last_search) = (living, Instant::now());
    }
}
