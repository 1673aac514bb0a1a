//! Watches a job until it ends, and stops it at a limit.

use std::io::{self, Read};
use std::os::fd::AsFd;
use std::os::unix::net::UnixStream;
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::ExitStatus;
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};

use super::child::{Child, State};
use super::history::History;
use super::launch::launch;
use super::messages::Messages;
use super::room::Room;
use super::usage::{self, Usage};
use crate::{Ending, Job, Outcome, Role};

const SAMPLING: Duration = Duration::from_millis(5);
/// Compilers have several processes to look at, and caps that hold between samples.
const COMPILER_SAMPLING: Duration = Duration::from_millis(50);
/// A job that the machine keeps waiting for this many wall limits is given up, without an outcome.
const MOST_WALL_LIMITS: u32 = 100;
/// Stopping a smaller job would free too little memory to matter.
const LARGE_BYTES: u64 = 64 << 20;
const MAX_THREADS: u64 = 256;
/// The arguments and the environment count towards the stack limit too.
const STACK_HEADER_BYTES: u64 = 64 << 10;
/// A stack pointer further off than this was overwritten, not moved by a large frame.
const DEEPEST_STACK: u64 = 1 << 40;

pub(super) fn run(job: &Job, room: Room, mut child_notices: &UnixStream) -> io::Result<Outcome> {
    let memory_kills = usage::memory_kills();
    let (mut child, pipe) = launch(job, room.stack_bytes)?;
    let mut messages = Messages::new(pipe, job.role)?;
    let (started, judge) = (Instant::now(), io::stdin());
    let sampling = if job.role == Role::Compiler { COMPILER_SAMPLING } else { SAMPLING };
    let (mut history, mut stopped_for) = (History::default(), None);

    let (status, cpu, memory_kib) = loop {
        let awaited = [Some(judge.as_fd()), messages.pipe.as_ref().map(AsFd::as_fd), Some(child_notices.as_fd())];
        let mut awaited: Vec<PollFd> =
            awaited.into_iter().flatten().map(|fd| PollFd::from_borrowed_fd(fd, PollFlags::IN)).collect();
        let timeout = Timespec { tv_sec: 0, tv_nsec: sampling.subsec_nanos().into() };
        rustix::io::retry_on_intr(|| poll(&mut awaited, Some(&timeout)))?;
        if !awaited[0].revents().is_empty() {
            return Err(io::Error::other("the judge has gone"));
        }
        messages.drain();
        let _ = child_notices.read(&mut [0; 64]);
        match child.state()? {
            State::Ended { status, cpu, memory_kib } => break (status, cpu, memory_kib),
            State::Paused(signal) => {
                if signal == libc::SIGSEGV && has_overflowed_stack(&child, room) {
                    let had_whole_limit = room.stack_bytes == job.limits.memory_bytes;
                    stopped_for.get_or_insert(if had_whole_limit { Ending::OutOfStack } else { Ending::Starved });
                }
                child.resume(signal);
            }
            State::Running => {}
        }
        if started.elapsed() >= history.last_sample + sampling {
            let is_one_process = job.confine && job.role == Role::Submission;
            let usage = Usage::of(&if is_one_process { vec![child.pid] } else { usage::descendants() });
            history.record(&usage, started.elapsed());
            stopped_for = stopped_for.or_else(|| broken_limit(job, &usage, &history));
        }
        if started.elapsed() > job.limits.wall.saturating_mul(MOST_WALL_LIMITS) {
            return Err(io::Error::other("the machine is too busy to give it any time"));
        }
        if stopped_for.is_some() {
            child.kill();
        }
    };
    drop(child);
    messages.drain();
    let ending = stopped_for.unwrap_or_else(|| own_ending(job, status, memory_kills));
    // The kernel adds the time of descendants only if they were waited for.
    let cpu = cpu.max(history.cpu);
    let messages = String::from_utf8_lossy(&messages.kept).into_owned();
    Ok(Outcome { ending, cpu, memory_kib, granted_bytes: room.allocation_bytes, messages })
}

fn broken_limit(job: &Job, usage: &Usage, history: &History) -> Option<Ending> {
    let limits = [
        (usage.memory_bytes > job.limits.memory_bytes, Ending::OutOfMemory),
        (job.gives_way && usage.memory_bytes > LARGE_BYTES && usage::is_memory_scarce(), Ending::Starved),
        (has_written_too_much(job), Ending::TooMuchOutput),
        (usage.threads > MAX_THREADS, Ending::TooManyThreads),
        (usage.cpu > job.limits.cpu && !history.is_filling(job.limits.memory_bytes), Ending::OutOfCpuTime),
        (usage.cpu + history.asleep > job.limits.wall, Ending::OutOfWallTime),
    ];
    limits.into_iter().find_map(|(is_broken, ending)| is_broken.then_some(ending))
}

fn has_written_too_much(job: &Job) -> bool {
    let output = job.streams.as_ref().and_then(|streams| Path::new(&streams.output).metadata().ok());
    output.map_or(0, |output| output.len()).max(usage::folder_bytes(job.scratch.as_ref())) > job.limits.output_bytes
}

fn has_overflowed_stack(child: &Child, room: Room) -> bool {
    let overflow = room.stack_bytes.saturating_sub(STACK_HEADER_BYTES)..DEEPEST_STACK;
    usage::stack_depth(child.pid).is_some_and(|depth| overflow.contains(&depth))
}

fn own_ending(job: &Job, status: ExitStatus, earlier_memory_kills: u64) -> Ending {
    match status.signal() {
        _ if has_written_too_much(job) => Ending::TooMuchOutput,
        Some(libc::SIGXFSZ) => Ending::TooMuchOutput,
        Some(libc::SIGSYS) if job.confine => Ending::HopelessAllocation,
        // The victim may be one of a compiler's helpers, whose driver then exits with an error.
        signal
            if (signal == Some(libc::SIGKILL) || (job.role == Role::Compiler && !status.success()))
                && usage::memory_kills() > earlier_memory_kills =>
        {
            Ending::Starved
        }
        Some(signal) => Ending::Signalled(signal),
        None => Ending::Exited(status.code().unwrap_or(-1)),
    }
}
