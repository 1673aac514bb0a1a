//! What a back end tells about a running job, and what it can do to it.

use std::io;
use std::time::Duration;

use crate::Ending;

/// A job's process, with all that it starts. Dropping it kills them all, and waits until they are
/// gone.
pub(crate) trait Process {
    /// Returns early if there is news. Fails if the judge has gone.
    fn wait(&mut self, timeout: Duration) -> io::Result<State>;

    fn usage(&mut self) -> Usage;

    /// The bytes of memory that the machine has left, and all that it has.
    fn machine_memory(&mut self) -> Option<(u64, u64)>;

    fn kill(&mut self);

    /// Ends whatever is left of the job, and gives what is kept of its standard error.
    fn into_messages(self) -> String;
}

pub(crate) enum State {
    Running,
    /// It is about to crash, for a reason that its end will not show.
    #[cfg(target_os = "linux")]
    Doomed(Ending),
    Ended(Exit),
}

pub(crate) struct Exit {
    pub(crate) ending: Ending,
    pub(crate) cpu: Duration,
    pub(crate) memory_kib: u64,
    /// A signal that ended it, and that it is not known to have sent or caused itself.
    pub(crate) outside_signal: Option<i32>,
}

/// A figure that cannot be read counts as zero.
#[derive(Default)]
pub(crate) struct Usage {
    pub(crate) cpu: Duration,
    /// Of the largest process. A sum would count the pages that they share twice.
    pub(crate) memory_bytes: u64,
    pub(crate) threads: u64,
    /// Whether every thread waits for something of its own choice, if the system tells that.
    pub(crate) is_asleep: Option<bool>,
}

/// What a back end sees of threads, if it cannot tell sleep from every other wait.
#[derive(Clone, Copy, Default)]
pub(crate) struct Threads {
    pub(crate) count: u64,
    /// Running, or waiting for a core.
    pub(crate) is_any_awake: bool,
}

impl Usage {
    pub(crate) fn add(&mut self, threads: Threads) {
        self.threads += threads.count;
        if threads.is_any_awake {
            self.is_asleep = Some(false);
        }
    }
}

pub(crate) fn judge_has_gone() -> io::Error {
    io::Error::other("the judge has gone")
}
