//! Holds a closure's replies to a job's limits, as a supervisor would hold a process.

use std::fs::{self, File};
use std::panic::RefUnwindSafe;
use std::path::Path;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use nile_problem::text;
use nile_sandbox::{Ending, Job, Outcome, SandboxError};

use super::reply::{Call, Reply};
use super::solutions::right;
use super::toolchain::{KNOWN_GOOD, argument_for};
use crate::Checks;
use crate::execute::{EDITS, Launcher, Machine, entries};
use crate::switchboard::END_MARK;

/// How long after its limit a job is stopped.
const SAMPLING: Duration = Duration::from_millis(1);

/// What plays the submissions.
pub trait Play: Fn(&Call) -> Reply + Send + Sync + RefUnwindSafe + 'static {}

impl<F: Fn(&Call) -> Reply + Send + Sync + RefUnwindSafe + 'static> Play for F {}

/// What the machine can give to one program.
#[derive(Clone, Copy)]
pub struct Means {
    pub memory_bytes: u64,
    pub has_threads: bool,
}

#[derive(Clone)]
pub(super) struct MadeUpMachine {
    means: Means,
    play: Arc<dyn Play>,
    clock: Arc<Mutex<Instant>>,
}

impl MadeUpMachine {
    pub(super) fn new(play: impl Play, means: Means) -> Self {
        Self { means, play: Arc::new(play), clock: Arc::new(Mutex::new(Instant::now())) }
    }

    /// As `assets/switch.py`.
    fn with_each_edit(&self, mut call: Call, edits: Vec<(usize, usize, String)>) -> Reply {
        let (source, mut output) = (call.source.clone(), Vec::new());
        for (start, end, text) in [(0, 0, String::new())].into_iter().chain(edits) {
            call.source = [&source[..start], &text, &source[end..]].concat();
            output.extend((self.play)(&call).output);
            output.push(END_MARK as u8);
        }
        Reply::printing(output)
    }
}

impl Machine for MadeUpMachine {
    fn start_launcher(&self) -> Result<Box<dyn Launcher>, SandboxError> {
        Ok(Box::new(self.clone()))
    }

    fn now(&self) -> Instant {
        *self.clock.lock().unwrap()
    }

    fn can_reserve(&self, bytes: u64) -> bool {
        bytes <= self.means.memory_bytes
    }

    fn can_start_threads(&self) -> bool {
        self.means.has_threads
    }
}

impl Launcher for MadeUpMachine {
    fn run(&mut self, job: &Job, _should_stop: &dyn Fn() -> bool) -> Result<Outcome, SandboxError> {
        let (streams, folder) = (job.streams.as_ref().unwrap(), Path::new(&job.scratch));
        let name = |file: std::path::PathBuf| file.file_name().unwrap().display().to_string();
        let is_asked_for = |checks: &Checks| job.command.contains(&argument_for(*checks));
        let checks =
            [Checks::Quick, Checks::Thorough, Checks::Forgiving].into_iter().find(is_asked_for);
        let call = Call {
            source: fs::read_to_string(&job.command[0]).unwrap(),
            instance: text::read_canonical_input(File::open(&streams.input).unwrap()).unwrap(),
            is_checked: checks.is_some(),
            checks,
            is_alone: !job.gives_way,
            path: job.command[0].clone().into(),
            folder: folder.to_owned(),
            files: entries(folder).map(name).collect(),
            cutoff: job.limits.cpu,
        };
        let edits = job.environment.iter().find(|(name, _)| name == EDITS);
        let mut reply =
            match edits.and_then(|(_, edits)| serde_json::from_str(edits.to_str()?).ok()) {
                _ if call.source == KNOWN_GOOD => right(&call),
                Some(edits) => self.with_each_edit(call, edits),
                None => (self.play)(&call),
            };
        if let Some(fault) = reply.machines_fault {
            return Err(SandboxError::CannotRun(fault.to_owned()));
        }
        if reply.memory_kib << 10 > job.limits.memory_bytes() {
            (reply.ending, reply.output) = (Ending::OutOfMemory, Vec::new());
            reply.memory_kib = (job.limits.memory_kib()) + 1;
            reply.cpu = reply.cpu.min(job.limits.cpu);
        } else if reply.cpu > job.limits.cpu {
            (reply.ending, reply.output) = (Ending::OutOfCpuTime, Vec::new());
            reply.cpu = job.limits.cpu + SAMPLING;
        }
        fs::write(&streams.output, reply.output).unwrap();
        for (name, content) in reply.files {
            fs::write(folder.join(name), content).unwrap();
        }
        *self.clock.lock().unwrap() += reply.cpu;
        Ok(Outcome {
            ending: reply.ending,
            cpu: reply.cpu,
            memory_kib: reply.memory_kib,
            granted_bytes: self.means.memory_bytes.min(job.limits.memory_bytes()),
            messages: reply.errors,
        })
    }
}
