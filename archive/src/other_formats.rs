//! Archives that are not zip archives, known by their first bytes.

use std::fs::File;
use std::io::Read;
use std::path::Path;

/// Each name with the place and the bytes of its mark.
const MARKS: [(&str, usize, &[u8]); 7] = [
    ("gzip", 0, b"\x1F\x8B\x08"),
    ("bzip2", 4, b"1AY&SY"),
    ("xz", 0, b"\xFD7zXZ\0"),
    ("zstd", 0, b"\x28\xB5\x2F\xFD"),
    ("7z", 0, b"7z\xBC\xAF\x27\x1C"),
    ("RAR", 0, b"Rar!\x1A\x07"),
    ("tar", 256, b"\0ustar"),
];

/// The name of the format, if `path` is such a file. A pipe is not read.
pub(crate) fn format_of(path: &Path) -> Option<&'static str> {
    if !path.is_file() {
        return None;
    }
    let mut start = Vec::new();
    File::open(path).ok()?.take(512).read_to_end(&mut start).ok()?;
    let has = |place: usize, mark| start.get(place..).is_some_and(|rest| rest.starts_with(mark));
    MARKS.into_iter().find(|&(_, place, mark)| has(place, mark)).map(|(name, ..)| name)
}
