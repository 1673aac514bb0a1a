//! What a supervisor waits for: news of its child, the child's messages, and the end of the judge.

use std::io::{self, PipeReader, Read};
use std::os::fd::AsFd;
use std::os::unix::net::UnixStream;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};

use crate::Role;
use crate::messages::Messages;
use crate::process::judge_has_gone;

/// A stream that becomes readable whenever a child pauses or ends.
pub(crate) fn child_notices() -> io::Result<UnixStream> {
    let (notices, sender) = UnixStream::pair()?;
    notices.set_nonblocking(true)?;
    signal_hook::low_level::pipe::register(libc::SIGCHLD, sender)?;
    Ok(notices)
}

pub(crate) struct Events<'a> {
    child_notices: &'a UnixStream,
    /// Always drained, so that the child never blocks on it.
    errors: Option<PipeReader>,
    messages: Messages,
}

impl<'a> Events<'a> {
    pub(crate) fn new(
        child_notices: &'a UnixStream,
        errors: PipeReader,
        role: Role,
    ) -> io::Result<Self> {
        rustix::io::ioctl_fionbio(&errors, true)?;
        Ok(Self { child_notices, errors: Some(errors), messages: Messages::new(role) })
    }

    /// Returns early if there is news. Fails if the judge has gone.
    pub(crate) fn wait(&mut self, timeout: Duration) -> io::Result<()> {
        let judge = io::stdin();
        let awaited = [
            Some(judge.as_fd()),
            self.errors.as_ref().map(AsFd::as_fd),
            Some(self.child_notices.as_fd()),
        ];
        let mut awaited: Vec<PollFd> = awaited
            .into_iter()
            .flatten()
            .map(|fd| PollFd::from_borrowed_fd(fd, PollFlags::IN))
            .collect();
        let timeout = Timespec::try_from(timeout).map_err(io::Error::other)?;
        rustix::io::retry_on_intr(|| poll(&mut awaited, Some(&timeout)))?;
        if !awaited[0].revents().is_empty() {
            return Err(judge_has_gone());
        }
        self.drain();
        let _ = self.child_notices.read(&mut [0; 64]);
        Ok(())
    }

    pub(crate) fn into_messages(mut self) -> String {
        self.drain();
        self.messages.text()
    }

    /// Takes one pipe's worth at most, so that a flood cannot keep the limits from being checked.
    fn drain(&mut self) {
        let Some(pipe) = &mut self.errors else { return };
        if io::copy(&mut pipe.take(64 << 10), &mut self.messages).is_ok_and(|count| count == 0) {
            self.errors = None;
        }
    }
}
