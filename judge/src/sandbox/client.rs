//! The judge's end of a supervisor.

use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use nile_suite::{IoError, Progress};

use super::{Job, Outcome, Reply};
use crate::JudgeError;

const INTERRUPT_CHECK: Duration = Duration::from_millis(50);

pub(crate) struct Supervisor {
    process: Child,
    replies: Receiver<io::Result<String>>,
}

impl Supervisor {
    pub(crate) fn start(program: &Path, arguments: &[String]) -> Result<Self, IoError> {
        let mut command = Command::new(program);
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped());
        // Ctrl-C must not kill it before it has killed its child.
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut process = command.spawn().map_err(IoError::at(program))?;
        let lines = BufReader::new(process.stdout.take().expect("standard output is piped")).lines();
        let (sender, replies) = mpsc::channel();
        thread::spawn(move || lines.into_iter().try_for_each(|line| sender.send(line)));
        Ok(Self { process, replies })
    }

    pub(crate) fn run(&mut self, job: &Job, progress: &dyn Progress) -> Result<Outcome, JudgeError> {
        let lost =
            |cause: &dyn std::fmt::Display| JudgeError::Machine(format!("the supervisor process failed: {cause}"));
        progress.may_continue()?;
        let request = serde_json::to_string(job).map_err(|error| lost(&error))? + "\n";
        let pipe = self.process.stdin.as_mut().expect("standard input is piped");
        pipe.write_all(request.as_bytes()).map_err(|error| lost(&error))?;
        let line = loop {
            match self.replies.recv_timeout(INTERRUPT_CHECK) {
                Err(RecvTimeoutError::Timeout) => progress.may_continue()?,
                received => break received.map_err(|_| lost(&"it ended"))?.map_err(|error| lost(&error))?,
            }
        };
        serde_json::from_str::<Reply>(&line).map_err(|error| lost(&error))?.map_err(JudgeError::Machine)
    }
}

impl Drop for Supervisor {
    /// `wait` closes the pipe first, upon which the supervisor kills its child and ends.
    fn drop(&mut self) {
        let _ = self.process.wait();
    }
}
