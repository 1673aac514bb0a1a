//! A stream's bytes: limited in length, decoded to UTF-8 and buffered a block at a time.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::limited::Limited;
use super::{FileError, FormatError, Place, ReadError, Spelling};

const BLOCK_BYTES: usize = 64 << 10;
pub(super) const UTF8_BOM: &[u8] = b"\xEF\xBB\xBF";

/// Opens `path` for one of the readers, and puts the path in any error.
pub fn read_file<T>(
    path: &Path,
    read: impl FnOnce(File) -> Result<T, ReadError>,
) -> Result<T, FileError> {
    File::open(path).map_err(ReadError::Io).and_then(read).map_err(FileError::at(path))
}

/// Reads any other text that users supply, such as a source file, with the same size limit and
/// without its byte-order mark. UTF-16 with a mark becomes UTF-8; all other bytes stay as they are.
pub fn read_text(stream: impl Read) -> io::Result<Vec<u8>> {
    let mut text = Vec::new();
    decoded(Limited::new(stream)).read_to_end(&mut text)?;
    Ok(text)
}

fn decoded(stream: impl Read) -> impl Read {
    DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(stream)
}

/// As [`read_text`], with the path in any error.
pub fn read_text_file(path: &Path) -> Result<Vec<u8>, FileError> {
    read_file(path, |file| Ok(read_text(file)?))
}

pub(super) struct ByteSource<'a> {
    stream: Box<dyn Read + 'a>,
    block: Vec<u8>,
    start: usize,
    end: usize,
    exhausted: bool,
}

impl<'a> ByteSource<'a> {
    /// Also tells how the encoding differs from plain ASCII, if it does.
    pub(super) fn open(stream: impl Read + 'a) -> Result<(Self, Option<Spelling>), ReadError> {
        let mut stream = Limited::new(stream);
        let mut head = Vec::new();
        stream.by_ref().take(UTF8_BOM.len() as u64).read_to_end(&mut head)?;
        let spelling = Encoding::for_bom(&head).map(|(encoding, _)| {
            if encoding == UTF_8 { Spelling::ByteOrderMark } else { Spelling::Utf16 }
        });
        let stream = Box::new(decoded(Cursor::new(head).chain(stream)));
        let mut source =
            Self { stream, block: vec![0; BLOCK_BYTES], start: 0, end: 0, exhausted: false };
        let start = source.peek(4)?.iter().take(4);
        if start.clone().any(|&byte| byte == 0) && start.clone().any(|&byte| byte != 0) {
            return Err(ReadError::at(Place::START, FormatError::ZeroBytes));
        }
        Ok((source, spelling))
    }

    /// The unread bytes at hand: at least `wanted` of them, unless the stream ends first.
    #[inline]
    pub(super) fn peek(&mut self, wanted: usize) -> io::Result<&[u8]> {
        if self.end - self.start < wanted && !self.exhausted {
            self.refill(wanted)?;
        }
        Ok(&self.block[self.start..self.end])
    }

    #[inline]
    pub(super) fn consume(&mut self, count: usize) {
        self.start += count;
    }

    #[cold]
    fn refill(&mut self, wanted: usize) -> io::Result<()> {
        self.block.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        while self.end < wanted && !self.exhausted {
            match self.stream.read(&mut self.block[self.end..]) {
                Ok(0) => self.exhausted = true,
                Ok(count) => self.end += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }
}
