//! The part of a job's standard error that is kept.

use crate::Role;

const KEPT_MESSAGE_BYTES: usize = 16 << 10;
/// Enough for the errors in a source with thousands of edits.
const KEPT_COMPILER_BYTES: usize = 1 << 20;

pub(crate) struct Messages {
    role: Role,
    kept: Vec<u8>,
}

impl Messages {
    pub(crate) fn new(role: Role) -> Self {
        Self { role, kept: Vec::new() }
    }

    pub(crate) fn text(&self) -> String {
        String::from_utf8_lossy(&self.kept).into_owned()
    }
}

impl std::io::Write for Messages {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.kept.extend_from_slice(bytes);
        match self.role {
            Role::Compiler => self.kept.truncate(KEPT_COMPILER_BYTES),
            Role::Submission => {
                drop(self.kept.drain(..self.kept.len().saturating_sub(KEPT_MESSAGE_BYTES)))
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
