//! What a running process is using, from `/proc`. A figure that cannot be read counts as zero.

use std::fs;
use std::path::Path;
use std::time::Duration;

use rustix::process::Pid;

/// The unit of times in `/proc`, on every architecture that the sandbox supports.
const TICK: Duration = Duration::from_millis(10);

/// The fields of `/proc/PID/stat`, numbered as in proc(5).
const PARENT: usize = 4;
const TIMES: [usize; 4] = [14, 15, 16, 17];
const THREADS: usize = 20;
const STACK_START: usize = 28;

pub(super) struct Usage {
    pub(super) cpu: Duration,
    /// Time spent ready to run, but without a core.
    pub(super) kept_waiting: Duration,
    pub(super) memory_bytes: u64,
    pub(super) threads: u64,
}

impl Usage {
    pub(super) fn of(pid: Pid) -> Self {
        let stat = read(pid, "stat");
        let kept_waiting = read(pid, "schedstat").split(' ').nth(1).and_then(|nanos| nanos.parse().ok());
        Self {
            cpu: TICK * TIMES.into_iter().map(|field| stat_field(&stat, field)).sum::<u64>() as u32,
            kept_waiting: Duration::from_nanos(kept_waiting.unwrap_or(0)),
            memory_bytes: memory_kib(pid).unwrap_or(0) << 10,
            threads: stat_field(&stat, THREADS),
        }
    }
}

/// Any living thread knows the figure; the first may have ended before the others.
fn memory_kib(pid: Pid) -> Option<u64> {
    fs::read_dir(format!("/proc/{pid}/task")).ok()?.flatten().find_map(|thread| {
        let status = fs::read(thread.path().join("status")).ok()?;
        let status = String::from_utf8_lossy(&status);
        Some(
            labelled(&status, "VmRSS:")?
                + labelled(&status, "VmSwap:").unwrap_or(0)
                + labelled(&status, "VmPTE:").unwrap_or(0),
        )
    })
}

/// How far the stack pointer of a paused process is from the top of its stack.
pub(super) fn stack_depth(pid: Pid) -> Option<u64> {
    let registers = read(pid, "syscall");
    let pointer = u64::from_str_radix(registers.split_whitespace().nth_back(1)?.strip_prefix("0x")?, 16).ok()?;
    stat_field(&read(pid, "stat"), STACK_START).checked_sub(pointer)
}

/// How many processes the kernel has killed for lack of memory since it started.
pub(super) fn memory_kills() -> u64 {
    labelled(&fs::read_to_string("/proc/vmstat").unwrap_or_default(), "oom_kill ").unwrap_or(0)
}

pub(super) fn children_of(parent: Pid) -> impl Iterator<Item = Pid> {
    let entries = fs::read_dir("/proc").into_iter().flatten().flatten();
    let processes = entries.filter_map(|entry| Pid::from_raw(entry.file_name().to_str()?.parse().ok()?));
    processes.filter(move |&pid| stat_field(&read(pid, "stat"), PARENT) == parent.as_raw_pid() as u64)
}

/// The size of the files in a folder, each counted as at least a page.
pub(super) fn folder_bytes(folder: &Path) -> u64 {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    entries.map(|entry| entry.metadata().map_or(0, |metadata| metadata.len()).max(4096)).sum()
}

/// A process can give itself any bytes for a name.
fn read(pid: Pid, file: &str) -> String {
    String::from_utf8_lossy(&fs::read(format!("/proc/{pid}/{file}")).unwrap_or_default()).into_owned()
}

fn stat_field(stat: &str, field: usize) -> u64 {
    let after_name = stat.rsplit_once(')').map_or("", |(_, rest)| rest);
    after_name.split_whitespace().nth(field - 3).and_then(|value| value.parse().ok()).unwrap_or(0)
}

fn labelled(text: &str, label: &str) -> Option<u64> {
    text.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?.parse().ok()
}
