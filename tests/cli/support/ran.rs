//! What came of running a program, and waiting for it. Every wait has a deadline.

use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

/// Only a hang takes this long, even on a slow and busy machine.
const DEADLINE: Duration = Duration::from_secs(5 * 60);
/// For a release build, for all bundled solutions, and for work at the lowest priority.
#[cfg(target_os = "linux")]
pub(crate) const LONG_DEADLINE: Duration = Duration::from_secs(40 * 60);

#[derive(Debug)]
pub(crate) struct Ran {
    /// `None` after a signal.
    pub(crate) status: Option<i32>,
    #[cfg(unix)]
    pub(crate) signal: Option<i32>,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl Ran {
    #[track_caller]
    pub(crate) fn of(command: &mut Command) -> Self {
        Self::at_end_of(start(command.stdin(Stdio::null())))
    }

    #[track_caller]
    pub(crate) fn fed(command: &mut Command, input: Vec<u8>) -> Self {
        let mut child = start(command.stdin(Stdio::piped()));
        let mut pipe = child.stdin.take().unwrap();
        // The program need not read all of it.
        thread::spawn(move || pipe.write_all(&input));
        Self::at_end_of(child)
    }

    #[track_caller]
    pub(crate) fn at_end_of(child: Child) -> Self {
        Self::within(DEADLINE, child)
    }

    #[track_caller]
    pub(crate) fn within(deadline: Duration, child: Child) -> Self {
        #[cfg(unix)]
        let pid = rustix::process::Pid::from_child(&child);
        let Some(output) = in_time(deadline, || child.wait_with_output().unwrap()) else {
            #[cfg(unix)]
            let _ = rustix::process::kill_process(pid, rustix::process::Signal::KILL);
            panic!("the program has not ended after {deadline:?}");
        };
        Self {
            status: output.status.code(),
            #[cfg(unix)]
            signal: std::os::unix::process::ExitStatusExt::signal(&output.status),
            out: String::from_utf8(output.stdout).unwrap(),
            err: String::from_utf8(output.stderr).unwrap(),
        }
    }

    #[track_caller]
    pub(crate) fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{:.2000}\n{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub(crate) fn prints(self, text: &str) -> Self {
        assert!(self.out.contains(text), "{text:?} is not in:\n{:.5000}", self.out);
        self
    }

    #[track_caller]
    pub(crate) fn says(self, text: &str) -> Self {
        assert!(self.err.contains(text), "{text:?} is not in:\n{}", self.err);
        self
    }

    #[cfg(target_os = "linux")]
    #[track_caller]
    pub(crate) fn json(self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{self:?}"))
    }
}

/// With pipes for what it prints.
#[track_caller]
pub(crate) fn start(command: &mut Command) -> Child {
    match command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn() {
        Ok(child) => child,
        Err(error) => panic!("this test needs the program {:?}: {error}", command.get_program()),
    }
}

/// Does `work`, which waits for another process.
#[track_caller]
pub(crate) fn wait_for<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    in_time(DEADLINE, work).expect("it never happened")
}

fn in_time<T: Send + 'static>(
    deadline: Duration,
    work: impl FnOnce() -> T + Send + 'static,
) -> Option<T> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(work()));
    receiver.recv_timeout(deadline).ok()
}

/// Waits for something that another process is about to do.
#[cfg(unix)]
#[track_caller]
pub(crate) fn wait_until(holds: impl FnMut() -> bool) {
    poll(DEADLINE, Duration::from_millis(2), holds);
}

#[cfg(unix)]
#[track_caller]
pub(crate) fn poll(deadline: Duration, pause: Duration, mut holds: impl FnMut() -> bool) {
    let start = std::time::Instant::now();
    while !holds() {
        assert!(start.elapsed() < deadline, "it never happened");
        thread::sleep(pause);
    }
}
