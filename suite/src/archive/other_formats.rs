//! Archives that are not zip archives, known by their first bytes.

use std::fs::File;
use std::io::Read;
use std::path::Path;

/// Each extension with the name of its format.
const FORMATS: [(&str, &str); 7] = [
    ("gz", "gzip"),
    ("bz2", "bzip2"),
    ("xz", "xz"),
    ("zst", "zstd"),
    ("7z", "7z"),
    ("rar", "RAR"),
    ("tar", "tar"),
];

/// The name of the format, if `path` is such a file. A pipe is not read.
pub(crate) fn format_of(path: &Path) -> Option<&'static str> {
    if !path.is_file() {
        return None;
    }
    let mut start = Vec::new();
    File::open(path).ok()?.take(512).read_to_end(&mut start).ok()?;
    let extension = infer::get(&start)?.extension();
    FORMATS.into_iter().find(|&(known, _)| known == extension).map(|(_, name)| name)
}
