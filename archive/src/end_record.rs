//! The record at the end of a zip archive, which tells its size before its table is read.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};

/// The three last records, and the longest comment.
const TAIL_BYTES: u64 = 56 + 20 + 22 + 0xFFFF;
/// How far before the last record a large archive has its own record, and the pointer to that.
const LARGE_RECORD: usize = 76;
const POINTER: usize = 20;

/// How many entries the archive claims. 0 if it is damaged, which reading it will show.
pub(crate) fn entry_count(mut archive: &File) -> io::Result<u64> {
    let mut tail = Vec::new();
    archive.seek(SeekFrom::Start(archive.metadata()?.len().saturating_sub(TAIL_BYTES)))?;
    archive.read_to_end(&mut tail)?;
    Ok(count_in(&tail).unwrap_or(0))
}

fn count_in(tail: &[u8]) -> Option<u64> {
    let last = tail.windows(4).rposition(|bytes| bytes == b"PK\x05\x06")?;
    let before = |distance, mark: &[u8]| tail[last.checked_sub(distance)?..].strip_prefix(mark);
    match before(POINTER, b"PK\x06\x07").and(before(LARGE_RECORD, b"PK\x06\x06")) {
        Some(large) => Some(u64::from_le_bytes(*large.get(28..)?.first_chunk()?)),
        None => Some(u16::from_le_bytes(*tail.get(last + 10..)?.first_chunk()?).into()),
    }
}
