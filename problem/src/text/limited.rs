//! The limit on a stream's length.

use std::io::{self, Read};

/// The longest stream that is read. The largest legal input has 4.4 MB, or 9.2 MB in UTF-16 with
/// CRLF.
pub const MAX_FILE_BYTES: u64 = 32 << 20;

/// Fails past the size limit, where `Read::take` would pretend that the stream had ended.
pub(super) struct Limited<R> {
    stream: R,
    allowance: u64,
    /// A terminal would wait for more if it were asked again.
    has_ended: bool,
}

impl<R> Limited<R> {
    pub(super) fn new(stream: R) -> Self {
        Self { stream, allowance: MAX_FILE_BYTES, has_ended: false }
    }
}

impl<R: Read> Read for Limited<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.has_ended || buffer.is_empty() {
            return Ok(0);
        }
        let count = self.stream.read(buffer)?;
        self.has_ended = count == 0;
        self.allowance =
            self.allowance.checked_sub(count as u64).ok_or(io::ErrorKind::FileTooLarge)?;
        Ok(count)
    }
}
