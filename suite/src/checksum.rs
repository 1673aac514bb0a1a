//! SHA-256, of bytes and of inputs.

use std::io::{self, Read};
use std::path::Path;

use nile_problem::text::{self, FileError, Reading};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

/// A SHA-256 digest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Checksum(#[serde(with = "hex")] [u8; 32]);

impl Checksum {
    pub fn of(bytes: &[u8]) -> Self {
        Self(Sha256::digest(bytes).into())
    }

    pub(crate) fn first_word(self) -> u64 {
        self.0[..8].iter().fold(0, |word, &byte| word << 8 | u64::from(byte))
    }
}

impl std::fmt::Display for Checksum {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(&hex::encode(self.0))
    }
}

/// Reads an input, and gives the checksum of its canonical form. A canonical file is hashed as it
/// is read.
pub(crate) fn read_input(path: &Path) -> Result<(Reading, Checksum), FileError> {
    let mut hasher = Sha256::new();
    let reading = text::read_file(path, |stream| {
        text::inspect_input(Hashing { stream, hasher: &mut hasher })
    })?;
    let checksum = match reading.canonical {
        true => Checksum(hasher.finalize().into()),
        false => Checksum::of(&text::input_bytes(&reading.instance)),
    };
    Ok((reading, checksum))
}

struct Hashing<'a, R> {
    stream: R,
    hasher: &'a mut Sha256,
}

impl<R: Read> Read for Hashing<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.stream.read(buffer).inspect(|&count| self.hasher.update(&buffer[..count]))
    }
}
