//! Watches a job until it ends, and stops it at a limit.

use std::path::Path;
use std::time::{Duration, Instant};
use std::{fs, io};

use crate::grant::{Grant, MAX_THREADS};
use crate::history::History;
use crate::process::{Process, State, Usage};
use crate::{Ending, Job, Outcome, Role, platform};

const SAMPLING: Duration = Duration::from_millis(5);
/// Compilers have several processes to look at, and caps that hold between samples.
const COMPILER_SAMPLING: Duration = Duration::from_millis(50);
/// A job that the machine keeps waiting for this many wall limits is given up, without an outcome.
const MOST_WALL_LIMITS: u32 = 100;
/// Stopping a smaller job would free too little memory to matter.
const LARGE_BYTES: u64 = 64 << 20;

/// Where `reads_cpu_time` is false, the time since the start stands in for CPU time.
pub(crate) fn run(
    job: &Job,
    grant: Grant,
    mut process: impl Process,
    reads_cpu_time: bool,
) -> io::Result<Outcome> {
    let started = Instant::now();
    let or_clock = |cpu: Duration| if reads_cpu_time { cpu } else { started.elapsed() };
    let sampling = if job.role == Role::Compiler { COMPILER_SAMPLING } else { SAMPLING };
    let (mut history, mut stopped_for) = (History::default(), None);

    let exit = loop {
        match process.wait(sampling)? {
            State::Ended(exit) => break exit,
            #[cfg(target_os = "linux")]
            State::Doomed(ending) => stopped_for = stopped_for.or(Some(ending)),
            State::Running => {}
        }
        if started.elapsed() >= history.last_sample + sampling {
            let mut usage = process.usage();
            usage.cpu = or_clock(usage.cpu);
            history.record(&usage, started.elapsed());
            stopped_for = stopped_for.or_else(|| broken_limit(job, &usage, &history, &mut process));
        }
        if started.elapsed() > job.wall.saturating_mul(MOST_WALL_LIMITS) {
            return Err(io::Error::other("the machine is too busy to give it any time"));
        }
        if stopped_for.is_some() {
            process.kill();
        }
    };
    // A Unix kernel adds the time of descendants only if they were waited for.
    let cpu = or_clock(exit.cpu).max(history.cpu);
    let messages = process.into_messages();
    if let Some(signal) = exit.outside_signal
        && stopped_for.is_none()
        && cpu <= job.limits.cpu
    {
        return Err(killed_from_outside(signal, job));
    }
    let ending = stopped_for
        .or(has_written_too_much(job).then_some(Ending::TooMuchOutput))
        .unwrap_or(exit.ending);
    Ok(Outcome {
        ending,
        cpu,
        memory_kib: exit.memory_kib,
        granted_bytes: grant.allocation_bytes,
        messages,
    })
}

fn killed_from_outside(signal: i32, job: &Job) -> io::Error {
    let cause = match platform::lower_limit(job) {
        Some(limit) => format!("{limit} may be too low"),
        None => "something else on this machine may have sent that".to_owned(),
    };
    let name = platform::signal_name(signal);
    let name = name.split(',').next().unwrap_or_default();
    io::Error::other(format!("it was killed by {name}, and {cause}"))
}

fn broken_limit(
    job: &Job,
    usage: &Usage,
    history: &History,
    process: &mut impl Process,
) -> Option<Ending> {
    let mut is_memory_scarce =
        || process.machine_memory().is_some_and(|(left, all)| left < all / 16);
    let limits = [
        (usage.memory_bytes > job.limits.memory_bytes(), Ending::OutOfMemory),
        (job.gives_way && usage.memory_bytes > LARGE_BYTES && is_memory_scarce(), Ending::Starved),
        (has_written_too_much(job), Ending::TooMuchOutput),
        (usage.threads > MAX_THREADS, Ending::TooManyThreads),
        (
            history.cpu > job.limits.cpu && !history.is_filling(job.limits.memory_bytes()),
            Ending::OutOfCpuTime,
        ),
        (history.cpu + history.asleep > job.wall, Ending::OutOfWallTime),
    ];
    limits.into_iter().find_map(|(is_broken, ending)| is_broken.then_some(ending))
}

fn has_written_too_much(job: &Job) -> bool {
    let output = job.streams.as_ref().map_or(0, |streams| file_bytes(streams.output.as_ref()));
    let entries = fs::read_dir(&job.scratch).into_iter().flatten().flatten();
    // Each file counts as at least a page.
    let scratch = entries.map(|entry| file_bytes(&entry.path()).max(4096)).sum();
    output.max(scratch) > job.role.most_output_bytes()
}

/// It asks the file itself, since on Windows a folder's listing has an old size for a file that is
/// being written.
fn file_bytes(file: &Path) -> u64 {
    file.symlink_metadata().map_or(0, |metadata| metadata.len())
}
