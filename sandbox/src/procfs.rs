//! What running processes are using, from `/proc`. A figure that cannot be read counts as zero.

use std::fs;
use std::path::Path;
use std::time::Duration;

use rustix::process::{Pid, getpid};

use crate::process::Usage;

/// The unit of times in `/proc`, on every architecture that the sandbox supports.
const TICK: Duration = Duration::from_millis(10);

/// The fields of `/proc/PID/stat`, numbered as in proc(5).
const STATE: usize = 3;
const PARENT: usize = 4;
const TIMES: [usize; 4] = [14, 15, 16, 17];
const THREADS: usize = 20;
const STACK_START: usize = 28;

/// Running or ready to run, waiting for a disk, and waiting for the supervisor.
const AWAKE: [&str; 3] = ["R", "D", "t"];

/// Parents come before their children, so that a child that ends meanwhile is not counted twice.
pub(crate) fn of(processes: &[Pid]) -> Usage {
    let (mut usage, mut is_asleep) = (Usage::default(), true);
    for &pid in processes {
        let stat = read(pid, "stat");
        usage.cpu +=
            TICK * TIMES.into_iter().map(|field| stat_field(&stat, field)).sum::<u64>() as u32;
        usage.memory_bytes = usage.memory_bytes.max(memory_kib(pid).unwrap_or(0) << 10);
        usage.threads += stat_field(&stat, THREADS);
        is_asleep = is_asleep && !is_awake(&stat) && !has_awake_thread(pid);
    }
    Usage { is_asleep: Some(is_asleep), ..usage }
}

/// 0 if the system does not tell.
pub(crate) fn own_threads() -> u64 {
    stat_field(&fs::read_to_string("/proc/self/stat").unwrap_or_default(), THREADS)
}

pub(crate) fn has_awake_thread(pid: Pid) -> bool {
    of_each_thread(pid, "stat").any(|stat| is_awake(&stat))
}

fn is_awake(stat: &str) -> bool {
    AWAKE.contains(&stat_word(stat, STATE))
}

/// Any living thread knows the figure; the first may have ended before the others.
fn memory_kib(pid: Pid) -> Option<u64> {
    of_each_thread(pid, "status").find_map(|status| {
        let optional = |label| labelled(&status, label).unwrap_or(0);
        Some(labelled(&status, "VmRSS:")? + optional("VmSwap:") + optional("VmPTE:"))
    })
}

/// How far the stack pointer of a paused process is from the top of its stack.
pub(crate) fn stack_depth(pid: Pid) -> Option<u64> {
    let registers = read(pid, "syscall");
    let pointer =
        u64::from_str_radix(registers.split_whitespace().nth_back(1)?.strip_prefix("0x")?, 16)
            .ok()?;
    stat_field(&read(pid, "stat"), STACK_START).checked_sub(pointer)
}

/// How many processes the kernel has killed for lack of memory since it started.
pub(crate) fn memory_kills() -> u64 {
    labelled(&fs::read_to_string("/proc/vmstat").unwrap_or_default(), "oom_kill ").unwrap_or(0)
}

/// The bytes that are left, and all of them.
pub(crate) fn machine_memory() -> Option<(u64, u64)> {
    let text = fs::read_to_string("/proc/meminfo").ok()?;
    Some((labelled(&text, "MemAvailable:")? << 10, labelled(&text, "MemTotal:")? << 10))
}

/// Every process below the supervisor, parents first. Orphans come to the supervisor, so this is
/// the whole job.
pub(crate) fn descendants() -> Vec<Pid> {
    let (mut found, mut searched) = (children_of(getpid()), 0);
    while let Some(&parent) = found.get(searched) {
        found.extend(children_of(parent));
        searched += 1;
    }
    found
}

fn children_of(parent: Pid) -> Vec<Pid> {
    let pid = |word: &str| Pid::from_raw(word.parse().ok()?);
    if Path::new("/proc/thread-self/children").exists() {
        return of_each_thread(parent, "children")
            .collect::<String>()
            .split_whitespace()
            .filter_map(pid)
            .collect();
    }
    // Some kernels are built without those lists.
    let entries = fs::read_dir("/proc").into_iter().flatten().flatten();
    let processes = entries.filter_map(|entry| pid(entry.file_name().to_str()?));
    processes
        .filter(|&pid| stat_field(&read(pid, "stat"), PARENT) == parent.as_raw_pid() as u64)
        .collect()
}

/// A process can give itself any bytes for a name.
fn read(pid: Pid, file: &str) -> String {
    String::from_utf8_lossy(&fs::read(format!("/proc/{pid}/{file}")).unwrap_or_default())
        .into_owned()
}

fn of_each_thread(pid: Pid, file: &str) -> impl Iterator<Item = String> {
    let threads = fs::read_dir(format!("/proc/{pid}/task")).into_iter().flatten().flatten();
    threads.map(move |thread| read(pid, &format!("task/{}/{file}", thread.file_name().display())))
}

fn stat_word(stat: &str, field: usize) -> &str {
    let after_name = stat.rsplit_once(')').map_or("", |(_, rest)| rest);
    after_name.split_whitespace().nth(field - STATE).unwrap_or("")
}

fn stat_field(stat: &str, field: usize) -> u64 {
    stat_word(stat, field).parse().unwrap_or(0)
}

fn labelled(text: &str, label: &str) -> Option<u64> {
    text.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?.parse().ok()
}
