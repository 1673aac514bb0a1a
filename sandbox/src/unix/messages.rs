//! A job's standard error: always drained, so that the child never blocks on it, and only partly kept.

use std::io::{self, PipeReader, Read};

use crate::Role;

const KEPT_MESSAGE_BYTES: usize = 16 << 10;
/// Enough for a compiler to list all of its commands.
const KEPT_COMPILER_BYTES: usize = 64 << 10;

pub(super) struct Messages {
    pub(super) pipe: Option<PipeReader>,
    role: Role,
    pub(super) kept: Vec<u8>,
}

impl Messages {
    pub(super) fn new(pipe: PipeReader, role: Role) -> io::Result<Self> {
        rustix::io::ioctl_fionbio(&pipe, true)?;
        Ok(Self { pipe: Some(pipe), role, kept: Vec::new() })
    }

    /// Takes one pipe's worth at most, so that a flood cannot keep the limits from being checked.
    pub(super) fn drain(&mut self) {
        let Some(pipe) = &mut self.pipe else { return };
        if pipe.take(64 << 10).read_to_end(&mut self.kept).is_ok_and(|count| count == 0) {
            self.pipe = None;
        }
        match self.role {
            Role::Compiler => self.kept.truncate(KEPT_COMPILER_BYTES),
            Role::Submission => drop(self.kept.drain(..self.kept.len().saturating_sub(KEPT_MESSAGE_BYTES))),
        }
    }
}
