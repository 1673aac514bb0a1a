//! Why an archive is not unpacked.

use std::io;
use std::path::PathBuf;

use nile_problem::escape;

use crate::archive::TemporaryFolderError;

#[derive(Debug, thiserror::Error)]
#[error("{}: {cause}", escape::path(.path))]
pub struct ArchiveError {
    /// As the user knows it.
    pub path: PathBuf,
    pub cause: UnpackError,
}

/// What is wrong with an archive.
#[derive(Debug, thiserror::Error)]
pub enum UnpackError {
    #[error("cannot be unpacked: {0}")]
    Io(#[from] io::Error),
    #[error("cannot be unpacked, since {0}")]
    NoTemporaryFolder(#[from] TemporaryFolderError),
    #[error("is not a zip archive, or is damaged: {}", escape::line(.0))]
    Damaged(String),
    #[error(
        "is packed with {0}, and only zip archives can be read; unpack it, and give the folder"
    )]
    OtherFormat(&'static str),
    #[error("{} in it cannot be unpacked: {}", escape::line(.0), escape::line(.1))]
    Entry(String, String),
    #[error("is protected by a password; unpack it yourself, and give the folder")]
    Encrypted,
    #[error("unpacking it would pass the size limit of {} MiB", .0 >> 20)]
    TooLarge(u64),
    #[error("unpacking it would pass the limit of {0} entries (files and folders)")]
    TooManyEntries(u64),
    #[error("archives are nested here past the limit of {0} levels")]
    TooDeep(usize),
    #[error("interrupted")]
    Interrupted,
}

impl From<zip::result::ZipError> for UnpackError {
    fn from(error: zip::result::ZipError) -> Self {
        Self::Damaged(error.to_string())
    }
}
