//! What the tests of the programs share.

mod dir;
mod ran;
pub(crate) mod shared;

use std::io::Write;
use std::path::{Path, PathBuf};

pub(crate) use dir::TestDir;
pub(crate) use ran::*;

pub(crate) const SAMPLE: &str = nile_problem::assets::SAMPLE_INPUT;
pub(crate) const SAMPLE_ANSWERS: &str = "16\n11\n23\n";
pub(crate) const FRAME: &str = "p3Xk9QmZ0aB7cD1eF2gH4iJ5kL6mN8oP";

pub(crate) fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub(crate) fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{}", text.replace('\n', "\r\n"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect()
}

/// A zip archive with exactly these names, in this order.
pub(crate) fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, content) in entries {
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// `bytes` with each `old` replaced by `new`, which is as long.
pub(crate) fn patched(mut bytes: Vec<u8>, old: &[u8], new: &[u8]) -> Vec<u8> {
    let places: Vec<usize> =
        (0..bytes.len()).filter(|&place| bytes[place..].starts_with(old)).collect();
    assert!(!places.is_empty());
    for place in places {
        bytes[place..place + old.len()].copy_from_slice(new);
    }
    bytes
}
