//! Shows that files have changed, where they are too many to read.

use std::fmt::Write;
#[cfg(unix)]
use std::os::unix::fs::MetadataExt;
use std::path::PathBuf;

/// The path, size and time of each of the files that exist.
pub(super) fn describe_files(files: impl Iterator<Item = PathBuf>) -> String {
    let mut text = String::new();
    for (metadata, file) in files.filter_map(|file| Some((file.metadata().ok()?, file))) {
        let _ = writeln!(text, "{file:?} {} {:?}", metadata.len(), metadata.modified().ok());
        // Archives and `cp -p` restore the time of modification, but cannot restore this.
        #[cfg(unix)]
        let _ = writeln!(text, "{} {}", metadata.ctime(), metadata.ctime_nsec());
    }
    text
}
